project(
  'surfcond', 'c', 'fortran',
  version: '0.1.0',
  meson_version: '>= 1.3',
  default_options: ['buildtype=release', 'warning_level=0'],
)

python = import('python').find_installation(pure: false)

subdir('fortran')

install_subdir(
  'python/surfcond',
  install_dir: python.get_install_dir(),
  install_tag: 'python-runtime',
  exclude_directories: run_command(
    python, '-c',
    'import pathlib; root = pathlib.Path("python/surfcond"); print(*(p.relative_to(root) for p in root.rglob("__pycache__")))',
    check: true,
  ).stdout().split(),
)
