# A fictitious plant with the four works, all of them sized.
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
  celulas: 2
  comprimento: 30 m
  declividade: 0,005
  cota_entrada: 493,2 m
descarga_remanescente:
  vazao: 0,3 m³/s
tomada_dagua:
desarenador:
canal:
  comprimento: 400 m
  revestimento: concreto
  base: 2,5 m
  profundidade: 1,6 m
camara_carga:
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
