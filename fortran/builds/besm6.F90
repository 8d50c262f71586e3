! The programs in BESM-6 arithmetic. A single point costs a whole batch, so a batch is short.
#define number besm6
#define points_in_a_batch 16
#include "../status_codes.f90"
#include "../batch_size.f90"
#include "../watching.f90"
#include "../besm6/besm6_rounding.f90"
#include "../besm6/besm6_division.f90"
#include "../besm6/besm6_number.f90"
#include "../besm6/besm6_functions.f90"
#include "../besm6/arithmetic.f90"
#include "../besm6/besm6_decimal.f90"
! The machine's division works on arrays, so here each equation takes a batch in place of a point.
! Pass them variables: for an expression gfortran calls its runtime, which the extension lacks.
#define elemental pure
#define type(name) TYPE(besm6), dimension(points_in_a_batch)
#include "../equations/heat_transfer.f90"
#include "../equations/heat_balance.f90"
#include "../equations/tube_geometry.f90"
#undef elemental
#undef type
#include "../equations/coefficient_factors.f90"
#include "../fast/program_constants.f90"
#include "../fast/table_lookup.f90"
#include "../fast/fast_condi.f90"
#include "../fast/conb2_trial.f90"
#include "../fast/conb2_program.f90"
#include "../fast/fast_pkdt.f90"
#include "../bindings/besm6_binding.f90"
#include "../bindings/machine_operations.f90"
#include "../bindings/batches.f90"
