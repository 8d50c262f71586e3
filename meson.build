project(
  'surfcond', 'c', 'fortran',
  version: '0.5.0',
  meson_version: '>= 1.3',
  default_options: ['buildtype=release', 'warning_level=0'],
)

library_only = meson.is_subproject() or not get_option('python')
subdir('fortran')
if library_only
  subdir_done()
endif

strays = run_command(python, 'tools/stray_files.py', check: true).stdout().splitlines()
stray_folders = []
stray_files = []
foreach stray : strays
  if stray.endswith('/')
    stray_folders += stray.substring(0, -1)
  else
    stray_files += stray
  endif
endforeach

install_subdir(
  'python/surfcond',
  install_dir: python.get_install_dir(),
  install_tag: 'python-runtime',
  exclude_directories: stray_folders,
  exclude_files: stray_files,
)
