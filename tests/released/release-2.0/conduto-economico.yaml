# Usina fictícia: diâmetro econômico e repintura, com a energia perdida simulada dia a dia.
# A série de vazões é sintética, e os preços são apenas ilustrativos.
formato: 1

usina:
  nome: CGH do conduto econômico (fictícia)
  queda_bruta: 160 m
  vazao_projeto: 2,6 m³/s
  area_drenagem: 130 km²

vazoes:
  arquivo: vazoes/ficticia-diaria.csv
  area_drenagem_posto: 500 km²
  vazao_remanescente: 0,15 m³/s

turbina:
  rendimento: 89 %
  vazao_minima: 0,5 m³/s

gerador:
  rendimento: 96 %

conduto:   # sem diâmetro nem espessura: ambos saem do menor custo total
  material: aço
  comprimento: 900 m
  desnivel: 155 m
  tensao_escoamento: 250 MPa
  aeracao: sim
  singularidades:
    - tipo: entrada
      k: 0,5

golpe_ariete:
  tempo_fechamento: 12 s

diametro_economico:
  sobrepressao: 30 %

repintura:
  preco: R$ 60,00/m²
  parada: 10 dias

economia:
  tarifa: R$ 280,00/MWh
  taxa: 9 %
  prazo: 30 anos
  precos:
    conduto: R$ 22,00/kg

documento:
  titulo: Diâmetro econômico e repintura do conduto forçado
