# Usina fictícia de baixa queda: duas Kaplan ao pé da barragem, cuja queda varia com o nível do rio.
# Nenhum dado é de um local real, as vazões são sintéticas e os preços são apenas ilustrativos.
formato: 1

usina:
  nome: PCH Pé de Barragem (fictícia)
  nivel_montante: 318,00 m
  nivel_minimo: 317,70 m       # faixa do controle de nível; a usina é a fio d’água
  nivel_jusante: 301,40 m      # o da curva-chave, na vazão de projeto
  altitude: 300 m
  vazao_projeto: 60 m³/s
  potencia_instalada: 8500 kW
  area_drenagem: 2700 km²

vazoes:
  arquivo: vazoes/ficticia-planicie.csv   # no local da usina
  vazao_remanescente: 1,0 m³/s            # só a do poço da bacia: não há trecho de vazão reduzida
  usos_consuntivos: 0,3 m³/s
  inicio_ano_hidrologico: outubro

cheias:
  maximas: 212; 287; 168; 341; 236; 195; 305; 224; 412; 258; 151; 296; 229; 187; 328; 247; 176; 374; 269; 205; 314; 241; 162; 278; 218; 356; 199; 252; 183; 291 m³/s
  tempo_retorno: 1000 anos
  hidrograma:
    intervalo: 6 h
    vazoes: 60; 150; 380; 640; 780; 730; 600; 460; 340; 250; 180; 130; 100 m³/s

reservatorio:
  cotas: 300; 304; 308; 312; 316; 318; 320; 323 m
  areas: 0; 7; 22; 48; 88; 115; 148; 210 ha

curva_jusante:
  cotas: 300,0; 300,45; 300,95; 301,4; 302,1; 303,1; 304,3; 305,6 m
  vazoes: 0; 8; 30; 60; 125; 260; 500; 860 m³/s
  casa_forca: sim              # a energia usa o nível de jusante de cada mês

vertedouro:
  comprimento: 70 m
  altura: 18 m
  ka: 0,1
  talude_jusante: 0,85
  cota_coroamento: 322,20 m

bacia_dissipacao:
  cota_fundo: 297,80 m
  comprimento: 30 m
  espessura_laje: 1,2 m
  espessura_muros: 1,2 m

barragem:   # a seção mais alta das ombreiras, e a do vertedouro
  cota_fundacao: 298,00 m
  cota_fundacao_vertedouro: 297,50 m
  secao:
    x: 0; 19,5; 5; 5; 1; 1 m
    y: 0; 0; 19,4; 24,2; 24,2; 19,4 m
  comprimento: 35 m            # equivalente, pois a altura diminui para as margens
  angulo_atrito: 45°
  coesao: 300 kPa
  tensao_admissivel: 2,5 MPa
  drenos: 3 m
  drenos_no_corpo: sim
  nivel_jusante: 301,40 m
  altura_sedimentos: 5 m

desvio:
  tempo_retorno: 10 anos
  celulas: 4
  largura: 4,0 m
  altura: 5,0 m
  comprimento: 22 m
  cota_entrada: 300,00 m
  cota_ensecadeira: 309,40 m

descarga_remanescente:
  diametro: 450 mm
  cota_eixo: 310,00 m

tomada_dagua:
  largura: 12,0 m              # dois vãos de 6 m
  altura: 7,0 m
  cota_soleira: 307,80 m
  cota_coroamento: 322,20 m
  espacamento: 70 mm
  inclinacao: 80°
  obstrucao: 25 %
  coeficiente_entrada: 0,1
  aproximacao: simétrica
  comprimento: 8 m
  espessura: 1,0 m

conduto:   # um para cada unidade
  material: aço
  quantidade: 2
  diametro: 3400 mm
  espessura: 12,5 mm
  tensao_escoamento: 250 MPa
  diametro_aeracao: 1000 mm
  aproximacao: simétrica
  perfil:
    - estaca: 0 m
      cota: 310,00 m
      singularidades:
        - tipo: reducao
          descricao: Transição da tomada para o tubo
          k: 0,05
        - tipo: saida
          descricao: Saída do tubo de sucção, a 1,5 m/s
          k: 0,2
    - estaca: 26 m
      cota: 298,50 m

golpe_ariete:
  tempo_fechamento: 5 s

transitorio:
  lei: abertura
  tempo_abertura: 12 s
  sobrepressao_admissivel: 50 %

apoios:
  atrito_apoios: 0,15                  # aparelhos de apoio deslizantes
  tensao_admissivel_solo: 10 kgf/cm²   # rocha
  sela:
    altura: 1,0 m
    largura: 4,5 m
    comprimento: 3,8 m

