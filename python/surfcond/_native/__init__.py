"""The boundary to the Fortran. kernels.py lists its routines, and route.py calls them."""
