! The four programs in double precision, for a Fortran caller. This is the only file to compile.
#define number real(dp)
#include "../programs/status_codes.f90"
#include "../programs/arithmetic.f90"
#include "../programs/interp.f90"
#include "../programs/condi.f90"
#include "../programs/conb2.f90"
#include "../programs/conb2_search.f90"
#include "../programs/pkdt.f90"
#include "../programs/pkdt2.f90"
#include "../programs/steam_tables.f90"
#include "../programs/surfcond.f90"
