# O sifão de Chuma (2023), com a vazão reduzida para perto da ótima e a turbina dimensionada
# para ela. A vazão, a rotação e a posição da crista são adotadas.
formato: 1

usina:
  nome: Microcentral da barragem Getúlio Flores
  uf: RS
  queda_bruta: 9 m
  vazao_projeto: 0,15 m³/s

sifao:
  material: pvc
  comprimento: 25 m          # da tabela 4 do estudo; a seção 4.5 diz 58 m
  diametro: 250 mm
  formula: hazen-williams
  coeficiente: 140
  turbina: saida
  altura_crista: 1 m
  comprimento_ate_crista: 10 m
  singularidades:            # estas peças têm comprimento equivalente tabelado
    - tipo: valvula_de_pe
    - tipo: curva_45
    - tipo: cotovelo_90_longo
      apos_crista: sim
    - tipo: registro_de_gaveta
      apos_crista: sim

turbina:
  tipo: kaplan
  rotacao: 1800 rpm
  rendimento: 90 %

gerador:
  rendimento: 78 %

escolha_turbina:

kaplan:

energia:
  horas_por_ano: 4320 h      # safra do arroz, de novembro a abril

documento:
  titulo: Memorial de cálculo da turbina Kaplan no sifão
  codigo: GFL-MC-002
