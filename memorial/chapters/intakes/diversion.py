"""Chapter: the river's diversion through a box gallery."""

from memorial.calc import diversion, extremes, intake
from memorial.calc.intake import rounded_up
from memorial.chapters.headworks.flood_steps import peak_steps
from memorial.chapters.intakes.drawings import diversion_figure, gallery_figure
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.model.design_flood import DesignFlood, FloodLaw
from memorial.model.gallery import Gallery
from memorial.model.tailwater import TailwaterCurve
from memorial.notation import Quantity, counted
from memorial.project.sections.diversion import Diversion

_STATE = "na cheia de desvio"


def _flow(sheet: Sheet, section: Diversion, law: FloodLaw | None) -> Quantity:
    given, period = section.vazao, section.tempo_retorno
    fitted = None
    if law:
        sheet.say("A distribuição ajustada às cheias dá o pico para {period:=}.", period=period)
        draft = sheet.draft(index="dv")
        fitted = peak_steps(draft, law, period)
        sheet.include(draft)
    if not (flow := given or fitted):
        message = "falta a vazão de desvio. Informe-a, ou dê as máximas anuais na seção cheias."
        raise section.refusal("vazao", message)
    flow = sheet.record("vazao", flow.named(diversion.FLOW))
    sheet.say("{how} {flow:=}.", how="Foi informada" if given else "Adota-se", flow=flow)
    if given and fitted:
        title, advice = "Vazão de desvio, ante a ajustada", "Aumente-a, ou reduza tempo_retorno."
        if not sheet.check("vazao", title, flow, "≥", fitted, advice=advice, state=_STATE).passes:
            return flow
    if fitted or section.given("tempo_retorno"):
        sheet.step(extremes.risk, period, life=section.duracao, gives=diversion.RISK, id="risco")
    else:
        reason = "Falta o tempo de retorno da vazão informada."
        sheet.unverified("risco", "Risco de galgamento da ensecadeira", reason)
    return flow


def _tailwater(
    sheet: Sheet, section: Diversion, curve: TailwaterCurve | None, flow: Quantity
) -> Quantity | None:
    if section.nivel_jusante:
        return section.nivel_jusante
    if not curve:
        reason = "Falta nivel_jusante ou a seção curva_jusante. Supôs-se a saída livre."
        sheet.unverified("afogamento", "Afogamento da saída da galeria de desvio", reason)
        return None
    curve.require(flow.value, "a vazão de desvio")
    level = sheet.quantity(diversion.TAILWATER, curve.level(flow.value), id="nivel_jusante")
    sheet.say("Para essa vazão, a curva de jusante dá {level:=}.", level=level)
    return level


def _cofferdam(sheet: Sheet, section: Diversion, level: Quantity, state: str) -> Quantity:
    needed = sheet.step(
        intake.crest_level, level, freeboard=section.borda_livre, gives=diversion.NEEDED_COFFERDAM
    )
    given = section.cota_ensecadeira
    crest = given or sheet.quantity(diversion.COFFERDAM, rounded_up(needed.value, 0.05))
    if not given:
        sheet.say("Em múltiplos de 5 cm, adota-se {crest:=}.", crest=crest)
    sheet.check(
        "ensecadeira",
        "Crista da ensecadeira de montante",
        crest,
        "≥",
        needed,
        advice="Alteie a ensecadeira ou aumente a galeria.",
        state=state,
        sized=not (given and section.largura and section.altura) and not crest < needed,
    )
    return sheet.record("cota_ensecadeira", crest)


def write(
    notebook: Notebook, section: Diversion, flood: DesignFlood | None, curve: TailwaterCurve | None
) -> None:
    sheet = notebook.chapter("desvio", "Desvio do rio")
    sheet.heading("Vazão de desvio")
    flow = _flow(sheet, section, flood.law if flood else None)
    tailwater = _tailwater(sheet, section, curve, flow)
    gallery = Gallery(section, flow, tailwater, notebook.project.constantes.gravidade)
    width, height = gallery.sizes()
    sheet.heading("Galeria e ensecadeira")
    sheet.say(
        "Durante a obra, o rio passa por uma galeria retangular de {cells}, com {width:=} de "
        "largura{each} e {height:=} de altura. "
        "{how}O nível de montante é o maior entre o que a entrada exige e o que a galeria cheia "
        "exige, pelas equações da FHWA (HDS-5) para entrada de bordas vivas.",
        cells=counted(int(section.celulas.value), "célula", "células"),
        each=" cada uma" if section.celulas.value > 1 else "",
        width=sheet.record("largura", width),
        height=sheet.record("altura", height),
        how=""
        if section.largura and section.altura
        else "É a menor, em múltiplos de 10 cm e a partir de 1 m, em que a carga na entrada não "
        "passa de uma vez e meia a altura"
        + (" e que, se possível, respeita a ensecadeira. " if section.cota_ensecadeira else ". "),
    )
    water = gallery.headwater(sheet.step, width, height)
    sheet.record("celulas", section.celulas)
    sheet.record("velocidade", water.velocity)
    sheet.record("carga_entrada", water.inlet)
    sheet.record("carga_saida", water.outlet)
    control = "na saída" if water.inlet < water.outlet else "na entrada"
    sheet.record_text("controle", control, "Controle do escoamento na galeria")
    sheet.highlight(sheet.record("nivel_montante", water.level))
    state = _STATE if tailwater else f"{_STATE}, com a saída livre"
    crest = _cofferdam(sheet, section, water.level, state)
    if (normal := notebook.project.usina.nivel_montante) and normal < water.level:
        sheet.warn(
            "acima_do_reservatorio",
            "Durante o desvio, a água chega a {level}, acima do nível normal do reservatório, de "
            "{normal}, e alaga mais do que ele. Aumente a galeria.",
            level=water.level,
            normal=normal,
        )
    sheet.step(
        diversion.volume,
        section.comprimento,
        cells=section.celulas,
        thickness=section.espessura,
        width=width,
        height=height,
        id="volume_concreto",
    )
    figure = diversion_figure(section, height, water.level, crest, tailwater)
    sheet.show(
        "O controle fica {where}. A {profile} mostra os níveis, e a {across}, a seção.",
        where=control,
        profile=figure,
        across=gallery_figure(section, width, height),
    )
    title = "Estabilidade da ensecadeira, ensecadeira de jusante e erosão na saída do desvio"
    sheet.unverified("estrutura", title, "O programa só calcula o nível de montante.")
    sheet.conclude(
        "Com {flow} na galeria de desvio, a água chega à cota {level}, e a crista da ensecadeira "
        "fica na cota {crest}.",
        flow=flow,
        level=water.level,
        crest=crest,
    )
