"""The bundled sample worksheets, and carrying their settings over to a copy."""

from pathlib import Path

from fmea_cli.config.options import CONFIG_NAME, configured
from fmea_cli.config.resources import bundled
from fmea_cli.config.yaml_file import Node
from fmea_cli.model.diagnostics import refusal


def sample_names() -> list[str]:
    return sorted(path.stem for path in bundled("sample_worksheets").glob("*.csv"))


def find_sample(name: str, suffix: str) -> Path:
    """In the format asked for if there is one, else as CSV."""
    name = Path(name).stem.lower()
    if name not in sample_names():
        raise refusal(
            "bad-option", f"--sample: there is no '{name}'. Use one of: {', '.join(sample_names())}."
        )
    path = bundled("sample_worksheets") / f"{name}{suffix}"
    return path if path.exists() else path.with_suffix(".csv")


def sample_options(sample: Path) -> dict[str, Node]:
    return {
        name.replace("_", "-"): node
        for name, node in configured(sample.with_name(CONFIG_NAME), sample).items()
    }
