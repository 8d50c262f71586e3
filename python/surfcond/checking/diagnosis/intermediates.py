"""What a porter needs to find the first statement at which the port departs from the listing."""

from collections.abc import Iterator
from textwrap import fill

import numpy as np

from ..evidence import Evidence
from ..reference.subjects import SUBJECTS
from ..reference.vectors import Vectors
from ..tables.headings import identifiers

# The values in the order in which the legacy listings compute them. X is before its limit XA.
ORDER = {
    "condi": "TK CWK DTW T2B DTLOG A X XA FW FZ DKUD B FT HEAT F DKUDP TP TPL",
    "conb2": "A FTP DKUD F TP GB CWK DTW B X1 XA FW1 FT1 FZ1 HEAT1 POKN1 DT1 T1B2 TK1 PKPAC "
    "X2 FW2 FT2 FZ2 HEAT2 POKN2 DT2 TK2 PKPAS PKCP",
    "pkdt": "A B WB DTWNOM X XA FW FT HEAT POKN DTNOM R DT DTW TK PATAC PKPAC",
    "pkdt2": "A B WB DTWNOM R DTW X1 XA FW1 FT1 FZ1 HEAT1 POKN1 DTNOM1 DT1 TK1 PATAC PKPAC "
    "T1B2 X2 FW2 FT2 FZ2 HEAT2 POKN2 DTNOM2 DT2 TK2 PATAS PKPAS",
}


def our_values(cases: Vectors, case: str) -> Iterator[str]:
    fields, row = identifiers(cases.program), cases.names.index(case)
    order = ORDER[SUBJECTS[cases.program].program.name].split()
    values = {name: cases.results[fields[name]][row] for name in order if name in fields}
    if pairs := [f"{name}={value:.9g}" for name, value in values.items() if np.isfinite(value)]:
        lines = fill("  ".join(pairs), 90, initial_indent="  ", subsequent_indent="  ")
        yield f"our values for the simplest failing case, in the listing's order:\n{lines}"


def agreeing_results(evidence: Evidence) -> Iterator[str]:
    failing, subject = evidence.failures, evidence.subject
    agreeing = [n for n, x in evidence.quantities.items() if n not in failing and x.seen.any()]
    if failing and agreeing:
        words = f"these results agree wherever they were compared: {', '.join(agreeing)}"
        looked_up = ["pressure", "technical_pressure"]
        looked_up = ["saturation_temperature"] if subject.name == "condi" else looked_up
        if not subject.is_method and all(x.rpartition(".")[2] in looked_up for x in failing):
            words += f". Only what is looked up in the steam table differs: {', '.join(failing)}"
        yield words
