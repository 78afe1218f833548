# Usina fictícia de alta queda: duas Pelton e um conduto de aço com o primeiro trecho enterrado.
# Nenhum dado é de um local real, as vazões são sintéticas e os preços são apenas ilustrativos.
formato: 1

usina:
  nome: CGH Alta Queda (fictícia)
  nivel_montante: 1.180,00 m
  nivel_minimo: 1.179,85 m     # faixa do controle de nível; a usina é a fio d’água
  cota_injetor: 780,00 m       # na Pelton, a queda termina aqui
  nivel_jusante: 776,50 m
  altitude: 1180 m             # a do ponto mais alto, onde a pressão atmosférica é menor
  vazao_projeto: 1,4 m³/s
  potencia_instalada: 4500 kW
  area_drenagem: 46 km²

vazoes:
  arquivo: vazoes/ficticia-serra.csv   # doze anos, no local da usina
  preenchimento:                       # estendidos a 32 pelo posto vizinho
    arquivo: vazoes/ficticia-serra-vizinho.csv
  vazao_remanescente: 30 % da Q95
  inicio_ano_hidrologico: outubro

cheias:
  maximas: 17,2; 24,8; 13,9; 31,5; 20,3; 15,6; 27,1; 18,8; 38,4; 22,0; 12,7; 25,9; 19,5; 16,3; 29,6; 21,2; 14,8; 34,0; 23,4; 18,1; 26,5; 20,9 m³/s
  instantaneas: sim
  tempo_retorno: 500 anos

reservatorio:
  cotas: 1176; 1178; 1180; 1182; 1184 m
  areas: 0; 700; 2100; 4300; 7400 m²

curva_jusante:   # no pé da barragem
  cotas: 1176,0; 1176,3; 1176,8; 1177,3; 1177,8; 1178,2 m
  vazoes: 0; 2,5; 13; 31; 56; 82 m³/s

vertedouro:
  comprimento: 20 m
  altura: 4 m
  ka: 0,1
  talude_jusante: 1,0          # com 0,75, a soleira não atende ao tombamento na cheia
  cota_coroamento: 1.182,40 m

bacia_dissipacao:
  cota_fundo: 1.174,90 m
  comprimento: 7 m
  espessura_laje: 0,6 m
  espessura_muros: 0,5 m

barragem:   # a seção mais alta das ombreiras, e a do vertedouro
  cota_fundacao: 1.175,00 m
  cota_fundacao_vertedouro: 1.174,80 m
  cota_crista: 1.182,40 m
  largura_crista: 2,0 m
  talude_jusante: 0,65
  comprimento: 10 m            # equivalente, pois a altura diminui para as margens
  angulo_atrito: 42°
  coesao: 250 kPa
  tensao_admissivel: 2 MPa
  altura_sedimentos: 2,5 m

desvio:
  tempo_retorno: 10 anos
  celulas: 3
  largura: 2,5 m
  altura: 2,0 m
  comprimento: 14 m
  declividade: 0,01
  cota_entrada: 1.176,10 m
  cota_ensecadeira: 1.179,70 m

descarga_remanescente:
  diametro: 200 mm
  cota_eixo: 1.177,80 m

tomada_dagua:
  largura: 2,0 m
  altura: 1,0 m
  cota_soleira: 1.177,80 m
  cota_coroamento: 1.182,40 m
  espacamento: 20 mm
  inclinacao: 75°
  obstrucao: 25 %

desarenador:
  grao: 0,2 mm                 # sob 400 m, a areia fina já desgasta as agulhas e as conchas
  largura: 6,0 m
  profundidade: 2,2 m
  comprimento: 32 m

camara_carga:
  comprimento: 10 m
  largura: 4,0 m
  profundidade: 3,8 m
  altura: 5,6 m                # as paredes passam do nível de cheia do reservatório
  aproximacao: simétrica
  comprimento_vertedouro: 8 m

conduto:
  material: aço
  diametro: 800 mm
  espessura: 8 mm
  tensao_escoamento: 345 MPa
  diametro_aeracao: 150 mm
  perfil:   # estacas de 20 m; o que se informa em um ponto vale dali em diante
    - estaca: 0
      cota: 1.176,80 m
      cota_terreno: 1.178,40 m
      enterrado:   # sob a estrada de serviço, até a borda da escarpa
        cobrimento: 1,2 m
        modulo_solo: 5 MPa
        carga_trafego: 25 kPa
        altura_agua: 0,5 m
      singularidades:
        - tipo: entrada
          k: 0,1
    - estaca: 21+0
      cota: 1.138,00 m
      cota_terreno: 1.139,60 m
      aparente: sim
      singularidades:
        - tipo: curva
          angulo: 23°
    - estaca: 32+0
      cota: 1.020,00 m
      cota_terreno: 1.018,90 m
      espessura: 9,5 mm
      deflexao_horizontal: 14°
      singularidades:
        - tipo: curva
          angulo: 14°
    - estaca: 42+0
      cota: 886,00 m
      cota_terreno: 884,90 m
      espessura: 12,5 mm
      singularidades:
        - tipo: curva
          angulo: 9°
    - estaca: 53+10
      cota: 780,00 m
      cota_terreno: 778,90 m
      quantidade: 2   # bifurcação
      diametro: 550 mm
      singularidades:
        - tipo: curva
          angulo: 25°
        - tipo: válvula
          descricao: Válvula esférica
          k: 0,05
    - estaca: 54+0
      cota: 780,00 m
      cota_terreno: 778,90 m

