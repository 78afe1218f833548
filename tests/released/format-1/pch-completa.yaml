# Usina fictícia, com todo o circuito: do rio ao fluxo de caixa. Nenhum dado é de um local real,
# a série de vazões é sintética e os preços são apenas ilustrativos.
formato: 1

usina:
  nome: PCH Completa (fictícia)
  nivel_montante: 742,00 m
  nivel_jusante: 652,00 m
  altitude: 700 m
  vazao_projeto: 9 m³/s
  potencia_instalada: 6900 kW
  area_drenagem: 480 km²

vazoes:
  arquivo: vazoes/ficticia-diaria.csv
  area_drenagem_posto: 500 km²
  vazao_remanescente: 0,6 m³/s
  usos_consuntivos: 0,05 m³/s

canal:
  comprimento: 850 m
  revestimento: concreto projetado
  talude: 0,25
  borda_livre: 0,6 m
  terreno:
    declividade: 0,1
    espessura_solo: 1,5 m
    talude_solo: 1,5
    berma_acesso: 3,0 m
    berma_transicao: 1,5 m
  otimizar:   # a base e a profundidade saem do menor custo total
    base_minima: 1,0 m
    profundidade_minima: 1,0 m

camara_carga:   # o programa dimensiona o que não for informado
  largura: 3,8 m
  aproximacao: simétrica
  vertedouro: creager

conduto:
  material: aço
  diametro: 1900 mm
  tensao_escoamento: 345 MPa
  aeracao: sim
  trechos:
    - comprimento: 70 m
      desnivel: 12 m
      espessura: 8 mm
      singularidades:
        - tipo: grade
          espessura_barra: 10 mm
          espacamento: 40 mm
          inclinacao: 75°
          area: 12 m²
        - tipo: entrada
          k: 0,1
    - comprimento: 95 m
      desnivel: 46 m
      espessura: 8 mm
      singularidades:
        - tipo: curva
          angulo: 19°
    - comprimento: 75 m
      desnivel: 27,3 m
      espessura: 9,5 mm
      deflexao_horizontal: 12°
      singularidades:
        - tipo: curva
          angulo: 13°
        - tipo: bifurcação
        - tipo: válvula
          descricao: Válvula borboleta
          k: 0,25

canal_fuga:
  comprimento: 60 m
  revestimento: rocha
  base: 5,0 m
  profundidade: 2,0 m
  talude: 0,25

turbina:
  tipo: francis
  unidades: 2
  rotacao: 720 rpm
  vazao_minima: 1,8 m³/s

gerador:
  rendimento: 97 %

golpe_ariete:
  tempo_fechamento: 7 s

transitorio:
  lei: abertura
  tempo_abertura: 12 s
  sobrepressao_admissivel: 30 %

apoios:
  variacao_temperatura: 30 °C
  dilatacao_junta: 2,5 cm
  tensao_admissivel_solo: 4 kgf/cm²

ancoragem:
  atrito_fundacao: 0,6

energia:
  cenarios:
    - idade: 0 anos
    - idade: 30 anos

garantia_fisica:
  perdas_conexao: 1,5 %
  teif: 1,26 %
  ip: 3,73 %
  consumo_interno: 25 kW

economia:
  tarifa: R$ 260,00/MWh
  taxa: 10 %
  prazo: 30 anos
  custo_operacao: R$ 950.000,00/ano
  precos:
    escavacao_solo: R$ 28,00/m³
    escavacao_rocha: R$ 160,00/m³
    concreto_projetado: R$ 1.600,00/m³
    manta: R$ 90,00/m²

orcamento:
  barragem:
    descricao: Barragem, vertedouro e tomada d’água
    preco: R$ 19.500.000,00
  solo:
    descricao: "Canal: escavação em solo"
    quantidade: canal.volume_solo
    preco: economia.precos.escavacao_solo
  rocha:
    descricao: "Canal: escavação em rocha"
    quantidade: canal.volume_rocha
    preco: economia.precos.escavacao_rocha
  revestimento:
    descricao: "Canal: concreto projetado"
    quantidade: canal.volume_concreto
    preco: economia.precos.concreto_projetado
  camara:
    descricao: Câmara de carga, por volume de água
    quantidade: camara_carga.volume
    preco: R$ 1.500,00/m³
  conduto:
    descricao: Conduto forçado montado
    quantidade: conduto.comprimento
    preco: R$ 11.000,00/m
  selas:
    descricao: Selas de apoio
    quantidade: apoios.blocos
    preco: R$ 18.000,00
  ancoragens:
    descricao: Blocos de ancoragem
    quantidade: ancoragem.volume
    preco: R$ 1.400,00/m³
  casa:
    descricao: Casa de força e equipamentos
    quantidade: usina.potencia_instalada
    preco: R$ 4.200,00/kW
  conexao:
    descricao: Subestação e linha de transmissão
    preco: R$ 5.200.000,00
  indiretos:
    descricao: Projeto, meio ambiente e imprevistos
    preco: 15 %

sensibilidade:

documento:
  titulo: Memorial de cálculo hidráulico, energético e econômico
  codigo: EXE-MC-001
  revisoes:
    - revisao: 0
      data: 20/12/2026
      descricao: Emissão inicial. Usina fictícia, para exemplo.
