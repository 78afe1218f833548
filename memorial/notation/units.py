"""Units of measure.

Values are held in base units: SI, except for angles (degrees), rotation (rpm), ages (years)
and money (reais).
"""

import math
import re
import unicodedata
from dataclasses import dataclass

_KILOGRAM_FORCE = 9.80665
_KILOWATT_HOUR = 3.6e6

# The size of each unit in the base unit of its dimension.
_SIZES: dict[str, dict[str, float]] = {
    "ratio": {"": 1, "%": 0.01},
    "length": {"m": 1, "cm": 0.01, "mm": 0.001, "km": 1000, "pol": 0.0254, "mca": 1},
    "area": {"m²": 1, "cm²": 1e-4, "mm²": 1e-6, "ha": 1e4, "km²": 1e6},
    "volume": {"m³": 1, "L": 0.001, "cm³": 1e-6, "hm³": 1e6},
    "second moment": {"m⁴": 1, "cm⁴": 1e-8, "mm⁴": 1e-12},
    "time": {"s": 1, "ms": 0.001, "min": 60, "h": 3600, "dias": 86400},
    "age": {"anos": 1},
    "velocity": {"m/s": 1, "cm/s": 0.01, "km/h": 1 / 3.6},
    "acceleration": {"m/s²": 1},
    "flow": {"m³/s": 1, "L/s": 0.001, "m³/h": 1 / 3600, "L/min": 1 / 60000, "m³/dia": 1 / 86400},
    "specific flow": {"m³/s/m²": 1, "L/s/km²": 1e-9},
    "viscosity": {"m²/s": 1, "mm²/s": 1e-6, "cSt": 1e-6},
    "slope": {"m/m": 1, "m/km": 0.001, "‰": 0.001, "%": 0.01, "": 1},
    "per length": {"1/m": 1, "%/m": 0.01},
    "angle": {"°": 1, "rad": 180 / math.pi},
    "temperature": {"°C": 1, "K": 1},  # kelvin serves for differences only
    "expansion": {"1/°C": 1, "1/K": 1},
    "mass": {"kg": 1, "t": 1000},
    "inertia": {"kg·m²": 1, "t·m²": 1000},
    "apparent power": {"VA": 1, "kVA": 1e3, "MVA": 1e6},
    "unit flow": {"m³/s/m": 1},
    "moment per metre": {"N·m/m": 1, "kN·m/m": 1000},
    "linear mass": {"kg/m": 1},
    "density": {"kg/m³": 1, "t/m³": 1000, "g/cm³": 1000},
    "force": {"N": 1, "kN": 1000, "kgf": _KILOGRAM_FORCE, "tf": 1000 * _KILOGRAM_FORCE},
    "linear load": {"N/m": 1, "kN/m": 1000, "kgf/m": _KILOGRAM_FORCE},
    "unit weight": {"N/m³": 1, "kN/m³": 1000, "tf/m³": 1000 * _KILOGRAM_FORCE},
    "moment": {"N·m": 1, "kN·m": 1000},
    "pressure": {
        "Pa": 1,
        "kPa": 1e3,
        "MPa": 1e6,
        "GPa": 1e9,
        "N/mm²": 1e6,
        "N/m²": 1,
        "kN/m²": 1e3,
        "bar": 1e5,
        "kgf/cm²": 1e4 * _KILOGRAM_FORCE,
        "kgf/mm²": 1e6 * _KILOGRAM_FORCE,
        "tf/m²": 1000 * _KILOGRAM_FORCE,
        "kgf/m²": _KILOGRAM_FORCE,
        "mca": 1000 * _KILOGRAM_FORCE,
        "psi": 6894.757293168,
    },
    "power": {"W": 1, "kW": 1e3, "MW": 1e6, "cv": 75 * _KILOGRAM_FORCE, "MWmed": 1e6},
    "energy": {
        "J": 1,
        **{
            f"{prefix}Wh{per}": size * _KILOWATT_HOUR
            for per in ("", "/ano")
            for prefix, size in (("k", 1), ("M", 1e3), ("G", 1e6))
        },
        "kWh/dia": _KILOWATT_HOUR,
    },
    "rotation": {"rpm": 1, "rps": 60, "rad/s": 30 / math.pi},
    "frequency": {"Hz": 1},
    "money": {"R$": 1, "R$/ano": 1},
    "price per length": {"R$/m": 1, "R$/km": 0.001},
    "price per area": {"R$/m²": 1, "R$/ha": 1e-4},
    "price per volume": {"R$/m³": 1},
    "price per mass": {"R$/kg": 1, "R$/t": 0.001},
    "price per power": {"R$/W": 1, "R$/kW": 0.001, "R$/MW": 1e-6},
    "price per energy": {"R$/J": 1, "R$/MWh": 1e-3 / _KILOWATT_HOUR, "R$/kWh": 1 / _KILOWATT_HOUR},
}

