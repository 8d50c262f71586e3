# The library for Fortran and C callers. Its files are listed one by one, because Meson finds
# modules by scanning files, and does not follow #include.
modules = {
  'status_codes.f90': 'surfcond_status',
  'arithmetic.f90': 'surfcond_arithmetic',
  'interp.f90': 'surfcond_interp',
  'condi.f90': 'surfcond_condi',
  'conb2.f90': 'surfcond_conb2',
  'conb2_search.f90': 'surfcond_conb2_search',
  'pkdt.f90': 'surfcond_pkdt',
  'pkdt2.f90': 'surfcond_pkdt2',
  'steam_tables.f90': 'surfcond_steam_tables',
  'surfcond.f90': 'surfcond',
  'c_interface.f90': 'surfcond_c_interface',
}
sources = []
module_files = []
foreach source, module : modules
  sources += '../programs' / source
  module_files += module + '.mod'
endforeach

# A C program that links the static library needs these too.
runtime = []
if fortran.get_id() == 'gcc'
  quadmath = fortran.get_supported_link_arguments('-lquadmath')  # libgfortran may need it
  runtime += declare_dependency(link_args: ['-lgfortran', quadmath, '-lm'])
endif

surfcond = library(
  'surfcond', sources,
  # -Ofast would put the copy of a caller's steam table on the stack, where a long one does not fit.
  fortran_args: ['-cpp', '-Dnumber=real(dp)', safe_arguments]
    + fortran.get_supported_arguments('-fno-stack-arrays'),
  link_args: safe_link_arguments,
  implicit_include_directories: false,
  dependencies: runtime,
  override_options: ['fortran_std=f2018'],
  soversion: 0,  # raise it when a released card or result changes
  install: true,
)
surfcond_dep = declare_dependency(
  link_with: surfcond,
  include_directories: [surfcond.private_dir_include(), '../programs'],
)
meson.override_dependency('surfcond', surfcond_dep)

install_headers('../programs/surfcond.h')
# Meson leaves module files in the library's private folder, and has no rule that installs them.
# They get a folder of their own, since pkg-config omits /usr/include and gfortran does not search it.
custom_target(
  'module files',
  output: module_files,
  depends: surfcond,
  command: [
    find_program('python3'), '-c',
    'import shutil, sys; [shutil.copy(f"{sys.argv[1]}/{name}", sys.argv[2]) for name in sys.argv[3:]]',
    surfcond.full_path() + '.p', '@OUTDIR@', module_files,
  ],
  install: true,
  install_dir: get_option('includedir') / 'surfcond',
  install_tag: 'devel',
)
import('pkgconfig').generate(
  surfcond,
  description: 'Steam-turbine surface condensers: four BESM-6 programs of 1982',
  subdirs: ['.', 'surfcond'],
)
