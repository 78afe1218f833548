# Projeto inicial, com dados fictícios: troque-os pelos da sua usina.
#
#   memorial calcular projeto.yaml   mostra os resultados
#   memorial gerar projeto.yaml      escreve o PDF na pasta out
#   memorial campos                  lista todos os campos
#
# Escreva cada valor com a unidade e com vírgula decimal. O recuo é feito com espaços.
# Apague uma seção para tirar o capítulo correspondente do memorial.
formato: 1

usina:
  nome: CGH Modelo (fictícia)
  rio:
  municipio:
  uf:
  queda_bruta: 62 m            # ou nivel_montante e nivel_jusante
  vazao_projeto: 1,5 m³/s      # ou potencia_instalada

conduto:
  material: aço                # as propriedades não informadas vêm do material
  diametro: 800 mm             # interno
  espessura: 8 mm
  trechos:                     # de montante para jusante; herdam os campos acima
    - comprimento: 90 m
      desnivel: 21 m
      singularidades:
        - tipo: entrada
          k: 0,5
    - comprimento: 85 m
      desnivel: 37,5 m
      singularidades:
        - tipo: curva
          angulo: 12°
        - tipo: válvula

turbina:
  tipo: francis
  rendimento: 90 %             # sem esta linha, vale a curva típica do tipo
  rotacao: 900 rpm

gerador:
  rendimento: 95 %

golpe_ariete:
  tempo_fechamento: 6 s        # peça ao fabricante da turbina

apoios:
  variacao_temperatura: 30 °C
  dilatacao_junta: 2 cm

energia:
  fator_capacidade: 55 %       # com uma série de vazões, apague esta linha
# vazoes:
#   arquivo: vazoes.csv        # colunas Ano;Jan;...;Dez, ou Data;Vazão

documento:
  titulo: Memorial de cálculo
  codigo: MC-001
  cliente:
  responsavel:
    nome:
    crea:
    art:
  revisoes:
    - revisao: 0
      data:
      descricao: Emissão inicial