# Engineers give a material by its weight or by its mass. The gravity between the two is the
# project's default, so that a weight comes back as it was typed.
_GRAVITY = 9.81
_WEIGHTS_FOR_MASS = {"kN/m³": 1000 / _GRAVITY, "N/m³": 1 / _GRAVITY}
_BORROWED = {
    "density": {**_WEIGHTS_FOR_MASS, "tf/m³": 1000},
    "unit weight": {"kg/m³": _KILOGRAM_FORCE, "t/m³": 1000 * _KILOGRAM_FORCE},
}

_OTHER_SPELLINGS = {
    "km": "quilometro quilometros",
    "ha": "hectare hectares",
    "t": "ton tonelada toneladas",
    "t/m³": "ton/m3",
    "tf/m²": "t/m2 ton/m2",
    "kgf/mm²": "kg/mm2",
    "MPa": "mn/m2",
    "kg·m²": "kgxm2",
    "R$/ano": "reais/ano reaisporano r$aoano",
    "R$/MWh": "reais/mwh",
    "L/s/km²": "l/skm2 l/(skm2)",
    "m": "metro metros",
    "mm": "milimetro milimetros",
    "cm": "centimetro centimetros",
    "pol": "polegada polegadas in \" ” ''",
    "mca": "mh2o",
    "L": "litro litros",
    "s": "seg segundo segundos",
    "min": "minuto minutos",
    "h": "hora horas h/ano horas/ano",
    "dias": "dia d",
    "anos": "ano a",
    "m/s": "m/seg ms-1",
    "m³/s": "m3/seg m3s-1 mc/s metroscubicosporsegundo",
    "L/s": "litros/s l/seg lps litrosporsegundo",
    "°": "grau graus",
    "°C": "c oc graus",
    "1/°C": "/°c °c-1 1/c",
    "1/K": "/k k-1",
    "kgf/cm²": "kg/cm2",
    "kg/m³": "kgf/m3",
    "%": "%aa %aoano %/ano",
    "MWmed": "mwmedio mwmedios",
    "rpm": "rot/min",
    "R$": "reais",
}
# Portuguese keeps the singular below two: "1 ano", "1,6 dia" and "0,5 ano", but "0 anos".
_SINGULARS = {"dias": "dia", "anos": "ano"}
_UNDER_TWO = re.compile(r"−?(1(,\d+)?|0,0*[1-9]\d*)")


@dataclass(frozen=True)
class Unit:
    text: str
    dimension: str
    size: float

    def from_base(self, value: float) -> float:
        return value / self.size

    def shift_from(self, other: "Unit") -> int | None:
        """The power of ten that takes a number in `other` to this unit, if there is one."""
        power = math.log10(other.size / self.size)
        return round(power) if abs(power - round(power)) < 1e-12 else None

    def attach(self, number: str) -> str:
        """As in "12,5 mm", "30°" or "R$ 220,00/MWh", with no place to break the line."""
        if self.text.startswith("R$"):
            sign = "−" if number.startswith("−") else ""
            return f"{sign}R$\u00a0{number.removeprefix('−')}{self.text[2:]}"
        if self.text in _SINGULARS and _UNDER_TWO.fullmatch(number):
            return f"{number}\u00a0{_SINGULARS[self.text]}"
        return number + self.text if self.text in ("", "°") else f"{number}\u00a0{self.text}"


_BY_DIMENSION = {
    dimension: [Unit(text, dimension, size) for text, size in sizes.items()]
    for dimension, sizes in _SIZES.items()
}
# A name that two dimensions share belongs to the first.
_BY_TEXT = {each.text: each for group in reversed(_BY_DIMENSION.values()) for each in group}
for _dimension, _sizes in _BORROWED.items():
    _BY_DIMENSION[_dimension] += [Unit(text, _dimension, size) for text, size in _sizes.items()]


def is_weight_for_mass(typed: Unit) -> bool:
    return typed.dimension == "density" and typed.text in _WEIGHTS_FOR_MASS


def unit(text: str) -> Unit:
    """The unit that the code names. An unlisted one, such as "s/m^(1/3)", is its own base."""
    return _BY_TEXT.get(text) or Unit(text, text, 1)


def units_like(model: Unit) -> list[Unit]:
    return _BY_DIMENSION.get(model.dimension, [model])


def _spelling(text: str) -> str:
    letters = unicodedata.normalize("NFKD", re.sub("[º˚]", "°", text)).casefold()
    return re.sub(r"[\s.·*^\u0300-\u036f]", "", letters).replace("−", "-")


_SPELLINGS = {_spelling(text) for text in _BY_TEXT if text}
_SPELLINGS |= {
    each for others in _OTHER_SPELLINGS.values() for each in others.split() if len(each) > 1
}


def is_unit(typed: str) -> bool:
    return _spelling(typed) in _SPELLINGS


def find_unit(typed: str, like: Unit) -> Unit | None:
    """The unit of the same dimension as `like` that the engineer typed, in any usual spelling."""
    wanted = _spelling(typed)
    for candidate in units_like(like):
        if wanted in (_spelling(candidate.text), *_OTHER_SPELLINGS.get(candidate.text, "").split()):
            return candidate
    return None
