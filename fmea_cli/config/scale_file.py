"""Finding and reading a scale: a bundled name, a user's file, or bare bounds such as `1-5`."""

from dataclasses import replace
from functools import cache
from itertools import pairwise
from pathlib import Path

from fmea_cli.config import values
from fmea_cli.config.paths import bundled
from fmea_cli.config.yaml_file import Node, as_list, as_mapping, as_text, check_keys, read_bundled, read_yaml
from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.rates import RateLevel, parse_rate_band
from fmea_cli.model.rating import Interval, denoised
from fmea_cli.model.scale import FACTORS, FactorScale, Level, Scale, bare_name, centroid, find_factor
from fmea_cli.model.text import fold

DEFAULT_SCALE = "traditional"
_FACTOR_KEYS = ("bounds", "continuous", "levels", "rates", "suffixes", "mirrored-headers")


def scale_names() -> list[str]:
    return sorted(path.stem for path in bundled("scales").glob("*.yaml"))


@cache
def bundled_scale(name: str) -> Scale:
    return parse_scale(read_bundled(bundled("scales") / f"{name}.yaml"), name)


def find_scale(node: Node, folder: Path) -> Scale:
    if isinstance(node, list) or parse_interval(values.text(node)):
        bare = _factor_scale({"bounds": node})
        return Scale(bare_name({}, bare), {}, bare)
    name = values.text(node)
    if "=" in name and not (folder / name).is_file():
        return _bounds_by_factor(values.pairs(name))
    if name.lower() in scale_names():
        return bundled_scale(name.lower())
    if name.lower().endswith((".yaml", ".yml")) or (folder / name).is_file():
        return read_yaml(folder / name, "bad-scale", lambda document: parse_scale(document, Path(name).stem))
    raise ValueError(
        f"'{name}' is no scale. Use bounds such as 1-5, a YAML file, or one of: {', '.join(scale_names())}."
    )


def _bounds_by_factor(given: dict[str, str]) -> Scale:
    usual = FactorScale(bundled_scale(DEFAULT_SCALE).other.bounds)
    factors = {}
    for name, bounds in given.items():
        if (factor := find_factor(name, FACTORS)) is None:
            raise ValueError(f"'{name}' is no factor. Write the bounds as in S=4-1,O=1-5,D=1-5.")
        factors[factor] = _factor_scale({"bounds": bounds})
    return Scale(bare_name(factors, usual, by_factor=True), factors, usual)


def parse_scale(document: dict[str, Node], name: str) -> Scale:
    check_keys(document, ("name", "title", "source", *_FACTOR_KEYS, *FACTORS, "factors"))
    shared = {key: document[key] for key in _FACTOR_KEYS if key in document}
    blocks = {factor: document.get(factor, {}) for factor in FACTORS}
    blocks |= as_mapping(document.get("factors", {}), "'factors'")
    factors = {}
    for factor, block in blocks.items():
        try:
            factors[fold(factor)] = _factor_scale(shared | as_mapping(block, "it"))
        except ValueError as error:
            raise ValueError(f"{factor}: {error}") from None
    other = _factor_scale(shared) if "bounds" in shared else FactorScale(factors[FACTORS[0]].bounds)
    title, source = (as_text(document.get(key, ""), f"'{key}'") for key in ("title", "source"))
    return Scale(as_text(document.get("name", name), "'name'"), factors, other, title, source)


def _factor_scale(block: dict[str, Node]) -> FactorScale:
    check_keys(block, _FACTOR_KEYS)
    if "bounds" not in block:
        raise ValueError("no bounds are given. Add a line such as 'bounds: 1-10'.")
    ends = block["bounds"]
    typed = parse_interval("..".join(map(values.text, ends)) if isinstance(ends, list) else values.text(ends))
    bounds = Interval(*sorted(typed or (0, 0)))
    if not 0 <= bounds.low < bounds.high <= 1e9:
        raise ValueError(f"'{block['bounds']}' cannot be a scale. Give two bounds from 0 up, such as 1-5.")
    levels = tuple(_level(node, bounds) for node in as_list(block.get("levels", []), "'levels'"))
    labels = [fold(label) for level in levels for label in level.labels]
    if len(set(labels)) < len(labels):
        twice = next(label for label in labels if labels.count(label) > 1)
        raise ValueError(f"the label '{twice}' is used twice. Give it one band, such as 'rating: 7-8'.")
    is_whole = all(isinstance(end, int) for end in bounds) and bounds != (0, 1)
    scale = FactorScale(
        bounds, (), values.switch(block.get("continuous", "no")) or not is_whole, typed != bounds
    )
    if scale.is_inverted and any(level.shape for level in levels):
        raise ValueError("levels with a 'shape' need bounds from low to high.")
    return replace(
        scale,
        levels=tuple(replace(level, band=scale.mirrored(level.band)) for level in levels),
        suffixes=frozenset(map(fold, values.texts(block.get("suffixes", [])))),
        mirrored_headers=values.texts(block.get("mirrored-headers", [])),
        bands=tuple(sorted({scale.mirrored(level.band) for level in levels})),
        rates=_rates(as_mapping(block.get("rates", {}), "'rates'"), scale),
    )


def _rates(block: dict[str, Node], scale: FactorScale) -> tuple[RateLevel, ...]:
    levels = []
    for typed, node in block.items():
        rating, text = values.decimal(typed), values.text(node)
        if (band := parse_rate_band(text)) is None or not scale.bounds.low <= rating <= scale.bounds.high:
            raise ValueError(
                f"'{typed}: {text}' is no rating with its rate. Write it as in '6: 1 in 80' or '5: over 20%'."
            )
        levels.append(RateLevel(scale.mirrored(Interval(rating, rating)).low, band, text))
    levels.sort()
    if any(lower.rates >= upper.rates for lower, upper in pairwise(levels)):
        raise ValueError("the rates must rise with the risk.")
    return tuple(levels)


def _level(node: Node, bounds: Interval) -> Level:
    block = as_mapping(node, "each level")
    check_keys(block, ("rating", "shape", "label", "criteria"), " in a level")
    if ("rating" in block) == ("shape" in block):
        raise ValueError("each level needs either a 'rating' or a 'shape'.")
    shape = None
    if "shape" in block:
        corners = [values.decimal(corner) for corner in as_list(block["shape"], "'shape'")]
        if len(corners) not in (3, 4) or corners != sorted(corners):
            raise ValueError(f"the shape {corners} must be three or four numbers in rising order.")
        shape = (corners[0], corners[1], corners[-2], corners[-1])
        band = Interval(*[denoised(centroid(shape))] * 2)
    else:
        band = values.interval(block["rating"])
    if band.low < bounds.low or band.high > bounds.high:
        raise ValueError(f"the level {band} lies outside the bounds {bounds}.")
    labels = tuple(filter(None, values.texts(block.get("label", []))))
    return Level(band, labels, as_text(block.get("criteria", ""), "'criteria'"), shape)
