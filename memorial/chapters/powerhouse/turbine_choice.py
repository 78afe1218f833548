"""Chapter: the types of turbine that suit the site, and their synchronous speeds."""

from memorial.calc import plant
from memorial.calc.turbine_types import FAMILIES, Family, family_of
from memorial.chapters.powerhouse.machines import flow_of_each_turbine
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.machines import DesignPower, Heads, SpecificSpeed
from memorial.notation import Quantity, Symbol, listing, upper_first
from memorial.project.sections.machines import TURBINE_TYPES
from memorial.project.sections.turbine_choice import TurbineChoice

_POLES = (*range(2, 21, 2), 24, 28, 32, 36, 40, 48, 60, 72)
_MOST_SPEEDS = 10
_SPECIFIC = Symbol("", "Rotação específica", decimals=0)


def _chart(flow: Quantity, head: Quantity) -> Figure:
    marks: list[Mark] = []
    for family in FAMILIES:
        flows, heads = zip(*family.envelope, family.envelope[0], strict=True)
        marks.append(Line(flows, heads, upper_first(family.name)))
    marks.append(Points([flow.value], [head.value], "Aproveitamento", style=5, size=9))
    axes = Axis("Vazão de cada turbina (m³/s)", log=True), Axis("Queda líquida (m)", log=True)
    note = prose("Campos indicativos, adotados da prática corrente; cada fabricante tem os seus.")
    return Figure("Campo de aplicação dos tipos de turbina", [Panel(marks, *axes)], 8.0, note=note)


def _types_table(head: Quantity, fitting: list[Family]) -> Table:
    columns = [
        Column("tipo", "Tipo"),
        Column("no_campo", "Contém o aproveitamento"),
        Column("rotacao_especifica_minima", "Menor rotação específica", _SPECIFIC),
        Column("rotacao_especifica_maxima", "Maior rotação específica", _SPECIFIC),
    ]
    rows: list[list[Cell]] = []
    for family in FAMILIES:
        low, high = family.speeds_at(head.value)
        speeds = (low, high) if low <= high else (None, None)
        rows.append([upper_first(family.name), "sim" if family in fitting else "não", *speeds])
    note = prose(
        "Faixas adotadas, em rpm, cv e m. Contra a cavitação, a rotação específica não passa de "
        "2.400 (Francis) ou 2.700 (Kaplan e hélice) divididos pela raiz quadrada da queda."
    )
    return Table("tipos", "Tipos de turbina, na queda do aproveitamento", columns, rows, note=note)


def _types(sheet: Sheet, flow: Quantity, head: Quantity) -> list[Family]:
    fitting = [family for family in FAMILIES if family.covers(flow.value, head.value)]
    figure, table = _chart(flow, head), _types_table(head, fitting)
    sheet.show(
        "A {figure} situa o aproveitamento, com {flow} por turbina e {head} de queda líquida, "
        "entre os campos de aplicação. A {table} dá a rotação específica própria de cada tipo.",
        figure=figure,
        flow=flow,
        head=head,
        table=table,
    )
    names = listing((family.name for family in fitting), "e")
    sheet.record_text("tipos_indicados", names or "nenhum", "Tipos de turbina indicados")
    if fitting:
        sheet.conclude(
            "Pela queda e pela vazão, {verb}: {names}.",
            verb="servem estes tipos" if len(fitting) > 1 else "serve este tipo",
            names="; ".join(family.name for family in fitting),
        )
    else:
        sheet.warn(
            "fora_dos_campos",
            "Com {flow} por turbina e {head}, o aproveitamento fica fora do campo usual de todos "
            "os tipos de turbina. Reveja a queda líquida ou o número de unidades.",
            flow=flow,
            head=head,
        )
    return fitting


