fortran = meson.get_compiler('fortran')

# These follow the user's options, and so override them. -frecursive lets threads share no local
# data. The others undo -Ofast and its kin, which drop the tests for NaN and reorder arithmetic.
safe_arguments = fortran.get_supported_arguments(
  '-frecursive', '-fno-fast-math', '-fno-associative-math', '-fprotect-parens',
)
# Linked with those options, a shared library makes its whole process flush tiny numbers to zero.
# Only a later -O undoes -Ofast there.
safe_link_arguments = fortran.get_supported_link_arguments(
  '-O2', '-fno-fast-math', '-fno-unsafe-math-optimizations', '-mno-daz-ftz',
)

if library_only
  subdir('builds')
  subdir_done()
endif

if fortran.get_id() != 'gcc'
  error('The Python package is built with gfortran')
endif
python = import('python').find_installation(pure: false)

common = safe_arguments + ['-fstack-arrays', '-ffree-line-length-none']
common += fortran.get_supported_arguments('-fno-semantic-interposition')
# With glibc, gfortran takes vector exp and log from libmvec by itself; with another C library it
# calls the scalar ones.
vector = ['-fno-trapping-math', '-freciprocal-math', '-funroll-loops']
# A loop vectorises only if every equation in it is inlined.
vector += ['-finline-limit=200', '--param=inline-unit-growth=1000']
# x86's string instructions are slow on copies as short as a batch.
vector += fortran.get_supported_arguments('-mstringop-strategy=libcall')

# Each extension module, with its file in builds/ and its compiler options.
# The port is built for each of its two number types. Inlining speeds up CONB2's search.
modules = {
  '_programs_double': ['programs_double', ['-finline-limit=2000']],
  '_programs_besm6': ['programs_besm6', []],
}
# The batched kernels are built for up to three instruction sets, and Python chooses among them.
instruction_sets = {'_kernels': []}
if host_machine.cpu_family() == 'x86_64' and host_machine.system() in ['windows', 'cygwin']
  # MinGW misaligns the stack for AVX registers (GCC bug 54412). This overrides any -march.
  common += '-mno-avx'
elif host_machine.cpu_family() == 'x86_64'
  avx2 = ['-mavx2', '-mfma']
  avx512 = ['-mavx512f', '-mavx512dq', '-mavx512vl', '-mavx512bw', '-mprefer-vector-width=512']
  instruction_sets += {'_kernels_avx2': avx2, '_kernels_avx512': avx2 + avx512}
endif
foreach name, flags : instruction_sets
  modules += {name: ['kernels', vector + flags]}
endforeach

# These are compiled apart: inlined into every loop, they would make the build take twice as long.
support = files(
  'programs/status_codes.f90', 'batch_size.f90', 'watching.f90', 'bindings/batches.f90',
)
signatures = files('bindings/programs.pyf', 'bindings/kernels.pyf')
loops = {}
foreach build : ['programs_double', 'programs_besm6', 'kernels']
  loops += {
    build: custom_target(
      input: 'bindings/generate.py',
      output: build + '_loops.F90',
      depfile: build + '_loops.d',
      depend_files: support,
      command: [python, '-B', '@INPUT@', build, '@OUTPUT@'],
    ),
  }
endforeach

numpy_paths = run_command(
  python,
  '-c', 'import numpy, numpy.f2py; print(numpy.get_include()); print(numpy.f2py.get_include())',
  check: true,
).stdout().strip().splitlines()
f2py_support = configure_file(
  input: numpy_paths[1] / 'fortranobject.c', output: 'fortranobject.c', copy: true,
)
# Before NumPy 2.1, f2py has no such option and Python has no such build.
free_threading = run_command(
  python, '-c', 'import numpy; print(numpy.lib.NumpyVersion(numpy.__version__) >= "2.1.0")',
  check: true,
).stdout().strip() == 'True' ? ['--freethreading-compatible'] : []

foreach name, module : modules
  kernels = static_library(
    name, loops[module[0]], support,
    include_directories: 'builds',
    fortran_args: common + module[1],
    pic: true,
  )
  wrapper = custom_target(
    input: 'bindings' / name + '.pyf',
    output: name + 'module.c',
    command: [python, '-m', 'numpy.f2py', '@INPUT@', '--build-dir', '@OUTDIR@', '--quiet']
      + free_threading,
    depend_files: signatures,
  )
  # An optimised build calls nothing in libgfortran, so the linker leaves it out. The modules have
  # the same symbols, and each must keep to its own.
  python.extension_module(
    name,
    [wrapper, f2py_support, 'bindings/processor.c'],
    c_args: ['-I' + numpy_paths[0], '-I' + numpy_paths[1], '-O1', '-fno-fast-math'],
    link_with: kernels,
    link_language: 'fortran',
    link_args: safe_link_arguments + fortran.get_supported_link_arguments(
      '-static-libgcc', '-Wl,-dead_strip_dylibs', '-Wl,--exclude-libs,ALL',
    ),
    dependencies: meson.get_compiler('c').find_library('m', required: false),
    install: true,
    subdir: 'surfcond',
  )
endforeach
