! The port in double precision, for Python.
#define number real(dp)
#include "../programs/arithmetic.f90"
#include "../programs/interp.f90"
#include "../programs/condi.f90"
#include "../programs/conb2.f90"
#include "../programs/conb2_search.f90"
#include "../programs/pkdt.f90"
#include "../programs/pkdt2.f90"
#include "../programs/steam_tables.f90"
#include "../bindings/tables_binding.f90"
