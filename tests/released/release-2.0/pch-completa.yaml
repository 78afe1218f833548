# Usina fictícia, do barramento ao fluxo de caixa: canal de adução, câmara de carga e duas Francis.
# Nenhum dado é de um local real, a série de vazões é sintética e os preços são apenas ilustrativos.
formato: 1

usina:
  nome: PCH Completa (fictícia)
  nivel_montante: 742,00 m     # a usina é a fio d’água, e não depleciona o reservatório
  nivel_jusante: 652,00 m
  altitude: 742 m
  vazao_projeto: 9 m³/s
  potencia_instalada: 6900 kW
  area_drenagem: 480 km²

vazoes:
  arquivo: vazoes/ficticia-planalto.csv
  area_drenagem_posto: 500 km²
  vazao_remanescente: 50 % da Q7,10
  usos_consuntivos: 0,05 m³/s
  inicio_ano_hidrologico: outubro

cheias:   # as máximas anuais vêm da série diária
  tempo_retorno: 1000 anos

reservatorio:
  cotas: 736; 738; 740; 742; 744; 746 m
  areas: 0; 0,9; 2,8; 6,1; 10,9; 17,5 ha

curva_jusante:   # no pé da barragem; a casa de força fica 90 m abaixo
  secao:
    distancias: 0; 9; 16; 19; 55; 58; 66; 76 m
    cotas: 742,0; 738,2; 737,4; 736,0; 736,0; 737,4; 738,3; 742,0 m
    margens: 16; 58 m
    manning: 0,07; 0,04; 0,07
    declividade: 0,003

vertedouro:
  comprimento: 40 m
  altura: 6 m
  ka: 0,1
  talude_jusante: 1,0          # com 0,75, a soleira não atende ao tombamento na cheia
  cota_coroamento: 745,40 m

bacia_dissipacao:
  cota_fundo: 734,30 m
  comprimento: 12 m
  espessura_laje: 0,8 m
  espessura_muros: 0,6 m

barragem:   # a seção mais alta das ombreiras, e a do vertedouro
  cota_fundacao: 734,50 m
  cota_fundacao_vertedouro: 733,50 m
  cota_crista: 745,40 m
  largura_crista: 2,5 m
  talude_jusante: 0,65
  comprimento: 22 m            # equivalente, pois a altura diminui para as margens
  angulo_atrito: 40°
  coesao: 200 kPa
  tensao_admissivel: 1,5 MPa
  altura_sedimentos: 3 m

desvio:
  tempo_retorno: 10 anos
  celulas: 4
  largura: 3,5 m
  altura: 3,0 m
  comprimento: 24 m
  declividade: 0,005
  cota_entrada: 736,00 m
  cota_ensecadeira: 741,00 m

descarga_remanescente:
  diametro: 450 mm
  cota_eixo: 738,50 m

tomada_dagua:
  largura: 6,0 m
  altura: 2,2 m
  cota_soleira: 738,00 m
  cota_coroamento: 745,40 m
  espacamento: 80 mm           # grade grossa; a fina fica na câmara de carga
  inclinacao: 75°
  obstrucao: 25 %
  coeficiente_entrada: 0,2
  comprimento: 6 m

desarenador:
  grao: 0,5 mm                 # o reservatório já retém a maior parte da areia
  largura: 9 m
  profundidade: 3,6 m
  comprimento: 36 m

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

camara_carga:
  comprimento: 30 m
  largura: 5,0 m
  profundidade: 5,8 m
  aproximacao: simétrica
  vertedouro: creager
  comprimento_vertedouro: 25 m

