"""Work in a second thread. Python's own pools refuse work once the main thread has ended."""

from collections.abc import Iterator
from concurrent.futures import Future
from threading import Thread
from typing import Any


def one_ahead(items: Iterator[Any]) -> Iterator[Any]:
    """Each item is fetched while the caller works on the one before."""

    def fetch(result: Future[Any]) -> None:
        try:
            result.set_result(next(items, None))
        except BaseException as error:
            result.set_exception(error)

    item = next(items, None)
    while item is not None:
        following: Future[Any] = Future()
        Thread(target=fetch, args=[following]).start()
        try:
            yield item
        finally:
            following.exception()  # this waits, so that the caller may close the log
        item = following.result()
