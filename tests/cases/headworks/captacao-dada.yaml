# A fictitious plant with the four works, with every size given.
usina:
  nome: Captação
  nivel_montante: 500 m
  nivel_minimo: 499,5 m
  nivel_jusante: 440 m
  vazao_projeto: 4 m³/s
cheias:
  maximas: 31; 44; 28; 52; 39; 61; 35; 47; 26; 73; 41; 33; 56; 38; 45 m³/s
  instantaneas: sim
curva_jusante:
  cotas: 493; 494; 495; 496,5 m
  vazoes: 0; 25; 80; 220 m³/s
vertedouro:
  comprimento: 40 m
  coeficiente: 2
desvio:
  largura: 3 m
  altura: 2,8 m
  cota_ensecadeira: 498,5 m
  nivel_jusante: 494,6 m
  vazao: 62 m³/s
  celulas: 2
  comprimento: 30 m
  declividade: 0,005
  cota_entrada: 493,2 m
descarga_remanescente:
  vazao: 0,3 m³/s
  diametro: 300 mm
  cota_eixo: 495 m
  nivel_jusante: 494,9 m
tomada_dagua:
  largura: 3 m
  altura: 1,5 m
  cota_soleira: 497 m
  cota_coroamento: 502,5 m
  obstrucao: 10 %
desarenador:
  grao: 0,3 mm
  profundidade: 3 m
  largura: 6 m
  comprimento: 45 m
conduto:
  material: aço
  comprimento: 150 m
  desnivel: 56 m
  diametro: 1300 mm
  espessura: 8 mm
  tensao_escoamento: 250 MPa
turbina:
  rendimento: 90 %
orcamento:
  tomada:
    quantidade: tomada_dagua.volume_concreto
    preco: R$ 2.000,00/m³
  desarenador:
    quantidade: desarenador.volume_concreto
    preco: R$ 2.000,00/m³
  desvio:
    quantidade: desvio.volume_concreto
    preco: R$ 2.000,00/m³
