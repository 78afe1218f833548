# Usina fictícia: adução em baixa pressão, chaminé de equilíbrio e conduto forçado que se bifurca
# para duas unidades, com o transitório simulado.
formato: 1

usina:
  nome: PCH Serra Alta
  nivel_montante: 812,00 m
  nivel_jusante: 692,00 m
  altitude: 800 m
  vazao_projeto: 8 m³/s

aducao:
  material: aco
  diametro: 2200 mm
  espessura: 8 mm
  aeracao: sim
  perfil:   # estacas de 20 m e cotas do eixo
    - estaca: 0
      cota: 807,00 m
    - estaca: 75+0
      cota: 798,00 m
  singularidades:
    - tipo: entrada

chamine:
  diametro: 7 m
  diametro_orificio: 1,2 m
  tempo_abertura: 30 s
  altura: 22 m

conduto:
  material: aco
  diametro: 1700 mm
  espessura: 12,5 mm
  tensao_escoamento: 345 MPa
  aeracao: sim
  perfil:   # o que se informa em um ponto vale dali em diante
    - estaca: 75+0
      cota: 798,00 m
    - estaca: 79+10
      cota: 776,00 m
      deflexao_horizontal: 18°
      singularidades:
        - tipo: curva
          angulo: 25°
    - estaca: 85+5
      cota: 712,00 m
    - estaca: 89+0
      cota: 693,00 m
      quantidade: 2   # bifurcação
      diametro: 1200 mm
    - estaca: 90+0
      cota: 693,00 m
      singularidades:
        - tipo: valvula

turbina:
  tipo: francis
  unidades: 2
  rendimento: 92 %

gerador:
  rendimento: 96,5 %

golpe_ariete:
  tempo_fechamento: 9 s

transitorio:
  lei: abertura
  expoente: 1,3
  tempo_abertura: 12 s
  sobrepressao_admissivel: 30 %