conduto:
  material: aço
  diametro: 1900 mm
  espessura: 8 mm
  tensao_escoamento: 345 MPa
  diametro_aeracao: 500 mm
  perfil:   # estacas de 20 m; o que se informa em um ponto vale dali em diante
    - estaca: 0
      cota: 736,20 m
      cota_terreno: 734,40 m
      singularidades:
        - tipo: grade
          espessura_barra: 10 mm
          espacamento: 40 mm
          inclinacao: 75°
          area: 12 m²
        - tipo: entrada
          k: 0,1
    - estaca: 3+10
      cota: 724,20 m
      cota_terreno: 722,30 m
      singularidades:
        - tipo: curva
          angulo: 19°
    - estaca: 7+13
      cota: 678,20 m
      cota_terreno: 676,20 m
      espessura: 9,5 mm
      deflexao_horizontal: 12°
      singularidades:
        - tipo: curva
          angulo: 13°
    - estaca: 11+0
      cota: 651,70 m
      cota_terreno: 649,90 m
      quantidade: 2   # bifurcação
      diametro: 1300 mm
      singularidades:
        - tipo: curva
          angulo: 21°
        - tipo: válvula
          descricao: Válvula borboleta
          k: 0,25
    - estaca: 11+12
      cota: 651,70 m
      cota_terreno: 649,90 m

golpe_ariete:
  tempo_fechamento: 6 s

transitorio:
  lei: abertura
  tempo_abertura: 12 s
  sobrepressao_admissivel: 35 %

apoios:
  variacao_temperatura: 30 °C
  dilatacao_junta: 2,5 cm
  atrito_apoios: 0,25                 # chapas de deslizamento
  tensao_admissivel_solo: 6 kgf/cm²   # rocha alterada
  sela:
    altura: 1,1 m
    largura: 3,2 m
    comprimento: 3,0 m

ancoragem:
  atrito_fundacao: 0,6
  coeficiente_sismico: 0,05

turbina:
  tipo: francis
  unidades: 2
  rotacao: 600 rpm
  vazao_minima: 1,8 m³/s
  cota_rotor: 652,20 m         # ponto mais alto; o eixo é horizontal

gerador:
  rendimento: 97 %
  potencia_aparente: 3900 kVA
  inercia: 2600 kg·m²
  inercia_volante: 3400 kg·m²

unidade_geradora:
  nivel_jusante_minimo: 651,40 m

canal_fuga:
  comprimento: 60 m
  revestimento: rocha
  base: 5,0 m
  profundidade: 2,0 m
  talude: 0,25
  terreno:
    espessura_solo: 1,0 m

energia:
  periodo_critico: jan/1979 a dez/1981   # triênio seco; a série não alcança o do setor elétrico
  cenarios:
    - idade: 0 anos
    - idade: 30 anos
      rugosidade: 2 mm

garantia_fisica:
  perdas_conexao: 1,5 %
  teif: 1,26 %
  ip: 3,73 %
  consumo_interno: 25 kW

economia:
  tarifa: R$ 290,00/MWh
  taxa: 9 %
  prazo: 30 anos
  custo_operacao: R$ 1.100.000,00/ano
  desembolso: 40; 60 %
  envelhecimento: sim
  tributos:
    data: dezembro de 2026
    sobre_receita: 3,65 %
    regime: lucro presumido
  encargos:
    data: dezembro de 2026
    uso_rede: R$ 3,50/kW.mês
    fiscalizacao: R$ 4,00/kW.ano
  financiamento:
    parcela: 60 %
    juros: 7 %
    prazo: 18 anos
    carencia: 1 ano
    sistema: sac
  precos:
    escavacao_solo: R$ 28,00/m³
    escavacao_rocha: R$ 160,00/m³
    concreto_projetado: R$ 1.600,00/m³

