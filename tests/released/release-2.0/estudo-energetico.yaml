# Estudo hidrológico, garantia física e motorização. A usina e as vazões são fictícias.
formato: 1

usina:
  nome: CGH Exemplo (fictícia)
  queda_bruta: 42 m
  vazao_projeto: 11 m³/s
  potencia_instalada: 3850 kW
  perda_carga: 1,3 m
  area_drenagem: 520 km²

vazoes:
  arquivo: vazoes/ficticia-diaria.csv   # ou o download do HidroWeb, como veio
  area_drenagem_posto: 545 km²
  vazao_remanescente: 0,90 m³/s
  usos_consuntivos: 20; 20; 20; 40; 60; 80; 90; 90; 80; 50; 20; 20 L/s   # de janeiro a dezembro
  inicio_ano_hidrologico: outubro

turbina:
  tipo: francis
  unidades: 2
  vazao_minima: 2,2 m³/s

gerador:
  rendimento: 96 %

energia:
  periodo_critico: jan/1979 a dez/1981   # triênio seco; a série não alcança o do setor elétrico

garantia_fisica:
  perdas_conexao: 1,5 %
  teif: 1,26 %
  ip: 3,73 %
  consumo_interno: 10 kW

motorizacao:
  potencias: 2000; 2600; 3200; 3850; 4400; 5000 kW
  unidades: 1; 2; 3
