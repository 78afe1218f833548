# Dados de Vizoni (2022): dois sifões alimentam uma câmara de carga e bombas funcionando como turbinas.
# A altitude, a altura da crista e o comprimento até ela são adotados para este exemplo.
# Não é atendida a verificação de velocidade no sifão: todo aberto, ele chega a 1,869 m/s, contra
# o limite de 1,8 m/s do estudo.
formato: 1

usina:
  nome: Microcentral do Balneário de Rancharia
  rio: Ribeirão do Capivari
  municipio: Rancharia
  uf: SP
  queda_bruta: 6 m
  vazao_projeto: 1,02 m³/s   # dá 1,804 m/s, que o estudo arredonda para o limite de 1,8 m/s
  altitude: 450 m

flutuador:
  percurso: 19,50 m
  largura: 2,57 m
  coeficiente: 0,90
  tempos: 40,7; 37,35; 42,04; 43,9; 43,72; 41,2; 41,34; 35,21; 42,56; 45,44; 46,71; 38,52; 39,81; 39,83; 40,08 s
  profundidades:
    - 0,54; 0,50; 0,46 m
    - 0,55; 0,50; 0,54 m
    - 0,51; 0,54; 0,62 m
    - 0,53; 0,59; 0,60 m
    - 0,57; 0,54; 0,61 m

vazoes:
  medicoes:   # feitas nos mesmos dias
    local: 0,7; 0,69; 0,65; 0,68; 0,57; 0,88; 0,6; 0,52; 0,6; 0,49; 0,47; 0,54; 0,64 m³/s
    posto: 9,02; 11,1; 11,1; 10,79; 9,29; 13,32; 10,03; 9,51; 9,81; 9,25; 8,82; 9,16; 10,65 m³/s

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