ancoragem:
  atrito_fundacao: 0,7
  coeficiente_sismico: 0,05

turbina:
  tipo: kaplan
  unidades: 2
  rotacao: 257,14 rpm
  vazao_minima: 7,5 m³/s
  cota_rotor: 298,50 m         # 2 m de folga, pois o coeficiente de cavitação é estimado

gerador:
  rendimento: 96,5 %
  potencia_aparente: 4800 kVA
  inercia: 38000 kg·m²

unidade_geradora:

energia:
  periodo_critico: jan/2008 a dez/2010   # triênio seco; a série não alcança o do setor elétrico

garantia_fisica:
  perdas_conexao: 1,5 %
  teif: 1,26 %
  ip: 3,73 %
  consumo_interno: 35 kW

economia:
  tarifa: R$ 310,00/MWh
  taxa: 8,5 %
  prazo: 30 anos
  custo_operacao: R$ 1.300.000,00/ano
  desembolso: 25; 45; 30 %
  tributos:
    data: dezembro de 2026
    sobre_receita: 3,65 %
    regime: lucro presumido
  encargos:
    data: dezembro de 2026
    uso_rede: R$ 3,50/kW.mês
    fiscalizacao: R$ 4,00/kW.ano
  financiamento:
    parcela: 55 %
    juros: 6,5 %
    prazo: 20 anos
    carencia: 1 ano
    sistema: sac

orcamento:   # as quantidades com nome vêm dos capítulos anteriores
  terras:
    descricao: Terras do reservatório
    conta: 10
    quantidade: reservatorio.area_cheia
    preco: R$ 25.000,00/ha
  ambiente:
    descricao: Licenciamento e programas ambientais
    conta: 10
    preco: R$ 2.500.000,00
  casa:
    descricao: Casa de força
    conta: 11
    quantidade: usina.potencia_instalada
    preco: R$ 1.000,00/kW
  desvio:
    descricao: Galerias de desvio
    conta: 12
    quantidade: desvio.volume_concreto
    preco: R$ 2.400,00/m³
  ensecadeiras:
    descricao: Ensecadeiras e tratamento da fundação
    conta: 12
    preco: R$ 2.200.000,00
  barragem:
    descricao: "Barragem: ombreiras, em concreto compactado"
    conta: 12
    quantidade: barragem.volume_concreto
    preco: R$ 600,00/m³
  vertedouro:
    descricao: Vertedouro, com núcleo de concreto compactado
    conta: 12
    quantidade: barragem.vertedouro.volume_concreto
    preco: R$ 700,00/m³
  bacia:
    descricao: Bacia de dissipação
    conta: 12
    quantidade: bacia_dissipacao.volume_concreto
    preco: R$ 1.800,00/m³
  tomada:
    descricao: Tomada d’água
    conta: 12
    quantidade: tomada_dagua.volume_concreto
    preco: R$ 2.400,00/m³
  comportas:
    descricao: Comportas e grades
    conta: 12
    preco: R$ 2.600.000,00
  conduto:
    descricao: Dois condutos forçados, montados
    conta: 12
    quantidade: conduto.massa_aco
    preco: R$ 23,00/kg
  selas:
    descricao: Selas de apoio
    conta: 12
    quantidade: apoios.volume_selas
    preco: R$ 1.700,00/m³
  ancoragens:
    descricao: Blocos de ancoragem das extremidades
    conta: 12
    quantidade: ancoragem.volume_extremidades
    preco: R$ 1.400,00/m³
  unidades:
    descricao: Turbinas e geradores
    conta: 13
    quantidade: usina.potencia_instalada
    preco: R$ 2.900,00/kW
  eletrica:
    descricao: Painéis, subestação e linha de transmissão
    conta: 14
    preco: R$ 6.000.000,00
  auxiliares:
    descricao: Ponte rolante e sistemas auxiliares
    conta: 15
    preco: R$ 1.400.000,00
  acessos:
    descricao: Estradas de acesso
    conta: 16
    quantidade: 2 km
    preco: R$ 300.000,00/km
  indiretos:
    descricao: Canteiro, projeto, administração e eventuais
    conta: 17
    preco: 15 %

sensibilidade:

documento:
  titulo: Memorial de cálculo do projeto básico
  codigo: EXE-MC-003
  responsavel:
    nome:
    crea:
    art:
  revisoes:
    - revisao: 0
      data: 20/12/2026
      descricao: Emissão inicial. Usina fictícia, para exemplo.
