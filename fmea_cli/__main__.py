"""`python -m fmea_cli` is the `fmea` command."""

from fmea_cli.cli.main import main

if __name__ == "__main__":
    main()
