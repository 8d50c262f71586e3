! The rating as one unit, so that every equation is inlined into the vector loop.
#define number real(dp)
#include "../status_codes.f90"
#include "../bindings/missing_values.f90"
#include "../double/arithmetic.f90"
#include "../method/heat_transfer.f90"
#include "../method/heat_balance.f90"
#include "../method/tube_geometry.f90"
#include "../method/saturation.f90"
#include "../method/rating.f90"
#include "../bindings/rate_binding.f90"
