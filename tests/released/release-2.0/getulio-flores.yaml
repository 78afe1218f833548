# Dados de Chuma (2023), com o tubo e as peças contados por inteiro. A vazão do estudo passa muito
# da ótima, e não são atendidas as verificações de velocidade e de cavitação na crista do sifão.
# Troque-a por 0,15 m³/s para ver a potência quadruplicar e as duas serem atendidas.
# A crista (1 m, da taipa de 10 m ao nível de 9 m) e o comprimento até ela são adotados.
formato: 1

usina:
  nome: Microcentral da barragem Getúlio Flores
  uf: RS
  queda_bruta: 9 m
  vazao_projeto: 0,2651 m³/s

sifao:
  material: pvc
  comprimento: 25 m          # da tabela 4 do estudo; a seção 4.5 diz 58 m
  diametro: 250 mm
  formula: hazen-williams
  coeficiente: 140
  turbina: saida
  altura_crista: 1 m
  comprimento_ate_crista: 10 m
  diametros: 200; 250; 300; 350 mm
  singularidades:            # estas peças têm comprimento equivalente tabelado
    - tipo: valvula_de_pe
    - tipo: curva_45
    - tipo: cotovelo_90_longo
      apos_crista: sim
    - tipo: registro_de_gaveta
      apos_crista: sim

turbina:
  tipo: kaplan
  rendimento: 90 %

gerador:
  rendimento: 78 %

energia:
  horas_por_ano: 4320 h      # safra do arroz, de novembro a abril

documento:
  titulo: Memorial de cálculo da turbina no sifão
  codigo: GFL-MC-001