golpe_ariete:
  tempo_fechamento: 25 s       # das agulhas; os defletores cortam o jato antes

transitorio:
  lei: abertura
  tempo_abertura: 30 s
  sobrepressao_admissivel: 15 %

apoios:
  variacao_temperatura: 30 °C
  dilatacao_junta: 2,5 cm
  atrito_apoios: 0,25                 # chapas de deslizamento
  tensao_admissivel_solo: 8 kgf/cm²   # rocha

ancoragem:
  atrito_fundacao: 0,65
  coeficiente_sismico: 0,05

turbina:
  tipo: pelton
  unidades: 2
  jatos: 2
  rotacao: 900 rpm
  vazao_minima: 0,10 m³/s

gerador:
  rendimento: 96,5 %
  potencia_aparente: 2600 kVA
  inercia: 1100 kg·m²

unidade_geradora:
  tempo_defletor: 2 s

energia:
  periodo_critico: jan/2013 a dez/2015   # triênio seco; a série não alcança o do setor elétrico
  cenarios:
    - idade: 0 anos
    - idade: 30 anos
      rugosidade: 1,5 mm

garantia_fisica:
  perdas_conexao: 2 %
  teif: 1,26 %
  ip: 3,73 %
  consumo_interno: 15 kW

economia:
  tarifa: R$ 290,00/MWh
  taxa: 9 %
  prazo: 30 anos
  custo_operacao: R$ 800.000,00/ano
  desembolso: 45; 55 %
  envelhecimento: sim
  tributos:
    data: dezembro de 2026
    sobre_receita: 3,65 %
    regime: lucro presumido
  encargos:
    data: dezembro de 2026
    uso_rede: R$ 3,50/kW.mês
    fiscalizacao: R$ 0,00/kW.ano   # suposta dispensada, por ser uma CGH
  financiamento:
    parcela: 65 %
    juros: 7 %
    prazo: 16 anos
    sistema: price

orcamento:   # as quantidades com nome vêm dos capítulos anteriores
  ambiente:
    descricao: Terras, licenciamento e programas ambientais
    conta: 10
    preco: R$ 1.500.000,00
  casa:
    descricao: Casa de força
    conta: 11
    quantidade: usina.potencia_instalada
    preco: R$ 600,00/kW
  desvio:
    descricao: Galeria de desvio
    conta: 12
    quantidade: desvio.volume_concreto
    preco: R$ 2.800,00/m³
  ensecadeiras:
    descricao: Ensecadeiras e tratamento da fundação
    conta: 12
    preco: R$ 400.000,00
  barragem:
    descricao: "Barragem: ombreiras"
    conta: 12
    quantidade: barragem.volume_concreto
    preco: R$ 1.500,00/m³
  vertedouro:
    descricao: Vertedouro
    conta: 12
    quantidade: barragem.vertedouro.volume_concreto
    preco: R$ 1.700,00/m³
  bacia:
    descricao: Bacia de dissipação
    conta: 12
    quantidade: bacia_dissipacao.volume_concreto
    preco: R$ 2.800,00/m³
  tomada:
    descricao: Tomada d’água
    conta: 12
    quantidade: tomada_dagua.volume_concreto
    preco: R$ 2.800,00/m³
  desarenador:
    descricao: Desarenador
    conta: 12
    quantidade: desarenador.volume_concreto
    preco: R$ 2.800,00/m³
  camara:
    descricao: Câmara de carga, por volume de água
    conta: 12
    quantidade: camara_carga.volume
    preco: R$ 2.000,00/m³
  comportas:
    descricao: Comportas e grades
    conta: 12
    preco: R$ 450.000,00
  conduto:
    descricao: Conduto forçado montado, com a vala
    conta: 12
    quantidade: conduto.massa_aco
    preco: R$ 26,00/kg
  selas:
    descricao: Selas de apoio
    conta: 12
    quantidade: apoios.volume_selas
    preco: R$ 2.200,00/m³
  ancoragens:
    descricao: Blocos de ancoragem intermediários
    conta: 12
    quantidade: ancoragem.volume
    preco: R$ 1.800,00/m³
  extremidades:
    descricao: Blocos de ancoragem das extremidades
    conta: 12
    quantidade: ancoragem.volume_extremidades
    preco: R$ 1.800,00/m³
  unidades:
    descricao: Turbinas, válvulas e geradores
    conta: 13
    quantidade: usina.potencia_instalada
    preco: R$ 2.100,00/kW
  eletrica:
    descricao: Painéis, subestação e linha de transmissão
    conta: 14
    preco: R$ 4.300.000,00
  auxiliares:
    descricao: Ponte rolante e sistemas auxiliares
    conta: 15
    preco: R$ 600.000,00
  acessos:
    descricao: Estradas de acesso
    conta: 16
    quantidade: 5 km
    preco: R$ 350.000,00/km
  indiretos:
    descricao: Canteiro, projeto, administração e eventuais
    conta: 17
    preco: 18 %

sensibilidade:

documento:
  titulo: Memorial de cálculo do projeto básico
  codigo: EXE-MC-002
  responsavel:
    nome:
    crea:
    art:
  revisoes:
    - revisao: 0
      data: 20/12/2026
      descricao: Emissão inicial. Usina fictícia, para exemplo.
