"""Case files in TOML, and the calculations that start from one."""