orcamento:   # as quantidades com nome vêm dos capítulos anteriores
  terras:
    descricao: Terras do reservatório
    conta: 10
    quantidade: reservatorio.area_cheia
    preco: R$ 60.000,00/ha
  ambiente:
    descricao: Servidões, licenciamento e programas ambientais
    conta: 10
    preco: R$ 2.400.000,00
  casa:
    descricao: Casa de força
    conta: 11
    quantidade: usina.potencia_instalada
    preco: R$ 850,00/kW
  desvio:
    descricao: Galeria de desvio
    conta: 12
    quantidade: desvio.volume_concreto
    preco: R$ 2.600,00/m³
  ensecadeiras:
    descricao: Ensecadeiras e tratamento da fundação
    conta: 12
    preco: R$ 1.300.000,00
  barragem:
    descricao: "Barragem: ombreiras"
    conta: 12
    quantidade: barragem.volume_concreto
    preco: R$ 1.300,00/m³
  vertedouro:
    descricao: Vertedouro
    conta: 12
    quantidade: barragem.vertedouro.volume_concreto
    preco: R$ 1.500,00/m³
  bacia:
    descricao: Bacia de dissipação
    conta: 12
    quantidade: bacia_dissipacao.volume_concreto
    preco: R$ 2.600,00/m³
  tomada:
    descricao: Tomada d’água
    conta: 12
    quantidade: tomada_dagua.volume_concreto
    preco: R$ 2.600,00/m³
  desarenador:
    descricao: Desarenador
    conta: 12
    quantidade: desarenador.volume_concreto
    preco: R$ 2.600,00/m³
  solo:
    descricao: "Canal: escavação em solo"
    conta: 12
    quantidade: canal.volume_solo
    preco: economia.precos.escavacao_solo
  rocha:
    descricao: "Canal: escavação em rocha"
    conta: 12
    quantidade: canal.volume_rocha
    preco: economia.precos.escavacao_rocha
  revestimento:
    descricao: "Canal: concreto projetado"
    conta: 12
    quantidade: canal.volume_concreto
    preco: economia.precos.concreto_projetado
  camara:
    descricao: Câmara de carga, por volume de água
    conta: 12
    quantidade: camara_carga.volume
    preco: R$ 1.500,00/m³
  comportas:
    descricao: Comportas e grades
    conta: 12
    preco: R$ 1.600.000,00
  conduto:
    descricao: Conduto forçado montado
    conta: 12
    quantidade: conduto.massa_aco
    preco: R$ 26,00/kg
  selas:
    descricao: Selas de apoio
    conta: 12
    quantidade: apoios.volume_selas
    preco: R$ 1.700,00/m³
  ancoragens:
    descricao: Blocos de ancoragem intermediários
    conta: 12
    quantidade: ancoragem.volume
    preco: R$ 1.400,00/m³
  extremidades:
    descricao: Blocos de ancoragem das extremidades
    conta: 12
    quantidade: ancoragem.volume_extremidades
    preco: R$ 1.400,00/m³
  fuga:
    descricao: "Canal de fuga: escavação em rocha"
    conta: 12
    quantidade: canal_fuga.volume_rocha
    preco: economia.precos.escavacao_rocha
  unidades:
    descricao: Turbinas, válvulas e geradores
    conta: 13
    quantidade: usina.potencia_instalada
    preco: R$ 2.500,00/kW
  eletrica:
    descricao: Painéis, subestação e linha de transmissão
    conta: 14
    preco: R$ 7.200.000,00
  auxiliares:
    descricao: Ponte rolante e sistemas auxiliares
    conta: 15
    preco: R$ 1.100.000,00
  acessos:
    descricao: Estradas de acesso
    conta: 16
    quantidade: 4 km
    preco: R$ 300.000,00/km
  indiretos:
    descricao: Canteiro, projeto, administração e eventuais
    conta: 17
    preco: 18 %

sensibilidade:

documento:
  titulo: Memorial de cálculo do projeto básico
  codigo: EXE-MC-001
  responsavel:
    nome:
    crea:
    art:
  revisoes:
    - revisao: 0
      data: 20/12/2026
      descricao: Emissão inicial. Usina fictícia, para exemplo.
  textos:
    - depois_de: tomada_dagua
      texto: |
        A tomada d’água terá uma comporta de controle, comandada pelo nível do canal, que fecha por
        gravidade na falta de energia. Na cheia, é ela que impede o transbordamento do canal.
