# Exemplo fictício: canal, câmara de carga e um conduto de aço com curvas em perfil e em planta.
formato: 1

usina:
  nome: CGH de exemplo, com ancoragens
  nivel_montante: 580,00 m
  nivel_jusante: 500,00 m
  vazao_projeto: 2 m³/s

turbina:
  rendimento: 90 %

gerador:
  rendimento: 96 %

canal:
  comprimento: 600 m
  revestimento: rocha
  base: 2,0 m
  profundidade: 1,1 m
  talude: 0,25

camara_carga:   # sem dimensões, ela é dimensionada
  comprimento_vertedouro: 8 m

conduto:
  material: aco
  diametro: 900 mm
  espessura: 8 mm
  tensao_escoamento: 250 MPa
  aeracao: sim
  trechos:
    - comprimento: 90 m
      desnivel: 22 m
    - comprimento: 80 m
      desnivel: 44 m
    - comprimento: 40 m
      desnivel: 9,6 m
      deflexao_horizontal: 25°
      diametro: 800 mm

golpe_ariete:
  tempo_fechamento: 8 s

apoios:
  tensao_admissivel_solo: 2 kgf/cm²   # vale também para as ancoragens

ancoragem:
  atrito_fundacao: 0,5

documento:
  titulo: Memorial de cálculo do circuito de adução
