fortran = meson.get_compiler('fortran')
if fortran.get_id() != 'gcc'
  error('surfcond is built with gfortran')
endif

# One source is compiled several times, so each build gives these names its own suffix.
renamed = [
  'arithmetic', 'missing_values', 'heat_transfer', 'heat_balance', 'tube_geometry',
  'saturation', 'rating', 'table_lookup', 'condi_program', 'conb2_trial', 'conb2_program',
  'pkdt_program', 'program_binding', 'run_program', 'rate_binding', 'rate_points',
]

# -frecursive keeps local arrays on the stack, where threads do not share them.
common = ['-frecursive', '-fstack-arrays', '-ffree-line-length-none']
common += fortran.get_supported_arguments('-fno-semantic-interposition')
exact = ['-ffp-contract=off']
# Never -ffast-math: it would drop the handling of NaN. With glibc, gfortran takes vector exp
# and log from libmvec by itself; with another C library it calls the scalar ones.
vector = ['-fno-trapping-math', '-freciprocal-math', '-finline-limit=2000', '-funroll-loops']
avx2 = host_machine.cpu_family() == 'x86_64' ? ['-mavx2', '-mfma'] : []

builds = {
  'double': ['builds/double.F90', exact],
  'besm6': ['builds/besm6.F90', []],
  'baseline': ['builds/vector.F90', vector],
  'avx2': ['builds/vector.F90', vector + avx2],
}

libraries = []
foreach name, build : builds
  arguments = common + build[1]
  foreach symbol : renamed
    arguments += '-D@0@=@0@_@1@'.format(symbol, name)
  endforeach
  libraries += static_library(name, build[0], fortran_args: arguments, pic: true)
endforeach

numpy_paths = run_command(
  python,
  '-c', 'import numpy, numpy.f2py; print(numpy.get_include()); print(numpy.f2py.get_include())',
  check: true,
).stdout().strip().splitlines()

wrapper = custom_target(
  input: 'bindings/_kernels.pyf',
  output: '_kernelsmodule.c',
  command: [python, '-m', 'numpy.f2py', '@INPUT@', '--build-dir', '@OUTDIR@', '--quiet'],
)
f2py_support = configure_file(
  input: numpy_paths[1] / 'fortranobject.c', output: 'fortranobject.c', copy: true,
)

# An optimised build calls nothing in libgfortran, so the linker leaves it out.
python.extension_module(
  '_kernels',
  [wrapper, f2py_support, 'bindings/processor.c'],
  c_args: ['-I' + numpy_paths[0], '-I' + numpy_paths[1]],
  link_with: libraries,
  link_language: 'fortran',
  link_args: fortran.get_supported_link_arguments('-static-libgcc', '-Wl,-dead_strip_dylibs'),
  dependencies: meson.get_compiler('c').find_library('m', required: false),
  install: true,
  subdir: 'surfcond',
)
