# Dados de Vizoni (2022): dois sifões alimentam uma câmara de carga e bombas funcionando como turbinas.
# A altitude, a altura da crista e o comprimento até ela são adotados para este exemplo.
formato: 1

usina:
  nome: Microcentral do Balneário de Rancharia
  rio: Ribeirão do Capivari
  municipio: Rancharia
  uf: SP
  queda_bruta: 6 m
  vazao_projeto: 1,02 m³/s   # dá 1,804 m/s, que o estudo arredonda para o limite de 1,8 m/s
  altitude: 450 m

sifao:
  material: ferro_fundido
  quantidade: 2
  comprimento: 70 m
  diametro: 600 mm
  formula: hazen-williams
  coeficiente: 100           # tubo com 15 anos de uso
  desnivel: 1 m              # da represa à câmara de carga
  altura_crista: 2 m
  comprimento_ate_crista: 60 m
  velocidade_minima: 0,8 m/s
  velocidade_maxima: 1,8 m/s
  diametros: 350; 400; 450; 500; 600; 700 mm
  singularidades:
    - tipo: entrada
      k: 0,50
    - tipo: curva
      descricao: Curva de 45°
      k: 0,20
    - tipo: valvula
      descricao: Ventosa
      k: 0,56
    - tipo: curva
      descricao: Curva de 90°
      k: 0,40
      apos_crista: sim
    - tipo: saida
      k: 0,90

bft:
  modelo: IMBIL ITAP 100-160
  vazao: 0,0324 m³/s
  rotacao: 1120 rpm
  rendimento: 78 %
  ka: 0,67                   # lidos no gráfico de Viana
  kq: 0,63
  vazao_estiagem: 0,46 m³/s
  custo: R$ 10.474,53        # bomba e alternador, em novembro de 2022
  convencional:
    modelo: Turbina Foster ZD760-LM-40 e gerador
    custo: R$ 66.000,00
    energia_anual: 88.646,4 kWh

gerador:
  rendimento: 80 %
  polos: 4

energia:
  fator_capacidade: 60 %

documento:
  titulo: Memorial de cálculo do sifão e das bombas funcionando como turbinas
  codigo: RAN-MC-001