def _speeds(
    sheet: Sheet,
    study: Study,
    head: Quantity,
    fitting: list[Family],
    efficiency: Quantity,
    known: SpecificSpeed | None,
) -> None:
    sheet.heading("Rotações síncronas")
    frequency = study.project.gerador.frequencia
    sheet.say(
        "Com acoplamento direto em {frequency}, cada número par de polos fixa uma rotação e, com "
        "ela, a rotação específica. Rotações maiores dão máquinas menores, porém mais sujeitas à "
        "cavitação.",
        frequency=frequency,
    )
    power = (
        known.horsepower
        if known
        else sheet.step(
            plant.metric_horsepower,
            study.design_flow,
            head,
            efficiency,
            units=study.project.turbina.unidades,
        )
    )
    options: list[tuple[bool, list[Cell], Sheet]] = []
    for poles in _POLES:
        draft = sheet.draft(index=f"{poles}p")
        speed = draft.step(plant.synchronous_speed, frequency, Quantity(plant.WHOLE_POLES, poles))
        specific = draft.step(plant.specific_speed, speed, power, head)
        names = [each.name for each in fitting if each.suits(specific.value, head.value)]
        row: list[Cell] = [poles, speed, specific, upper_first(listing(names)) or None]
        if names and not any(suits for suits, _, _ in options):
            sheet.highlight(speed, "Maior rotação síncrona que serve")
        options.append((bool(names), row, draft))
    suited = [at for at, (suits, _, _) in enumerate(options) if suits]
    first = max(suited[0] - 1, 0) if suited else 0
    last = min(suited[-1] + 2 if suited else _MOST_SPEEDS, first + _MOST_SPEEDS)
    columns = [
        Column("polos", "Polos", plant.WHOLE_POLES),
        Column("rotacao", "Rotação", plant.GENERATOR_SPEED),
        Column("rotacao_especifica", "Rotação específica", plant.SPECIFIC_SPEED),
        Column("tipos", "Tipos que servem"),
    ]
    rows = [row for _, row, _ in options[first:last]]
    table = Table("rotacoes", "Rotações síncronas e tipos de turbina", columns, rows)
    if suited:
        sheet.say("Detalha-se a maior rotação que serve; a {table} traz outras.", table=table)
    else:
        sheet.say("Nenhuma rotação da {table} serve a um tipo indicado.", table=table)
    for at in range(first, min(last, len(options))):
        sheet.include(options[at][2], shown=[at] == suited[:1])
    sheet.add(table)


def _judge_given_type(
    sheet: Sheet,
    study: Study,
    head: Quantity,
    fitting: list[Family],
    specific: SpecificSpeed | None,
) -> None:
    kind = study.project.turbina.tipo
    if not kind:
        return
    family = family_of(kind)
    if family in fitting:
        sheet.say("O tipo adotado, {name}, está no seu campo usual.", name=TURBINE_TYPES[kind])
    else:
        template = "O tipo adotado, {name}, fica fora do seu campo usual de queda e vazão."
        sheet.warn("tipo_fora_do_campo", template, name=TURBINE_TYPES[kind])
    if specific and not family.suits(specific.value.value, head.value):
        sheet.warn(
            "rotacao_fora_da_faixa",
            "Com {speed:=}, a rotação adotada fica fora da faixa usual da turbina {name} nesta "
            "queda. Confirme-a com o fabricante.",
            speed=specific.value,
            name=TURBINE_TYPES[kind],
        )


def write(
    study: Study,
    section: TurbineChoice,
    heads: Heads | None,
    design: DesignPower | None,
    specific: SpecificSpeed | None,
) -> None:
    if not heads:
        message = "falta a queda líquida. Informe a queda bruta e a vazão de projeto, em usina."
        raise study.project.refusal("escolha_turbina", message)
    sheet = study.chapter("escolha_turbina", "Escolha da turbina")
    sheet.heading("Tipos que servem ao aproveitamento")
    fitting = _types(sheet, flow_of_each_turbine(sheet, study), heads.net)
    _judge_given_type(sheet, study, heads.net, fitting, specific)
    efficiency = design.turbine_efficiency if design else section.rendimento
    _speeds(sheet, study, heads.net, fitting, efficiency, specific)
