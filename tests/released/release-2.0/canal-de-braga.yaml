# O estudo de Braga (2019), figuras 5-1, 5-3 e 5-5: seção ótima do canal e diâmetro econômico.
# Os rendimentos e a aeração do conduto são adotados; os preços são os de 2019.
formato: 1

usina:
  nome: CGH do estudo de Braga
  nivel_montante: 814,0 m
  nivel_jusante: 747,0 m
  vazao_projeto: 4,1 m³/s

turbina:
  rendimento: 92 %

gerador:
  rendimento: 97 %

canal:
  comprimento: 1300 m
  revestimento: rocha
  talude: 0,25
  borda_livre: 1,0 m
  terreno:
    declividade: 0,1
    espessura_solo: 2,0 m
    talude_solo: 1,5
    berma_acesso: 3,0 m
    berma_transicao: 3,0 m
  otimizar:   # sem base e profundidade, adota-se a seção de menor custo total
    base_minima: 2,0 m
    profundidade_minima: 1,0 m

conduto:
  material: aco
  comprimento: 300 m
  rugosidade: 0,15 mm
  tensao_escoamento: 380 MPa
  aeracao: sim

diametro_economico:   # dá o diâmetro e as chapas do conduto
  sobrepressao: 40 %
  limite_regulacao: 15

energia:
  fator_capacidade: 0,55

economia:
  tarifa: R$ 220,00/MWh
  taxa: 12 %
  prazo: 30 anos
  precos:
    escavacao_solo: R$ 12,00/m³
    escavacao_rocha: R$ 45,00/m³
    concreto_projetado: R$ 1.200,00/m³
    manta: R$ 50,00/m²
    conduto: R$ 15,00/kg

documento:
  titulo: Memorial de dimensionamento econômico do circuito
