! The four programs in double precision, for Fortran and C callers, as one file to compile.
#define number real(dp)
! In Fortran 2018 every routine is recursive, but gfortran must be told. Otherwise -fcheck=all
! takes a second thread for a recursion. The capitals keep each macro from calling itself.
#define pure recursive PURE
#define elemental recursive ELEMENTAL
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
#include "../programs/c_interface.f90"
#undef pure
#undef elemental
