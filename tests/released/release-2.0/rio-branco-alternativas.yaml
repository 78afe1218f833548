# As três localizações de Coelho e Xavier (2015).
# Nas três, a câmara de carga do estudo não atende às verificações de autonomia e de submergência.
formato: 1

usina:
  nome: MCH Rio Branco do Sul
  rio: Rancharia
  municipio: Rio Branco do Sul
  uf: PR
  queda_bruta: 18,408 m
  vazao_projeto: 0,4378 m³/s

turbina:
  rendimento: 90 %

gerador:
  rendimento: 90 %

conduto:
  material: pvc
  comprimento: 49,531 m
  diametro: 400 mm
  espessura: 17,2 mm
  rugosidade: 0,01 mm
  tensao_escoamento: 44,8 MPa
  massa_especifica: 1400 kg/m³
  singularidades:
    - tipo: entrada
      k: 0,78

golpe_ariete:

apoios:
  variacao_temperatura: 30 °C

camara_carga:
  comprimento: 5 m
  largura: 2,4 m
  profundidade: 1,9 m

energia:
  fator_capacidade: 0,42

economia:
  tarifa: 237,01 R$/MWh
  taxa: 10 %
  prazo: 30 anos
  custo_operacao: 12000 R$/ano   # adotado

orcamento:   # preços de junho de 2015
  tubo:
    descricao: Tubo de PVC de 400 mm
    quantidade: conduto.comprimento
    preco: R$ 123,42/m
  selas:
    descricao: Bloco de apoio em concreto
    quantidade: apoios.blocos
    preco: R$ 144,34
  camara:
    descricao: Câmara de carga impermeabilizada
    preco: R$ 2.966,50
  montagem:
    descricao: Mão de obra e frete
    preco: R$ 5.506,54
  equipamentos:
    descricao: Turbina, gerador e painel (adotado)
    preco: R$ 220.000,00

sensibilidade:
  variacao: 20 %

comparacao:
  nome_base: 1ª localização

alternativas:   # cada uma muda apenas os campos que cita
  2ª localização:
    usina:
      queda_bruta: 17,551 m
    conduto:
      comprimento: 33,003 m
  3ª localização:
    usina:
      queda_bruta: 20,551 m
    conduto:
      comprimento: 34,700 m
    orcamento:
      montagem:
        preco: R$ 7.906,54

documento:
  titulo: Estudo de alternativas de localização
  codigo: RBS-MC-002
