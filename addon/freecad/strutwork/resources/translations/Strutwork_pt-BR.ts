<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR">
  <!-- Machine-made, and not yet read by a native speaker. -->
  <context>
    <name>Strutwork</name>
    <message>
      <source> ({count} alike)</source>
      <translation> ({count} semelhantes)</translation>
    </message>
    <message>
      <source> Did you mean '{name}'?</source>
      <translation> Você quis dizer '{name}'?</translation>
    </message>
    <message>
      <source> Grades are named like S355, A992, MR250, C30 and 6061-T6.</source>
      <translation> Os materiais têm nomes como S355, A992, MR250, C30 e 6061-T6.</translation>
    </message>
    <message>
      <source> Its families are {names}.</source>
      <translation> As suas famílias são {names}.</translation>
    </message>
    <message>
      <source> Known: {names}.</source>
      <translation> Conhecidos: {names}.</translation>
    </message>
    <message>
      <source> So would {members}.</source>
      <translation> O mesmo vale para {members}.</translation>
    </message>
    <message>
      <source> The family {family} runs from {smallest} to {largest}.</source>
      <translation> A família {family} vai de {smallest} a {largest}.</translation>
    </message>
    <message>
      <source> The nearest are {names}.</source>
      <translation> Os mais próximos são {names}.</translation>
    </message>
    <message>
      <source> and {count} more</source>
      <translation> e mais {count}</translation>
    </message>
    <message>
      <source> for a section this thick</source>
      <translation> para uma seção desta espessura</translation>
    </message>
    <message>
      <source> once it lifts off its supports</source>
      <translation> quando se levanta de seus apoios</translation>
    </message>
    <message>
      <source> once its tension-only or compression-only members go slack</source>
      <translation> quando suas barras só de tração ou só de compressão afrouxam</translation>
    </message>
    <message>
      <source> once this load has left some members slack</source>
      <translation> quando esta carga deixa algumas barras frouxas</translation>
    </message>
    <message>
      <source> under this load</source>
      <translation> sob esta carga</translation>
    </message>
    <message>
      <source>#{number} is not an entity of the file's version of IFC</source>
      <translation>#{number} não é uma entidade da versão do IFC deste arquivo</translation>
    </message>
    <message>
      <source>#{number} {entity} has {found} attributes, and needs {needed}</source>
      <translation>#{number} {entity} tem {found} atributos, e precisa de {needed}</translation>
    </message>
    <message>
      <source>#{number} {entity}: its {name} is not as IFC prescribes</source>
      <translation>#{number} {entity}: o atributo {name} não está como o IFC prescreve</translation>
    </message>
    <message>
      <source>'{code}' is no known code; use {choices}</source>
      <translation>'{code}' não é uma norma conhecida; use {choices}</translation>
    </message>
    <message>
      <source>'{freedom}' is held by a support or resisted by no member, so it never changes</source>
      <translation>'{freedom}' está preso por um apoio ou nenhuma barra lhe resiste, e por isso nunca varia</translation>
    </message>
    <message>
      <source>'{given}' is not known.{nearest}</source>
      <translation>'{given}' não é conhecido.{nearest}</translation>
    </message>
    <message>
      <source>'{kind}' is no kind of load; use one of {choices}</source>
      <translation>'{kind}' não é um tipo de carga; use um destes: {choices}</translation>
    </message>
    <message>
      <source>'{member}' yields first, {when}</source>
      <translation>'{member}' escoa primeiro, {when}</translation>
    </message>
    <message>
      <source>'{name}' holds no structural analysis model, and no beam or column whose axis can be found.</source>
      <translation>'{name}' não contém modelo de análise estrutural, nem viga ou pilar cujo eixo possa ser encontrado.</translation>
    </message>
    <message>
      <source>'{name}' is rigid, so its length cannot change</source>
      <translation>'{name}' é rígida, e seu comprimento não pode mudar</translation>
    </message>
    <message>
      <source>'{name}' is the name of row {line} too</source>
      <translation>'{name}' é também o nome da linha {line}</translation>
    </message>
    <message>
      <source>'{path}' cannot be read as IFC: {reason}</source>
      <translation>'{path}' não pode ser lido como IFC: {reason}</translation>
    </message>
    <message>
      <source>'{path}' is cut short: it does not end with END-ISO-10303-21</source>
      <translation>'{path}' está truncado: não termina com END-ISO-10303-21</translation>
    </message>
    <message>
      <source>'{path}' is larger than the limit of {limit} MB</source>
      <translation>'{path}' excede o limite de {limit} MB</translation>
    </message>
    <message>
      <source>'{path}' is not an Excel workbook (.xlsx), or it is damaged</source>
      <translation>'{path}' não é uma pasta de trabalho do Excel (.xlsx), ou está danificado</translation>
    </message>
    <message>
      <source>'{path}' is not an IFC file: it does not begin with ISO-10303-21</source>
      <translation>'{path}' não é um arquivo IFC: não começa com ISO-10303-21</translation>
    </message>
    <message>
      <source>'{path}' unpacks to more than the limit of {limit} MB</source>
      <translation>'{path}', descompactado, excede o limite de {limit} MB</translation>
    </message>
    <message>
      <source>'{program}' could not be started: {reason}</source>
      <translation>não foi possível iniciar '{program}': {reason}</translation>
    </message>
    <message>
      <source>'{segment}' is no kind of segment</source>
      <translation>'{segment}' não é um tipo de segmento</translation>
    </message>
    <message>
      <source>'{sheet}' has more rows than a worksheet holds: write it as .csv</source>
      <translation>'{sheet}' tem mais linhas do que cabe numa planilha: grave como .csv</translation>
    </message>
    <message>
      <source>'{surface}' is no outer wall</source>
      <translation>'{surface}' não é uma parede externa</translation>
    </message>
    <message>
      <source>'{unit}' is not a unit</source>
      <translation>'{unit}' não é uma unidade</translation>
    </message>
    <message>
      <source>'{unit}' is not a unit of acceleration.{nearest}</source>
      <translation>'{unit}' não é uma unidade de aceleração.{nearest}</translation>
    </message>
    <message>
      <source>'{value}' is no choice for {name}.{nearest}</source>
      <translation>'{value}' não é uma opção de {name}.{nearest}</translation>
    </message>
    <message>
      <source>'{value}' is not a number</source>
      <translation>'{value}' não é um número</translation>
    </message>
    <message>
      <source>'{word}' is not a number{advice}</source>
      <translation>'{word}' não é um número{advice}</translation>
    </message>
    <message>
      <source>'{word}' needs a space model, whose nodes have three coordinates</source>
      <translation>'{word}' exige um modelo espacial, cujos nós têm três coordenadas</translation>
    </message>
    <message>
      <source>. Give it, or mark the member 'elastic' to keep it from yielding</source>
      <translation>. Informe-o, ou marque a barra como 'elastic' para que não escoe</translation>
    </message>
    <message>
      <source>0.01 smooth, 0.02 rough, 0.04 ribbed</source>
      <translation>0,01 liso, 0,02 rugoso, 0,04 nervurado</translation>
    </message>
    <message>
      <source>0.8 windswept, 1.2 sheltered</source>
      <translation>0,8 varrido pelo vento, 1,2 abrigado</translation>
    </message>
    <message>
      <source>0.85 beside a code</source>
      <translation>0.85 junto com uma norma</translation>
    </message>
    <message>
      <source>1 row</source>
      <translation>1 linha</translation>
    </message>
    <message>
      <source>1, or as your National Annex</source>
      <translation>1, ou conforme seu Anexo Nacional</translation>
    </message>
    <message>
      <source>56 %, with as much from the {side}, and torsion {way}</source>
      <translation>56 %, com outro tanto vindo de: {side}, e torção {way}</translation>
    </message>
    <message>
      <source>6.10a and 6.10b</source>
      <translation>6.10a e 6.10b</translation>
    </message>
    <message>
      <source>75 %, with as much from the {side}</source>
      <translation>75 %, com outro tanto vindo de: {side}</translation>
    </message>
    <message>
      <source>75 %, with torsion {way}</source>
      <translation>75 %, com torção {way}</translation>
    </message>
    <message>
      <source>: it cannot carry the load</source>
      <translation>: não suporta a carga</translation>
    </message>
    <message>
      <source>: leave out the marks between thousands</source>
      <translation>: omita os separadores de milhar</translation>
    </message>
    <message>
      <source>; a relative position runs from 0 to 1</source>
      <translation>; uma posição relativa vai de 0 a 1</translation>
    </message>
    <message>
      <source>; first order gives {load_factor}</source>
      <translation>; em primeira ordem, {load_factor}</translation>
    </message>
    <message>
      <source>; in its plane, at {factor}</source>
      <translation>; no seu plano, com {factor}</translation>
    </message>
    <message>
      <source>; its error may be {error}</source>
      <translation>; o erro pode ser de {error}</translation>
    </message>
    <message>
      <source>; nothing yields</source>
      <translation>; nada escoa</translation>
    </message>
    <message>
      <source>; one section yields</source>
      <translation>; uma seção escoa</translation>
    </message>
    <message>
      <source>; the structure as modelled does at {factor}</source>
      <translation>; a estrutura modelada flamba com {factor}</translation>
    </message>
    <message>
      <source>; {count} sections yield</source>
      <translation>; {count} seções escoam</translation>
    </message>
    <message>
      <source>A bar stays straight here. To see one buckle, make it a beam with released ends.</source>
      <translation>Aqui as barras de treliça permanecem retas. Para ver uma flambar, torne-a uma viga com extremidades liberadas.</translation>
    </message>
    <message>
      <source>A base plate is a pin that also keeps the column from twisting. Most pinned feet are so</source>
      <translation>Uma placa de base é um apoio rotulado que também impede a torção do pilar. A maioria das bases rotuladas é assim</translation>
    </message>
    <message>
      <source>A buckling mode with a slope of 1/{lean} was added.</source>
      <translation>Foi acrescentado um modo de flambagem com inclinação de 1/{lean}.</translation>
    </message>
    <message>
      <source>A canopy that slopes by {pitch}° is beyond the tables.</source>
      <translation>Uma cobertura isolada com inclinação de {pitch}° está fora das tabelas.</translation>
    </message>
    <message>
      <source>A city of buildings over 15 m high</source>
      <translation>Uma cidade de edifícios com mais de 15 m</translation>
    </message>
    <message>
      <source>A code combines dead, live, snow and wind cases only.</source>
      <translation>A norma só combina casos permanentes, de sobrecarga, de neve e de vento.</translation>
    </message>
    <message>
      <source>A column hangs in the air: there is no support under {members}, at {nodes}.</source>
      <translation>Um pilar está suspenso no ar: não há apoio sob {members}, em {nodes}.</translation>
    </message>
    <message>
      <source>A column is knocked out. Do the beams catch the fall?</source>
      <translation>Um pilar é removido. As vigas contêm a queda?</translation>
    </message>
    <message>
      <source>A deck, all along</source>
      <translation>Laje ou deck, em todo o comprimento</translation>
    </message>
    <message>
      <source>A design value, for the span and the restraints that it has here</source>
      <translation>Um valor de cálculo, para o vão e os travamentos que ela tem aqui</translation>
    </message>
    <message>
      <source>A dimension must be greater than zero.</source>
      <translation>Uma dimensão deve ser maior que zero.</translation>
    </message>
    <message>
      <source>A dimension must lie between 0.001 mm and 1000 m. Check its unit.</source>
      <translation>Uma dimensão deve estar entre 0.001 mm e 1000 m. Confira a unidade.</translation>
    </message>
    <message>
      <source>A door needs a building with walls all round</source>
      <translation>Uma porta exige um edifício com paredes em toda a volta</translation>
    </message>
    <message>
      <source>A drift adds</source>
      <translation>Um acúmulo acrescenta</translation>
    </message>
    <message>
      <source>A fault in Strutwork stopped this ({fault}). Please report it.</source>
      <translation>Uma falha do Strutwork interrompeu a operação ({fault}). Por favor, relate-a.</translation>
    </message>
    <message>
      <source>A formula must have a unit: multiply it by one, as in =Sheet.load * 1 kN.</source>
      <translation>A fórmula precisa de unidade: multiplique-a por uma, como em =Sheet.load * 1 kN.</translation>
    </message>
    <message>
      <source>A hinge has turned by {greatest_rotation} rad at load factor {reached} already. Do not count on the last {share}.</source>
      <translation>Uma rótula já girou {greatest_rotation} rad com fator de carga {reached}. Não conte com os últimos {share}.</translation>
    </message>
    <message>
      <source>A joint breaks</source>
      <translation>Uma ligação rompe</translation>
    </message>
    <message>
      <source>A joint of '{member}' tears apart after {time} s.</source>
      <translation>Uma ligação de '{member}' rompe à tração após {time} s.</translation>
    </message>
    <message>
      <source>A joint of '{member}' turns too far, and breaks after {time} s.</source>
      <translation>Uma ligação de '{member}' gira demais e rompe após {time} s.</translation>
    </message>
    <message>
      <source>A joint of '{name}' breaks</source>
      <translation>Uma ligação de '{name}' rompe</translation>
    </message>
    <message>
      <source>A line as drawn</source>
      <translation>Uma linha, como desenhada</translation>
    </message>
    <message>
      <source>A load is dropped on an arch, and sets it swinging.</source>
      <translation>Uma carga cai sobre um arco e o faz oscilar.</translation>
    </message>
    <message>
      <source>A load on top makes a beam buckle sooner</source>
      <translation>Uma carga no topo faz a viga flambar mais cedo</translation>
    </message>
    <message>
      <source>A loop of members</source>
      <translation>Um contorno de barras</translation>
    </message>
    <message>
      <source>A loose part has no support and is joined to nothing: {members}.</source>
      <translation>Uma parte solta não tem apoio nem ligação: {members}.</translation>
    </message>
    <message>
      <source>A mechanism forms at load factor {strength}; beyond it the load rises only as members pull taut.</source>
      <translation>Um mecanismo se forma com fator de carga {strength}; daí em diante a carga só cresce porque as barras se esticam.</translation>
    </message>
    <message>
      <source>A part stands on its own, not joined to the rest: {members}.</source>
      <translation>Uma parte está isolada do restante: {members}.</translation>
    </message>
    <message>
      <source>A pinned foot is free to twist, which weakens {members}. A base plate with two bolts would hold it: choose the support 'Base plate', or add 'rz' to what it fixes.</source>
      <translation>Uma base rotulada pode girar em torção, o que enfraquece {members}. Uma placa de base com dois chumbadores a impediria: escolha o apoio 'Placa de base', ou acrescente 'rz' ao que ele restringe.</translation>
    </message>
    <message>
      <source>A plane frame has no surfaces. Give it a floor or roof load instead.</source>
      <translation>Um pórtico plano não tem superfícies. Use uma carga de piso ou de cobertura.</translation>
    </message>
    <message>
      <source>A plane frame is taken as held against leaving its plane</source>
      <translation>O pórtico plano é considerado travado fora do seu plano</translation>
    </message>
    <message>
      <source>A positive pressure pushes down.</source>
      <translation>Uma pressão positiva empurra para baixo.</translation>
    </message>
    <message>
      <source>A positive pressure pushes inwards. Suction is negative.</source>
      <translation>Uma pressão positiva empurra para dentro. A sucção é negativa.</translation>
    </message>
    <message>
      <source>A positive pressure pushes on the member; a negative one lifts or sucks.</source>
      <translation>Pressão positiva empurra a barra; negativa a levanta ou succiona.</translation>
    </message>
    <message>
      <source>A radius must lie between zero and 1000 m.</source>
      <translation>Um raio deve estar entre zero e 1000 m.</translation>
    </message>
    <message>
      <source>A record was read from '{file}', outside the model's folder. Its numbers are now part of the model and of its results.</source>
      <translation>Um registro foi lido de '{file}', fora da pasta do modelo. Seus números agora fazem parte do modelo e dos resultados.</translation>
    </message>
    <message>
      <source>A slack member carries nothing. A frame that can only lean until one takes up counts as stable.</source>
      <translation>Uma barra frouxa não suporta nada. Uma estrutura que só pode se inclinar até que uma se estique é considerada estável.</translation>
    </message>
    <message>
      <source>A slender frame that snaps through, and then snaps back.</source>
      <translation>Um pórtico esbelto que salta para a frente e depois para trás.</translation>
    </message>
    <message>
      <source>A solid needs a profile or a shape, and these sections have only constants: {names}.</source>
      <translation>Um sólido exige perfil ou forma, e estas seções só têm constantes: {names}.</translation>
    </message>
    <message>
      <source>A storage floor of joists and beams, overloaded until it gives.</source>
      <translation>Um piso de depósito com vigotas e vigas, carregado até ceder.</translation>
    </message>
    <message>
      <source>A straight run</source>
      <translation>Um trecho reto</translation>
    </message>
    <message>
      <source>A structure needs a sketch, lines or a shape.</source>
      <translation>Uma estrutura precisa de um esboço, linhas ou uma forma.</translation>
    </message>
    <message>
      <source>A structure that moves further than this has collapsed</source>
      <translation>A estrutura que se move mais do que isto colapsou</translation>
    </message>
    <message>
      <source>A support holds only the end of a brace, at {nodes}, beside the foot of a column. If the column has moved, move the brace's end to it.</source>
      <translation>Um apoio segura apenas a ponta de um contraventamento, em {nodes}, ao lado do pé de um pilar. Se o pilar foi movido, leve a ponta do contraventamento até ele.</translation>
    </message>
    <message>
      <source>A support is up in the structure, at {nodes}. It takes load off the columns: remove it, unless a wall or the ground is there.</source>
      <translation>Há um apoio no alto da estrutura, em {nodes}. Ele tira carga dos pilares: remova-o, a menos que ali haja uma parede ou o terreno.</translation>
    </message>
    <message>
      <source>A support must hold each node in these directions.</source>
      <translation>Um apoio deve prender cada nó nestas direções.</translation>
    </message>
    <message>
      <source>A taper has its other section at one end.</source>
      <translation>Uma barra de seção variável tem a sua outra seção numa das extremidades.</translation>
    </message>
    <message>
      <source>A time in seconds and a value on each line</source>
      <translation>Um tempo em segundos e um valor por linha</translation>
    </message>
    <message>
      <source>A truss has no storeys, so the limit on storey drift does not apply.</source>
      <translation>Uma treliça não tem andares, por isso o limite de deslocamento entre andares não se aplica.</translation>
    </message>
    <message>
      <source>A whole building, checked to the code member by member.</source>
      <translation>Um edifício inteiro, verificado pela norma barra a barra.</translation>
    </message>
    <message>
      <source>A whole level, slope or wall</source>
      <translation>Um nível, uma água ou uma parede inteira</translation>
    </message>
    <message>
      <source>A wire or chain is stiff only under tension: run a nonlinear analysis, or give modes a preload.</source>
      <translation>Um fio ou corrente só tem rigidez sob tração: execute uma análise não linear, ou dê uma pré-carga aos modos.</translation>
    </message>
    <message>
      <source>AISC 360 covers no round tube with D/t over 0.45·E/Fy</source>
      <translation>A AISC 360 não abrange tubos redondos com D/t acima de 0,45·E/Fy</translation>
    </message>
    <message>
      <source>About minor axis</source>
      <translation>No eixo fraco</translation>
    </message>
    <message>
      <source>About the major axis / the minor axis, in {unit}</source>
      <translation>No eixo forte / no eixo fraco, em {unit}</translation>
    </message>
    <message>
      <source>Above the centre</source>
      <translation>Acima do centro</translation>
    </message>
    <message>
      <source>Accelerates all members, in any direction.</source>
      <translation>Acelera todas as barras, em qualquer direção.</translation>
    </message>
    <message>
      <source>Acceleration</source>
      <translation>Aceleração</translation>
    </message>
    <message>
      <source>Acts</source>
      <translation>Atua</translation>
    </message>
    <message>
      <source>Acts on bare members</source>
      <translation>Age nas barras expostas</translation>
    </message>
    <message>
      <source>Acts on the mass of every member, besides the case's own self-weight.</source>
      <translation>Atua sobre a massa de todas as barras, além do peso próprio do caso.</translation>
    </message>
    <message>
      <source>Adaptive</source>
      <translation>Adaptativo</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <source>Add a brace or a support, or take out the release of {force} in member '{member}' at node '{node}'.</source>
      <translation>Adicione um contravento ou um apoio, ou retire a liberação de {force} da barra '{member}' no nó '{node}'.</translation>
    </message>
    <message>
      <source>Add a support or a brace, or take out a release.</source>
      <translation>Adicione um apoio ou contravento, ou retire uma liberação.</translation>
    </message>
    <message>
      <source>Add lines</source>
      <translation>Acrescentar linhas</translation>
    </message>
    <message>
      <source>Add supports.</source>
      <translation>Adicione apoios.</translation>
    </message>
    <message>
      <source>Add them to it</source>
      <translation>Acrescentá-las a ela</translation>
    </message>
    <message>
      <source>Added depth</source>
      <translation>Altura adicional</translation>
    </message>
    <message>
      <source>Adds an analysis: linear, collapse, buckling, vibration, large displacements or dynamics.</source>
      <translation>Adiciona uma análise: linear, colapso, flambagem, vibração, grandes deslocamentos ou dinâmica.</translation>
    </message>
    <message>
      <source>Adds load cases together, each with a factor.</source>
      <translation>Soma casos de carga, cada um com seu fator.</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>Avançado</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Depois</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todas</translation>
    </message>
    <message>
      <source>All cases at once</source>
      <translation>Todos os casos juntos</translation>
    </message>
    <message>
      <source>All floors take a pattern of imposed load together. Spans run between columns.</source>
      <translation>Todos os pisos recebem juntos cada arranjo de sobrecarga. Os vãos vão de pilar a pilar.</translation>
    </message>
    <message>
      <source>All models</source>
      <translation>Todos os modelos</translation>
    </message>
    <message>
      <source>All over</source>
      <translation>Em toda a área</translation>
    </message>
    <message>
      <source>All that follows the first break is an illustration: pieces pass through each other, and stay where they meet the ground.</source>
      <translation>Tudo o que vem após a primeira ruptura é uma ilustração: as peças se atravessam e ficam onde tocam o solo.</translation>
    </message>
    <message>
      <source>Allow a greater depth, or offer a family of smaller sections.</source>
      <translation>Permita uma altura maior, ou ofereça uma família de seções menores.</translation>
    </message>
    <message>
      <source>Along the axes</source>
      <translation>Segundo os eixos</translation>
    </message>
    <message>
      <source>Along {axis}</source>
      <translation>Em {axis}</translation>
    </message>
    <message>
      <source>Also number the hinges that are no part of the mechanism</source>
      <translation>Numerar também as rótulas que não fazem parte do mecanismo</translation>
    </message>
    <message>
      <source>Altitude</source>
      <translation>Altitude</translation>
    </message>
    <message>
      <source>Aluminium</source>
      <translation>Alumínio</translation>
    </message>
    <message>
      <source>An illustration at the end of the film, which changes no number</source>
      <translation>Uma ilustração no fim do filme, que não altera nenhum número</translation>
    </message>
    <message>
      <source>An illustration of what follows the first break</source>
      <translation>Uma ilustração do que vem após a primeira ruptura</translation>
    </message>
    <message>
      <source>Analyse, size and draw frames and trusses</source>
      <translation>Analisar, dimensionar e desenhar pórticos e treliças</translation>
    </message>
    <message>
      <source>Analyses</source>
      <translation>Análises</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Análise</translation>
    </message>
    <message>
      <source>And every member that has no other</source>
      <translation>E toda barra que não tenha outra</translation>
    </message>
    <message>
      <source>Angles in a web or a brace are taken as joined by their longer leg, with welds or at least two bolts at each end.</source>
      <translation>Cantoneiras de diagonais, montantes e contraventos são consideradas ligadas pela aba maior, com solda ou ao menos dois parafusos em cada ponta.</translation>
    </message>
    <message>
      <source>Animation…</source>
      <translation>Animação…</translation>
    </message>
    <message>
      <source>Another load case or combination has this name.</source>
      <translation>Outro caso de carga ou combinação já tem este nome.</translation>
    </message>
    <message>
      <source>Any load across {bars} goes to the ends; the bending of a bar is not computed.</source>
      <translation>Cargas transversais em {bars} vão para as extremidades; a flexão de barras de treliça não é calculada.</translation>
    </message>
    <message>
      <source>Anything</source>
      <translation>Qualquer uso</translation>
    </message>
    <message>
      <source>Applied first, and then held</source>
      <translation>Aplicada primeiro, e depois mantida</translation>
    </message>
    <message>
      <source>Applied moments keep their axes. Stability is judged by the symmetric part of the stiffness.</source>
      <translation>Os momentos aplicados mantêm seus eixos. A estabilidade é julgada pela parte simétrica da rigidez.</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply sections</source>
      <translation>Aplicar seções</translation>
    </message>
    <message>
      <source>Apply these sections</source>
      <translation>Aplicar estas seções</translation>
    </message>
    <message>
      <source>Arc length</source>
      <translation>Comprimento de arco</translation>
    </message>
    <message>
      <source>Are joined</source>
      <translation>São ligadas</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Area A</source>
      <translation>Área A</translation>
    </message>
    <message>
      <source>As a concrete slab is. It needs no bracing in plan</source>
      <translation>Como uma laje de concreto. Dispensa contraventamento em planta</translation>
    </message>
    <message>
      <source>As a load factor</source>
      <translation>Como fator de carga</translation>
    </message>
    <message>
      <source>As a share of critical damping: about 2 % for steel, and 5 % for concrete</source>
      <translation>Fração do amortecimento crítico: cerca de 2 % no aço e 5 % no concreto</translation>
    </message>
    <message>
      <source>As a share of the length</source>
      <translation>Como fração do comprimento</translation>
    </message>
    <message>
      <source>As found</source>
      <translation>Como identificada</translation>
    </message>
    <message>
      <source>As given ({length}, {force})</source>
      <translation>Como informado ({length}, {force})</translation>
    </message>
    <message>
      <source>As imported</source>
      <translation>Como importado</translation>
    </message>
    <message>
      <source>As usual: on top</source>
      <translation>Como de costume: no topo</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hipóteses</translation>
    </message>
    <message>
      <source>At</source>
      <translation>Posição</translation>
    </message>
    <message>
      <source>At a bifurcation</source>
      <translation>Na bifurcação</translation>
    </message>
    <message>
      <source>At a given height</source>
      <translation>A uma altura dada</translation>
    </message>
    <message>
      <source>At load factor {factor} the stress passes the yield stress in {members}, yet this analysis is elastic. A collapse analysis of order 2 lets members yield.</source>
      <translation>Com fator de carga {factor} a tensão passa da de escoamento em {members}, mas esta análise é elástica. A análise de colapso de ordem 2 permite o escoamento.</translation>
    </message>
    <message>
      <source>At node</source>
      <translation>No nó</translation>
    </message>
    <message>
      <source>At the end</source>
      <translation>No fim</translation>
    </message>
    <message>
      <source>At the shear centre</source>
      <translation>No centro de cisalhamento</translation>
    </message>
    <message>
      <source>At the start</source>
      <translation>No início</translation>
    </message>
    <message>
      <source>At what frequencies does it vibrate?</source>
      <translation>Em que frequências ela vibra?</translation>
    </message>
    <message>
      <source>At what load does it collapse, and hinge by hinge, how?</source>
      <translation>Com que carga ela colapsa e, rótula a rótula, como?</translation>
    </message>
    <message>
      <source>At what multiple of the load does it buckle?</source>
      <translation>Com que múltiplo da carga ela flamba?</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Autor</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Axes</source>
      <translation>Eixos</translation>
    </message>
    <message>
      <source>Axes that end up to {gap:.0f} mm apart are made to meet: {count}.</source>
      <translation>Eixos que terminam a até {gap:.0f} mm um do outro são levados a se encontrar: {count}.</translation>
    </message>
    <message>
      <source>Axes that pass each other are joined by rigid offsets of up to {gap:.0f} mm: {count}.</source>
      <translation>Eixos que passam um pelo outro são ligados por trechos rígidos de até {gap:.0f} mm: {count}.</translation>
    </message>
    <message>
      <source>Axial force N</source>
      <translation>Força normal N</translation>
    </message>
    <message>
      <source>Axial force with bending</source>
      <translation>Força normal com flexão</translation>
    </message>
    <message>
      <source>Bars stay straight, so their own sideways vibration is not among these modes.</source>
      <translation>As barras de treliça permanecem retas; sua vibração lateral própria não está entre estes modos.</translation>
    </message>
    <message>
      <source>Base above ground</source>
      <translation>Base acima do solo</translation>
    </message>
    <message>
      <source>Base plate</source>
      <translation>Placa de base</translation>
    </message>
    <message>
      <source>Basic wind speed</source>
      <translation>Velocidade básica do vento</translation>
    </message>
    <message>
      <source>Beam</source>
      <translation>Viga</translation>
    </message>
    <message>
      <source>Beam or column</source>
      <translation>Viga ou pilar</translation>
    </message>
    <message>
      <source>Beams</source>
      <translation>Vigas</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Bending moment M</source>
      <translation>Momento fletor M</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>O melhor</translation>
    </message>
    <message>
      <source>Between the limits below. An axis with none is not limited</source>
      <translation>Entre os limites abaixo. Um eixo sem limites não é limitado</translation>
    </message>
    <message>
      <source>Beyond load factor {reached} the hinges could not be told apart. The collapse load and the mechanism are those of limit analysis.</source>
      <translation>Além do fator de carga {reached} não foi possível distinguir as rótulas. A carga de colapso e o mecanismo são os da análise limite.</translation>
    </message>
    <message>
      <source>Bifurcation</source>
      <translation>Bifurcação</translation>
    </message>
    <message>
      <source>Blocked underneath</source>
      <translation>Obstrução embaixo</translation>
    </message>
    <message>
      <source>Blown to the front</source>
      <translation>Soprada para a frente</translation>
    </message>
    <message>
      <source>Blown to the left</source>
      <translation>Soprada para a esquerda</translation>
    </message>
    <message>
      <source>Blown to the rear</source>
      <translation>Soprada para os fundos</translation>
    </message>
    <message>
      <source>Blown to the right</source>
      <translation>Soprada para a direita</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Ambas</translation>
    </message>
    <message>
      <source>Both ends</source>
      <translation>Ambas as extremidades</translation>
    </message>
    <message>
      <source>Both pinned</source>
      <translation>Ambas rotuladas</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>Inferior</translation>
    </message>
    <message>
      <source>Bottom flange</source>
      <translation>Mesa inferior</translation>
    </message>
    <message>
      <source>Bottom width</source>
      <translation>Largura inferior</translation>
    </message>
    <message>
      <source>Bought in: the maker's resistances</source>
      <translation>Perfil comercial: resistências do fabricante</translation>
    </message>
    <message>
      <source>Bought-in sections are held to their makers' resistances, which must be those for their spans and restraints. Their sheeting is taken to carry any load along the slope.</source>
      <translation>Os perfis comerciais ficam limitados às resistências do fabricante, que devem ser as dos seus vãos e travamentos. Admite-se que as telhas suportam toda a carga ao longo da inclinação.</translation>
    </message>
    <message>
      <source>Bought-in sections: design resistances</source>
      <translation>Perfis comerciais: resistências de cálculo</translation>
    </message>
    <message>
      <source>Bound</source>
      <translation>Extremo</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>Caixão</translation>
    </message>
    <message>
      <source>Brace</source>
      <translation>Contravento</translation>
    </message>
    <message>
      <source>Brace the frame, fix its feet, or offer a deeper family.</source>
      <translation>Contravente a estrutura, engaste as bases, ou ofereça uma família mais alta.</translation>
    </message>
    <message>
      <source>Braced office</source>
      <translation>Escritório contraventado</translation>
    </message>
    <message>
      <source>Braces</source>
      <translation>Contraventos</translation>
    </message>
    <message>
      <source>Branch off</source>
      <translation>Mudar de ramo</translation>
    </message>
    <message>
      <source>Break at every node</source>
      <translation>Dividir em cada nó</translation>
    </message>
    <message>
      <source>Breaks at</source>
      <translation>Rompe com</translation>
    </message>
    <message>
      <source>Broken by</source>
      <translation>Rompida por</translation>
    </message>
    <message>
      <source>Buckled by</source>
      <translation>Flambada em</translation>
    </message>
    <message>
      <source>Buckled shape</source>
      <translation>Forma flambada</translation>
    </message>
    <message>
      <source>Buckling</source>
      <translation>Flambagem</translation>
    </message>
    <message>
      <source>Buckling by</source>
      <translation>Flambagem pela</translation>
    </message>
    <message>
      <source>Buckling factor</source>
      <translation>Fator de flambagem</translation>
    </message>
    <message>
      <source>Buckling length</source>
      <translation>Compr. de flambagem</translation>
    </message>
    <message>
      <source>Buckling length, major</source>
      <translation>Compr. de flambagem, eixo forte</translation>
    </message>
    <message>
      <source>Buckling length, minor</source>
      <translation>Compr. de flambagem, eixo fraco</translation>
    </message>
    <message>
      <source>Buckling lengths need a finished, stable structure</source>
      <translation>Os comprimentos de flambagem exigem uma estrutura completa e estável</translation>
    </message>
    <message>
      <source>Buckling mode {number} under '{load}' only twists, so it cannot be an imperfection.</source>
      <translation>O modo de flambagem {number} sob '{load}' é só de torção, e não serve de imperfeição.</translation>
    </message>
    <message>
      <source>Buckling of a member</source>
      <translation>Flambagem de uma barra</translation>
    </message>
    <message>
      <source>Buckling of members</source>
      <translation>Flambagem das barras</translation>
    </message>
    <message>
      <source>Buckling of the whole structure</source>
      <translation>Flambagem da estrutura inteira</translation>
    </message>
    <message>
      <source>Buckling of {member}</source>
      <translation>Flambagem de {member}</translation>
    </message>
    <message>
      <source>Buckling out of the plane was not sought, since no section has a shape. A buckling analysis finds it.</source>
      <translation>A flambagem fora do plano não foi procurada, pois nenhuma seção tem forma definida. Uma análise de flambagem a encontra.</translation>
    </message>
    <message>
      <source>Buckling sideways governs '{group}'. With {held} held all along, {section} should do, and save {mass}.</source>
      <translation>A flambagem lateral governa '{group}'. Com travamento contínuo de {held}, {section} deve bastar, e economiza {mass}.</translation>
    </message>
    <message>
      <source>By {code}, buckling comes before the collapse in {members}, first at load factor {factor}. Restrain them, or use stiffer sections.</source>
      <translation>Pela {code}, a flambagem vem antes do colapso em {members}, primeiro com fator de carga {factor}. Trave-as, ou use seções mais rígidas.</translation>
    </message>
    <message>
      <source>By {code}, the motion asks up to {utilisation} times the buckling resistance of {members}. It is followed as if nothing buckled. Restrain them, or use stiffer sections.</source>
      <translation>Pela {code}, o movimento solicita até {utilisation} vezes a resistência à flambagem de {members}. Ele é calculado como se nada flambasse. Trave-as, ou use seções mais rígidas.</translation>
    </message>
    <message>
      <source>CSV, text or PEER AT2</source>
      <translation>CSV, texto ou PEER AT2</translation>
    </message>
    <message>
      <source>Calculation</source>
      <translation>Memória de cálculo</translation>
    </message>
    <message>
      <source>Calculations</source>
      <translation>Memórias de cálculo</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelled after {time} s; the motion so far is kept.</source>
      <translation>Cancelada após {time} s; o movimento até aqui foi mantido.</translation>
    </message>
    <message>
      <source>Cancelled at load factor {factor}; the path so far is kept.</source>
      <translation>Cancelada com fator de carga {factor}; a trajetória até aqui foi mantida.</translation>
    </message>
    <message>
      <source>Cancelled at {end}; the path so far is kept.</source>
      <translation>Cancelada com {end}; a trajetória até aqui foi mantida.</translation>
    </message>
    <message>
      <source>Cancelled before any design passed.</source>
      <translation>Cancelado antes de algum projeto passar.</translation>
    </message>
    <message>
      <source>Cancelled before the proof by collapse. The design does not pass the other checks.</source>
      <translation>Cancelado antes da prova por colapso. O projeto não passa nas demais verificações.</translation>
    </message>
    <message>
      <source>Cancelled before the proof by collapse. The design meets the other limits.</source>
      <translation>Cancelado antes da prova por colapso. O projeto atende aos demais limites.</translation>
    </message>
    <message>
      <source>Cancelled before the proof by collapse. The lightest design so far weighs {mass}, and meets the other limits.</source>
      <translation>Cancelado antes da prova por colapso. O projeto mais leve até agora pesa {mass} e atende aos outros limites.</translation>
    </message>
    <message>
      <source>Cancelled while the constant load was being applied.</source>
      <translation>Cancelada durante a aplicação da carga constante.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Cancelled. It had reached load factor {factor}.</source>
      <translation>Cancelado. Havia chegado ao fator de carga {factor}.</translation>
    </message>
    <message>
      <source>Cancelled. The lightest design so far</source>
      <translation>Cancelado. O projeto mais leve até aqui</translation>
    </message>
    <message>
      <source>Cancelled: no file was written.</source>
      <translation>Cancelado: nenhum arquivo foi gravado.</translation>
    </message>
    <message>
      <source>Capacity (rad)</source>
      <translation>Capacidade (rad)</translation>
    </message>
    <message>
      <source>Carries</source>
      <translation>Suporta</translation>
    </message>
    <message>
      <source>Cars</source>
      <translation>Carros</translation>
    </message>
    <message>
      <source>Catalogue profile</source>
      <translation>Perfil de catálogo</translation>
    </message>
    <message>
      <source>Changed: {what} ({count}: {names}).</source>
      <translation>Alterado: {what} ({count}: {names}).</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Verificação</translation>
    </message>
    <message>
      <source>Check: {what} ({count}: {names}).</source>
      <translation>Verifique: {what} ({count}: {names}).</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>Verificado por</translation>
    </message>
    <message>
      <source>Checking for buckling</source>
      <translation>Verificando a flambagem</translation>
    </message>
    <message>
      <source>Checking the design under every combination.</source>
      <translation>Verificando o projeto sob todas as combinações.</translation>
    </message>
    <message>
      <source>Checking the first design.</source>
      <translation>Verificando a primeira solução.</translation>
    </message>
    <message>
      <source>Checking the members</source>
      <translation>Verificando as barras</translation>
    </message>
    <message>
      <source>Choose a family for at least one group.</source>
      <translation>Escolha uma família para ao menos um grupo.</translation>
    </message>
    <message>
      <source>Choose a height, or something that holds the members.</source>
      <translation>Escolha uma altura, ou algo que trave as barras.</translation>
    </message>
    <message>
      <source>Choose a profile.</source>
      <translation>Escolha um perfil.</translation>
    </message>
    <message>
      <source>Choose a role, or join or break the members.</source>
      <translation>Escolha uma função, ou una ou divida as barras.</translation>
    </message>
    <message>
      <source>Choose a section. If it is not listed, make it first, on no member.</source>
      <translation>Escolha uma seção. Se ela não estiver na lista, crie-a antes, sem nenhuma barra.</translation>
    </message>
    <message>
      <source>Choose at least one limit.</source>
      <translation>Escolha ao menos um limite.</translation>
    </message>
    <message>
      <source>Choose each group from</source>
      <translation>Escolher cada grupo entre</translation>
    </message>
    <message>
      <source>Choose one.</source>
      <translation>Escolha uma opção.</translation>
    </message>
    <message>
      <source>Choose or type a grade. For concrete, type C and its fck in MPa: C32.</source>
      <translation>Escolha ou digite uma classe. Para concreto, digite C e o fck em MPa: C32.</translation>
    </message>
    <message>
      <source>Choose the displacement to steer.</source>
      <translation>Escolha o deslocamento a controlar.</translation>
    </message>
    <message>
      <source>Choose the length of haunches</source>
      <translation>Escolher o comprimento das mísulas</translation>
    </message>
    <message>
      <source>Chord</source>
      <translation>Banzo</translation>
    </message>
    <message>
      <source>Chords</source>
      <translation>Banzos</translation>
    </message>
    <message>
      <source>Cladding</source>
      <translation>Fechamento</translation>
    </message>
    <message>
      <source>Clamped beam</source>
      <translation>Viga engastada</translation>
    </message>
    <message>
      <source>Class 1 where hinges form</source>
      <translation>Classe 1 onde há rótulas</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Item</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Limpar</translation>
    </message>
    <message>
      <source>Click a diagram to read its values.</source>
      <translation>Clique em um diagrama para ler seus valores.</translation>
    </message>
    <message>
      <source>Click a member in the view to see its calculation.</source>
      <translation>Clique em uma barra na vista para ver sua memória de cálculo.</translation>
    </message>
    <message>
      <source>Click a member in the view, or choose one</source>
      <translation>Clique em uma barra na vista, ou escolha uma</translation>
    </message>
    <message>
      <source>Click a row to see the place. Double-click to edit what it is about.</source>
      <translation>Clique em uma linha para ver o local. Clique duas vezes para editar.</translation>
    </message>
    <message>
      <source>Click a sample to open a copy of it, already solved.</source>
      <translation>Clique em um exemplo para abrir uma cópia já resolvida.</translation>
    </message>
    <message>
      <source>Click a sketch, in the view or in the tree.</source>
      <translation>Clique em um esboço, na vista ou na árvore.</translation>
    </message>
    <message>
      <source>Click at least one member.</source>
      <translation>Clique em ao menos uma barra.</translation>
    </message>
    <message>
      <source>Click at least one node.</source>
      <translation>Clique em ao menos um nó.</translation>
    </message>
    <message>
      <source>Click its corners in turn, or a face whose corners are nodes.</source>
      <translation>Clique nos cantos em sequência, ou em uma face cujos cantos sejam nós.</translation>
    </message>
    <message>
      <source>Click members, or drag a box ({count} chosen)</source>
      <translation>Clique nas barras, ou arraste uma janela ({count} escolhidas)</translation>
    </message>
    <message>
      <source>Click nodes, or drag a box ({count} chosen)</source>
      <translation>Clique nos nós, ou arraste uma janela ({count} escolhidos)</translation>
    </message>
    <message>
      <source>Click one member in it. If the wrong plane is taken, click a second across the first.</source>
      <translation>Clique em uma barra dela. Se o plano errado for tomado, clique em outra, transversal à primeira.</translation>
    </message>
    <message>
      <source>Click sketches, wires or shapes ({count} chosen)</source>
      <translation>Clique em esboços, linhas ou formas ({count} escolhidos)</translation>
    </message>
    <message>
      <source>Click the members round its edge.</source>
      <translation>Clique nas barras do seu contorno.</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Feche antes o painel de tarefas aberto.</translation>
    </message>
    <message>
      <source>Closed at</source>
      <translation>Fechou em</translation>
    </message>
    <message>
      <source>Closing in on the limit load</source>
      <translation>Aproximando-se da carga limite</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Norma</translation>
    </message>
    <message>
      <source>Code combinations</source>
      <translation>Combinações de norma</translation>
    </message>
    <message>
      <source>Coefficient inside</source>
      <translation>Coeficiente interno</translation>
    </message>
    <message>
      <source>Coefficient outside</source>
      <translation>Coeficiente externo</translation>
    </message>
    <message>
      <source>Cold-formed</source>
      <translation>Formado a frio</translation>
    </message>
    <message>
      <source>Collapse</source>
      <translation>Colapso</translation>
    </message>
    <message>
      <source>Collapse at</source>
      <translation>Colapso em</translation>
    </message>
    <message>
      <source>Collapse at load factor {load_factor}; {first_hinge}; the two bounds agree.</source>
      <translation>Colapso com fator de carga {load_factor}; {first_hinge}; os dois limites concordam.</translation>
    </message>
    <message>
      <source>Collapse at load factor {strength}, to second order: a member has by then turned, twisted or stretched beyond reason.</source>
      <translation>Colapso com fator de carga {strength}, em segunda ordem: a essa altura uma barra já girou, torceu ou se alongou além do razoável.</translation>
    </message>
    <message>
      <source>Collapse at load factor {strength}, to second order{first_order}.</source>
      <translation>Colapso com fator de carga {strength}, em segunda ordem{first_order}.</translation>
    </message>
    <message>
      <source>Collapse factor</source>
      <translation>Fator de colapso</translation>
    </message>
    <message>
      <source>Collapse under {load}</source>
      <translation>Colapso sob {load}</translation>
    </message>
    <message>
      <source>Collapse, as a film</source>
      <translation>Colapso, em filme</translation>
    </message>
    <message>
      <source>Collapse, as an upper estimate</source>
      <translation>Colapso, como estimativa superior</translation>
    </message>
    <message>
      <source>Colour by section</source>
      <translation>Colorir por seção</translation>
    </message>
    <message>
      <source>Colours each member by its share of this displacement: the one to stiffen stands out</source>
      <translation>Colore cada barra por sua parcela neste deslocamento: a que convém enrijecer se destaca</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Coluna</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Pilares</translation>
    </message>
    <message>
      <source>Columns {page}/{count} ▸</source>
      <translation>Colunas {page}/{count} ▸</translation>
    </message>
    <message>
      <source>Combination</source>
      <translation>Combinação</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Combinações</translation>
    </message>
    <message>
      <source>Combinations followed to collapse: {count} of {total}. The others cannot govern.</source>
      <translation>Combinações levadas até o colapso: {count} de {total}. As demais não podem governar.</translation>
    </message>
    <message>
      <source>Combine all load cases by the code</source>
      <translation>Combinar todos os casos de carga pela norma</translation>
    </message>
    <message>
      <source>Company</source>
      <translation>Empresa</translation>
    </message>
    <message>
      <source>Compression</source>
      <translation>Compressão</translation>
    </message>
    <message>
      <source>Compression lowers the frequencies</source>
      <translation>A compressão reduz as frequências</translation>
    </message>
    <message>
      <source>Compression only</source>
      <translation>Só compressão</translation>
    </message>
    <message>
      <source>Computed by Strutwork. This report shows what governs; export the tables for every row.</source>
      <translation>Calculado pelo Strutwork. Este relatório mostra o que governa; exporte as tabelas para ver todas as linhas.</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Concreto</translation>
    </message>
    <message>
      <source>Concrete is analysed as elastic and uncracked.</source>
      <translation>O concreto é analisado como elástico e não fissurado.</translation>
    </message>
    <message>
      <source>Connections, net sections at holes, and webs under point loads are not checked.</source>
      <translation>Ligações, seções líquidas em furos e almas sob forças localizadas não são verificadas.</translation>
    </message>
    <message>
      <source>Consistent</source>
      <translation>Consistente</translation>
    </message>
    <message>
      <source>Constant load</source>
      <translation>Carga constante</translation>
    </message>
    <message>
      <source>Constant load, {constant}</source>
      <translation>Carga constante, {constant}</translation>
    </message>
    <message>
      <source>Constants</source>
      <translation>Constantes</translation>
    </message>
    <message>
      <source>Corotational</source>
      <translation>Corrotacional</translation>
    </message>
    <message>
      <source>Counted from</source>
      <translation>Contado a partir de</translation>
    </message>
    <message>
      <source>Critical point</source>
      <translation>Ponto crítico</translation>
    </message>
    <message>
      <source>Critical points</source>
      <translation>Pontos críticos</translation>
    </message>
    <message>
      <source>Crossing lines</source>
      <translation>Linhas cruzadas</translation>
    </message>
    <message>
      <source>Crossings where the lines pass without a joint: {count}.</source>
      <translation>Cruzamentos em que as linhas passam sem ligação: {count}.</translation>
    </message>
    <message>
      <source>Crossings: {joined} joined, {passing} not. Click one to change it.</source>
      <translation>Cruzamentos: {joined} ligados, {passing} não. Clique em um para mudá-lo.</translation>
    </message>
    <message>
      <source>Crowds</source>
      <translation>Multidões</translation>
    </message>
    <message>
      <source>Curve steps</source>
      <translation>Passo das curvas</translation>
    </message>
    <message>
      <source>Cylindrical arc</source>
      <translation>Arco cilíndrico</translation>
    </message>
    <message>
      <source>Damped at mode</source>
      <translation>Amortecido no modo</translation>
    </message>
    <message>
      <source>Damping</source>
      <translation>Amortecimento</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Dead</source>
      <translation>Permanente</translation>
    </message>
    <message>
      <source>Deck</source>
      <translation>Laje ou deck</translation>
    </message>
    <message>
      <source>Deflection beyond reason</source>
      <translation>Flecha desmedida</translation>
    </message>
    <message>
      <source>Deflection from the chord</source>
      <translation>Flecha em relação à corda</translation>
    </message>
    <message>
      <source>Deflection, span /</source>
      <translation>Flecha, vão /</translation>
    </message>
    <message>
      <source>Deformed</source>
      <translation>Deformada</translation>
    </message>
    <message>
      <source>Deformed shape</source>
      <translation>Forma deformada</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Massa específica</translation>
    </message>
    <message>
      <source>Depth h</source>
      <translation>Altura h</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Projeto</translation>
    </message>
    <message>
      <source>Design codes choose their factors by this</source>
      <translation>As normas escolhem seus fatores por isto</translation>
    </message>
    <message>
      <source>Design {count}. The best so far weighs {mass}, and {state}.</source>
      <translation>Projeto {count}. O melhor até agora pesa {mass}, e {state}.</translation>
    </message>
    <message>
      <source>Designed to {code}, with {factors}. {frame}</source>
      <translation>Dimensionado pela {code}, com {factors}. {frame}</translation>
    </message>
    <message>
      <source>Diagonal in plan</source>
      <translation>Diagonal em planta</translation>
    </message>
    <message>
      <source>Diagonals in it are braces, and carry none of it</source>
      <translation>As diagonais nela são contraventamentos, e não a suportam</translation>
    </message>
    <message>
      <source>Diameter d</source>
      <translation>Diâmetro d</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Direção</translation>
    </message>
    <message>
      <source>Directionality factor</source>
      <translation>Fator de direcionalidade</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Direções</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Deslocamento</translation>
    </message>
    <message>
      <source>Displacement control</source>
      <translation>Controle de deslocamento</translation>
    </message>
    <message>
      <source>Displacement limit</source>
      <translation>Limite de deslocamento</translation>
    </message>
    <message>
      <source>Displacement {component}</source>
      <translation>Deslocamento {component}</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>Deslocamentos</translation>
    </message>
    <message>
      <source>Displacements are relative to the ground.</source>
      <translation>Os deslocamentos são relativos ao solo.</translation>
    </message>
    <message>
      <source>Displacements to record at every step</source>
      <translation>Deslocamentos a registrar em cada passo</translation>
    </message>
    <message>
      <source>Displacements × {factor}</source>
      <translation>Deslocamentos × {factor}</translation>
    </message>
    <message>
      <source>Display</source>
      <translation>Exibição</translation>
    </message>
    <message>
      <source>Distance from the start</source>
      <translation>Distância do início</translation>
    </message>
    <message>
      <source>Do the sections meet the limits?</source>
      <translation>As seções atendem aos limites?</translation>
    </message>
    <message>
      <source>Does it stand if a member is suddenly lost?</source>
      <translation>Ela fica de pé se uma barra for perdida de repente?</translation>
    </message>
    <message>
      <source>Double angles are taken to act as one. EN 1993-1-1 asks for packs at most 15 times an angle's least radius of gyration apart. AISC 360 allows 40 times, if they are welded or pretensioned and an angle between them has at most 3/4 of the member's slenderness.</source>
      <translation>Admite-se que as cantoneiras duplas trabalham em conjunto. A EN 1993-1-1 pede chapas espaçadoras a no máximo 15 vezes o menor raio de giração de uma cantoneira. A AISC 360 permite 40 vezes, se forem soldadas ou protendidas e uma cantoneira entre elas tiver no máximo 3/4 da esbeltez da barra.</translation>
    </message>
    <message>
      <source>Down in plan, as snow</source>
      <translation>Em projeção, como neve</translation>
    </message>
    <message>
      <source>Down, as a floor</source>
      <translation>Para baixo, como piso</translation>
    </message>
    <message>
      <source>Draw displacements at their true size</source>
      <translation>Desenhar os deslocamentos em tamanho real</translation>
    </message>
    <message>
      <source>Draw the real profiles, with the zones that have yielded</source>
      <translation>Desenhar os perfis reais, com as zonas que escoaram</translation>
    </message>
    <message>
      <source>Draw this on the deformed shape</source>
      <translation>Desenhar sobre a forma deformada</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Desenho</translation>
    </message>
    <message>
      <source>Drawing number</source>
      <translation>Número do desenho</translation>
    </message>
    <message>
      <source>Drawing the frames…</source>
      <translation>Desenhando os quadros…</translation>
    </message>
    <message>
      <source>Drawn by</source>
      <translation>Desenhado por</translation>
    </message>
    <message>
      <source>Draws members with their real profiles.</source>
      <translation>Desenha as barras com seus perfis reais.</translation>
    </message>
    <message>
      <source>Draws the local axes of the members.</source>
      <translation>Desenha os eixos locais das barras.</translation>
    </message>
    <message>
      <source>Drift, height /</source>
      <translation>Desl. lateral, altura /</translation>
    </message>
    <message>
      <source>Drifted in valleys and against walls</source>
      <translation>Acumulada em vales e contra paredes</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Duração</translation>
    </message>
    <message>
      <source>Dynamics</source>
      <translation>Dinâmica</translation>
    </message>
    <message>
      <source>E5 of AISC 360 covers no angle with one leg 1.7 times the other</source>
      <translation>O item E5 da AISC 360 não abrange cantoneiras com uma aba 1,7 vez a outra</translation>
    </message>
    <message>
      <source>EN 1993-1-1 covers no steel stronger than S460</source>
      <translation>A EN 1993-1-1 não abrange aços mais resistentes que o S460</translation>
    </message>
    <message>
      <source>EN in metric units, ASCE and AISC in US</source>
      <translation>EN em unidades métricas, ASCE e AISC nas americanas</translation>
    </message>
    <message>
      <source>Each case of a kind is taken in turn. A load in brackets is also left out where it would relieve.</source>
      <translation>Cada caso de um tipo é tomado por vez. Uma carga entre colchetes também é omitida onde seria favorável.</translation>
    </message>
    <message>
      <source>Each end</source>
      <translation>Cada ponta</translation>
    </message>
    <message>
      <source>Each roof level takes the wind as if it stood alone, at the height of the highest.</source>
      <translation>Cada nível de cobertura recebe o vento como se estivesse isolado, na altura do mais alto.</translation>
    </message>
    <message>
      <source>Each slope of {roof} takes the wind of a duopitch roof of its pitch.</source>
      <translation>Cada água de {roof} recebe o vento de um telhado de duas águas com a sua inclinação.</translation>
    </message>
    <message>
      <source>Each span of {roof} takes the wind of a duopitch roof, unreduced.</source>
      <translation>Cada vão de {roof} recebe o vento de um telhado de duas águas, sem redução.</translation>
    </message>
    <message>
      <source>Each strength combination</source>
      <translation>Cada combinação última</translation>
    </message>
    <message>
      <source>Each wall stands free, with a net coefficient of 1.8 acting at its middle.</source>
      <translation>Cada parede é isolada, com coeficiente líquido de 1,8 aplicado no seu centro.</translation>
    </message>
    <message>
      <source>Eaves haunches</source>
      <translation>Mísulas nos beirais</translation>
    </message>
    <message>
      <source>Edit drawing</source>
      <translation>Editar desenho</translation>
    </message>
    <message>
      <source>Elastic W</source>
      <translation>W elástico</translation>
    </message>
    <message>
      <source>Elastic buckling</source>
      <translation>Flambagem elástica</translation>
    </message>
    <message>
      <source>Elastic buckling under '{load}' is not checked. {cause}</source>
      <translation>A flambagem elástica sob '{load}' não é verificada. {cause}</translation>
    </message>
    <message>
      <source>Elastic section modulus: needed for stresses</source>
      <translation>Módulo resistente elástico: necessário para as tensões</translation>
    </message>
    <message>
      <source>Element</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <source>Elements</source>
      <translation>Elementos</translation>
    </message>
    <message>
      <source>Elevation factor</source>
      <translation>Fator de altitude</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Extremidade</translation>
    </message>
    <message>
      <source>End hinges</source>
      <translation>Rótulas nas pontas</translation>
    </message>
    <message>
      <source>Ends</source>
      <translation>Extremidades</translation>
    </message>
    <message>
      <source>Ends that are no further apart than this are one node</source>
      <translation>Extremidades até esta distância formam um só nó</translation>
    </message>
    <message>
      <source>Engineering</source>
      <translation>De engenharia</translation>
    </message>
    <message>
      <source>Enter a value other than zero.</source>
      <translation>Informe um valor diferente de zero.</translation>
    </message>
    <message>
      <source>Enter a value.</source>
      <translation>Informe um valor.</translation>
    </message>
    <message>
      <source>Enter at least two points, or read a record.</source>
      <translation>Informe ao menos dois pontos, ou leia um registro.</translation>
    </message>
    <message>
      <source>Enter what the function is multiplied by. For a record in g, that is 1 g.</source>
      <translation>Informe o multiplicador da função. Para um registro em g, é 1 g.</translation>
    </message>
    <message>
      <source>Envelope of displacements</source>
      <translation>Envoltória de deslocamentos</translation>
    </message>
    <message>
      <source>Envelope of displacements in service</source>
      <translation>Envoltória de deslocamentos em serviço</translation>
    </message>
    <message>
      <source>Envelope of member forces</source>
      <translation>Envoltória dos esforços</translation>
    </message>
    <message>
      <source>Envelope of reactions</source>
      <translation>Envoltória de reações</translation>
    </message>
    <message>
      <source>Envelope of vertical reactions</source>
      <translation>Envoltória de reações verticais</translation>
    </message>
    <message>
      <source>Envelope of {force}</source>
      <translation>Envoltória de {force}</translation>
    </message>
    <message>
      <source>Envelopes</source>
      <translation>Envoltórias</translation>
    </message>
    <message>
      <source>Envelopes. {force} is largest under {load}</source>
      <translation>Envoltórias. {force} é máximo sob {load}</translation>
    </message>
    <message>
      <source>Equal steps</source>
      <translation>Passos iguais</translation>
    </message>
    <message>
      <source>Equal steps need a stop at a load factor.</source>
      <translation>Passos iguais exigem parada em um fator de carga.</translation>
    </message>
    <message>
      <source>Equal steps need a stop at the displacement that is steered.</source>
      <translation>Passos iguais exigem parada no deslocamento controlado.</translation>
    </message>
    <message>
      <source>Equation</source>
      <translation>Equação</translation>
    </message>
    <message>
      <source>Equilibrium</source>
      <translation>Equilíbrio</translation>
    </message>
    <message>
      <source>Eurocode (EN 1991)</source>
      <translation>Eurocódigo (EN 1991)</translation>
    </message>
    <message>
      <source>Every edge of the solids {names} is a member. To analyse columns and beams by their axes, make a new structure of them.</source>
      <translation>Cada aresta dos sólidos {names} é uma barra. Para analisar pilares e vigas por seus eixos, crie uma nova estrutura com eles.</translation>
    </message>
    <message>
      <source>Expansion α</source>
      <translation>Dilatação α</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export the drawing</source>
      <translation>Exportar o desenho</translation>
    </message>
    <message>
      <source>Export the model</source>
      <translation>Exportar o modelo</translation>
    </message>
    <message>
      <source>Exposure coefficient</source>
      <translation>Coeficiente de exposição</translation>
    </message>
    <message>
      <source>Exposure factor</source>
      <translation>Fator de exposição</translation>
    </message>
    <message>
      <source>Extension</source>
      <translation>Alongamento</translation>
    </message>
    <message>
      <source>Extreme forces</source>
      <translation>Esforços extremos</translation>
    </message>
    <message>
      <source>FAILS</source>
      <translation>FALHA</translation>
    </message>
    <message>
      <source>Face what is shown, and fit it in the view</source>
      <translation>Olhar de frente o que é exibido, e ajustá-lo à vista</translation>
    </message>
    <message>
      <source>Factors</source>
      <translation>Fatores</translation>
    </message>
    <message>
      <source>Failure</source>
      <translation>Falha</translation>
    </message>
    <message>
      <source>Family</source>
      <translation>Família</translation>
    </message>
    <message>
      <source>Figures left out: {count}.</source>
      <translation>Figuras omitidas: {count}.</translation>
    </message>
    <message>
      <source>Finding the forces under '{load}'</source>
      <translation>Calculando os esforços sob '{load}'</translation>
    </message>
    <message>
      <source>Finding what buckles under '{load}'</source>
      <translation>Procurando o que flamba sob '{load}'</translation>
    </message>
    <message>
      <source>Finds all the roofs and walls of the building, flat or curved.</source>
      <translation>Encontra todas as coberturas e paredes do edifício, planas ou curvas.</translation>
    </message>
    <message>
      <source>Finds the lightest sections that meet the limits.</source>
      <translation>Encontra as seções mais leves que atendem aos limites.</translation>
    </message>
    <message>
      <source>Finish installing Strutwork…</source>
      <translation>Concluir a instalação do Strutwork…</translation>
    </message>
    <message>
      <source>First hinge</source>
      <translation>Primeira rótula</translation>
    </message>
    <message>
      <source>First order, as drawn</source>
      <translation>Primeira ordem, como desenhada</translation>
    </message>
    <message>
      <source>First order: an upper estimate</source>
      <translation>Primeira ordem: uma estimativa superior</translation>
    </message>
    <message>
      <source>First select members in the view, or a section in the tree.</source>
      <translation>Selecione antes barras na vista, ou uma seção na árvore.</translation>
    </message>
    <message>
      <source>First step</source>
      <translation>Primeiro passo</translation>
    </message>
    <message>
      <source>First yield is at load factor {first_yield}, so the plastic reserve is {reserve}.</source>
      <translation>O escoamento começa com fator de carga {first_yield}; a reserva plástica é {reserve}.</translation>
    </message>
    <message>
      <source>First yield of a bar</source>
      <translation>Primeiro escoamento de uma barra</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajustar</translation>
    </message>
    <message>
      <source>Fixed support</source>
      <translation>Engaste</translation>
    </message>
    <message>
      <source>Fixes or pins nodes, or sets them on rollers or springs.</source>
      <translation>Engasta ou articula nós, ou os põe sobre roletes ou molas.</translation>
    </message>
    <message>
      <source>Flange</source>
      <translation>Mesa</translation>
    </message>
    <message>
      <source>Flange tf</source>
      <translation>Mesa tf</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>Piso</translation>
    </message>
    <message>
      <source>Floor or roof load</source>
      <translation>Carga de piso ou cobertura</translation>
    </message>
    <message>
      <source>Floors are for</source>
      <translation>Uso dos pisos</translation>
    </message>
    <message>
      <source>Follow it out of its plane</source>
      <translation>Acompanhar fora do plano</translation>
    </message>
    <message>
      <source>Follow the fall to the ground</source>
      <translation>Acompanhar a queda até o chão</translation>
    </message>
    <message>
      <source>Followed to collapse: {loads}. The other {count} cannot govern: each asks less of every busy member than another load, or was carried as far as the worst.</source>
      <translation>Levadas até o colapso: {loads}. As outras {count} não podem governar: cada uma solicita todas as barras muito carregadas menos que outra carga, ou foi suportada até o nível da pior.</translation>
    </message>
    <message>
      <source>Following the fall</source>
      <translation>Acompanhando a queda</translation>
    </message>
    <message>
      <source>Following the path</source>
      <translation>Seguindo a trajetória</translation>
    </message>
    <message>
      <source>Footbridge</source>
      <translation>Passarela</translation>
    </message>
    <message>
      <source>For vibration and dynamics. Give its weight as a load, if that matters too.</source>
      <translation>Para vibração e dinâmica. Informe o peso como carga, se ele também importar.</translation>
    </message>
    <message>
      <source>Force</source>
      <translation>Esforço</translation>
    </message>
    <message>
      <source>Force along {axis}</source>
      <translation>Força em {axis}</translation>
    </message>
    <message>
      <source>Force per length</source>
      <translation>Força por comprimento</translation>
    </message>
    <message>
      <source>Forces</source>
      <translation>Esforços</translation>
    </message>
    <message>
      <source>Forces are by the direct analysis of C2, with notional loads.</source>
      <translation>Os esforços vêm da análise direta do item C2, com forças nocionais.</translation>
    </message>
    <message>
      <source>Forces are of first order, with no imperfection.</source>
      <translation>Os esforços são de primeira ordem, sem imperfeições.</translation>
    </message>
    <message>
      <source>Forces are of second order, with the sway imperfection of 5.3.2.</source>
      <translation>Os esforços são de segunda ordem, com o desaprumo do item 5.3.2.</translation>
    </message>
    <message>
      <source>Forces in the plane of rigid {surfaces} pass through no member. The beams there show no axial force from them: design the diaphragm and its collectors apart.</source>
      <translation>As forças no plano de {surfaces}, de comportamento rígido, não passam por nenhuma barra. As vigas ali não mostram força normal devida a elas: dimensione à parte o diafragma e seus coletores.</translation>
    </message>
    <message>
      <source>Frame {place}</source>
      <translation>Pórtico {place}</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Livre</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Frequência</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Atrito</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From forces</source>
      <translation>Dos esforços</translation>
    </message>
    <message>
      <source>From temperature</source>
      <translation>Da temperatura</translation>
    </message>
    <message>
      <source>From the code's map: the ten-minute mean for EN 1991, the gust for ASCE 7</source>
      <translation>Do mapa da norma: a média de dez minutos na EN 1991, a rajada na ASCE 7</translation>
    </message>
    <message>
      <source>From the start</source>
      <translation>Desde o início</translation>
    </message>
    <message>
      <source>From the {side}</source>
      <translation>Vindo de: {side}</translation>
    </message>
    <message>
      <source>From {axis} =</source>
      <translation>De {axis} =</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Frente</translation>
    </message>
    <message>
      <source>Front roof</source>
      <translation>Cobertura da frente</translation>
    </message>
    <message>
      <source>Front wall</source>
      <translation>Parede da frente</translation>
    </message>
    <message>
      <source>Full</source>
      <translation>Completo</translation>
    </message>
    <message>
      <source>Further families. The lightest profile of them all is taken.</source>
      <translation>Outras famílias. Adota-se o perfil mais leve de todas.</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Geral</translation>
    </message>
    <message>
      <source>General case, 6.3.2.2</source>
      <translation>Caso geral, 6.3.2.2</translation>
    </message>
    <message>
      <source>Generalized displacement</source>
      <translation>Deslocamento generalizado</translation>
    </message>
    <message>
      <source>Generalized α</source>
      <translation>α generalizado</translation>
    </message>
    <message>
      <source>Give a pressure or components, not both.</source>
      <translation>Informe uma pressão ou componentes, não ambos.</translation>
    </message>
    <message>
      <source>Give a spacing or distances, not both.</source>
      <translation>Informe um espaçamento ou distâncias, não ambos.</translation>
    </message>
    <message>
      <source>Give at least one factor.</source>
      <translation>Informe ao menos um fator.</translation>
    </message>
    <message>
      <source>Give coefficients of your own</source>
      <translation>Informe os seus próprios coeficientes</translation>
    </message>
    <message>
      <source>Give the shear modulus or Poisson's ratio, not both.</source>
      <translation>Informe o módulo de cisalhamento ou o coeficiente de Poisson, não ambos.</translation>
    </message>
    <message>
      <source>Gives columns, beams, rafters, braces and the rest sections of their own.</source>
      <translation>Dá seções próprias a pilares, vigas, vigas de cobertura, contraventos e demais peças.</translation>
    </message>
    <message>
      <source>Gives each section its own colour.</source>
      <translation>Dá a cada seção uma cor.</translation>
    </message>
    <message>
      <source>Gives members a grade or constants.</source>
      <translation>Dá às barras uma classe de material ou constantes.</translation>
    </message>
    <message>
      <source>Gives members a profile, a shape or constants.</source>
      <translation>Dá às barras um perfil, uma forma ou constantes.</translation>
    </message>
    <message>
      <source>Go on past local mechanisms</source>
      <translation>Prosseguir além dos mecanismos locais</translation>
    </message>
    <message>
      <source>Go on to the main frame</source>
      <translation>Prosseguir até a estrutura principal</translation>
    </message>
    <message>
      <source>Go straight on</source>
      <translation>Seguir em frente</translation>
    </message>
    <message>
      <source>Governed by</source>
      <translation>Governado por</translation>
    </message>
    <message>
      <source>Governing member forces</source>
      <translation>Esforços determinantes</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Gradient</source>
      <translation>Gradiente</translation>
    </message>
    <message>
      <source>Greatest load</source>
      <translation>Maior carga</translation>
    </message>
    <message>
      <source>Greatest movement in time</source>
      <translation>Maior deslocamento no tempo</translation>
    </message>
    <message>
      <source>Ground motion</source>
      <translation>Movimento do solo</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Group members</source>
      <translation>Agrupar barras</translation>
    </message>
    <message>
      <source>Growing load</source>
      <translation>Carga crescente</translation>
    </message>
    <message>
      <source>Guards keep it from sliding off</source>
      <translation>Retentores a impedem de deslizar</translation>
    </message>
    <message>
      <source>Gust factor</source>
      <translation>Fator de rajada</translation>
    </message>
    <message>
      <source>Harm of loss</source>
      <translation>Dano da perda</translation>
    </message>
    <message>
      <source>Has walls</source>
      <translation>Tem paredes</translation>
    </message>
    <message>
      <source>Haunch</source>
      <translation>Mísula</translation>
    </message>
    <message>
      <source>Haunches</source>
      <translation>Mísulas</translation>
    </message>
    <message>
      <source>Haunches and tapers</source>
      <translation>Mísulas e seções variáveis</translation>
    </message>
    <message>
      <source>Haunches, zed purlins and the loads of its site. It passes the proof.</source>
      <translation>Mísulas, terças Z e as cargas do local. Passa na comprovação.</translation>
    </message>
    <message>
      <source>Haunches: {list}</source>
      <translation>Mísulas: {list}</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>Preso</translation>
    </message>
    <message>
      <source>Held by</source>
      <translation>Travada por</translation>
    </message>
    <message>
      <source>Held by a thick end plate or a box stiffener. Automatic holds it only on a fixed support</source>
      <translation>Impedido por chapa de topo espessa ou enrijecedor em caixão. Automático só o impede num engaste</translation>
    </message>
    <message>
      <source>Held by a thick plate or by concrete. Automatic holds it where every rotation is fixed</source>
      <translation>Impedido por chapa espessa ou por concreto. Automático o impede onde todas as rotações são restringidas</translation>
    </message>
    <message>
      <source>Held by it as by a spring</source>
      <translation>Travada por ela como por uma mola</translation>
    </message>
    <message>
      <source>Held by the structure</source>
      <translation>Travada pela estrutura</translation>
    </message>
    <message>
      <source>Hill factor</source>
      <translation>Fator de morro</translation>
    </message>
    <message>
      <source>Hinge by hinge, and by limit analysis: the same load.</source>
      <translation>Rótula a rótula e por análise limite: a mesma carga.</translation>
    </message>
    <message>
      <source>Hinge forms</source>
      <translation>Forma-se rótula</translation>
    </message>
    <message>
      <source>Hinges</source>
      <translation>Rótulas</translation>
    </message>
    <message>
      <source>Hinges form and bars yield</source>
      <translation>Rótulas se formam e barras escoam</translation>
    </message>
    <message>
      <source>Hinges spread through a tall frame until it sways over.</source>
      <translation>As rótulas se espalham por um pórtico alto até ele tombar.</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Histórico</translation>
    </message>
    <message>
      <source>Holds flanges</source>
      <translation>Trava as mesas</translation>
    </message>
    <message>
      <source>Holds that flange sideways; the other can still buckle. The view shows which side it is.</source>
      <translation>Trava essa mesa lateralmente; a outra ainda pode flambar. A vista mostra de que lado ela fica.</translation>
    </message>
    <message>
      <source>Holds the flanges of its beams</source>
      <translation>Contém as mesas das suas vigas</translation>
    </message>
    <message>
      <source>Holds the member sideways and against twisting.</source>
      <translation>Trava a barra lateralmente e contra a torção.</translation>
    </message>
    <message>
      <source>Holds the sections to the limits, and shows what passes and what fails.</source>
      <translation>Confronta as seções com os limites e mostra o que passa e o que falha.</translation>
    </message>
    <message>
      <source>Holds up and down</source>
      <translation>Prende para cima e para baixo</translation>
    </message>
    <message>
      <source>Homes</source>
      <translation>Residências</translation>
    </message>
    <message>
      <source>Hot-finished</source>
      <translation>Acabado a quente</translation>
    </message>
    <message>
      <source>How does it move under a blow, a machine or an earthquake?</source>
      <translation>Como ela se move sob impacto, máquina ou sismo?</translation>
    </message>
    <message>
      <source>How far axial force lowers the plastic moment. Leaving it out overestimates columns.</source>
      <translation>Quanto a força normal reduz o momento plástico. Ignorá-la superestima os pilares.</translation>
    </message>
    <message>
      <source>I sections, hollow sections and solid bars yield fibre by fibre, with the residual stresses of their making. Other sections start to yield at two thirds of their capacity.</source>
      <translation>Perfis I, tubos e barras maciças escoam fibra a fibra, com as tensões residuais de fabricação. As demais seções começam a escoar a dois terços da sua capacidade.</translation>
    </message>
    <message>
      <source>I shape</source>
      <translation>Perfil I</translation>
    </message>
    <message>
      <source>I shape, unequal flanges</source>
      <translation>Perfil I, mesas desiguais</translation>
    </message>
    <message>
      <source>I, minor</source>
      <translation>I, eixo fraco</translation>
    </message>
    <message>
      <source>IFC analysis models</source>
      <translation>Modelos de análise IFC</translation>
    </message>
    <message>
      <source>Imperfections</source>
      <translation>Imperfeições</translation>
    </message>
    <message>
      <source>Import a model</source>
      <translation>Importar um modelo</translation>
    </message>
    <message>
      <source>Importance factor</source>
      <translation>Fator de importância</translation>
    </message>
    <message>
      <source>Imposed loads</source>
      <translation>Sobrecargas</translation>
    </message>
    <message>
      <source>Imposed loads are not reduced for area or storeys, and their point loads are left out.</source>
      <translation>As sobrecargas não são reduzidas por área nem por andares, e as suas cargas concentradas são omitidas.</translation>
    </message>
    <message>
      <source>Imposed loads by {code}: {loads}.</source>
      <translation>Sobrecargas pela {code}: {loads}.</translation>
    </message>
    <message>
      <source>In ASCE 7, 1.2 if unheated</source>
      <translation>Na ASCE 7, 1,2 se não for aquecido</translation>
    </message>
    <message>
      <source>In a plane frame, a section turns by 90° or not at all.</source>
      <translation>No pórtico plano, a seção gira 90° ou não gira.</translation>
    </message>
    <message>
      <source>In all: {forces}.</source>
      <translation>No total: {forces}.</translation>
    </message>
    <message>
      <source>In an accident</source>
      <translation>Em um acidente</translation>
    </message>
    <message>
      <source>In mode</source>
      <translation>No modo</translation>
    </message>
    <message>
      <source>In the proof, {members} cannot yield, for want of fy or Z.</source>
      <translation>Na comprovação, não há escoamento em {members}, por falta de fy ou Z.</translation>
    </message>
    <message>
      <source>In the worst direction</source>
      <translation>Na pior direção</translation>
    </message>
    <message>
      <source>In time</source>
      <translation>No tempo</translation>
    </message>
    <message>
      <source>Includes the members' own weight</source>
      <translation>Inclui o peso próprio das barras</translation>
    </message>
    <message>
      <source>Inertia I</source>
      <translation>Inércia I</translation>
    </message>
    <message>
      <source>Initial motion</source>
      <translation>Movimento inicial</translation>
    </message>
    <message>
      <source>Inner radius</source>
      <translation>Raio interno</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Dados</translation>
    </message>
    <message>
      <source>Is</source>
      <translation>É</translation>
    </message>
    <message>
      <source>Is rigid in its plane</source>
      <translation>É rígida no seu plano</translation>
    </message>
    <message>
      <source>It breaks at the rotation that UFC 4-023-03 gives this type, for the member's depth</source>
      <translation>Rompe com a rotação que a UFC 4-023-03 dá a este tipo, para a altura da barra</translation>
    </message>
    <message>
      <source>It cannot govern, and was not followed to collapse.</source>
      <translation>Não pode governar, e não foi levada até o colapso.</translation>
    </message>
    <message>
      <source>It collapses at {factor} times {load}, as an upper estimate.</source>
      <translation>Colapsa com {factor} vezes {load}, como estimativa superior.</translation>
    </message>
    <message>
      <source>It collapses at {factor} times {load}.</source>
      <translation>Colapsa com {factor} vezes {load}.</translation>
    </message>
    <message>
      <source>It fails at {factor} times {load}, to first order.</source>
      <translation>Falha com {factor} vezes {load}, em primeira ordem.</translation>
    </message>
    <message>
      <source>It fails at {factor} times {load}.</source>
      <translation>Falha com {factor} vezes {load}.</translation>
    </message>
    <message>
      <source>It fails under the constant load alone.</source>
      <translation>Falha só com a carga constante.</translation>
    </message>
    <message>
      <source>It falls from 16 mm of thickness on, as some national annexes ask, and not from 40 mm</source>
      <translation>Diminui a partir de 16 mm de espessura, como pedem alguns anexos nacionais, e não de 40 mm</translation>
    </message>
    <message>
      <source>It has no weight or mass</source>
      <translation>Não tem peso nem massa</translation>
    </message>
    <message>
      <source>It is</source>
      <translation>Ela é</translation>
    </message>
    <message>
      <source>It is a wall that bears on the rigid floors</source>
      <translation>É uma parede apoiada nos pisos rígidos</translation>
    </message>
    <message>
      <source>It is for</source>
      <translation>Uso</translation>
    </message>
    <message>
      <source>It is kept shut in storms</source>
      <translation>Fica fechada em tempestades</translation>
    </message>
    <message>
      <source>It may also be clear underneath</source>
      <translation>Também pode estar livre por baixo</translation>
    </message>
    <message>
      <source>It misses the limit on {limit}.</source>
      <translation>Não atende ao limite de {limit}.</translation>
    </message>
    <message>
      <source>It reaches</source>
      <translation>Ele alcança</translation>
    </message>
    <message>
      <source>Its corners, or a face</source>
      <translation>Seus cantos, ou uma face</translation>
    </message>
    <message>
      <source>Its downward loads count as mass too</source>
      <translation>Suas cargas para baixo também contam como massa</translation>
    </message>
    <message>
      <source>Its members cost {price}.</source>
      <translation>As suas barras custam {price}.</translation>
    </message>
    <message>
      <source>Its outside is the other face</source>
      <translation>O lado de fora é a outra face</translation>
    </message>
    <message>
      <source>Its roofs are then canopies, and its walls stand free</source>
      <translation>As suas coberturas são então isoladas, e as suas paredes também</translation>
    </message>
    <message>
      <source>Its rules do not cover {members}.</source>
      <translation>Suas regras não abrangem {members}.</translation>
    </message>
    <message>
      <source>Join an end that lands on a line</source>
      <translation>Ligar a ponta que cai sobre uma linha</translation>
    </message>
    <message>
      <source>Join ends within</source>
      <translation>Ligar pontas até</translation>
    </message>
    <message>
      <source>Join into one piece</source>
      <translation>Unir em uma peça</translation>
    </message>
    <message>
      <source>Join, but braces pass</source>
      <translation>Ligar, mas os contraventamentos passam</translation>
    </message>
    <message>
      <source>Joined at these crossings</source>
      <translation>Ligadas nestes cruzamentos</translation>
    </message>
    <message>
      <source>Joins members into one piece of steel, breaks one, or states its role.</source>
      <translation>Une barras em uma peça de aço, divide uma peça, ou define sua função.</translation>
    </message>
    <message>
      <source>Joints that break</source>
      <translation>Ligações que rompem</translation>
    </message>
    <message>
      <source>Joints that yield or break</source>
      <translation>Ligações que escoam ou rompem</translation>
    </message>
    <message>
      <source>Keep as drawn</source>
      <translation>Manter como desenhado</translation>
    </message>
    <message>
      <source>Keep its section</source>
      <translation>Manter a seção</translation>
    </message>
    <message>
      <source>Keep only</source>
      <translation>Manter apenas</translation>
    </message>
    <message>
      <source>Keep these options, and run the analysis</source>
      <translation>Manter estas opções e executar a análise</translation>
    </message>
    <message>
      <source>Keeps purlins and joists that would collapse on their own from yielding</source>
      <translation>Impede o escoamento de terças e vigas secundárias que colapsariam sozinhas</translation>
    </message>
    <message>
      <source>Key to the marks</source>
      <translation>Chave das marcas</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Kind of each case</source>
      <translation>Tipo de cada caso</translation>
    </message>
    <message>
      <source>Labels members and nodes with their names.</source>
      <translation>Identifica barras e nós com seus nomes.</translation>
    </message>
    <message>
      <source>Lakes, or flat land with nothing on it</source>
      <translation>Lagos, ou terreno plano sem obstáculos</translation>
    </message>
    <message>
      <source>Large</source>
      <translation>Grandes</translation>
    </message>
    <message>
      <source>Large displacements</source>
      <translation>Grandes deslocamentos</translation>
    </message>
    <message>
      <source>Large door in</source>
      <translation>Portão em</translation>
    </message>
    <message>
      <source>Later, at {factor}: {event}.</source>
      <translation>Depois, com {factor}: {event}.</translation>
    </message>
    <message>
      <source>Lateral buckling</source>
      <translation>Flambagem lateral</translation>
    </message>
    <message>
      <source>Lateral-torsional buckling</source>
      <translation>Flambagem lateral com torção</translation>
    </message>
    <message>
      <source>Lateral-torsional buckling of {member}</source>
      <translation>Flambagem lateral com torção de {member}</translation>
    </message>
    <message>
      <source>Lattice tower</source>
      <translation>Torre treliçada</translation>
    </message>
    <message>
      <source>Leave out the proof by collapse</source>
      <translation>Omitir a comprovação pelo colapso</translation>
    </message>
    <message>
      <source>Lee frame</source>
      <translation>Pórtico de Lee</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>Esquerda</translation>
    </message>
    <message>
      <source>Left out, since they have not been run on the model as it stands: {names}.</source>
      <translation>Omitidas, pois não foram executadas no modelo atual: {names}.</translation>
    </message>
    <message>
      <source>Left out: {what} ({count}: {names}).</source>
      <translation>Omitido: {what} ({count}: {names}).</translation>
    </message>
    <message>
      <source>Left roof</source>
      <translation>Cobertura da esquerda</translation>
    </message>
    <message>
      <source>Left wall</source>
      <translation>Parede da esquerda</translation>
    </message>
    <message>
      <source>Legs and diagonals in the wind, each with its utilisation.</source>
      <translation>Montantes e diagonais ao vento, cada um com seu aproveitamento.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Comprimento</translation>
    </message>
    <message>
      <source>Lengths are in {length}, displacements in {displacement}, forces in {force}, moments in {moment}, stresses in {stress} and masses in {mass}, unless a heading says otherwise.</source>
      <translation>Comprimentos em {length}, deslocamentos em {displacement}, forças em {force}, momentos em {moment}, tensões em {stress} e massas em {mass}, salvo indicação no cabeçalho.</translation>
    </message>
    <message>
      <source>Let broken pieces fall</source>
      <translation>Deixar cair as peças rompidas</translation>
    </message>
    <message>
      <source>Let go from</source>
      <translation>Soltar de</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nível</translation>
    </message>
    <message>
      <source>Level {place}</source>
      <translation>Nível {place}</translation>
    </message>
    <message>
      <source>Lift {where}</source>
      <translation>Elevação {where}</translation>
    </message>
    <message>
      <source>Like those chosen</source>
      <translation>Semelhantes às escolhidas</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Limit analysis cannot tell when a joint breaks, which may be sooner. Run the collapse analysis.</source>
      <translation>A análise limite não diz quando uma ligação rompe, o que pode ocorrer antes. Execute a análise de colapso.</translation>
    </message>
    <message>
      <source>Limit analysis does not fix the forces in the parts that stay rigid, so members are checked for buckling and shear only up to the first hinge. The collapse analysis checks them all the way.</source>
      <translation>A análise limite não determina os esforços nas partes que permanecem rígidas; por isso as barras só são verificadas à flambagem e ao cisalhamento até a primeira rótula. A análise de colapso as verifica até o fim.</translation>
    </message>
    <message>
      <source>Limit load</source>
      <translation>Carga limite</translation>
    </message>
    <message>
      <source>Limited by</source>
      <translation>Limitado por</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <source>Line load</source>
      <translation>Carga linear</translation>
    </message>
    <message>
      <source>Line {name}</source>
      <translation>Linha {name}</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>Linear</translation>
    </message>
    <message>
      <source>Linear arc</source>
      <translation>Arco linear</translation>
    </message>
    <message>
      <source>Lines that lie on others, and are counted once: {count}.</source>
      <translation>Linhas sobrepostas a outras, contadas uma só vez: {count}.</translation>
    </message>
    <message>
      <source>Lines without length, which are left out: {count}.</source>
      <translation>Linhas sem comprimento, que foram ignoradas: {count}.</translation>
    </message>
    <message>
      <source>Lists missing data, loose parts and lines that nearly meet.</source>
      <translation>Lista dados faltantes, partes soltas e linhas que quase se encontram.</translation>
    </message>
    <message>
      <source>Live</source>
      <translation>Ao vivo</translation>
    </message>
    <message>
      <source>Live load</source>
      <translation>Sobrecarga</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Load along {axis}</source>
      <translation>Carga em {axis}</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>Caso de carga</translation>
    </message>
    <message>
      <source>Load case {name}</source>
      <translation>Caso de carga {name}</translation>
    </message>
    <message>
      <source>Load case {name} is in no combination.</source>
      <translation>O caso de carga {name} não está em nenhuma combinação.</translation>
    </message>
    <message>
      <source>Load control</source>
      <translation>Controle de carga</translation>
    </message>
    <message>
      <source>Load factor</source>
      <translation>Fator de carga</translation>
    </message>
    <message>
      <source>Load factor {load_factor}</source>
      <translation>Fator de carga {load_factor}</translation>
    </message>
    <message>
      <source>Load height</source>
      <translation>Altura da carga</translation>
    </message>
    <message>
      <source>Load limit</source>
      <translation>Limite de carga</translation>
    </message>
    <message>
      <source>Load on nodes</source>
      <translation>Carga nodal</translation>
    </message>
    <message>
      <source>Load on surfaces</source>
      <translation>Carga em superfícies</translation>
    </message>
    <message>
      <source>Load x</source>
      <translation>Carga x</translation>
    </message>
    <message>
      <source>Load y</source>
      <translation>Carga y</translation>
    </message>
    <message>
      <source>Load z</source>
      <translation>Carga z</translation>
    </message>
    <message>
      <source>Loading the whole structure</source>
      <translation>Carregando toda a estrutura</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Cargas</translation>
    </message>
    <message>
      <source>Loads act</source>
      <translation>As cargas atuam</translation>
    </message>
    <message>
      <source>Loads along a member act on its top, unless its load height says otherwise. Ends are free to warp, except on fixed supports.</source>
      <translation>As cargas ao longo de uma barra atuam em seu topo, salvo se a altura da carga indicar outra coisa. As pontas têm empenamento livre, exceto nos engastes.</translation>
    </message>
    <message>
      <source>Loads in time</source>
      <translation>Cargas no tempo</translation>
    </message>
    <message>
      <source>Loads of {case}</source>
      <translation>Cargas de {case}</translation>
    </message>
    <message>
      <source>Loads on a channel act at its centroid and twist it, unless it has a restraint or they are stated to act at its shear centre.</source>
      <translation>As cargas num perfil U atuam no centroide e o torcem, a menos que ele tenha travamento ou que se indique que atuam no centro de cisalhamento.</translation>
    </message>
    <message>
      <source>Loads on angles are taken to pass through their shear centres.</source>
      <translation>Admite-se que as cargas em cantoneiras passam pelo centro de cisalhamento.</translation>
    </message>
    <message>
      <source>Loads on surfaces</source>
      <translation>Cargas em superfícies</translation>
    </message>
    <message>
      <source>Loads, the worst first</source>
      <translation>Cargas, a pior primeiro</translation>
    </message>
    <message>
      <source>Local axes</source>
      <translation>Eixos locais</translation>
    </message>
    <message>
      <source>Local buckling</source>
      <translation>Flambagem local</translation>
    </message>
    <message>
      <source>Local buckling is not modelled, so the slender sections of {members} are held to the resistance of {code}.</source>
      <translation>A flambagem local não é modelada; por isso as seções esbeltas de {members} ficam limitadas à resistência da {code}.</translation>
    </message>
    <message>
      <source>Local buckling, warping and the connections are not modelled: sections must be able to form hinges (class 1), and joints must be as strong as the members unless their resistances are given.</source>
      <translation>A flambagem local, o empenamento e as ligações não são modelados: as seções devem poder formar rótulas (classe 1), e as ligações devem ser tão resistentes quanto as barras, a menos que suas resistências sejam dadas.</translation>
    </message>
    <message>
      <source>Local mechanism</source>
      <translation>Mecanismo local</translation>
    </message>
    <message>
      <source>Local modes of like members that lie within {share} of each other are shown as one, with their count.</source>
      <translation>Modos locais de barras semelhantes que diferem em até {share} são exibidos como um só, com sua quantidade.</translation>
    </message>
    <message>
      <source>Lose each in turn, and rank them</source>
      <translation>Perder uma por vez e classificá-las</translation>
    </message>
    <message>
      <source>Loss of a column</source>
      <translation>Perda de um pilar</translation>
    </message>
    <message>
      <source>Lost member</source>
      <translation>Barra perdida</translation>
    </message>
    <message>
      <source>Lowest frequency</source>
      <translation>Menor frequência</translation>
    </message>
    <message>
      <source>Lumped</source>
      <translation>Concentrada</translation>
    </message>
    <message>
      <source>Made</source>
      <translation>Fabricação</translation>
    </message>
    <message>
      <source>Magnify displacements until they can be seen</source>
      <translation>Ampliar os deslocamentos até que se vejam</translation>
    </message>
    <message>
      <source>Make a drawing first.</source>
      <translation>Crie antes um desenho.</translation>
    </message>
    <message>
      <source>Make a load case first.</source>
      <translation>Crie antes um caso de carga.</translation>
    </message>
    <message>
      <source>Make a new structure</source>
      <translation>Criar uma nova estrutura</translation>
    </message>
    <message>
      <source>Make a structure first: select a sketch and press Structure.</source>
      <translation>Crie antes uma estrutura: selecione um esboço e clique em Estrutura.</translation>
    </message>
    <message>
      <source>Make a surface first.</source>
      <translation>Crie primeiro uma superfície.</translation>
    </message>
    <message>
      <source>Makes a floor, a roof or a wall, which hands its loads to the beams under it.</source>
      <translation>Cria um piso, uma cobertura ou uma parede, que entrega suas cargas às vigas em que se apoia.</translation>
    </message>
    <message>
      <source>Makes a member of every line of the selected sketches, wires or shapes.</source>
      <translation>Faz uma barra de cada linha dos esboços, polilinhas ou formas selecionados.</translation>
    </message>
    <message>
      <source>Makes a solid of each member, with its real profile, for STEP export.</source>
      <translation>Faz de cada barra um sólido com seu perfil real, para exportar em STEP.</translation>
    </message>
    <message>
      <source>Makes every wind, snow and imposed load, and their combinations, from a few facts of the site.</source>
      <translation>Cria todas as cargas de vento, neve e uso, e as suas combinações, a partir de poucos dados do local.</translation>
    </message>
    <message>
      <source>Makes truss bars, ties, rigid links and end hinges, and turns sections.</source>
      <translation>Cria barras de treliça, tirantes, ligações rígidas e rótulas nas pontas, e gira seções.</translation>
    </message>
    <message>
      <source>Mark</source>
      <translation>Marca</translation>
    </message>
    <message>
      <source>Mark the plastic hinges and yielded bars</source>
      <translation>Marcar as rótulas plásticas e as barras escoadas</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Massa</translation>
    </message>
    <message>
      <source>Mass ({unit})</source>
      <translation>Massa ({unit})</translation>
    </message>
    <message>
      <source>Mass before ({unit})</source>
      <translation>Massa antes ({unit})</translation>
    </message>
    <message>
      <source>Mass from</source>
      <translation>Massa de</translation>
    </message>
    <message>
      <source>Mass matrix</source>
      <translation>Matriz de massa</translation>
    </message>
    <message>
      <source>Mass on each</source>
      <translation>Massa em cada um</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>Materiais</translation>
    </message>
    <message>
      <source>May lift off</source>
      <translation>Pode levantar</translation>
    </message>
    <message>
      <source>Mean roof height</source>
      <translation>Altura média da cobertura</translation>
    </message>
    <message>
      <source>Mean speed</source>
      <translation>Velocidade média</translation>
    </message>
    <message>
      <source>Mechanism</source>
      <translation>Mecanismo</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>Barra</translation>
    </message>
    <message>
      <source>Member '{member}' buckles on its own at {factor} times the load{whole}.</source>
      <translation>A barra '{member}' flamba sozinha com {factor} vezes a carga{whole}.</translation>
    </message>
    <message>
      <source>Member '{member}' twists on its support: fix {direction} at node '{node}'.</source>
      <translation>A barra '{member}' gira por torção em seu apoio: prenda {direction} no nó '{node}'.</translation>
    </message>
    <message>
      <source>Member '{name}' buckles</source>
      <translation>A barra '{name}' flamba</translation>
    </message>
    <message>
      <source>Member '{name}' buckles locally</source>
      <translation>A barra '{name}' sofre flambagem local</translation>
    </message>
    <message>
      <source>Member '{name}' buckles sideways</source>
      <translation>A barra '{name}' flamba lateralmente</translation>
    </message>
    <message>
      <source>Member '{name}' collapses on its own</source>
      <translation>A barra '{name}' colapsa sozinha</translation>
    </message>
    <message>
      <source>Member '{name}' deflects beyond reason</source>
      <translation>A barra '{name}' tem flecha desmedida</translation>
    </message>
    <message>
      <source>Member '{name}' twists beyond reason</source>
      <translation>A barra '{name}' torce além do razoável</translation>
    </message>
    <message>
      <source>Member '{name}' would buckle first, on its own about its {axis} axis, at a load factor of {factor}.{others} Use a stiffer section, or brace the member and give its buckling length.</source>
      <translation>A barra '{name}' flambaria antes, sozinha, em torno do eixo {axis}, com fator de carga {factor}.{others} Use uma seção mais rígida, ou trave a barra e informe seu comprimento de flambagem.</translation>
    </message>
    <message>
      <source>Member '{name}' yields in shear</source>
      <translation>A barra '{name}' escoa por cisalhamento</translation>
    </message>
    <message>
      <source>Member checks</source>
      <translation>Verificações das barras</translation>
    </message>
    <message>
      <source>Member force</source>
      <translation>Esforço</translation>
    </message>
    <message>
      <source>Member forces</source>
      <translation>Esforços</translation>
    </message>
    <message>
      <source>Member loss</source>
      <translation>Perda de barra</translation>
    </message>
    <message>
      <source>Member options</source>
      <translation>Opções de barra</translation>
    </message>
    <message>
      <source>Member {member} has both {names}. Choose one for it.</source>
      <translation>A barra {member} tem {names} ao mesmo tempo. Escolha um.</translation>
    </message>
    <message>
      <source>Member {name}</source>
      <translation>Barra {name}</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Barras</translation>
    </message>
    <message>
      <source>Members '{first}' and '{second}' meet but are not joined: give them a common node there.</source>
      <translation>As barras '{first}' e '{second}' se encontram, mas não estão ligadas: dê-lhes ali um nó comum.</translation>
    </message>
    <message>
      <source>Members are bowed by 1/{bow} of their unbraced length, and kinked at their braces.</source>
      <translation>As barras têm curvatura inicial de 1/{bow} do comprimento destravado, e desalinhamento nos travamentos.</translation>
    </message>
    <message>
      <source>Members are held to the buckling resistances of {code}.</source>
      <translation>As barras são limitadas às resistências à flambagem da {code}.</translation>
    </message>
    <message>
      <source>Members by the harm of their loss</source>
      <translation>Barras pelo dano de sua perda</translation>
    </message>
    <message>
      <source>Members of each mark</source>
      <translation>Barras de cada marca</translation>
    </message>
    <message>
      <source>Members that take tension alone are not checked for loads along them.</source>
      <translation>Barras que só trabalham à tração não são verificadas para cargas ao longo delas.</translation>
    </message>
    <message>
      <source>Members {names} lie on others, and as lines they would be counted once.</source>
      <translation>As barras {names} se sobrepõem a outras e, como linhas, seriam contadas uma só vez.</translation>
    </message>
    <message>
      <source>Metric or US customary, as FreeCAD's own</source>
      <translation>Métrico ou americano, como no FreeCAD</translation>
    </message>
    <message>
      <source>Metric: kN, m</source>
      <translation>Métrico: kN, m</translation>
    </message>
    <message>
      <source>Mezzanine</source>
      <translation>Mezanino</translation>
    </message>
    <message>
      <source>Minimum norm</source>
      <translation>Norma mínima</translation>
    </message>
    <message>
      <source>Minor axis, torsion and shear</source>
      <translation>Eixo fraco, torção e cisalhamento</translation>
    </message>
    <message>
      <source>Minor moment</source>
      <translation>Momento, eixo fraco</translation>
    </message>
    <message>
      <source>Minor shear</source>
      <translation>Cortante, eixo fraco</translation>
    </message>
    <message>
      <source>Minor-axis moment M_minor</source>
      <translation>Momento no eixo fraco M_minor</translation>
    </message>
    <message>
      <source>Minor-axis shear V_minor</source>
      <translation>Cortante no eixo fraco V_minor</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Modo</translation>
    </message>
    <message>
      <source>Mode shape</source>
      <translation>Forma modal</translation>
    </message>
    <message>
      <source>Mode {mode}: {value}, {name}{more}</source>
      <translation>Modo {mode}: {value}, {name}{more}</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Model check</source>
      <translation>Conferir modelo</translation>
    </message>
    <message>
      <source>Model files</source>
      <translation>Arquivos de modelo</translation>
    </message>
    <message>
      <source>Modes</source>
      <translation>Modos</translation>
    </message>
    <message>
      <source>Modes alike</source>
      <translation>Modos semelhantes</translation>
    </message>
    <message>
      <source>Modified</source>
      <translation>Modificado</translation>
    </message>
    <message>
      <source>Modulus E</source>
      <translation>Módulo E</translation>
    </message>
    <message>
      <source>Moment</source>
      <translation>Momento</translation>
    </message>
    <message>
      <source>Moment M</source>
      <translation>Momento M</translation>
    </message>
    <message>
      <source>Moment about {axis}</source>
      <translation>Momento em {axis}</translation>
    </message>
    <message>
      <source>Moment in uplift</source>
      <translation>Momento sob sucção</translation>
    </message>
    <message>
      <source>Moment, end</source>
      <translation>Momento, fim</translation>
    </message>
    <message>
      <source>Moment, start</source>
      <translation>Momento, início</translation>
    </message>
    <message>
      <source>Moments at the hinges</source>
      <translation>Momentos nas rótulas</translation>
    </message>
    <message>
      <source>More limits</source>
      <translation>Mais limites</translation>
    </message>
    <message>
      <source>More on snow</source>
      <translation>Mais sobre a neve</translation>
    </message>
    <message>
      <source>More on wind</source>
      <translation>Mais sobre o vento</translation>
    </message>
    <message>
      <source>More warnings under Notes: {count}.</source>
      <translation>Mais avisos em Notas: {count}.</translation>
    </message>
    <message>
      <source>Movement</source>
      <translation>Movimento</translation>
    </message>
    <message>
      <source>Moves or turns supports.</source>
      <translation>Desloca ou gira apoios.</translation>
    </message>
    <message>
      <source>Moving along {axis}</source>
      <translation>Translação em {axis}</translation>
    </message>
    <message>
      <source>Multiplicity</source>
      <translation>Multiplicidade</translation>
    </message>
    <message>
      <source>Must be at least {limit}.</source>
      <translation>Deve ser no mínimo {limit}.</translation>
    </message>
    <message>
      <source>Must be at most {limit}.</source>
      <translation>Deve ser no máximo {limit}.</translation>
    </message>
    <message>
      <source>Must be more than {limit}.</source>
      <translation>Deve ser maior que {limit}.</translation>
    </message>
    <message>
      <source>NBR 6118 covers concrete from C20 to C90, not C{fck}.</source>
      <translation>A NBR 6118 cobre concretos de C20 a C90, e não C{fck}.</translation>
    </message>
    <message>
      <source>NOT CHECKED under {cases}. Without that: {verdict}</source>
      <translation>NÃO VERIFICADO sob {cases}. Fora isso: {verdict}</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Nomes</translation>
    </message>
    <message>
      <source>Needed for beams in space</source>
      <translation>Necessário para vigas no espaço</translation>
    </message>
    <message>
      <source>Needed for collapse and checks</source>
      <translation>Necessário para colapso e verificações</translation>
    </message>
    <message>
      <source>Needed for self-weight and vibration</source>
      <translation>Necessário para peso próprio e vibração</translation>
    </message>
    <message>
      <source>Needed for temperature loads</source>
      <translation>Necessário para cargas térmicas</translation>
    </message>
    <message>
      <source>Net coefficient</source>
      <translation>Coeficiente líquido</translation>
    </message>
    <message>
      <source>Net coefficients of your own, for the wind from each side, replace the code's. Inwards is positive.</source>
      <translation>Os seus próprios coeficientes líquidos, para o vento de cada lado, substituem os da norma. Para dentro é positivo.</translation>
    </message>
    <message>
      <source>Never yields</source>
      <translation>Nunca escoa</translation>
    </message>
    <message>
      <source>New case: {kind}</source>
      <translation>Novo caso: {kind}</translation>
    </message>
    <message>
      <source>New sketch</source>
      <translation>Novo esboço</translation>
    </message>
    <message>
      <source>New structures</source>
      <translation>Novas estruturas</translation>
    </message>
    <message>
      <source>Next step</source>
      <translation>Próximo passo</translation>
    </message>
    <message>
      <source>No beams bound a roof or a wall. Bars carry no cladding.</source>
      <translation>Nenhuma viga delimita uma cobertura ou parede. Barras de treliça não suportam fechamento.</translation>
    </message>
    <message>
      <source>No checked combination holds {cases}. Add one that does, or the check says nothing of it.</source>
      <translation>Nenhuma combinação verificada contém {cases}. Adicione uma que contenha, ou a verificação nada dirá a respeito.</translation>
    </message>
    <message>
      <source>No design was found that meets the limits.</source>
      <translation>Nenhum projeto encontrado atende aos limites.</translation>
    </message>
    <message>
      <source>No equilibrium was found after {time} s, even in steps {whole} times shorter.</source>
      <translation>Não se achou equilíbrio após {time} s, nem com passos {whole} vezes menores.</translation>
    </message>
    <message>
      <source>No equilibrium was found at the initial displacements.</source>
      <translation>Não se achou equilíbrio nos deslocamentos iniciais.</translation>
    </message>
    <message>
      <source>No equilibrium was found: the stiffnesses of the members differ too much.</source>
      <translation>Não se achou equilíbrio: as rigidezes das barras diferem demais.</translation>
    </message>
    <message>
      <source>No font on this machine has the letters {letters}, so they are drawn as boxes. Install one that has them, such as Noto Sans CJK, and start again.</source>
      <translation>Nenhuma fonte desta máquina tem os caracteres {letters}, que por isso aparecem como quadrados. Instale uma que os tenha, como a Noto Sans CJK, e reinicie.</translation>
    </message>
    <message>
      <source>No limit that could be checked is used at all; see whether the loads are right.</source>
      <translation>Nenhum limite verificável é solicitado; confira as cargas.</translation>
    </message>
    <message>
      <source>No material has been chosen for {members}.</source>
      <translation>Nenhum material foi escolhido para {members}.</translation>
    </message>
    <message>
      <source>No part of the surfaces lies between these limits.</source>
      <translation>Nenhuma parte das superfícies fica entre esses limites.</translation>
    </message>
    <message>
      <source>No section</source>
      <translation>Sem seção</translation>
    </message>
    <message>
      <source>No section has been chosen for {members}.</source>
      <translation>Nenhuma seção foi escolhida para {members}.</translation>
    </message>
    <message>
      <source>No snow drifts or slides from a building that is not in the model.</source>
      <translation>Nenhuma neve se acumula ou desliza de um edifício que não está no modelo.</translation>
    </message>
    <message>
      <source>No sway was added: ask for 'sway', or give notional loads.</source>
      <translation>Nenhum desaprumo foi acrescentado: peça 'sway', ou aplique forças nocionais.</translation>
    </message>
    <message>
      <source>No unbalanced snow is blown onto {surfaces}: {code} has none at that pitch.</source>
      <translation>Nenhuma neve assimétrica é soprada sobre {surfaces}: a {code} não a prevê nessa inclinação.</translation>
    </message>
    <message>
      <source>No warping constant Iw is known for {members}, so an I-shape there would twist too easily.</source>
      <translation>Não se conhece a constante de empenamento Iw de {members}, e um perfil I ali torceria com facilidade excessiva.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>Nó</translation>
    </message>
    <message>
      <source>Node {node} has both {names}. Choose one for it.</source>
      <translation>O nó {node} tem {names} ao mesmo tempo. Escolha um.</translation>
    </message>
    <message>
      <source>Node {node} misses member {member} by {gap:.3g} mm, and is not joined to it.</source>
      <translation>O nó {node} fica a {gap:.3g} mm da barra {member}, e não está ligado a ela.</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>Nós</translation>
    </message>
    <message>
      <source>Nodes {names} are at one place, where lines would join them.</source>
      <translation>Os nós {names} estão no mesmo ponto, onde as linhas os ligariam.</translation>
    </message>
    <message>
      <source>Nodes {names} are on no member. Take them out.</source>
      <translation>Os nós {names} não estão em nenhuma barra. Retire-os.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nenhum</translation>
    </message>
    <message>
      <source>None: moments alone</source>
      <translation>Nenhuma: só momentos</translation>
    </message>
    <message>
      <source>None: the limits below</source>
      <translation>Nenhuma: os limites abaixo</translation>
    </message>
    <message>
      <source>Normal flow</source>
      <translation>Fluxo normal</translation>
    </message>
    <message>
      <source>Not checked for buckling on its own, for want of I or I_minor: {members}.</source>
      <translation>Sem verificação de flambagem isolada, por falta de I ou I_minor: {members}.</translation>
    </message>
    <message>
      <source>Not checked: {phrases}.</source>
      <translation>Não verificado: {phrases}.</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Desconhecida</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Não informada</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Sem uso</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Nada</translation>
    </message>
    <message>
      <source>Nothing is missing, and no lines nearly meet.</source>
      <translation>Nada falta, e não há linhas que quase se encontram.</translation>
    </message>
    <message>
      <source>Nothing joins {members} to a supported part.</source>
      <translation>Nada liga {members} a uma parte apoiada.</translation>
    </message>
    <message>
      <source>Nothing moves in this view. Choose the deformed shape to animate.</source>
      <translation>Nada se move nesta vista. Escolha a forma deformada para animar.</translation>
    </message>
    <message>
      <source>Nothing moves under this load.</source>
      <translation>Nada se move sob esta carga.</translation>
    </message>
    <message>
      <source>Nothing moves without {lost}, which carried none of this load.</source>
      <translation>Nada se move sem {lost}, que nada recebia desta carga.</translation>
    </message>
    <message>
      <source>Nothing sets the structure in motion. Add a load or a ground motion.</source>
      <translation>Nada põe a estrutura em movimento. Adicione uma carga ou um movimento do solo.</translation>
    </message>
    <message>
      <source>Nothing turns {members} about their own axes, and nothing would resist it, so that spin is held at {nodes}. The joints there must be able to hold it.</source>
      <translation>Nada gira {members} em torno do próprio eixo, e nada resistiria a isso, por isso esse giro é impedido em {nodes}. As ligações ali devem ser capazes de impedi-lo.</translation>
    </message>
    <message>
      <source>Number all</source>
      <translation>Numerar todas</translation>
    </message>
    <message>
      <source>Numbers of the plot…</source>
      <translation>Números do gráfico…</translation>
    </message>
    <message>
      <source>N–M interaction</source>
      <translation>Interação N–M</translation>
    </message>
    <message>
      <source>OK writes these. They follow the load cases until you edit one in the tree.</source>
      <translation>OK cria estas combinações. Elas acompanham os casos de carga até que você edite uma na árvore.</translation>
    </message>
    <message>
      <source>Of any node, along any axis</source>
      <translation>De qualquer nó, em qualquer eixo</translation>
    </message>
    <message>
      <source>Of natural vibration</source>
      <translation>De vibração natural</translation>
    </message>
    <message>
      <source>Offer a deeper family, or add a support.</source>
      <translation>Ofereça uma família mais alta, ou adicione um apoio.</translation>
    </message>
    <message>
      <source>Offer a family with thicker walls, or a grade with a lower yield stress.</source>
      <translation>Ofereça uma família de paredes mais espessas, ou um aço de menor resistência ao escoamento.</translation>
    </message>
    <message>
      <source>Offer a heavier family or a stronger grade, or shorten the span.</source>
      <translation>Ofereça uma família mais pesada ou um aço mais resistente, ou reduza o vão.</translation>
    </message>
    <message>
      <source>Offer a hollow section, or carry the load without twisting the member.</source>
      <translation>Ofereça um perfil tubular, ou suporte a carga sem torcer a barra.</translation>
    </message>
    <message>
      <source>Offer a wider family, such as HEB or a hollow section, or add restraints.</source>
      <translation>Ofereça uma família mais larga, como HEB ou um perfil tubular, ou adicione travamentos.</translation>
    </message>
    <message>
      <source>Offices</source>
      <translation>Escritórios</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Sobre</translation>
    </message>
    <message>
      <source>On a part</source>
      <translation>Em uma parte</translation>
    </message>
    <message>
      <source>On a spring</source>
      <translation>Sobre mola</translation>
    </message>
    <message>
      <source>On spans {spans} along {axis}</source>
      <translation>Nos vãos {spans} ao longo de {axis}</translation>
    </message>
    <message>
      <source>On the bottom flange</source>
      <translation>Na mesa inferior</translation>
    </message>
    <message>
      <source>On the top flange</source>
      <translation>Na mesa superior</translation>
    </message>
    <message>
      <source>One frame that bends, buckles and vibrates, and is sized.</source>
      <translation>Um pórtico que flete, flamba e vibra, e é dimensionado.</translation>
    </message>
    <message>
      <source>One piece</source>
      <translation>Uma peça</translation>
    </message>
    <message>
      <source>One piece is</source>
      <translation>Uma peça é</translation>
    </message>
    <message>
      <source>One way, along x</source>
      <translation>Em uma direção, segundo x</translation>
    </message>
    <message>
      <source>One way, along y</source>
      <translation>Em uma direção, segundo y</translation>
    </message>
    <message>
      <source>One way, in a direction</source>
      <translation>Em uma direção qualquer</translation>
    </message>
    <message>
      <source>One way, up and down</source>
      <translation>Em uma direção, na vertical</translation>
    </message>
    <message>
      <source>Only a box or a tube is cold-formed or hot-finished.</source>
      <translation>Só um tubo retangular ou circular é formado a frio ou acabado a quente.</translation>
    </message>
    <message>
      <source>Only a linear or a first-order collapse analysis can be live.</source>
      <translation>Só análises lineares ou de colapso em primeira ordem podem ficar ao vivo.</translation>
    </message>
    <message>
      <source>Only a sizing that has met its limits can be applied.</source>
      <translation>Só se aplica um dimensionamento que atendeu aos limites.</translation>
    </message>
    <message>
      <source>Only holds down</source>
      <translation>Só prende para baixo</translation>
    </message>
    <message>
      <source>Only if it is fixed to them, and is itself held in its plane</source>
      <translation>Só se estiver fixada a elas e for contida no seu próprio plano</translation>
    </message>
    <message>
      <source>Only on a part</source>
      <translation>Só em uma parte</translation>
    </message>
    <message>
      <source>Only tension makes this structure stiff, so the path starts where it has been drawn taut, at load factor {factor}.</source>
      <translation>Só a tração dá rigidez a esta estrutura, por isso a trajetória começa onde ela já está esticada, com fator de carga {factor}.</translation>
    </message>
    <message>
      <source>Only tension makes this structure stiff. It vibrates about the shape that its preload gives it.</source>
      <translation>Só a tração dá rigidez a esta estrutura. Ela vibra em torno da forma que a pré-carga lhe dá.</translation>
    </message>
    <message>
      <source>Only the U-frames keep its top chords from buckling.</source>
      <translation>Só os quadros em U impedem a flambagem dos banzos superiores.</translation>
    </message>
    <message>
      <source>Open country, with a few trees and buildings</source>
      <translation>Campo aberto, com poucas árvores e edifícios</translation>
    </message>
    <message>
      <source>Open or create a document first.</source>
      <translation>Abra ou crie antes um documento.</translation>
    </message>
    <message>
      <source>Opens a solved example.</source>
      <translation>Abre um exemplo resolvido.</translation>
    </message>
    <message>
      <source>Opens the model check</source>
      <translation>Abre a verificação do modelo</translation>
    </message>
    <message>
      <source>Options of the code</source>
      <translation>Opções da norma</translation>
    </message>
    <message>
      <source>Orography factor</source>
      <translation>Fator de orografia</translation>
    </message>
    <message>
      <source>Orthogonal residual</source>
      <translation>Resíduo ortogonal</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Outro</translation>
    </message>
    <message>
      <source>Other releases</source>
      <translation>Outras liberações</translation>
    </message>
    <message>
      <source>Other, or springs</source>
      <translation>Outro, ou molas</translation>
    </message>
    <message>
      <source>Otherwise a click takes only the part between two nodes</source>
      <translation>Do contrário, um clique toma apenas o trecho entre dois nós</translation>
    </message>
    <message>
      <source>Otherwise the film stays in the plane, and only the answer counts buckling sideways</source>
      <translation>Caso contrário o filme fica no plano, e só a resposta considera a flambagem lateral</translation>
    </message>
    <message>
      <source>Out of date: the model has changed since this was run.</source>
      <translation>Desatualizado: o modelo mudou desde esta execução.</translation>
    </message>
    <message>
      <source>Out of date: the release that ran this could miss a failure. Run it again.</source>
      <translation>Desatualizado: a versão que o calculou podia deixar passar uma falha. Execute de novo.</translation>
    </message>
    <message>
      <source>Out of its plane, the frame is taken as held at its supports, at its stated restraints, and where a column meets a beam.</source>
      <translation>Fora do seu plano, o pórtico é considerado travado nos apoios, nos travamentos indicados e onde um pilar encontra uma viga.</translation>
    </message>
    <message>
      <source>Out of plumb, as the code asks</source>
      <translation>Com desaprumo, como pede a norma</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Desfecho</translation>
    </message>
    <message>
      <source>Outline of {name}</source>
      <translation>Contorno de {name}</translation>
    </message>
    <message>
      <source>PASSED both the design code and the proof by collapse, on the assumptions below.</source>
      <translation>APROVADO na norma de projeto e na comprovação pelo colapso, com as hipóteses abaixo.</translation>
    </message>
    <message>
      <source>PASSED the design code, on the assumptions below. Not proven by collapse.</source>
      <translation>APROVADO na norma de projeto, com as hipóteses abaixo. Não comprovado pelo colapso.</translation>
    </message>
    <message>
      <source>PASSED the proof by collapse, on the assumptions below. No design code was applied.</source>
      <translation>APROVADO na comprovação pelo colapso, com as hipóteses abaixo. Nenhuma norma de projeto foi aplicada.</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Parte</translation>
    </message>
    <message>
      <source>Part of the member</source>
      <translation>Parte da barra</translation>
    </message>
    <message>
      <source>Part of {surfaces} hangs out beyond the beams. Its moment is spread over their joints, and does not twist the edge beams.</source>
      <translation>Parte de {surfaces} fica em balanço além das vigas. Seu momento é distribuído pelos nós delas, e não torce as vigas de borda.</translation>
    </message>
    <message>
      <source>Pass each other</source>
      <translation>Passam sem ligação</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>Pico</translation>
    </message>
    <message>
      <source>Peak movement</source>
      <translation>Maior deslocamento</translation>
    </message>
    <message>
      <source>Peak pressure</source>
      <translation>Pressão de pico</translation>
    </message>
    <message>
      <source>Per cent of span</source>
      <translation>Porcentagem do vão</translation>
    </message>
    <message>
      <source>Perfect, it stays symmetric. A little crooked, it sways.</source>
      <translation>Perfeito, mantém a simetria. Um pouco torto, desloca-se de lado.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Período</translation>
    </message>
    <message>
      <source>Physical member</source>
      <translation>Barra física</translation>
    </message>
    <message>
      <source>Pick</source>
      <translation>Indicar</translation>
    </message>
    <message>
      <source>Picture of the view…</source>
      <translation>Imagem da vista…</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Peças</translation>
    </message>
    <message>
      <source>Pinned at the end</source>
      <translation>Rotulada no fim</translation>
    </message>
    <message>
      <source>Pinned at the start</source>
      <translation>Rotulada no início</translation>
    </message>
    <message>
      <source>Pinned ends</source>
      <translation>Extremidades rotuladas</translation>
    </message>
    <message>
      <source>Pinned support</source>
      <translation>Apoio articulado</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>Plana</translation>
    </message>
    <message>
      <source>Plastic Z</source>
      <translation>Z plástico</translation>
    </message>
    <message>
      <source>Plastic capacity used</source>
      <translation>Capacidade plástica usada</translation>
    </message>
    <message>
      <source>Plastic collapse</source>
      <translation>Colapso plástico</translation>
    </message>
    <message>
      <source>Plastic section modulus: needed for collapse</source>
      <translation>Módulo resistente plástico: necessário para o colapso</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Reproduzir ou pausar</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Plot…</source>
      <translation>Gráfico…</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Ponto</translation>
    </message>
    <message>
      <source>Point load</source>
      <translation>Carga concentrada</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Coef. de Poisson</translation>
    </message>
    <message>
      <source>Portal frame</source>
      <translation>Pórtico simples</translation>
    </message>
    <message>
      <source>Portal hall</source>
      <translation>Galpão de pórticos</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>Preferências</translation>
    </message>
    <message>
      <source>Preload</source>
      <translation>Pré-carga</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Predefinição</translation>
    </message>
    <message>
      <source>Press, then click a node in the view</source>
      <translation>Clique aqui, e depois em um nó na vista</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Pressão</translation>
    </message>
    <message>
      <source>Pretension</source>
      <translation>Protensão</translation>
    </message>
    <message>
      <source>Previous step</source>
      <translation>Passo anterior</translation>
    </message>
    <message>
      <source>Price of a tonne</source>
      <translation>Preço por tonelada</translation>
    </message>
    <message>
      <source>Prices per tonne</source>
      <translation>Preços por tonelada</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Perfis</translation>
    </message>
    <message>
      <source>Profiles × {factor}</source>
      <translation>Perfis × {factor}</translation>
    </message>
    <message>
      <source>Projected</source>
      <translation>Projetada</translation>
    </message>
    <message>
      <source>Projected, as snow</source>
      <translation>Projetada, como neve</translation>
    </message>
    <message>
      <source>Proof by collapse</source>
      <translation>Comprovação pelo colapso</translation>
    </message>
    <message>
      <source>Proving the design under '{load}'</source>
      <translation>Comprovando a solução sob '{load}'</translation>
    </message>
    <message>
      <source>Pulse length</source>
      <translation>Duração do pulso</translation>
    </message>
    <message>
      <source>Purlin</source>
      <translation>Terça</translation>
    </message>
    <message>
      <source>Purlins</source>
      <translation>Terças</translation>
    </message>
    <message>
      <source>Purlins or rails</source>
      <translation>Terças ou longarinas</translation>
    </message>
    <message>
      <source>Purlins, at a spacing</source>
      <translation>Terças, a um espaçamento</translation>
    </message>
    <message>
      <source>Puts a force or a moment at any point of members.</source>
      <translation>Põe uma força ou um momento em qualquer ponto das barras.</translation>
    </message>
    <message>
      <source>Puts a force or a moment on nodes.</source>
      <translation>Põe uma força ou um momento em nós.</translation>
    </message>
    <message>
      <source>Puts a mass on nodes, for vibration and dynamics.</source>
      <translation>Põe uma massa em nós, para vibração e dinâmica.</translation>
    </message>
    <message>
      <source>Puts a weight, snow or wind on surfaces.</source>
      <translation>Aplica peso, neve ou vento em superfícies.</translation>
    </message>
    <message>
      <source>Puts haunches on all the eaves, or on chosen members, and makes members taper.</source>
      <translation>Põe mísulas em todos os beirais, ou nas barras escolhidas, e cria barras de seção variável.</translation>
    </message>
    <message>
      <source>Puts the frame, its sections and their schedule on a sheet.</source>
      <translation>Põe a estrutura, suas seções e a lista de material em uma folha.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Grandeza</translation>
    </message>
    <message>
      <source>Quicker, with the member checks alone</source>
      <translation>Mais rápido, só com as verificações das barras</translation>
    </message>
    <message>
      <source>Radius r</source>
      <translation>Raio r</translation>
    </message>
    <message>
      <source>Rafter</source>
      <translation>Viga de cobertura</translation>
    </message>
    <message>
      <source>Rafters</source>
      <translation>Vigas de cobertura</translation>
    </message>
    <message>
      <source>Ramp, then held</source>
      <translation>Rampa, depois mantida</translation>
    </message>
    <message>
      <source>Rayleigh, mass</source>
      <translation>Rayleigh, massa</translation>
    </message>
    <message>
      <source>Rayleigh, stiffness</source>
      <translation>Rayleigh, rigidez</translation>
    </message>
    <message>
      <source>Reaction</source>
      <translation>Reação</translation>
    </message>
    <message>
      <source>Reactions</source>
      <translation>Reações</translation>
    </message>
    <message>
      <source>Reactions x</source>
      <translation>Reações x</translation>
    </message>
    <message>
      <source>Reactions y</source>
      <translation>Reações y</translation>
    </message>
    <message>
      <source>Reactions z</source>
      <translation>Reações z</translation>
    </message>
    <message>
      <source>Read a record…</source>
      <translation>Ler um registro…</translation>
    </message>
    <message>
      <source>Real profiles</source>
      <translation>Perfis reais</translation>
    </message>
    <message>
      <source>Rear</source>
      <translation>Fundos</translation>
    </message>
    <message>
      <source>Rear roof</source>
      <translation>Cobertura dos fundos</translation>
    </message>
    <message>
      <source>Rear wall</source>
      <translation>Parede dos fundos</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Registrar</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>Retângulo</translation>
    </message>
    <message>
      <source>Reduce for gusts that miss each other</source>
      <translation>Reduzir por rajadas não simultâneas</translation>
    </message>
    <message>
      <source>Reduced beam section</source>
      <translation>Seção de viga reduzida</translation>
    </message>
    <message>
      <source>Reference height</source>
      <translation>Altura de referência</translation>
    </message>
    <message>
      <source>Released</source>
      <translation>Liberado</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Observação</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>Replace some constants with my own</source>
      <translation>Substituir algumas constantes</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Report of this result…</source>
      <translation>Relatório deste resultado…</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Relatório…</translation>
    </message>
    <message>
      <source>Restraint</source>
      <translation>Travamento</translation>
    </message>
    <message>
      <source>Restraints</source>
      <translation>Travamentos</translation>
    </message>
    <message>
      <source>Restraints and buckling lengths</source>
      <translation>Travamentos e comprimentos de flambagem</translation>
    </message>
    <message>
      <source>Restraints and the lengths between them</source>
      <translation>Travamentos e comprimentos entre eles</translation>
    </message>
    <message>
      <source>Restraints hold each flange in line with its member's joints. They do not brace the frame.</source>
      <translation>Os travamentos mantêm cada mesa alinhada com os nós de sua barra. Eles não contraventam a estrutura.</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Revision</source>
      <translation>Revisão</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>Direita</translation>
    </message>
    <message>
      <source>Right roof</source>
      <translation>Cobertura da direita</translation>
    </message>
    <message>
      <source>Right wall</source>
      <translation>Parede da direita</translation>
    </message>
    <message>
      <source>Rigid</source>
      <translation>Rígido</translation>
    </message>
    <message>
      <source>Rigid link or offset</source>
      <translation>Ligação rígida ou excentricidade</translation>
    </message>
    <message>
      <source>Rigid links</source>
      <translation>Ligações rígidas</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Aumento</translation>
    </message>
    <message>
      <source>Rise time</source>
      <translation>Tempo de subida</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Função</translation>
    </message>
    <message>
      <source>Roll</source>
      <translation>Giro</translation>
    </message>
    <message>
      <source>Rolled sections, 6.3.2.3</source>
      <translation>Perfis laminados, 6.3.2.3</translation>
    </message>
    <message>
      <source>Roller</source>
      <translation>Rolete</translation>
    </message>
    <message>
      <source>Roof</source>
      <translation>Cobertura</translation>
    </message>
    <message>
      <source>Roof truss</source>
      <translation>Treliça de cobertura</translation>
    </message>
    <message>
      <source>Roofs are for</source>
      <translation>Uso das coberturas</translation>
    </message>
    <message>
      <source>Roofs of {name}</source>
      <translation>Coberturas de {name}</translation>
    </message>
    <message>
      <source>Rotation</source>
      <translation>Rotação</translation>
    </message>
    <message>
      <source>Rotation (rad)</source>
      <translation>Rotação (rad)</translation>
    </message>
    <message>
      <source>Rotation about {axis} {where}</source>
      <translation>Rotação em torno de {axis} {where}</translation>
    </message>
    <message>
      <source>Rotation beyond reason</source>
      <translation>Rotação desmedida</translation>
    </message>
    <message>
      <source>Roughness length</source>
      <translation>Comprimento de rugosidade</translation>
    </message>
    <message>
      <source>Round bar</source>
      <translation>Barra redonda</translation>
    </message>
    <message>
      <source>Round tube</source>
      <translation>Tubo redondo</translation>
    </message>
    <message>
      <source>Round-off would spoil the answer: the elements of {members} are too stiff or too short beside what holds them. Make such members rigid, give them fewer divisions, or stiffen their supports.</source>
      <translation>O arredondamento estragaria a resposta: os elementos de {members} são rígidos ou curtos demais em relação ao que os sustenta. Torne essas barras rígidas, dê-lhes menos divisões, ou enrijeça seus apoios.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regra</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Executar</translation>
    </message>
    <message>
      <source>Run an analysis first.</source>
      <translation>Execute antes uma análise.</translation>
    </message>
    <message>
      <source>Run analysis</source>
      <translation>Executar análise</translation>
    </message>
    <message>
      <source>Run the collapse analysis with order 2.</source>
      <translation>Execute a análise de colapso em segunda ordem.</translation>
    </message>
    <message>
      <source>Running {name}</source>
      <translation>Executando {name}</translation>
    </message>
    <message>
      <source>Runs the analysis again whenever the sketch, a load or a section changes.</source>
      <translation>Repete a análise sempre que o esboço, uma carga ou uma seção muda.</translation>
    </message>
    <message>
      <source>Runs the selected analysis, or the last one used.</source>
      <translation>Executa a análise selecionada, ou a última usada.</translation>
    </message>
    <message>
      <source>SAF cannot hold the releases of rigid member '{name}', which are rolled or differ at its ends</source>
      <translation>O SAF não comporta as liberações da barra rígida '{name}', que têm giro ou diferem nas extremidades</translation>
    </message>
    <message>
      <source>SAF lists names apart by semicolons, so '{name}' needs another name</source>
      <translation>O SAF separa nomes por ponto e vírgula; por isso '{name}' precisa de outro nome</translation>
    </message>
    <message>
      <source>SAF workbooks</source>
      <translation>Planilhas SAF</translation>
    </message>
    <message>
      <source>Sag {where}</source>
      <translation>Flecha {where}</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Exemplos</translation>
    </message>
    <message>
      <source>Say where to stop.</source>
      <translation>Diga onde parar.</translation>
    </message>
    <message>
      <source>Says what holds members sideways: a deck, purlins or stays.</source>
      <translation>Indica o que trava as barras lateralmente: laje ou deck, terças ou mãos-francesas.</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Escala</translation>
    </message>
    <message>
      <source>Schedule</source>
      <translation>Lista de material</translation>
    </message>
    <message>
      <source>Scheme</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Sea or open coast</source>
      <translation>Mar ou costa aberta</translation>
    </message>
    <message>
      <source>Search: ipe 300, w12, chs</source>
      <translation>Buscar: ipe 300, w12, chs</translation>
    </message>
    <message>
      <source>Second moment of area: needed for beams</source>
      <translation>Momento de inércia: necessário para vigas</translation>
    </message>
    <message>
      <source>Second order follows the deformed shape, so sway and buckling lower the collapse load</source>
      <translation>A segunda ordem acompanha a forma deformada; deslocabilidade e flambagem reduzem a carga de colapso</translation>
    </message>
    <message>
      <source>Second order, with imperfections</source>
      <translation>Segunda ordem, com imperfeições</translation>
    </message>
    <message>
      <source>Second order: the true collapse</source>
      <translation>Segunda ordem: o colapso real</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Seção</translation>
    </message>
    <message>
      <source>Section '{section}', in {piece}</source>
      <translation>Seção '{section}', em {piece}</translation>
    </message>
    <message>
      <source>Section depth</source>
      <translation>Altura da seção</translation>
    </message>
    <message>
      <source>Section there</source>
      <translation>Seção nesse ponto</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Seções</translation>
    </message>
    <message>
      <source>Sections start to yield at two thirds of their capacity, which stands for residual stresses.</source>
      <translation>As seções começam a escoar com dois terços de sua capacidade, o que representa as tensões residuais.</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>Selecionar</translation>
    </message>
    <message>
      <source>Select a linear or a first-order collapse analysis.</source>
      <translation>Selecione uma análise linear ou de colapso em primeira ordem.</translation>
    </message>
    <message>
      <source>Select a sketch, Draft lines, a layer, or BIM columns and beams first.</source>
      <translation>Selecione antes um esboço, linhas do Draft, uma camada, ou pilares e vigas BIM.</translation>
    </message>
    <message>
      <source>Semicircular arch</source>
      <translation>Arco semicircular</translation>
    </message>
    <message>
      <source>Separate pieces</source>
      <translation>Peças separadas</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Serviço</translation>
    </message>
    <message>
      <source>Sets the units, the size of symbols, and what new structures start with.</source>
      <translation>Define as unidades, o tamanho dos símbolos e os valores iniciais das novas estruturas.</translation>
    </message>
    <message>
      <source>Setting up the frame</source>
      <translation>Montando a estrutura</translation>
    </message>
    <message>
      <source>Settlement</source>
      <translation>Recalque</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <source>Share of mass, {axis}</source>
      <translation>Parcela da massa, {axis}</translation>
    </message>
    <message>
      <source>Share of {wanted}</source>
      <translation>Parcela de {wanted}</translation>
    </message>
    <message>
      <source>Share used</source>
      <translation>Fração usada</translation>
    </message>
    <message>
      <source>Shear</source>
      <translation>Cisalhamento</translation>
    </message>
    <message>
      <source>Shear V</source>
      <translation>Cortante V</translation>
    </message>
    <message>
      <source>Shear area over area: needed for Timoshenko beams</source>
      <translation>Área de cisalhamento sobre a área: necessária para vigas de Timoshenko</translation>
    </message>
    <message>
      <source>Shear factor</source>
      <translation>Fator de cisalh.</translation>
    </message>
    <message>
      <source>Shear factor, minor</source>
      <translation>Fator de cisalh., eixo fraco</translation>
    </message>
    <message>
      <source>Shear force V</source>
      <translation>Força cortante V</translation>
    </message>
    <message>
      <source>Shear modulus G</source>
      <translation>Módulo G</translation>
    </message>
    <message>
      <source>Shear tab or fin plate</source>
      <translation>Chapa simples de alma</translation>
    </message>
    <message>
      <source>Shear, minor</source>
      <translation>Cisalh., eixo fraco</translation>
    </message>
    <message>
      <source>Sheet {number}</source>
      <translation>Folha {number}</translation>
    </message>
    <message>
      <source>Sheeting and decks span one way, from beam to beam</source>
      <translation>Telhas e lajes mistas vencem o vão em uma direção, de viga a viga</translation>
    </message>
    <message>
      <source>Sheeting, insulation and services. It goes to the first dead load case</source>
      <translation>Telhas, isolamento e instalações. Vai para o primeiro caso de carga permanente</translation>
    </message>
    <message>
      <source>Shops</source>
      <translation>Lojas</translation>
    </message>
    <message>
      <source>Show how this member buckles, with its profile twisting</source>
      <translation>Mostrar como esta barra flamba, com a torção de seu perfil</translation>
    </message>
    <message>
      <source>Show the first mode in which the whole structure buckles</source>
      <translation>Mostrar o primeiro modo de flambagem da estrutura inteira</translation>
    </message>
    <message>
      <source>Show where</source>
      <translation>Mostrar onde</translation>
    </message>
    <message>
      <source>Shows all that holds each member, stated or assumed.</source>
      <translation>Mostra tudo o que trava cada barra, informado ou suposto.</translation>
    </message>
    <message>
      <source>Shows or hides the result of the selected analysis.</source>
      <translation>Mostra ou oculta o resultado da análise selecionada.</translation>
    </message>
    <message>
      <source>Sine</source>
      <translation>Seno</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Six storeys</source>
      <translation>Seis andares</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Dimensionar</translation>
    </message>
    <message>
      <source>Size of labels, in pixels</source>
      <translation>Tamanho dos rótulos, em pixels</translation>
    </message>
    <message>
      <source>Size of symbols</source>
      <translation>Tamanho dos símbolos</translation>
    </message>
    <message>
      <source>Size of the zones, from the {side}</source>
      <translation>Tamanho das zonas, vindo de: {side}</translation>
    </message>
    <message>
      <source>Sizes three times: with the haunches as they are, with longer ones, and with none</source>
      <translation>Dimensiona três vezes: com as mísulas atuais, com mísulas mais longas, e sem mísulas</translation>
    </message>
    <message>
      <source>Sizing</source>
      <translation>Dimensionamento</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Inclinação</translation>
    </message>
    <message>
      <source>Sloping</source>
      <translation>Inclinadas</translation>
    </message>
    <message>
      <source>Sloping along {axis}</source>
      <translation>Inclinadas segundo {axis}</translation>
    </message>
    <message>
      <source>Small</source>
      <translation>Pequenos</translation>
    </message>
    <message>
      <source>Smallest that fits</source>
      <translation>O menor que couber</translation>
    </message>
    <message>
      <source>Snow</source>
      <translation>Neve</translation>
    </message>
    <message>
      <source>Snow by {code}: {load} on the ground, Ce = {exposure}, Ct = {thermal}.</source>
      <translation>Neve pela {code}: {load} no solo, Ce = {exposure}, Ct = {thermal}.</translation>
    </message>
    <message>
      <source>Snow drifts on {roof} as on a duopitch roof, along each axis in turn.</source>
      <translation>A neve se acumula em {roof} como em um telhado de duas águas, ao longo de cada eixo.</translation>
    </message>
    <message>
      <source>Snow on a flat roof</source>
      <translation>Neve em cobertura plana</translation>
    </message>
    <message>
      <source>Snow on the ground</source>
      <translation>Neve no solo</translation>
    </message>
    <message>
      <source>Snow piles up until the frames give way. Then size it, and draw it.</source>
      <translation>A neve se acumula até os pórticos cederem. Depois dimensione e desenhe.</translation>
    </message>
    <message>
      <source>Snow stays longer above 1000 m</source>
      <translation>A neve dura mais acima de 1000 m</translation>
    </message>
    <message>
      <source>Solids</source>
      <translation>Sólidos</translation>
    </message>
    <message>
      <source>Solids with no axis are left out, with their weight and stiffness ({count}): {names}.</source>
      <translation>Sólidos sem eixo são omitidos, com seu peso e sua rigidez ({count}): {names}.</translation>
    </message>
    <message>
      <source>Some places are no longer in the sketch. Remove those marked as lost.</source>
      <translation>Alguns locais não estão mais no esboço. Remova os marcados como perdidos.</translation>
    </message>
    <message>
      <source>Some solids are not the profiles that they are named for. Which should be analysed?</source>
      <translation>Alguns sólidos não são os perfis indicados em seus nomes. O que deve ser analisado?</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Origem</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>Espacial</translation>
    </message>
    <message>
      <source>Space frame</source>
      <translation>Pórtico espacial</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Espaçamento</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Vão</translation>
    </message>
    <message>
      <source>Spans</source>
      <translation>Vence o vão</translation>
    </message>
    <message>
      <source>Spectral radius</source>
      <translation>Raio espectral</translation>
    </message>
    <message>
      <source>Spherical arc</source>
      <translation>Arco esférico</translation>
    </message>
    <message>
      <source>Spreads a load along members, or along a part of them.</source>
      <translation>Distribui uma carga ao longo de barras, ou de parte delas.</translation>
    </message>
    <message>
      <source>Square on</source>
      <translation>De frente</translation>
    </message>
    <message>
      <source>Square on, as wind</source>
      <translation>Perpendicular, como vento</translation>
    </message>
    <message>
      <source>Square to the slope</source>
      <translation>Perpendicular à inclinação</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>Estável</translation>
    </message>
    <message>
      <source>Standard grade</source>
      <translation>Classe normalizada</translation>
    </message>
    <message>
      <source>Stands purlins and rails square to the rafters or columns that carry them</source>
      <translation>Põe terças e longarinas perpendiculares às vigas ou aos pilares que as sustentam</translation>
    </message>
    <message>
      <source>Star dome</source>
      <translation>Cúpula em estrela</translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation>Iniciando…</translation>
    </message>
    <message>
      <source>Starts a group of loads that act together.</source>
      <translation>Inicia um grupo de cargas que atuam juntas.</translation>
    </message>
    <message>
      <source>Starts an upright sketch, at the scale of a building, to draw the lines of a frame in.</source>
      <translation>Inicia um esboço vertical, na escala de um edifício, para desenhar as linhas da estrutura.</translation>
    </message>
    <message>
      <source>Stated: must be built</source>
      <translation>Informado: deve ser executado</translation>
    </message>
    <message>
      <source>Stays</source>
      <translation>Mãos-francesas</translation>
    </message>
    <message>
      <source>Stays, at points</source>
      <translation>Mãos-francesas, em pontos</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Aço</translation>
    </message>
    <message>
      <source>Steelwork</source>
      <translation>Estrutura de aço</translation>
    </message>
    <message>
      <source>Steer</source>
      <translation>Controlar</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <source>Step size by</source>
      <translation>Tamanho do passo por</translation>
    </message>
    <message>
      <source>Stiffness</source>
      <translation>Rigidez</translation>
    </message>
    <message>
      <source>Stop at the first of</source>
      <translation>Parar no primeiro entre</translation>
    </message>
    <message>
      <source>Stop, and show what has been reached</source>
      <translation>Parar e mostrar o que foi alcançado</translation>
    </message>
    <message>
      <source>Stopped at load factor {strength}, which the structure carries, before any peak: no further equilibrium was found.</source>
      <translation>Parou com fator de carga {strength}, que a estrutura suporta, antes de qualquer pico: não se encontrou equilíbrio adiante.</translation>
    </message>
    <message>
      <source>Stopped at {end}: {control} has met {where}; 'cylindrical-arc' can go on.</source>
      <translation>Parou com {end}: {control} encontrou {where}; 'cylindrical-arc' pode prosseguir.</translation>
    </message>
    <message>
      <source>Stopped at {end}: {failure}.</source>
      <translation>Parou com {end}: {failure}.</translation>
    </message>
    <message>
      <source>Stopping…</source>
      <translation>Parando…</translation>
    </message>
    <message>
      <source>Storage</source>
      <translation>Depósito</translation>
    </message>
    <message>
      <source>Strain in bars</source>
      <translation>Deformação nas barras</translation>
    </message>
    <message>
      <source>Strategy</source>
      <translation>Estratégia</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Resistência</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>Tensão</translation>
    </message>
    <message>
      <source>Stress up to yield</source>
      <translation>Tensão até o escoamento</translation>
    </message>
    <message>
      <source>Structural analysis</source>
      <translation>Análise estrutural</translation>
    </message>
    <message>
      <source>Structural factor</source>
      <translation>Fator estrutural</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Estrutura</translation>
    </message>
    <message>
      <source>Strutwork needs Python packages that this FreeCAD lacks: {names}.
On Debian or Ubuntu: sudo apt install {debian}
Elsewhere, with the Python that FreeCAD uses: python -m pip install {names}
Then start FreeCAD again. The builds at freecad.org include them.</source>
      <translation>O Strutwork precisa de pacotes Python que faltam neste FreeCAD: {names}.
No Debian ou Ubuntu: sudo apt install {debian}
Nos demais, com o Python do FreeCAD: python -m pip install {names}
Depois reinicie o FreeCAD. As versões de freecad.org já os incluem.</translation>
    </message>
    <message>
      <source>Strutwork needs Python {needed} or newer, and this FreeCAD has Python {found}.
Install FreeCAD 1.0 or newer from freecad.org, which brings its own.</source>
      <translation>O Strutwork precisa do Python {needed} ou mais recente, e este FreeCAD tem o Python {found}.
Instale o FreeCAD 1.0 ou mais recente de freecad.org, que traz o seu próprio.</translation>
    </message>
    <message>
      <source>Sudden, then held</source>
      <translation>Súbita, depois mantida</translation>
    </message>
    <message>
      <source>Support</source>
      <translation>Apoio</translation>
    </message>
    <message>
      <source>Support {name}</source>
      <translation>Apoio {name}</translation>
    </message>
    <message>
      <source>Supports</source>
      <translation>Apoios</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Superfície</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Superfícies</translation>
    </message>
    <message>
      <source>Sway</source>
      <translation>Desaprumo</translation>
    </message>
    <message>
      <source>Sway in {axis} {where}</source>
      <translation>Deslocamento em {axis} {where}</translation>
    </message>
    <message>
      <source>T shape</source>
      <translation>Perfil T</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <source>Table or record</source>
      <translation>Tabela ou registro</translation>
    </message>
    <message>
      <source>Table…</source>
      <translation>Tabela…</translation>
    </message>
    <message>
      <source>Take the marked entries off the list</source>
      <translation>Tirar da lista os itens marcados</translation>
    </message>
    <message>
      <source>Take the wind speed and the snow from the maps of your country.</source>
      <translation>Tire a velocidade do vento e a neve dos mapas do seu país.</translation>
    </message>
    <message>
      <source>Take whole physical members</source>
      <translation>Tomar peças inteiras</translation>
    </message>
    <message>
      <source>Taper</source>
      <translation>Seção variável</translation>
    </message>
    <message>
      <source>Tapers and haunches are checked by the general method, section by section, each with its own class. The flange in the middle of a haunch adds to its stiffness, but not to its resistance.</source>
      <translation>Barras de seção variável e mísulas são verificadas pelo método geral, seção a seção, cada uma com a sua classe. A mesa intermediária de uma mísula conta na rigidez, mas não na resistência.</translation>
    </message>
    <message>
      <source>Tapers: {count}</source>
      <translation>Barras de seção variável: {count}</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatura</translation>
    </message>
    <message>
      <source>Tension</source>
      <translation>Tração</translation>
    </message>
    <message>
      <source>Tension and compression</source>
      <translation>Tração e compressão</translation>
    </message>
    <message>
      <source>Tension only</source>
      <translation>Só tração</translation>
    </message>
    <message>
      <source>Tension, end</source>
      <translation>Tração, fim</translation>
    </message>
    <message>
      <source>Tension, start</source>
      <translation>Tração, início</translation>
    </message>
    <message>
      <source>That is {reached} of {case}, where the design has {design}.</source>
      <translation>Isso dá {reached} de {case}, onde o projeto tem {design}.</translation>
    </message>
    <message>
      <source>The acceleration at which the function is 1, such as 1 g</source>
      <translation>A aceleração em que a função vale 1, como 1 g</translation>
    </message>
    <message>
      <source>The accidental one</source>
      <translation>A acidental</translation>
    </message>
    <message>
      <source>The air under eaves and open lean-tos has the pressure of the wall behind it.</source>
      <translation>O ar sob beirais e anexos abertos tem a pressão da parede atrás dele.</translation>
    </message>
    <message>
      <source>The analysis can run, but look at these first.</source>
      <translation>A análise pode ser executada, mas veja antes estes pontos.</translation>
    </message>
    <message>
      <source>The analysis cannot run until what is marked in red is mended.</source>
      <translation>A análise só pode ser executada depois de corrigido o que está em vermelho.</translation>
    </message>
    <message>
      <source>The analysis failed through a fault in Strutwork: {error!r}</source>
      <translation>A análise falhou por um defeito do Strutwork: {error!r}</translation>
    </message>
    <message>
      <source>The analysis model of '{name}' has only slabs and walls ({count}). Strutwork analyses beams, columns and bars.</source>
      <translation>O modelo de análise de '{name}' tem apenas lajes e paredes ({count}). O Strutwork analisa vigas, pilares e barras.</translation>
    </message>
    <message>
      <source>The answer has not been shown to converge as the members are divided further{estimate}.</source>
      <translation>Não se mostrou que a resposta converge com mais divisões das barras{estimate}.</translation>
    </message>
    <message>
      <source>The axes of the model have changed. Check the directions of: {names}.</source>
      <translation>Os eixos do modelo mudaram. Confira as direções de: {names}.</translation>
    </message>
    <message>
      <source>The benchmark for steel that yields as the frame leans.</source>
      <translation>A referência para o aço que escoa enquanto o pórtico se inclina.</translation>
    </message>
    <message>
      <source>The bending of a bar under its own weight is left out up to {share} % of its yield moment, and that of a rod always.</source>
      <translation>A flexão de uma barra de treliça sob o peso próprio é desprezada até {share} % do momento de escoamento, e a de um tirante, sempre.</translation>
    </message>
    <message>
      <source>The building has no dominant opening, such as a large door.</source>
      <translation>O edifício não tem abertura dominante, como um portão.</translation>
    </message>
    <message>
      <source>The building is open</source>
      <translation>O edifício é aberto</translation>
    </message>
    <message>
      <source>The canopy is also taken as clear underneath.</source>
      <translation>A cobertura isolada também é considerada livre por baixo.</translation>
    </message>
    <message>
      <source>The canopy is never taken as clear underneath, though that can load it more.</source>
      <translation>A cobertura isolada nunca é considerada livre por baixo, embora isso possa carregá-la mais.</translation>
    </message>
    <message>
      <source>The canopy of {roof} takes the worse of a monopitch and a duopitch one.</source>
      <translation>A cobertura isolada de {roof} recebe o pior entre uma e duas águas.</translation>
    </message>
    <message>
      <source>The canopy then takes the wind both blocked and clear</source>
      <translation>A cobertura recebe então o vento tanto obstruída como livre</translation>
    </message>
    <message>
      <source>The centroid of a taper or a haunch is taken to lie on the line between its nodes.</source>
      <translation>Admite-se que o centroide de uma barra de seção variável ou com mísula fica na linha entre os seus nós.</translation>
    </message>
    <message>
      <source>The cheapest design found</source>
      <translation>A solução mais barata encontrada</translation>
    </message>
    <message>
      <source>The compression passes the Euler load of {members}, whose buckling this model cannot show.</source>
      <translation>A compressão passa da carga de Euler de {members}, cuja flambagem este modelo não mostra.</translation>
    </message>
    <message>
      <source>The connections are not modelled: unless their resistance is stated, joints must be as strong as the members.</source>
      <translation>As ligações não são modeladas: se a sua resistência não for indicada, devem ser tão resistentes quanto as barras.</translation>
    </message>
    <message>
      <source>The constant load alone makes the structure unstable: it would buckle before the path starts.</source>
      <translation>A carga constante sozinha torna a estrutura instável: ela flambaria antes do início da trajetória.</translation>
    </message>
    <message>
      <source>The crown of a shallow dome pops inside out.</source>
      <translation>O topo de uma cúpula abatida vira do avesso.</translation>
    </message>
    <message>
      <source>The cutouts in {names} are left out: each is analysed and checked with its whole section.</source>
      <translation>Os recortes em {names} são omitidos: cada peça é analisada e verificada com a seção inteira.</translation>
    </message>
    <message>
      <source>The design cannot be proven by collapse: the buckling length that is stated for {members} counts on holds that the model lacks. Model them, or turn the proof off.</source>
      <translation>A solução não pode ser comprovada pelo colapso: o comprimento de flambagem indicado para {members} conta com travamentos que faltam no modelo. Modele-os, ou desligue a comprovação.</translation>
    </message>
    <message>
      <source>The design code cannot be applied to {members}.</source>
      <translation>A norma não pode ser aplicada a {members}.</translation>
    </message>
    <message>
      <source>The design does not pass: {members} cannot be checked.</source>
      <translation>O projeto não passa: não é possível verificar {members}.</translation>
    </message>
    <message>
      <source>The design fails.</source>
      <translation>O projeto não passa.</translation>
    </message>
    <message>
      <source>The design fails: it carries only {factor} times {load}.</source>
      <translation>A solução falha: suporta apenas {factor} vezes {load}.</translation>
    </message>
    <message>
      <source>The design fails: it misses the limit on {shortfall}.</source>
      <translation>O projeto falha: excede o limite de {shortfall}.</translation>
    </message>
    <message>
      <source>The design is not proven: no equilibrium was found beyond {factor} times its load.</source>
      <translation>O projeto não está provado: não se encontrou equilíbrio além de {factor} vezes a sua carga.</translation>
    </message>
    <message>
      <source>The design passes what could be checked.</source>
      <translation>O projeto passa no que pôde ser verificado.</translation>
    </message>
    <message>
      <source>The design passes, and is proven by collapse.</source>
      <translation>A solução atende, e está comprovada pelo colapso.</translation>
    </message>
    <message>
      <source>The design passes.</source>
      <translation>O projeto passa.</translation>
    </message>
    <message>
      <source>The design {outcome} the proof by collapse, to {least} times the loads of strength that can govern. The proof takes members as bowed by 1/1000, with residual stresses, and the frame as leaning. It takes joints as strong as their members, and restraints as rigid.</source>
      <translation>A solução {outcome} na comprovação pelo colapso, até {least} vezes as cargas últimas que podem governar. A comprovação admite barras com curvatura inicial de 1/1000 e tensões residuais, e o pórtico fora de prumo. Admite ligações tão resistentes quanto as barras, e travamentos rígidos.</translation>
    </message>
    <message>
      <source>The difference between the two faces over the depth; positive if warmer towards local y</source>
      <translation>A diferença entre as duas faces sobre a altura; positiva se mais quente para o y local</translation>
    </message>
    <message>
      <source>The displacements reach {size} of the structure's size, which is too much for a linear analysis. Check the units and the supports, or run a nonlinear analysis.</source>
      <translation>Os deslocamentos chegam a {size} do tamanho da estrutura, o que é demais para uma análise linear. Confira as unidades e os apoios, ou execute uma análise não linear.</translation>
    </message>
    <message>
      <source>The door in '{wall}' is kept shut in storms.</source>
      <translation>A porta em '{wall}' fica fechada em tempestades.</translation>
    </message>
    <message>
      <source>The door in '{wall}' may stand open in a storm.</source>
      <translation>A porta em '{wall}' pode ficar aberta em uma tempestade.</translation>
    </message>
    <message>
      <source>The eaves</source>
      <translation>Os beirais</translation>
    </message>
    <message>
      <source>The elastic limits hold under {scale} times '{load}', 0.9 of the first design's first hinge.</source>
      <translation>Os limites elásticos valem sob {scale} vezes '{load}', 0,9 da primeira rótula do projeto inicial.</translation>
    </message>
    <message>
      <source>The elements of {members} are too few for so much bending. Raise 'divisions', or leave it out to have it chosen.</source>
      <translation>Os elementos de {members} são poucos para tanta flexão. Aumente 'divisions', ou deixe que sejam escolhidos.</translation>
    </message>
    <message>
      <source>The end</source>
      <translation>O fim</translation>
    </message>
    <message>
      <source>The energy balance drifts by {drift}, so this motion cannot be trusted. Take a shorter time step.</source>
      <translation>O balanço de energia se desvia em {drift}; este movimento não é confiável. Use um passo de tempo menor.</translation>
    </message>
    <message>
      <source>The factor on each load case:</source>
      <translation>O fator de cada caso de carga:</translation>
    </message>
    <message>
      <source>The fall could be followed only until {time} s.</source>
      <translation>A queda só pôde ser acompanhada até {time} s.</translation>
    </message>
    <message>
      <source>The fall is an illustration.</source>
      <translation>A queda é uma ilustração.</translation>
    </message>
    <message>
      <source>The fall is an illustration. The pieces that fail let go, other joints break as they turn or stretch, and pieces pass through each other.</source>
      <translation>A queda é uma ilustração. As peças que falham se soltam, outras ligações rompem ao girar ou se alongar, e as peças atravessam umas às outras.</translation>
    </message>
    <message>
      <source>The file is imported, but not all of it as it was.</source>
      <translation>O arquivo foi importado, mas nem tudo ficou como era.</translation>
    </message>
    <message>
      <source>The file is imported, with numbers from another file.</source>
      <translation>O arquivo foi importado, com números de outro arquivo.</translation>
    </message>
    <message>
      <source>The file is written. Pass these notes on with it.</source>
      <translation>O arquivo foi gravado. Envie estas notas junto com ele.</translation>
    </message>
    <message>
      <source>The file's name must end in one of {formats}.</source>
      <translation>O nome do arquivo deve terminar em um destes: {formats}.</translation>
    </message>
    <message>
      <source>The first design weighed {mass}.</source>
      <translation>O projeto inicial pesava {mass}.</translation>
    </message>
    <message>
      <source>The force that each member would have between fixed ends. A frame that gives way lowers it.</source>
      <translation>A força que cada barra teria entre pontas fixas. Uma estrutura que cede a reduz.</translation>
    </message>
    <message>
      <source>The forces pass the stated resistance of a joint of {members}. This analysis ignores it.</source>
      <translation>Os esforços passam da resistência informada de uma ligação de {members}. Esta análise a ignora.</translation>
    </message>
    <message>
      <source>The frame buckles by swaying at only {factor} times '{load}', so these first-order forces are too low. Check it to a design code, which takes second-order forces, or brace or stiffen it.</source>
      <translation>A estrutura flamba por deslocamento lateral com apenas {factor} vezes '{load}', por isso estes esforços de primeira ordem são baixos demais. Verifique-a por uma norma, que usa esforços de segunda ordem, ou contravente-a ou enrijeça-a.</translation>
    </message>
    <message>
      <source>The frame buckles out of its plane at {factor} times the load, by {name}{in_plane}.</source>
      <translation>O pórtico flamba fora do seu plano com {factor} vezes a carga, por {name}{in_plane}.</translation>
    </message>
    <message>
      <source>The frame leans by 1/{ratio} towards {direction}, the worst way (EN 1993-1-1, 5.3.2).</source>
      <translation>A estrutura tem desaprumo de 1/{ratio} na direção {direction}, a pior (EN 1993-1-1, 5.3.2).</translation>
    </message>
    <message>
      <source>The frame would buckle out of its plane first, at a load factor of {factor}, by {name}. State what holds it sideways, or use a section that is stiffer about its minor axis.</source>
      <translation>O pórtico flambaria antes fora do seu plano, com fator de carga {factor}, por {name}. Indique o que o trava lateralmente, ou use uma seção mais rígida em torno do eixo de menor inércia.</translation>
    </message>
    <message>
      <source>The free roof of {roof} is neither monoslope nor pitched.</source>
      <translation>A cobertura isolada de {roof} não é de uma nem de duas águas.</translation>
    </message>
    <message>
      <source>The greatest movement of a buckling mode that is built into the structure</source>
      <translation>O maior deslocamento de um modo de flambagem incorporado à estrutura</translation>
    </message>
    <message>
      <source>The greatest that fits</source>
      <translation>A maior que cabe</translation>
    </message>
    <message>
      <source>The ground is flat: a hill or a cliff would raise the wind.</source>
      <translation>O terreno é plano: um morro ou uma escarpa aumentaria o vento.</translation>
    </message>
    <message>
      <source>The haunches are {share} % as long as they were, and the longest is {length}.</source>
      <translation>As mísulas têm {share} % do comprimento anterior, e a mais longa tem {length}.</translation>
    </message>
    <message>
      <source>The hinge in '{name}' turns beyond reason</source>
      <translation>A rótula em '{name}' tem rotação desmedida</translation>
    </message>
    <message>
      <source>The imperfection needs buckling mode {number} under '{load}', and there is none.</source>
      <translation>A imperfeição pede o modo de flambagem {number} sob '{load}', que não existe.</translation>
    </message>
    <message>
      <source>The joints of {members} must turn by up to {rotation} rad, and do not state that they can. An ordinary joint breaks at 0.02 to 0.05 rad. Give each joint its type or its rotation.</source>
      <translation>As ligações de {members} devem girar até {rotation} rad, e não informam que podem. Uma ligação comum rompe entre 0,02 e 0,05 rad. Dê a cada ligação seu tipo ou sua rotação.</translation>
    </message>
    <message>
      <source>The largest displacement in service is {size}, {place}, under '{load}'.</source>
      <translation>O maior deslocamento em serviço é {size}, {place}, sob '{load}'.</translation>
    </message>
    <message>
      <source>The largest displacement is {size}, {place}, under '{load}'.</source>
      <translation>O maior deslocamento é {size}, {place}, sob '{load}'.</translation>
    </message>
    <message>
      <source>The largest load is then {reached}, where {design} is given.</source>
      <translation>A maior carga é então {reached}, onde foi dado {design}.</translation>
    </message>
    <message>
      <source>The largest movement is {peak}{hinges}.</source>
      <translation>O maior deslocamento é {peak}{hinges}.</translation>
    </message>
    <message>
      <source>The last load lies beyond the limit at load factor {load_factor}, where the structure would snap through with a sudden motion.</source>
      <translation>A última carga fica além do limite de fator de carga {load_factor}, onde a estrutura saltaria bruscamente.</translation>
    </message>
    <message>
      <source>The lean of the whole structure, in radians</source>
      <translation>A inclinação de toda a estrutura, em radianos</translation>
    </message>
    <message>
      <source>The least multiple of the load at which a mechanism may form</source>
      <translation>O menor múltiplo da carga em que um mecanismo pode se formar</translation>
    </message>
    <message>
      <source>The least multiple of the strength loads that the crooked, yielding structure must carry</source>
      <translation>O menor múltiplo das cargas últimas que a estrutura, com imperfeições e escoamento, deve suportar</translation>
    </message>
    <message>
      <source>The lightest design found</source>
      <translation>O projeto mais leve encontrado</translation>
    </message>
    <message>
      <source>The limit analysis did not converge: the strengths of the members differ too much.</source>
      <translation>A análise limite não convergiu: as resistências das barras diferem demais.</translation>
    </message>
    <message>
      <source>The limit on depth rules out the larger sections of {groups}. Allow a greater depth, or {other}.</source>
      <translation>O limite de altura exclui as seções maiores de {groups}. Permita uma altura maior, ou {other}.</translation>
    </message>
    <message>
      <source>The limit on {limit} governs: {utilisation}, under {load}.</source>
      <translation>O limite de {limit} é determinante: {utilisation}, sob {load}.</translation>
    </message>
    <message>
      <source>The limits that Check and Size apply to it</source>
      <translation>Os limites que a verificação e o dimensionamento lhe aplicam</translation>
    </message>
    <message>
      <source>The load at which the frame buckles by sway is only {ratio} times the collapse load, so this first-order result overestimates the strength. {advice}</source>
      <translation>A carga de flambagem por deslocamento lateral é só {ratio} vezes a de colapso; este resultado de primeira ordem superestima a resistência. {advice}</translation>
    </message>
    <message>
      <source>The load at which the frame buckles by sway was not found, so this first-order result may be too high. {advice}</source>
      <translation>A carga de flambagem por deslocamento lateral não foi encontrada; este resultado de primeira ordem pode estar alto demais. {advice}</translation>
    </message>
    <message>
      <source>The load grows.</source>
      <translation>A carga cresce.</translation>
    </message>
    <message>
      <source>The load is also mass</source>
      <translation>A carga também é massa</translation>
    </message>
    <message>
      <source>The load is zero. Enter at least one value.</source>
      <translation>A carga é zero. Informe ao menos um valor.</translation>
    </message>
    <message>
      <source>The load must end after it begins.</source>
      <translation>A carga deve terminar depois de começar.</translation>
    </message>
    <message>
      <source>The loads and mass of a lost member stay on its nodes.</source>
      <translation>As cargas e a massa de uma barra perdida ficam em seus nós.</translation>
    </message>
    <message>
      <source>The loss, as a film</source>
      <translation>A perda, em filme</translation>
    </message>
    <message>
      <source>The lower flange of {members} is held or loaded, since local y points down there.</source>
      <translation>A mesa inferior de {members} é a travada ou carregada, pois ali o y local aponta para baixo.</translation>
    </message>
    <message>
      <source>The lowest natural frequency is {frequency} Hz: {name}.</source>
      <translation>A menor frequência natural é {frequency} Hz: {name}.</translation>
    </message>
    <message>
      <source>The mechanism is local, in {members} alone. To see the main frame's, go on past local mechanisms.</source>
      <translation>O mecanismo é local, apenas em {members}. Para ver o da estrutura principal, prossiga além dos mecanismos locais.</translation>
    </message>
    <message>
      <source>The member's</source>
      <translation>Os da barra</translation>
    </message>
    <message>
      <source>The members chosen last</source>
      <translation>As últimas barras escolhidas</translation>
    </message>
    <message>
      <source>The members pass their checks.</source>
      <translation>As barras passam nas verificações.</translation>
    </message>
    <message>
      <source>The model cannot be followed out of its plane. Bars, and beams that buckle sideways, are held to the resistances of {code}, and columns to their Euler loads.</source>
      <translation>O modelo não pode ser analisado fora do seu plano. Barras de treliça, e vigas sujeitas a flambagem lateral, ficam limitadas às resistências da {code}, e os pilares, às suas cargas de Euler.</translation>
    </message>
    <message>
      <source>The most that a curve turns within one straight piece</source>
      <translation>O máximo que uma curva gira dentro de um trecho reto</translation>
    </message>
    <message>
      <source>The motion needs {count} time steps, and the limit is {limit}. Shorten the duration, or give 'dt'.</source>
      <translation>O movimento exige {count} passos de tempo, e o limite é {limit}. Reduza a duração, ou informe 'dt'.</translation>
    </message>
    <message>
      <source>The movement is exaggerated.</source>
      <translation>O movimento está exagerado.</translation>
    </message>
    <message>
      <source>The n of span/n</source>
      <translation>O n de vão/n</translation>
    </message>
    <message>
      <source>The n of storey height/n</source>
      <translation>O n de altura do andar/n</translation>
    </message>
    <message>
      <source>The named profiles</source>
      <translation>Os perfis nomeados</translation>
    </message>
    <message>
      <source>The nearest misses the limit on {shortfall}. {cure}</source>
      <translation>O mais próximo não atende ao limite de {shortfall}. {cure}</translation>
    </message>
    <message>
      <source>The outcome is undecided for {members}.</source>
      <translation>O desfecho é indefinido para {members}.</translation>
    </message>
    <message>
      <source>The part that fails</source>
      <translation>A parte que falha</translation>
    </message>
    <message>
      <source>The parts without mass find no equilibrium at the start. Give them mass.</source>
      <translation>As partes sem massa não encontram equilíbrio no início. Dê-lhes massa.</translation>
    </message>
    <message>
      <source>The path cannot show every way in which {members} may buckle, so they are held to the resistances of {code}.</source>
      <translation>A trajetória não mostra todos os modos de flambagem de {members}; por isso valem as resistências da {code}.</translation>
    </message>
    <message>
      <source>The path ends at {end}, and is unstable from its start.</source>
      <translation>A trajetória termina com {end}, e é instável desde o início.</translation>
    </message>
    <message>
      <source>The path ends where it becomes unstable. A real structure, being less perfect, fails somewhat sooner.</source>
      <translation>A trajetória termina onde se torna instável. Uma estrutura real, menos perfeita, falha um pouco antes.</translation>
    </message>
    <message>
      <source>The path has passed a bifurcation at load factor {load_factor} and kept to the primary branch, which a real structure would leave. To see how it buckles, take the secondary branch or give it an imperfection.</source>
      <translation>A trajetória passou por uma bifurcação com fator de carga {load_factor} e seguiu no ramo primário, que uma estrutura real abandonaria. Para ver como ela flamba, tome o ramo secundário ou dê-lhe uma imperfeição.</translation>
    </message>
    <message>
      <source>The physical member, which the schedule lists with one length</source>
      <translation>A barra física, que consta da lista de material com um só comprimento</translation>
    </message>
    <message>
      <source>The plastic modulus cannot be less than the elastic one.</source>
      <translation>O módulo plástico não pode ser menor que o elástico.</translation>
    </message>
    <message>
      <source>The proof by collapse follows.</source>
      <translation>Segue-se a comprovação pelo colapso.</translation>
    </message>
    <message>
      <source>The proof stays in the model's plane, since the model cannot be followed out of it.</source>
      <translation>A comprovação fica no plano do modelo, pois ele não pode ser analisado fora do plano.</translation>
    </message>
    <message>
      <source>The rest takes the load.</source>
      <translation>O restante suporta a carga.</translation>
    </message>
    <message>
      <source>The roof holds the flanges of its beams</source>
      <translation>A cobertura trava as mesas das suas vigas</translation>
    </message>
    <message>
      <source>The root of a bracket is free to warp, which weakens {members}. If both flanges are welded to a stiffened column, set its warping to 'held' at that end.</source>
      <translation>O engaste de um consolo está livre para empenar, o que enfraquece {members}. Se as duas mesas forem soldadas a um pilar enrijecido, defina o empenamento como 'held' (impedido) nessa extremidade.</translation>
    </message>
    <message>
      <source>The rules for wind end 200 m above the ground</source>
      <translation>As regras para o vento terminam a 200 m acima do solo</translation>
    </message>
    <message>
      <source>The search for the modes did not converge. Ask for fewer of them.</source>
      <translation>A busca dos modos não convergiu. Peça menos modos.</translation>
    </message>
    <message>
      <source>The section is deeper than the length of {members}. Check the units: lengths are read in {unit}.</source>
      <translation>A altura da seção é maior que o comprimento de {members}. Confira as unidades: os comprimentos são lidos em {unit}.</translation>
    </message>
    <message>
      <source>The settlement would have to deform a rigid surface.</source>
      <translation>O recalque teria de deformar uma superfície rígida.</translation>
    </message>
    <message>
      <source>The settlement would have to deform rigid {members}.</source>
      <translation>O recalque teria de deformar o que é rígido: {members}.</translation>
    </message>
    <message>
      <source>The shape '{shape}' takes {keys}.</source>
      <translation>A forma '{shape}' usa {keys}.</translation>
    </message>
    <message>
      <source>The share of the space under a canopy that cars or goods may fill</source>
      <translation>A parte do espaço sob uma cobertura isolada que carros ou mercadorias podem ocupar</translation>
    </message>
    <message>
      <source>The shear force passes the section's capacity in {members}, by up to {shares}, and would govern. Shear does not yield here.</source>
      <translation>A força cortante passa da capacidade da seção em {members}, em até {shares}, e seria determinante. Aqui não há escoamento por cisalhamento.</translation>
    </message>
    <message>
      <source>The site gives no snow.</source>
      <translation>O local não dá neve.</translation>
    </message>
    <message>
      <source>The site gives no wind.</source>
      <translation>O local não dá vento.</translation>
    </message>
    <message>
      <source>The site gives the imposed load of this use</source>
      <translation>O local dá a sobrecarga deste uso</translation>
    </message>
    <message>
      <source>The site puts no imposed load on {floors}.</source>
      <translation>O local não põe sobrecarga em {floors}.</translation>
    </message>
    <message>
      <source>The site's load cases are in no combination.</source>
      <translation>Os casos de carga do local não estão em nenhuma combinação.</translation>
    </message>
    <message>
      <source>The size of diagrams, modes and mechanisms</source>
      <translation>O tamanho de diagramas, modos e mecanismos</translation>
    </message>
    <message>
      <source>The sizing may not change {groups}. Offer a family there too, or choose another section yourself.</source>
      <translation>O dimensionamento não pode alterar {groups}. Ofereça uma família também aí, ou escolha você mesmo outra seção.</translation>
    </message>
    <message>
      <source>The slopes of {roof} lie askew of the building, as in a dome, and no rule covers that.</source>
      <translation>As águas de {roof} são oblíquas ao edifício, como em uma cúpula, e nenhuma regra cobre isso.</translation>
    </message>
    <message>
      <source>The solids as drawn</source>
      <translation>Os sólidos como desenhados</translation>
    </message>
    <message>
      <source>The start</source>
      <translation>O início</translation>
    </message>
    <message>
      <source>The steps end at load factor {reached}, where '{name}' has deflected by a tenth of its length or more, and first-order theory stops making sense. The collapse load is that of limit analysis.</source>
      <translation>Os passos terminam com fator de carga {reached}, em que a flecha de '{name}' chega a um décimo de seu comprimento ou mais, e a teoria de primeira ordem deixa de fazer sentido. A carga de colapso é a da análise limite.</translation>
    </message>
    <message>
      <source>The steps stay in the model's plane. The usable load factor counts what happens out of it too, with the holds that a check lists.</source>
      <translation>Os passos ficam no plano do modelo. O fator de carga utilizável considera também o que ocorre fora dele, com os travamentos que a verificação lista.</translation>
    </message>
    <message>
      <source>The stiffnesses of the members differ too much for their sizes to be improved.</source>
      <translation>As rigidezes das barras diferem demais para que as seções sejam melhoradas.</translation>
    </message>
    <message>
      <source>The stiffnesses of the members differ too much to be solved.</source>
      <translation>As rigidezes das barras diferem demais para a solução.</translation>
    </message>
    <message>
      <source>The stress passes the yield stress in {members}, yet this analysis is elastic. Set 'plastic' to let members yield.</source>
      <translation>A tensão passa da de escoamento em {members}, mas esta análise é elástica. Ative 'plastic' para permitir o escoamento.</translation>
    </message>
    <message>
      <source>The strip that each member carries: usually the spacing of the frames</source>
      <translation>A faixa que cada barra suporta: em geral, o espaçamento dos pórticos</translation>
    </message>
    <message>
      <source>The structure</source>
      <translation>A estrutura</translation>
    </message>
    <message>
      <source>The structure as modelled does not buckle under this load, however large.</source>
      <translation>A estrutura modelada não flamba sob esta carga, por maior que seja.</translation>
    </message>
    <message>
      <source>The structure buckles</source>
      <translation>A estrutura flamba</translation>
    </message>
    <message>
      <source>The structure buckles at {factor} times the load, by {name}{unsafe}.</source>
      <translation>A estrutura flamba com {factor} vezes a carga, por {name}{unsafe}.</translation>
    </message>
    <message>
      <source>The structure cannot carry the constant load: it gives way at {share} of it.</source>
      <translation>A estrutura não suporta a carga constante: cede com {share} dela.</translation>
    </message>
    <message>
      <source>The structure collapses at load factor {lower}, by limit analysis.</source>
      <translation>A estrutura colapsa com fator de carga {lower}, pela análise limite.</translation>
    </message>
    <message>
      <source>The structure collapses on the loss of {members}, each alone.</source>
      <translation>A estrutura colapsa com a perda de {members}, isoladamente.</translation>
    </message>
    <message>
      <source>The structure collapses under the constant load alone, at {share} of it.</source>
      <translation>A estrutura colapsa só com a carga constante, com {share} dela.</translation>
    </message>
    <message>
      <source>The structure gives way</source>
      <translation>A estrutura cede</translation>
    </message>
    <message>
      <source>The structure has no members. Draw lines in its sketch, or give it a sketch.</source>
      <translation>A estrutura não tem barras. Desenhe linhas em seu esboço, ou dê-lhe um esboço.</translation>
    </message>
    <message>
      <source>The structure has no stiffness to start from.</source>
      <translation>A estrutura não tem rigidez inicial.</translation>
    </message>
    <message>
      <source>The structure has no support.</source>
      <translation>A estrutura não tem apoio.</translation>
    </message>
    <message>
      <source>The structure has no supports. Its rigid motions, at 0 Hz, are left out.</source>
      <translation>A estrutura não tem apoios. Seus movimentos de corpo rígido, a 0 Hz, são omitidos.</translation>
    </message>
    <message>
      <source>The structure has only {count} modes with mass.</source>
      <translation>A estrutura só tem {count} modos com massa.</translation>
    </message>
    <message>
      <source>The structure is over 15 m high, and is taken not to resonate in the wind.</source>
      <translation>A estrutura tem mais de 15 m de altura, e supõe-se que não ressoa com o vento.</translation>
    </message>
    <message>
      <source>The structure is stable up to {end}, where it has moved by {size} {place}.</source>
      <translation>A estrutura é estável até {end}, quando se deslocou {size} {place}.</translation>
    </message>
    <message>
      <source>The structure is unstable under the preload '{preload}', so it does not vibrate.</source>
      <translation>A estrutura é instável sob a pré-carga '{preload}', e por isso não vibra.</translation>
    </message>
    <message>
      <source>The structure measures {size:.4g} mm across. If its lines are in another unit, set its Scale.</source>
      <translation>A estrutura mede {size:.4g} mm. Se suas linhas estão em outra unidade, ajuste a propriedade Scale.</translation>
    </message>
    <message>
      <source>The structure of this drawing has been deleted.</source>
      <translation>A estrutura deste desenho foi excluída.</translation>
    </message>
    <message>
      <source>The structure survives the loss of any one of the {count} members tried.</source>
      <translation>A estrutura resiste à perda de qualquer uma das {count} barras testadas.</translation>
    </message>
    <message>
      <source>The structure {supported}is a mechanism{when}: nothing resists the motion of {moving}. {cure}</source>
      <translation>A estrutura {supported}é um mecanismo{when}: nada resiste ao movimento de {moving}. {cure}</translation>
    </message>
    <message>
      <source>The structure {what} at load factor {load_factor}; the path ends at {end}, {state}.</source>
      <translation>A estrutura {what} com fator de carga {load_factor}; a trajetória termina com {end}, {state}.</translation>
    </message>
    <message>
      <source>The structure's</source>
      <translation>Os da estrutura</translation>
    </message>
    <message>
      <source>The textbook's plastic collapse, to check with a pencil.</source>
      <translation>O colapso plástico dos livros, para conferir a lápis.</translation>
    </message>
    <message>
      <source>The time step is too long for the structure's period of {period} s. Shorten it, or leave it out.</source>
      <translation>O passo de tempo é longo demais para o período da estrutura, de {period} s. Reduza-o, ou deixe-o em branco.</translation>
    </message>
    <message>
      <source>The time step is {dt}, from the periods and the load.</source>
      <translation>O passo de tempo é {dt}, conforme os períodos e a carga.</translation>
    </message>
    <message>
      <source>The true collapse is being found.</source>
      <translation>O colapso real está sendo calculado.</translation>
    </message>
    <message>
      <source>The unit does not fit. Use {unit} or the like.</source>
      <translation>A unidade não serve. Use {unit} ou semelhante.</translation>
    </message>
    <message>
      <source>The walls are far from square in plan, and no rule covers that.</source>
      <translation>As paredes estão longe do esquadro em planta, e nenhuma regra cobre isso.</translation>
    </message>
    <message>
      <source>The walls do not close: the building is open to the {sides}. Add the missing wall, with a door if it has one, or say that the building is open</source>
      <translation>As paredes não fecham: o edifício está aberto em: {sides}. Acrescente a parede que falta, com a porta se houver, ou diga que o edifício é aberto</translation>
    </message>
    <message>
      <source>The whole structure</source>
      <translation>Toda a estrutura</translation>
    </message>
    <message>
      <source>The wind also acts on {count} bare members. None shields another.</source>
      <translation>O vento também age em {count} barras expostas. Nenhuma protege outra.</translation>
    </message>
    <message>
      <source>The wind is that for the frame. Sheeting and its fixings take higher local pressures.</source>
      <translation>O vento é o da estrutura principal. As telhas e as suas fixações recebem pressões locais maiores.</translation>
    </message>
    <message>
      <source>The wind on bare members is left out.</source>
      <translation>O vento nas barras expostas é omitido.</translation>
    </message>
    <message>
      <source>The wind on the surfaces is by your own net coefficients.</source>
      <translation>O vento nas superfícies segue os seus próprios coeficientes líquidos.</translation>
    </message>
    <message>
      <source>The wind on the vault is an envelope of the two codes' charts for arched roofs.</source>
      <translation>O vento na abóbada é uma envoltória dos gráficos das duas normas para coberturas em arco.</translation>
    </message>
    <message>
      <source>The wind on {members} is left out, since no profile or shape gives its width.</source>
      <translation>O vento em {members} é omitido, pois nenhum perfil ou forma dá a sua largura.</translation>
    </message>
    <message>
      <source>The wind on {surfaces} goes straight into the rigid floors, and bends no edge beam sideways.</source>
      <translation>O vento em {surfaces} vai direto para os pisos rígidos, e não flete lateralmente nenhuma viga de borda.</translation>
    </message>
    <message>
      <source>The wind takes {walls} as square to the nearest axis of the building.</source>
      <translation>O vento toma {walls} como perpendicular ao eixo mais próximo do edifício.</translation>
    </message>
    <message>
      <source>The yield stress follows each section's thickness.</source>
      <translation>A tensão de escoamento acompanha a espessura de cada seção.</translation>
    </message>
    <message>
      <source>The {limit} is not checked, since no {subject} was found. Limit the displacement instead.</source>
      <translation>Sem verificação de {limit}, pois não se encontrou {subject}. Limite o deslocamento em seu lugar.</translation>
    </message>
    <message>
      <source>The {limit} of {members} is not checked: it needs {needs}.</source>
      <translation>Sem verificação de {limit} de {members}: ela exige {needs}.</translation>
    </message>
    <message>
      <source>The {limit} of {members} is not checked: the rule is for steel alone.</source>
      <translation>Não se verifica {limit} de {members}: a regra vale só para aço.</translation>
    </message>
    <message>
      <source>The {tag} analysis of the design did not finish. {verdict}</source>
      <translation>A análise {tag} do projeto não terminou. {verdict}</translation>
    </message>
    <message>
      <source>There are no lines in the selection to make members of.</source>
      <translation>Não há linhas na seleção para formar barras.</translation>
    </message>
    <message>
      <source>There are warnings under {loads}.</source>
      <translation>Há avisos sob {loads}.</translation>
    </message>
    <message>
      <source>There is no family of profiles '{name}'. Known: {names}.</source>
      <translation>Não existe a família de perfis '{name}'. Conhecidas: {names}.</translation>
    </message>
    <message>
      <source>There is no grade '{name}'.{nearest}</source>
      <translation>Não existe o material '{name}'.{nearest}</translation>
    </message>
    <message>
      <source>There is no joint between {nodes} and {members}, though they touch. To join them, split the member at the node.</source>
      <translation>Não há ligação entre {nodes} e {members}, embora se toquem. Para ligá-los, divida a barra no nó.</translation>
    </message>
    <message>
      <source>There is no profile '{name}' in the catalogue.{hint}</source>
      <translation>Não existe o perfil '{name}' no catálogo.{hint}</translation>
    </message>
    <message>
      <source>There is no roof for the snow to lie on</source>
      <translation>Não há cobertura onde a neve possa ficar</translation>
    </message>
    <message>
      <source>There is no shape '{shape}'.{nearest}</source>
      <translation>Não existe a forma '{shape}'.{nearest}</translation>
    </message>
    <message>
      <source>There is no space left to write to. Free some on the disk, and try again.</source>
      <translation>Não há mais espaço para gravar. Libere espaço no disco e tente de novo.</translation>
    </message>
    <message>
      <source>There is no surface, and no member with a profile, for the wind to load</source>
      <translation>Não há superfície, nem barra com perfil, para o vento carregar</translation>
    </message>
    <message>
      <source>There is not enough memory for this. Use fewer members, divisions or steps.</source>
      <translation>Não há memória suficiente para isto. Use menos barras, divisões ou passos.</translation>
    </message>
    <message>
      <source>There was no bifurcation to leave at, so this is the primary path.</source>
      <translation>Não houve bifurcação onde mudar de ramo; esta é a trajetória primária.</translation>
    </message>
    <message>
      <source>Thermal expansion</source>
      <translation>Dilatação térmica</translation>
    </message>
    <message>
      <source>Thermal factor</source>
      <translation>Fator térmico</translation>
    </message>
    <message>
      <source>These are the sections that the sizing found. The other analyses have those of the model.</source>
      <translation>Estas são as seções encontradas pelo dimensionamento. As outras análises usam as do modelo.</translation>
    </message>
    <message>
      <source>These bars may bend and buckle between their pins: {members}.</source>
      <translation>Estas barras podem fletir e flambar entre as suas rótulas: {members}.</translation>
    </message>
    <message>
      <source>These bought-in sections have no shape, and get no solids: {names}.</source>
      <translation>Estes perfis comerciais não têm forma, e ficam sem sólidos: {names}.</translation>
    </message>
    <message>
      <source>These cannot be checked: {members}.</source>
      <translation>Não é possível verificar: {members}.</translation>
    </message>
    <message>
      <source>These factors hold for a perfect, elastic structure. A real one fails sooner.</source>
      <translation>Estes fatores valem para uma estrutura perfeita e elástica. A real falha antes.</translation>
    </message>
    <message>
      <source>These lines measure {size} mm across. In which unit were they drawn?</source>
      <translation>Estas linhas medem {size} mm. Em que unidade foram desenhadas?</translation>
    </message>
    <message>
      <source>These lines touch {name}. Are they a part of it?</source>
      <translation>Estas linhas tocam {name}. Fazem parte dela?</translation>
    </message>
    <message>
      <source>These views are left out; export the page with TechDraw to have them: {names}.</source>
      <translation>Estas vistas ficam de fora; exporte a página pelo TechDraw para incluí-las: {names}.</translation>
    </message>
    <message>
      <source>These were found from the lines, and follow them. Untick what is to stay open.</source>
      <translation>Estas foram encontradas a partir das linhas, e as acompanham. Desmarque o que deve ficar aberto.</translation>
    </message>
    <message>
      <source>This comma could mark thousands or decimals. Leave it out, or use a point.</source>
      <translation>Esta vírgula pode indicar milhares ou decimais. Omita-a, ou use ponto.</translation>
    </message>
    <message>
      <source>This dimension does not apply. {takes}</source>
      <translation>Esta dimensão não se aplica. {takes}</translation>
    </message>
    <message>
      <source>This dimension is missing. {takes}</source>
      <translation>Falta esta dimensão. {takes}</translation>
    </message>
    <message>
      <source>This field cannot follow a formula. Leave out the = to use its present value.</source>
      <translation>Este campo não pode seguir uma fórmula. Omita o = para usar o valor atual.</translation>
    </message>
    <message>
      <source>This formula depends on its own result.</source>
      <translation>Esta fórmula depende do próprio resultado.</translation>
    </message>
    <message>
      <source>This installation has no samples folder.</source>
      <translation>Esta instalação não tem a pasta de exemplos.</translation>
    </message>
    <message>
      <source>This is neither a value nor a sum, such as {example}.</source>
      <translation>Isto não é um valor nem uma conta, como {example}.</translation>
    </message>
    <message>
      <source>This is the worst of {count} losses, of which {fatal} end in collapse.</source>
      <translation>Esta é a pior de {count} perdas, das quais {fatal} terminam em colapso.</translation>
    </message>
    <message>
      <source>This lies beyond the end of {member}.</source>
      <translation>Isto fica além do fim de {member}.</translation>
    </message>
    <message>
      <source>This load can never cause plastic collapse, however large it grows: nothing that may yield has to carry it.</source>
      <translation>Esta carga nunca causa colapso plástico, por mais que cresça: nada que possa escoar precisa suportá-la.</translation>
    </message>
    <message>
      <source>This load leaves {members} slack with no opposite one to take up. They give no stiffness.</source>
      <translation>Esta carga afrouxa {members}, sem outra oposta que se estique. Não contribuem com rigidez.</translation>
    </message>
    <message>
      <source>This load leaves {members} slack. Since one of each opposed pair takes up as soon as the frame moves, each counts with up to half its stiffness.</source>
      <translation>Esta carga afrouxa {members}. Como uma de cada par oposto se estica assim que a estrutura se move, cada uma conta com até metade de sua rigidez.</translation>
    </message>
    <message>
      <source>This makes more than {count} steps.</source>
      <translation>Isto dá mais de {count} passos.</translation>
    </message>
    <message>
      <source>This node is no longer in the sketch.</source>
      <translation>Este nó não está mais no esboço.</translation>
    </message>
    <message>
      <source>This number is too large.</source>
      <translation>Este número é grande demais.</translation>
    </message>
    <message>
      <source>This support does not hold its nodes vertically.</source>
      <translation>Este apoio não prende seus nós na vertical.</translation>
    </message>
    <message>
      <source>This support holds nothing.</source>
      <translation>Este apoio não prende nada.</translation>
    </message>
    <message>
      <source>This takes a plain number.</source>
      <translation>Aqui vai um número sem unidade.</translation>
    </message>
    <message>
      <source>Those of</source>
      <translation>As de</translation>
    </message>
    <message>
      <source>Three hinges form, one by one. The simplest place to begin.</source>
      <translation>Três rótulas se formam, uma a uma. O começo mais simples.</translation>
    </message>
    <message>
      <source>Tick at least one surface.</source>
      <translation>Marque ao menos uma superfície.</translation>
    </message>
    <message>
      <source>Tightens cables and rods.</source>
      <translation>Tensiona cabos e tirantes.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <source>Time step</source>
      <translation>Passo de tempo</translation>
    </message>
    <message>
      <source>Time {time} s</source>
      <translation>Tempo {time} s</translation>
    </message>
    <message>
      <source>Time {time} s, an illustration</source>
      <translation>Tempo {time} s, uma ilustração</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Vezes</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Até</translation>
    </message>
    <message>
      <source>To choose, set the structure's Sections By, or assign a section.</source>
      <translation>Para escolher, ajuste a propriedade Sections By da estrutura, ou atribua uma seção.</translation>
    </message>
    <message>
      <source>To cut a line at one node, join the members on one side of it.</source>
      <translation>Para cortar uma linha em um nó, una as barras de um dos lados dele.</translation>
    </message>
    <message>
      <source>To first order nothing buckles or tips over, so the collapse load is an upper estimate. Order 2 gives the true one.</source>
      <translation>Em primeira ordem nada flamba nem tomba; por isso a carga de colapso é uma estimativa superior. A ordem 2 dá a carga real.</translation>
    </message>
    <message>
      <source>To go on past the local mechanism, purlins and joists were taken never to fail: {members}.</source>
      <translation>Para prosseguir além do mecanismo local, supôs-se que terças e vigas secundárias nunca falham: {members}.</translation>
    </message>
    <message>
      <source>To second order: load factor {load_factor}</source>
      <translation>Em segunda ordem: fator de carga {load_factor}</translation>
    </message>
    <message>
      <source>To {axis} =</source>
      <translation>Até {axis} =</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolerância</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Superior</translation>
    </message>
    <message>
      <source>Topographic factor</source>
      <translation>Fator topográfico</translation>
    </message>
    <message>
      <source>Torque T</source>
      <translation>Momento torsor T</translation>
    </message>
    <message>
      <source>Torsion J</source>
      <translation>Torção J</translation>
    </message>
    <message>
      <source>Torsion T</source>
      <translation>Torção T</translation>
    </message>
    <message>
      <source>Total Lagrangian</source>
      <translation>Lagrangiano total</translation>
    </message>
    <message>
      <source>Total loads and reactions</source>
      <translation>Totais de cargas e reações</translation>
    </message>
    <message>
      <source>Total of each load case</source>
      <translation>Total de cada caso de carga</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>Na direção</translation>
    </message>
    <message>
      <source>Triangular pulse</source>
      <translation>Pulso triangular</translation>
    </message>
    <message>
      <source>Truss arch</source>
      <translation>Arco treliçado</translation>
    </message>
    <message>
      <source>Truss bar, pinned</source>
      <translation>Barra de treliça, articulada</translation>
    </message>
    <message>
      <source>Truss bars</source>
      <translation>Barras de treliça</translation>
    </message>
    <message>
      <source>Trying shorter haunches.</source>
      <translation>Testando mísulas mais curtas.</translation>
    </message>
    <message>
      <source>Trying what a restraint would save.</source>
      <translation>Avaliando quanto um travamento economizaria.</translation>
    </message>
    <message>
      <source>Turbulence</source>
      <translation>Turbulência</translation>
    </message>
    <message>
      <source>Turn the section, or offer a wider family.</source>
      <translation>Gire a seção, ou ofereça uma família mais larga.</translation>
    </message>
    <message>
      <source>Turning about {axis}</source>
      <translation>Rotação em {axis}</translation>
    </message>
    <message>
      <source>Turns a floor, snow or wind pressure into line loads, by a width.</source>
      <translation>Converte pressão de piso, neve ou vento em cargas lineares, por uma largura.</translation>
    </message>
    <message>
      <source>Turns a model file, a SAF workbook or an IFC analysis model into a structure.</source>
      <translation>Transforma em estrutura um arquivo de modelo, uma planilha SAF ou um modelo de análise IFC.</translation>
    </message>
    <message>
      <source>Turns the section about the member</source>
      <translation>Gira a seção em torno da barra</translation>
    </message>
    <message>
      <source>Turns the support's axes anticlockwise about z, as for a roller on a slope</source>
      <translation>Gira os eixos do apoio no sentido anti-horário em z, como para um rolete inclinado</translation>
    </message>
    <message>
      <source>Twist beyond reason</source>
      <translation>Torção além do razoável</translation>
    </message>
    <message>
      <source>Twist of {name}</source>
      <translation>Torção de {name}</translation>
    </message>
    <message>
      <source>Two bars snap through under a step, a ramp or a pulse.</source>
      <translation>Duas barras saltam sob um degrau, uma rampa ou um pulso.</translation>
    </message>
    <message>
      <source>Two storeys</source>
      <translation>Dois andares</translation>
    </message>
    <message>
      <source>Two ways</source>
      <translation>Em duas direções</translation>
    </message>
    <message>
      <source>Two-bar toggle</source>
      <translation>Treliça de duas barras</translation>
    </message>
    <message>
      <source>Two-span shed</source>
      <translation>Galpão de dois vãos</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>US customary: kip, ft</source>
      <translation>Americano: kip, ft</translation>
    </message>
    <message>
      <source>Unbalanced snow lies as on a gable of the upper slopes. None is blown onto the steep part of {surfaces}.</source>
      <translation>A neve assimétrica fica como em um telhado de duas águas com as águas superiores. Nenhuma é soprada sobre a parte íngreme de {surfaces}.</translation>
    </message>
    <message>
      <source>Under '{load}' the structure collapses at once, whatever its sections are.</source>
      <translation>Sob '{load}' a estrutura colapsa de imediato, quaisquer que sejam as seções.</translation>
    </message>
    <message>
      <source>Under '{load}', the worst of {count} loads: {verdict}</source>
      <translation>Sob '{load}', a pior de {count} cargas: {verdict}</translation>
    </message>
    <message>
      <source>Under '{load}': {failure}</source>
      <translation>Sob '{load}': {failure}</translation>
    </message>
    <message>
      <source>Under '{load}': {warning}</source>
      <translation>Sob '{load}': {warning}</translation>
    </message>
    <message>
      <source>Under its worst load</source>
      <translation>Sob sua pior carga</translation>
    </message>
    <message>
      <source>Under {loads} so many members are slack that the structure can sway until one of them takes up. The forces hold, but the displacements may differ by that free play.</source>
      <translation>Sob {loads} há tantas barras frouxas que a estrutura pode oscilar até que uma se estique. Os esforços valem, mas os deslocamentos podem diferir por essa folga.</translation>
    </message>
    <message>
      <source>Undrifted</source>
      <translation>Sem acúmulo</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>Instável</translation>
    </message>
    <message>
      <source>Up is</source>
      <translation>Eixo vertical</translation>
    </message>
    <message>
      <source>Upkeep only</source>
      <translation>Só manutenção</translation>
    </message>
    <message>
      <source>Upright</source>
      <translation>Verticais</translation>
    </message>
    <message>
      <source>Usable factor</source>
      <translation>Fator utilizável</translation>
    </message>
    <message>
      <source>Used for</source>
      <translation>Usada para</translation>
    </message>
    <message>
      <source>Utilisation</source>
      <translation>Aproveitamento</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <source>Values by member</source>
      <translation>Valores por barra</translation>
    </message>
    <message>
      <source>Values in x were outside bounds</source>
      <translation>Values in x were outside bounds</translation>
    </message>
    <message>
      <source>Varies from start to end</source>
      <translation>Varia do início ao fim</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Velocidade</translation>
    </message>
    <message>
      <source>Velocity pressure</source>
      <translation>Pressão dinâmica</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Parecer</translation>
    </message>
    <message>
      <source>Verifying the design by fresh analyses.</source>
      <translation>Conferindo o projeto com novas análises.</translation>
    </message>
    <message>
      <source>Vertically</source>
      <translation>Na vertical</translation>
    </message>
    <message>
      <source>Very short, as if a line ran past its joint: {members}.</source>
      <translation>Muito curtas, como se uma linha passasse da ligação: {members}.</translation>
    </message>
    <message>
      <source>Vibration</source>
      <translation>Vibração</translation>
    </message>
    <message>
      <source>View</source>
      <translation>Vista</translation>
    </message>
    <message>
      <source>Villages, suburbs or woods</source>
      <translation>Vilas, subúrbios ou bosques</translation>
    </message>
    <message>
      <source>Vogel's portal</source>
      <translation>Pórtico de Vogel</translation>
    </message>
    <message>
      <source>W elastic</source>
      <translation>W elástico</translation>
    </message>
    <message>
      <source>W, minor</source>
      <translation>W, eixo fraco</translation>
    </message>
    <message>
      <source>Wall t</source>
      <translation>Parede t</translation>
    </message>
    <message>
      <source>Warms or cools members.</source>
      <translation>Aquece ou resfria barras.</translation>
    </message>
    <message>
      <source>Warping</source>
      <translation>Empenamento</translation>
    </message>
    <message>
      <source>Warping, end</source>
      <translation>Empenamento, fim</translation>
    </message>
    <message>
      <source>Warping, start</source>
      <translation>Empenamento, início</translation>
    </message>
    <message>
      <source>Web member</source>
      <translation>Barra de alma</translation>
    </message>
    <message>
      <source>Web members</source>
      <translation>Diagonais e montantes</translation>
    </message>
    <message>
      <source>Web tw</source>
      <translation>Alma tw</translation>
    </message>
    <message>
      <source>Weight of the roof</source>
      <translation>Peso da cobertura</translation>
    </message>
    <message>
      <source>Weight of the walls</source>
      <translation>Peso das paredes</translation>
    </message>
    <message>
      <source>Welded flanges, improved</source>
      <translation>Mesas soldadas, aprimorada</translation>
    </message>
    <message>
      <source>Welded flanges, ordinary</source>
      <translation>Mesas soldadas, comum</translation>
    </message>
    <message>
      <source>What are the collapse load and the mechanism, found directly?</source>
      <translation>Quais são a carga de colapso e o mecanismo, obtidos diretamente?</translation>
    </message>
    <message>
      <source>What are the forces and deflections?</source>
      <translation>Quais são os esforços e os deslocamentos?</translation>
    </message>
    <message>
      <source>What causes</source>
      <translation>O que causa</translation>
    </message>
    <message>
      <source>What fails, in order</source>
      <translation>O que falha, em ordem</translation>
    </message>
    <message>
      <source>What holds a member between its ends is checked for the bracing force too, down to the supports.</source>
      <translation>O que trava uma barra entre as suas extremidades também é verificado para a força de travamento, até os apoios.</translation>
    </message>
    <message>
      <source>What is assumed</source>
      <translation>O que é suposto</translation>
    </message>
    <message>
      <source>What is selected</source>
      <translation>O que está selecionado</translation>
    </message>
    <message>
      <source>What path does it take, through snapping and buckling?</source>
      <translation>Que trajetória ela segue, com saltos e flambagem?</translation>
    </message>
    <message>
      <source>What the joints must deliver</source>
      <translation>O que as ligações devem oferecer</translation>
    </message>
    <message>
      <source>What the site says</source>
      <translation>O que o local diz</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <source>Where no height is stated, loads act on the upper flange of a beam, and on the worse flange of a column.</source>
      <translation>Onde nenhuma altura é indicada, as cargas atuam na mesa superior de uma viga e na mesa mais desfavorável de um pilar.</translation>
    </message>
    <message>
      <source>Which are the lightest sections that meet the limits?</source>
      <translation>Quais são as seções mais leves que atendem aos limites?</translation>
    </message>
    <message>
      <source>Which bar fails first, and how light can the truss be?</source>
      <translation>Qual barra falha primeiro, e quão leve pode ser a treliça?</translation>
    </message>
    <message>
      <source>Whole structure: buckles at {factor}</source>
      <translation>Estrutura inteira: flamba com {factor}</translation>
    </message>
    <message>
      <source>Width b</source>
      <translation>Largura b</translation>
    </message>
    <message>
      <source>Width carried</source>
      <translation>Largura de influência</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Vento</translation>
    </message>
    <message>
      <source>Wind by {code}: {speed} m/s, terrain {terrain}.</source>
      <translation>Vento pela {code}: {speed} m/s, terreno {terrain}.</translation>
    </message>
    <message>
      <source>Wind by {code}: {speed} mph, exposure {exposure}.</source>
      <translation>Vento pela {code}: {speed} mph, exposição {exposure}.</translation>
    </message>
    <message>
      <source>Wind speed</source>
      <translation>Velocidade do vento</translation>
    </message>
    <message>
      <source>With a given rotation</source>
      <translation>Com uma rotação dada</translation>
    </message>
    <message>
      <source>With no member picked, it is at all the eaves.</source>
      <translation>Sem nenhuma barra escolhida, vale para todos os beirais.</translation>
    </message>
    <message>
      <source>With no preload, every one-way member counts as taut and every support as bearing. Give the permanent load as the preload to let rods go slack.</source>
      <translation>Sem pré-carga, toda barra unidirecional conta como esticada e todo apoio como em contato. Informe a carga permanente como pré-carga para que os tirantes possam afrouxar.</translation>
    </message>
    <message>
      <source>With no walls round it, a roof is a canopy. The space under it is {share} % blocked.</source>
      <translation>Sem paredes em volta, um telhado é uma cobertura isolada. O espaço sob ela está {share} % obstruído.</translation>
    </message>
    <message>
      <source>With none chosen, every member is tried</source>
      <translation>Sem nenhuma escolhida, todas as barras são testadas</translation>
    </message>
    <message>
      <source>With none ticked, each case is solved, and all at once.</source>
      <translation>Sem marcação, resolve-se cada caso, e todos juntos.</translation>
    </message>
    <message>
      <source>With none ticked, every combination is solved.</source>
      <translation>Sem marcação, resolvem-se todas as combinações.</translation>
    </message>
    <message>
      <source>With none ticked: all cases at once, with no safety factors.</source>
      <translation>Sem marcação: todos os casos juntos, sem coeficientes de segurança.</translation>
    </message>
    <message>
      <source>With none ticked: every strength and service combination.</source>
      <translation>Sem marcação: todas as combinações últimas e de serviço.</translation>
    </message>
    <message>
      <source>With none ticked: the code's combinations of the dead, live, snow and wind cases.</source>
      <translation>Sem nenhuma marcada: as combinações da norma para os casos permanente, de sobrecarga, de neve e de vento.</translation>
    </message>
    <message>
      <source>With the interaction 'none', the axial force of a beam has no limit. Use 'aisc'.</source>
      <translation>Com a interação 'none', a força normal de uma viga não tem limite. Use 'aisc'.</translation>
    </message>
    <message>
      <source>With {divisions} elements a member</source>
      <translation>Com {divisions} elementos por barra</translation>
    </message>
    <message>
      <source>Without a code, keep it above 10, or sway adds forces that are left out</source>
      <translation>Sem norma, mantenha-o acima de 10, ou a deslocabilidade gera esforços que são omitidos</translation>
    </message>
    <message>
      <source>Without them, the roof is a canopy</source>
      <translation>Sem elas, a cobertura é isolada</translation>
    </message>
    <message>
      <source>Without {lost}, '{member}' buckles sideways, so the structure collapses.</source>
      <translation>Sem {lost}, '{member}' flamba lateralmente, e a estrutura colapsa.</translation>
    </message>
    <message>
      <source>Without {lost}, '{member}' buckles, so the structure collapses.</source>
      <translation>Sem {lost}, '{member}' flamba, e a estrutura colapsa.</translation>
    </message>
    <message>
      <source>Without {lost}, the structure arrests the fall only if its joints can turn by {rotation} rad.</source>
      <translation>Sem {lost}, a estrutura só detém a queda se suas ligações puderem girar {rotation} rad.</translation>
    </message>
    <message>
      <source>Without {lost}, the structure arrests the fall, which reaches {peak}{yielded}.</source>
      <translation>Sem {lost}, a estrutura detém a queda, que chega a {peak}{yielded}.</translation>
    </message>
    <message>
      <source>Without {lost}, the structure arrests the fall.</source>
      <translation>Sem {lost}, a estrutura detém a queda.</translation>
    </message>
    <message>
      <source>Without {lost}, the structure collapses.</source>
      <translation>Sem {lost}, a estrutura entra em colapso.</translation>
    </message>
    <message>
      <source>Without {lost}, the structure collapses. {cause}</source>
      <translation>Sem {lost}, a estrutura colapsa. {cause}</translation>
    </message>
    <message>
      <source>Without {lost}, the structure collapses: past the limit of {bound}, it has moved by {peak}{yielded}.</source>
      <translation>Sem {lost}, a estrutura colapsa: além do limite de {bound}, deslocou-se {peak}{yielded}.</translation>
    </message>
    <message>
      <source>Without {lost}, the structure has not come to rest, and has moved by {peak}{yielded}.</source>
      <translation>Sem {lost}, a estrutura não chegou ao repouso, e deslocou-se {peak}{yielded}.</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Trabalho</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Cálculo</translation>
    </message>
    <message>
      <source>Write the extreme values on the structure</source>
      <translation>Escrever os valores extremos na estrutura</translation>
    </message>
    <message>
      <source>Writes one report of the model and all its results, which a browser shows and prints.</source>
      <translation>Grava um relatório do modelo e de todos os seus resultados, que um navegador exibe e imprime.</translation>
    </message>
    <message>
      <source>Writes the sheets as PDF, SVG or DXF, or the schedule as a table.</source>
      <translation>Grava as folhas em PDF, SVG ou DXF, ou a lista de material como tabela.</translation>
    </message>
    <message>
      <source>Writes the strength and service combinations of EN 1990 or ASCE 7.</source>
      <translation>Cria as combinações últimas e de serviço da EN 1990 ou da ASCE 7.</translation>
    </message>
    <message>
      <source>Writes the structure as a model file, or as SAF (.xlsx) or IFC for another program.</source>
      <translation>Grava a estrutura como arquivo de modelo, ou como SAF (.xlsx) ou IFC para outro programa.</translation>
    </message>
    <message>
      <source>Yield stress by the product standard</source>
      <translation>Tensão de escoamento pela norma do produto</translation>
    </message>
    <message>
      <source>Yield stress fy</source>
      <translation>Escoamento fy</translation>
    </message>
    <message>
      <source>Z plastic</source>
      <translation>Z plástico</translation>
    </message>
    <message>
      <source>Z, minor</source>
      <translation>Z, eixo fraco</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <source>a 'type' needs the depth of a profile or a shape; give 'rotation'</source>
      <translation>'type' exige a altura de um perfil ou de uma forma; informe 'rotation'</translation>
    </message>
    <message>
      <source>a bifurcation whose secondary path turns back</source>
      <translation>uma bifurcação cuja trajetória secundária retorna</translation>
    </message>
    <message>
      <source>a bimoment</source>
      <translation>um bimomento</translation>
    </message>
    <message>
      <source>a bought-in section bends sideways, and neither sheeting nor a given resistance holds it</source>
      <translation>um perfil comercial flete lateralmente, sem telhas nem resistência informada que o sustentem</translation>
    </message>
    <message>
      <source>a bought-in section is compressed, and its resistance to that is not given</source>
      <translation>um perfil comercial está comprimido, e a sua resistência à compressão não foi informada</translation>
    </message>
    <message>
      <source>a change of temperature</source>
      <translation>uma variação de temperatura</translation>
    </message>
    <message>
      <source>a coefficient of expansion</source>
      <translation>um coeficiente de dilatação</translation>
    </message>
    <message>
      <source>a coordinate is too large</source>
      <translation>uma coordenada é grande demais</translation>
    </message>
    <message>
      <source>a curve is a part of itself</source>
      <translation>uma curva é parte de si mesma</translation>
    </message>
    <message>
      <source>a density</source>
      <translation>uma massa específica</translation>
    </message>
    <message>
      <source>a design code needs real profiles: give a 'family' or 'choices'</source>
      <translation>uma norma de projeto exige perfis reais: informe 'family' ou 'choices'</translation>
    </message>
    <message>
      <source>a direction has no length</source>
      <translation>uma direção tem comprimento nulo</translation>
    </message>
    <message>
      <source>a displacement</source>
      <translation>um deslocamento</translation>
    </message>
    <message>
      <source>a document or a stored result may read no other file; read the record in again</source>
      <translation>um documento ou resultado guardado não pode ler outro arquivo; leia o registro de novo</translation>
    </message>
    <message>
      <source>a drawing can be written as .pdf, .svg or .dxf, not as '{name}'</source>
      <translation>um desenho pode ser gravado como .pdf, .svg ou .dxf, e não como '{name}'</translation>
    </message>
    <message>
      <source>a factor of {_least}</source>
      <translation>um fator de {_least}</translation>
    </message>
    <message>
      <source>a finite number of at most {limit}</source>
      <translation>um número finito de no máximo {limit}</translation>
    </message>
    <message>
      <source>a force</source>
      <translation>uma força</translation>
    </message>
    <message>
      <source>a force per length</source>
      <translation>uma força por comprimento</translation>
    </message>
    <message>
      <source>a frame that the file calls plane is taken in space</source>
      <translation>um pórtico que o arquivo chama de plano é tomado no espaço</translation>
    </message>
    <message>
      <source>a frequency</source>
      <translation>uma frequência</translation>
    </message>
    <message>
      <source>a haunch is cut from an I section, and this member has none</source>
      <translation>uma mísula é recortada de um perfil I, e esta barra não tem um</translation>
    </message>
    <message>
      <source>a length</source>
      <translation>um comprimento</translation>
    </message>
    <message>
      <source>a limit point, where the structure can take no more load</source>
      <translation>um ponto limite, onde a estrutura não aceita mais carga</translation>
    </message>
    <message>
      <source>a limit point, where {displacement} turns back</source>
      <translation>um ponto limite, onde {displacement} retorna</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>uma lista</translation>
    </message>
    <message>
      <source>a list of at least {count}</source>
      <translation>uma lista de pelo menos {count}</translation>
    </message>
    <message>
      <source>a list of {count}</source>
      <translation>uma lista de {count}</translation>
    </message>
    <message>
      <source>a list of {least} to {most}</source>
      <translation>uma lista de {least} a {most}</translation>
    </message>
    <message>
      <source>a load needs one of the keys 'node', 'member', 'surface' and 'gravity', but has {found}</source>
      <translation>uma carga precisa de uma das chaves 'node', 'member', 'surface' e 'gravity', mas tem {found}</translation>
    </message>
    <message>
      <source>a mass</source>
      <translation>uma massa</translation>
    </message>
    <message>
      <source>a member may taper or have haunches, but not both</source>
      <translation>uma barra pode ter seção variável ou mísulas, mas não ambas</translation>
    </message>
    <message>
      <source>a model must be a table of keys such as 'nodes' and 'members'</source>
      <translation>um modelo deve ser uma tabela de chaves como 'nodes' e 'members'</translation>
    </message>
    <message>
      <source>a moment</source>
      <translation>um momento</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>um nome</translation>
    </message>
    <message>
      <source>a node and a direction, such as "B.uy"</source>
      <translation>um nó e uma direção, como "B.uy"</translation>
    </message>
    <message>
      <source>a number in the file has too many digits</source>
      <translation>um número do arquivo tem dígitos demais</translation>
    </message>
    <message>
      <source>a number is missing</source>
      <translation>falta um número</translation>
    </message>
    <message>
      <source>a picture</source>
      <translation>uma imagem</translation>
    </message>
    <message>
      <source>a plain number</source>
      <translation>um número sem unidade</translation>
    </message>
    <message>
      <source>a plastic analysis</source>
      <translation>uma análise plástica</translation>
    </message>
    <message>
      <source>a profile is derived from itself</source>
      <translation>um perfil é derivado de si mesmo</translation>
    </message>
    <message>
      <source>a profile or a shape</source>
      <translation>um perfil ou uma forma</translation>
    </message>
    <message>
      <source>a record needs from 2 to {limit} points; this one has {found}</source>
      <translation>um registro precisa de 2 a {limit} pontos; este tem {found}</translation>
    </message>
    <message>
      <source>a report</source>
      <translation>um relatório</translation>
    </message>
    <message>
      <source>a rotation</source>
      <translation>uma rotação</translation>
    </message>
    <message>
      <source>a round tube of class 4 is a shell, which EN 1993-1-1 does not cover</source>
      <translation>um tubo redondo de classe 4 é uma casca, que a EN 1993-1-1 não abrange</translation>
    </message>
    <message>
      <source>a second moment of area</source>
      <translation>um momento de inércia</translation>
    </message>
    <message>
      <source>a section modulus</source>
      <translation>um módulo resistente</translation>
    </message>
    <message>
      <source>a section that is wider than deep can buckle laterally under M_minor: roll it instead</source>
      <translation>uma seção mais larga que alta pode flambar lateralmente sob M_minor: em vez disso, gire-a</translation>
    </message>
    <message>
      <source>a section without a 'shape'</source>
      <translation>uma seção sem 'shape'</translation>
    </message>
    <message>
      <source>a section without a profile or a shape is checked in tension alone</source>
      <translation>uma seção sem perfil nem forma só é verificada à tração</translation>
    </message>
    <message>
      <source>a share of the span</source>
      <translation>uma fração do vão</translation>
    </message>
    <message>
      <source>a spring of {stiffness} about {axis}</source>
      <translation>mola de {stiffness} em torno de {axis}</translation>
    </message>
    <message>
      <source>a spring of {stiffness} along {axis}</source>
      <translation>mola de {stiffness} na direção {axis}</translation>
    </message>
    <message>
      <source>a stiffness cannot be negative</source>
      <translation>uma rigidez não pode ser negativa</translation>
    </message>
    <message>
      <source>a stress</source>
      <translation>uma tensão</translation>
    </message>
    <message>
      <source>a surface needs a structure in space</source>
      <translation>uma superfície requer uma estrutura espacial</translation>
    </message>
    <message>
      <source>a table</source>
      <translation>uma tabela</translation>
    </message>
    <message>
      <source>a table of keys and values</source>
      <translation>uma tabela de chaves e valores</translation>
    </message>
    <message>
      <source>a table of names and values</source>
      <translation>uma tabela de nomes e valores</translation>
    </message>
    <message>
      <source>a temperature gradient</source>
      <translation>um gradiente de temperatura</translation>
    </message>
    <message>
      <source>a time</source>
      <translation>um tempo</translation>
    </message>
    <message>
      <source>a true collapse of at least {least} times the load</source>
      <translation>um colapso real com pelo menos {least} vezes a carga</translation>
    </message>
    <message>
      <source>a unit has no usable size</source>
      <translation>uma unidade não tem tamanho utilizável</translation>
    </message>
    <message>
      <source>a velocity</source>
      <translation>uma velocidade</translation>
    </message>
    <message>
      <source>a wall carries no imposed load</source>
      <translation>uma parede não recebe sobrecarga</translation>
    </message>
    <message>
      <source>a warping constant</source>
      <translation>uma constante de empenamento</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>um número inteiro</translation>
    </message>
    <message>
      <source>accidental and seismic cases in ordinary combinations</source>
      <translation>casos excepcionais e sísmicos em combinações normais</translation>
    </message>
    <message>
      <source>accidental, seismic and other combinations by a standard</source>
      <translation>combinações excepcionais, sísmicas e outras definidas por norma</translation>
    </message>
    <message>
      <source>acts on {vertical}, which this support does not hold</source>
      <translation>atua em {vertical}, que este apoio não restringe</translation>
    </message>
    <message>
      <source>all but the first profile of composite members</source>
      <translation>todos os perfis de barras compostas, exceto o primeiro</translation>
    </message>
    <message>
      <source>an acceleration</source>
      <translation>uma aceleração</translation>
    </message>
    <message>
      <source>an angle</source>
      <translation>um ângulo</translation>
    </message>
    <message>
      <source>an animation</source>
      <translation>uma animação</translation>
    </message>
    <message>
      <source>an area</source>
      <translation>uma área</translation>
    </message>
    <message>
      <source>an energy</source>
      <translation>uma energia</translation>
    </message>
    <message>
      <source>analyses</source>
      <translation>análises</translation>
    </message>
    <message>
      <source>and at mode</source>
      <translation>e no modo</translation>
    </message>
    <message>
      <source>another shape</source>
      <translation>outra forma</translation>
    </message>
    <message>
      <source>anticlockwise</source>
      <translation>anti-horária</translation>
    </message>
    <message>
      <source>any</source>
      <translation>qualquer</translation>
    </message>
    <message>
      <source>are for a section that is given by its constants</source>
      <translation>são para uma seção dada pelas suas propriedades</translation>
    </message>
    <message>
      <source>areas follow the law of one family, not of several</source>
      <translation>as áreas seguem a lei de uma só família, e não de várias</translation>
    </message>
    <message>
      <source>arrests</source>
      <translation>detém</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>como dada</translation>
    </message>
    <message>
      <source>as it is held</source>
      <translation>conforme seus travamentos</translation>
    </message>
    <message>
      <source>as the code</source>
      <translation>conforme a norma</translation>
    </message>
    <message>
      <source>as the member</source>
      <translation>como a barra</translation>
    </message>
    <message>
      <source>assumed, at a joint</source>
      <translation>suposto, em um nó</translation>
    </message>
    <message>
      <source>assumed, at a support</source>
      <translation>suposto, em um apoio</translation>
    </message>
    <message>
      <source>at column head {line}</source>
      <translation>no topo do pilar {line}</translation>
    </message>
    <message>
      <source>at level {number}</source>
      <translation>no nível {number}</translation>
    </message>
    <message>
      <source>at node '{node}'</source>
      <translation>no nó '{node}'</translation>
    </message>
    <message>
      <source>at the ridge</source>
      <translation>na cumeeira</translation>
    </message>
    <message>
      <source>at the ridge, grid {line}</source>
      <translation>na cumeeira, eixo {line}</translation>
    </message>
    <message>
      <source>at {load_factor}</source>
      <translation>com {load_factor}</translation>
    </message>
    <message>
      <source>at {place}</source>
      <translation>em {place}</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <source>axes that pass each other are joined by rigid offsets</source>
      <translation>eixos que passam um pelo outro são ligados por trechos rígidos</translation>
    </message>
    <message>
      <source>axes that stop short of each other, or overshoot, are made to meet</source>
      <translation>eixos que não se alcançam, ou se ultrapassam, são levados a se encontrar</translation>
    </message>
    <message>
      <source>axial force with bending</source>
      <translation>força normal com flexão</translation>
    </message>
    <message>
      <source>axial force with bending, N/Np + M/Mp ≤ 1</source>
      <translation>força normal com flexão, N/Np + M/Mp ≤ 1</translation>
    </message>
    <message>
      <source>bar</source>
      <translation>barra</translation>
    </message>
    <message>
      <source>bar {name}</source>
      <translation>barra de treliça {name}</translation>
    </message>
    <message>
      <source>bars (NELEM)</source>
      <translation>barras (NELEM)</translation>
    </message>
    <message>
      <source>bars {names}</source>
      <translation>barras de treliça {names}</translation>
    </message>
    <message>
      <source>beam</source>
      <translation>viga</translation>
    </message>
    <message>
      <source>beams, columns and members whose axis or section is unknown</source>
      <translation>vigas, pilares e barras de eixo ou seção desconhecidos</translation>
    </message>
    <message>
      <source>bending</source>
      <translation>flexão</translation>
    </message>
    <message>
      <source>bending about the minor axis</source>
      <translation>flexão no eixo fraco</translation>
    </message>
    <message>
      <source>bending of {member}</source>
      <translation>flexão de {member}</translation>
    </message>
    <message>
      <source>bending of {member} about its major axis</source>
      <translation>flexão de {member} no eixo forte</translation>
    </message>
    <message>
      <source>bending of {member} about its minor axis</source>
      <translation>flexão de {member} no eixo fraco</translation>
    </message>
    <message>
      <source>bending with axial force</source>
      <translation>flexão com força normal</translation>
    </message>
    <message>
      <source>bending with torsion</source>
      <translation>flexão com torção</translation>
    </message>
    <message>
      <source>bimoment</source>
      <translation>bimomento</translation>
    </message>
    <message>
      <source>both ends of a taper need the same shape: an I, a box, a tube or a solid bar</source>
      <translation>as duas extremidades de uma barra de seção variável precisam da mesma forma: I, caixão, tubo ou barra maciça</translation>
    </message>
    <message>
      <source>both flanges</source>
      <translation>ambas as mesas</translation>
    </message>
    <message>
      <source>bottom flange sideways</source>
      <translation>mesa inferior, lateralmente</translation>
    </message>
    <message>
      <source>brace</source>
      <translation>contravento</translation>
    </message>
    <message>
      <source>breaks at its joint</source>
      <translation>rompe na ligação</translation>
    </message>
    <message>
      <source>buckles</source>
      <translation>flamba</translation>
    </message>
    <message>
      <source>buckles (a bifurcation)</source>
      <translation>flamba (uma bifurcação)</translation>
    </message>
    <message>
      <source>buckles locally</source>
      <translation>sofre flambagem local</translation>
    </message>
    <message>
      <source>buckles sideways</source>
      <translation>flamba lateralmente</translation>
    </message>
    <message>
      <source>buckling</source>
      <translation>flambagem</translation>
    </message>
    <message>
      <source>buckling about the major axis</source>
      <translation>flambagem no eixo forte</translation>
    </message>
    <message>
      <source>buckling about the minor axis</source>
      <translation>flambagem no eixo fraco</translation>
    </message>
    <message>
      <source>buckling curve {curve}</source>
      <translation>curva de flambagem {curve}</translation>
    </message>
    <message>
      <source>buckling factor</source>
      <translation>fator de flambagem</translation>
    </message>
    <message>
      <source>buckling length about the major axis</source>
      <translation>comprimento de flambagem no eixo forte</translation>
    </message>
    <message>
      <source>buckling length about the minor axis</source>
      <translation>comprimento de flambagem no eixo fraco</translation>
    </message>
    <message>
      <source>buckling length in twist</source>
      <translation>comprimento de flambagem por torção</translation>
    </message>
    <message>
      <source>buckling of the frame around {member}</source>
      <translation>flambagem da estrutura em torno de {member}</translation>
    </message>
    <message>
      <source>buckling of {member} about its major axis</source>
      <translation>flambagem de {member} no eixo forte</translation>
    </message>
    <message>
      <source>buckling of {member} about its minor axis</source>
      <translation>flambagem de {member} no eixo fraco</translation>
    </message>
    <message>
      <source>buckling under axial force with bending (EN 1993-1-1, 6.3.3)</source>
      <translation>flambagem sob força normal com flexão (EN 1993-1-1, 6.3.3)</translation>
    </message>
    <message>
      <source>cannot keep to the steps of '{strategy}'; take an arc strategy</source>
      <translation>não pode seguir os passos de '{strategy}'; use uma estratégia de arco</translation>
    </message>
    <message>
      <source>cannot read '{path}': {reason}</source>
      <translation>não foi possível ler '{path}': {reason}</translation>
    </message>
    <message>
      <source>cannot settle: no support fixes {direction} at node '{node}'</source>
      <translation>não pode recalcar: nenhum apoio restringe {direction} no nó '{node}'</translation>
    </message>
    <message>
      <source>cannot write '{path}': {reason}</source>
      <translation>não foi possível gravar '{path}': {reason}</translation>
    </message>
    <message>
      <source>cantilever</source>
      <translation>balanço</translation>
    </message>
    <message>
      <source>case {letter}</source>
      <translation>caso {letter}</translation>
    </message>
    <message>
      <source>centimetres</source>
      <translation>centímetros</translation>
    </message>
    <message>
      <source>choose the load case or combination to apply</source>
      <translation>escolha o caso de carga ou a combinação a aplicar</translation>
    </message>
    <message>
      <source>chord</source>
      <translation>banzo</translation>
    </message>
    <message>
      <source>class of the cross-section</source>
      <translation>classe da seção transversal</translation>
    </message>
    <message>
      <source>clear flow</source>
      <translation>escoamento livre</translation>
    </message>
    <message>
      <source>clockwise</source>
      <translation>horária</translation>
    </message>
    <message>
      <source>collapse</source>
      <translation>colapso</translation>
    </message>
    <message>
      <source>collapse factor</source>
      <translation>fator de colapso</translation>
    </message>
    <message>
      <source>collapses</source>
      <translation>colapsa</translation>
    </message>
    <message>
      <source>column</source>
      <translation>pilar</translation>
    </message>
    <message>
      <source>column {name}</source>
      <translation>pilar {name}</translation>
    </message>
    <message>
      <source>columns with standard axes have their webs along X</source>
      <translation>pilares com eixos padrão têm a alma ao longo de X</translation>
    </message>
    <message>
      <source>columns {names}</source>
      <translation>pilares {names}</translation>
    </message>
    <message>
      <source>combination</source>
      <translation>combinação</translation>
    </message>
    <message>
      <source>combinations by a standard are written out by {code}</source>
      <translation>combinações por norma são geradas segundo {code}</translation>
    </message>
    <message>
      <source>combinations that hold no load case</source>
      <translation>combinações sem nenhum caso de carga</translation>
    </message>
    <message>
      <source>combinations that stand for more than 5000 others</source>
      <translation>combinações que representam mais de 5000 outras</translation>
    </message>
    <message>
      <source>combined forces</source>
      <translation>esforços combinados</translation>
    </message>
    <message>
      <source>compression</source>
      <translation>compressão</translation>
    </message>
    <message>
      <source>connections</source>
      <translation>ligações</translation>
    </message>
    <message>
      <source>constants are the shape's, and greater than the file's</source>
      <translation>as propriedades são as da forma, e maiores que as do arquivo</translation>
    </message>
    <message>
      <source>constants of materials that cannot be right</source>
      <translation>constantes de materiais que não podem estar certas</translation>
    </message>
    <message>
      <source>coordinates (NNOS)</source>
      <translation>coordenadas (NNOS)</translation>
    </message>
    <message>
      <source>curves are runs of straight members</source>
      <translation>as curvas são sequências de barras retas</translation>
    </message>
    <message>
      <source>cut from its own</source>
      <translation>recortada do próprio perfil</translation>
    </message>
    <message>
      <source>damping: there is no mode {mode}; the structure has {count} with mass</source>
      <translation>damping: não existe o modo {mode}; a estrutura tem {count} com massa</translation>
    </message>
    <message>
      <source>deflection</source>
      <translation>flecha</translation>
    </message>
    <message>
      <source>deflection, span/{divisor}</source>
      <translation>flecha, vão/{divisor}</translation>
    </message>
    <message>
      <source>deflects beyond reason</source>
      <translation>deforma-se além do razoável</translation>
    </message>
    <message>
      <source>design load</source>
      <translation>carga de cálculo</translation>
    </message>
    <message>
      <source>direction</source>
      <translation>direção</translation>
    </message>
    <message>
      <source>displacement</source>
      <translation>deslocamento</translation>
    </message>
    <message>
      <source>displacement up to {value}</source>
      <translation>deslocamento até {value}</translation>
    </message>
    <message>
      <source>displacements to scale</source>
      <translation>deslocamentos em escala real</translation>
    </message>
    <message>
      <source>displacements × {factor}</source>
      <translation>deslocamentos × {factor}</translation>
    </message>
    <message>
      <source>down</source>
      <translation>para baixo</translation>
    </message>
    <message>
      <source>drag</source>
      <translation>arrasto</translation>
    </message>
    <message>
      <source>drift</source>
      <translation>acúmulo</translation>
    </message>
    <message>
      <source>eccentricities of joints that their members' edges do not show</source>
      <translation>excentricidades de ligações que as arestas das barras não mostram</translation>
    </message>
    <message>
      <source>elastic buckling</source>
      <translation>flambagem elástica</translation>
    </message>
    <message>
      <source>elastic modulus of the effective section in bending alone</source>
      <translation>módulo de resistência elástico da seção efetiva em flexão pura</translation>
    </message>
    <message>
      <source>elements that are no beam, column or member, with their weight and stiffness</source>
      <translation>elementos que não são viga, pilar ou barra, com seu peso e rigidez</translation>
    </message>
    <message>
      <source>end</source>
      <translation>fim</translation>
    </message>
    <message>
      <source>ends before it begins</source>
      <translation>termina antes de começar</translation>
    </message>
    <message>
      <source>envelopes are written out as combinations</source>
      <translation>as envoltórias são desdobradas em combinações</translation>
    </message>
    <message>
      <source>equal steps need the strategy 'load-control' or 'displacement-control'</source>
      <translation>passos iguais exigem a estratégia 'load-control' ou 'displacement-control'</translation>
    </message>
    <message>
      <source>equal steps of displacement need a stop at that 'displacement'</source>
      <translation>passos iguais de deslocamento exigem uma parada nesse 'displacement'</translation>
    </message>
    <message>
      <source>equal steps of load need a stop at a 'load_factor'</source>
      <translation>passos iguais de carga exigem uma parada num 'load_factor'</translation>
    </message>
    <message>
      <source>even</source>
      <translation>uniforme</translation>
    </message>
    <message>
      <source>expected a number of a usual size, not {number}</source>
      <translation>esperava-se um número de tamanho usual, e não {number}</translation>
    </message>
    <message>
      <source>expected a span of three numbers, or None, but got {span}</source>
      <translation>esperava-se uma direção de vão com três números, ou None, mas veio {span}</translation>
    </message>
    <message>
      <source>expected a whole number from 1 to {limit}</source>
      <translation>esperava-se um número inteiro de 1 a {limit}</translation>
    </message>
    <message>
      <source>expected a whole number, not {word}</source>
      <translation>esperava-se um número inteiro, e não {word}</translation>
    </message>
    <message>
      <source>expected the name of a cross-section, or two apart by a comma</source>
      <translation>esperava-se o nome de uma seção transversal, ou dois separados por vírgula</translation>
    </message>
    <message>
      <source>expected the names of two nodes, apart by a semicolon</source>
      <translation>esperavam-se os nomes de dois nós, separados por ponto e vírgula</translation>
    </message>
    <message>
      <source>expected the names of two or more nodes, apart by semicolons</source>
      <translation>esperavam-se os nomes de dois ou mais nós, separados por ponto e vírgula</translation>
    </message>
    <message>
      <source>expected three numbers, as in (0; 0; -5)</source>
      <translation>esperavam-se três números, como em (0; 0; -5)</translation>
    </message>
    <message>
      <source>expected three or more points, as in 0;0|100;0|100;50</source>
      <translation>esperavam-se três ou mais pontos, como em 0;0|100;0|100;50</translation>
    </message>
    <message>
      <source>expected two limits of {axis}, but got {pair}</source>
      <translation>esperavam-se dois limites de {axis}, mas veio {pair}</translation>
    </message>
    <message>
      <source>expected {counts} numbers for {what}, found {found}</source>
      <translation>esperavam-se {counts} números para {what}, mas há {found}</translation>
    </message>
    <message>
      <source>expected {wanted} of {what}, found {found}</source>
      <translation>esperavam-se {wanted} de {what}, mas há {found}</translation>
    </message>
    <message>
      <source>expected {wanted}, but '{text}' is not a number</source>
      <translation>esperava-se {wanted}, mas '{text}' não é um número</translation>
    </message>
    <message>
      <source>expected {wanted}, but '{text}' is {found}</source>
      <translation>esperava-se {wanted}, mas '{text}' é {found}</translation>
    </message>
    <message>
      <source>expected {wanted}, but got {value}</source>
      <translation>esperava-se {wanted}, mas veio {value}</translation>
    </message>
    <message>
      <source>expected {wanted}, not {found}</source>
      <translation>esperava-se {wanted}, e não {found}</translation>
    </message>
    <message>
      <source>factor on the load</source>
      <translation>fator sobre a carga</translation>
    </message>
    <message>
      <source>factor {factor}</source>
      <translation>fator {factor}</translation>
    </message>
    <message>
      <source>fails</source>
      <translation>falha</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>pés</translation>
    </message>
    <message>
      <source>ffmpeg could not write the video: {said}</source>
      <translation>o ffmpeg não conseguiu gravar o vídeo: {said}</translation>
    </message>
    <message>
      <source>first hinge {when} in '{member}'</source>
      <translation>primeira rótula {when} em '{member}'</translation>
    </message>
    <message>
      <source>fixed</source>
      <translation>engastado</translation>
    </message>
    <message>
      <source>flexural buckling (EN 1993-1-1, 6.3.1)</source>
      <translation>flambagem por flexão (EN 1993-1-1, 6.3.1)</translation>
    </message>
    <message>
      <source>flexural buckling of {member}</source>
      <translation>flambagem por flexão de {member}</translation>
    </message>
    <message>
      <source>flexural-torsional buckling of {member}</source>
      <translation>flambagem por flexo-torção de {member}</translation>
    </message>
    <message>
      <source>found no rows of numbers: expected a time and a value on each line, or values alone</source>
      <translation>nenhuma linha de números: esperava-se um tempo e um valor em cada linha, ou só valores</translation>
    </message>
    <message>
      <source>free</source>
      <translation>livre</translation>
    </message>
    <message>
      <source>free loads, which name no member</source>
      <translation>cargas livres, que não indicam nenhuma barra</translation>
    </message>
    <message>
      <source>free to lift</source>
      <translation>livre para levantar</translation>
    </message>
    <message>
      <source>freedom</source>
      <translation>grau de liberdade</translation>
    </message>
    <message>
      <source>freedom {name} is used twice; nodes cannot share one</source>
      <translation>o grau de liberdade {name} é usado duas vezes; os nós não podem compartilhá-lo</translation>
    </message>
    <message>
      <source>friction</source>
      <translation>atrito</translation>
    </message>
    <message>
      <source>from the buckling of the whole structure, with its joints as stiff as they are</source>
      <translation>da flambagem da estrutura inteira, com a rigidez real das ligações</translation>
    </message>
    <message>
      <source>from the centroid to the shear centre</source>
      <translation>do centro geométrico ao centro de cisalhamento</translation>
    </message>
    <message>
      <source>from the file</source>
      <translation>do arquivo</translation>
    </message>
    <message>
      <source>from {start} to {stop}</source>
      <translation>de {start} a {stop}</translation>
    </message>
    <message>
      <source>front</source>
      <translation>frente</translation>
    </message>
    <message>
      <source>further analysis models are taken together with the first</source>
      <translation>os demais modelos de análise são tomados junto com o primeiro</translation>
    </message>
    <message>
      <source>further supports of a node, in other axes</source>
      <translation>outros apoios de um nó, em outros eixos</translation>
    </message>
    <message>
      <source>fy, I and I_minor</source>
      <translation>fy, I e I_minor</translation>
    </message>
    <message>
      <source>fy, and a profile or a shape</source>
      <translation>fy, e um perfil ou uma forma</translation>
    </message>
    <message>
      <source>fy, and a profile, a shape or a shear_factor</source>
      <translation>fy, e um perfil, uma forma ou um shear_factor</translation>
    </message>
    <message>
      <source>give 'every' or 'at', not both</source>
      <translation>informe 'every' ou 'at', e não ambos</translation>
    </message>
    <message>
      <source>give 'load_factor', 'displacement' with 'value', or 'critical_points'</source>
      <translation>informe 'load_factor', 'displacement' com 'value', ou 'critical_points'</translation>
    </message>
    <message>
      <source>give 'ratio', or 'mass' and 'stiffness', not both</source>
      <translation>informe 'ratio', ou 'mass' e 'stiffness', e não ambos</translation>
    </message>
    <message>
      <source>give 'type' or 'rotation', not both</source>
      <translation>informe 'type' ou 'rotation', e não ambos</translation>
    </message>
    <message>
      <source>give a 'profile' or a 'shape', not both</source>
      <translation>informe 'profile' ou 'shape', e não ambos</translation>
    </message>
    <message>
      <source>give a 'sway', or the 'amplitude' of a buckling mode</source>
      <translation>informe 'sway', ou a 'amplitude' de um modo de flambagem</translation>
    </message>
    <message>
      <source>give only one of 'area', 'areas', 'choices' and 'family'</source>
      <translation>informe só um dentre 'area', 'areas', 'choices' e 'family'</translation>
    </message>
    <message>
      <source>gives way</source>
      <translation>cede</translation>
    </message>
    <message>
      <source>greatest</source>
      <translation>maior</translation>
    </message>
    <message>
      <source>grey: {meaning}</source>
      <translation>cinza: {meaning}</translation>
    </message>
    <message>
      <source>group {name}</source>
      <translation>grupo {name}</translation>
    </message>
    <message>
      <source>groups {names}</source>
      <translation>grupos {names}</translation>
    </message>
    <message>
      <source>half of {size}</source>
      <translation>metade de {size}</translation>
    </message>
    <message>
      <source>has haunches, and so must be chosen from I sections</source>
      <translation>tem mísulas, e por isso deve ser escolhida entre perfis I</translation>
    </message>
    <message>
      <source>has no meaning for a rigid member; give it to the member that it holds</source>
      <translation>não tem sentido numa barra rígida; indique-o na barra que ela sustenta</translation>
    </message>
    <message>
      <source>has no meaning for a rigid member; take it out</source>
      <translation>não tem sentido numa barra rígida; remova-o</translation>
    </message>
    <message>
      <source>has no support, so it </source>
      <translation>não tem apoio, e por isso </translation>
    </message>
    <message>
      <source>has {count} coordinates, where other nodes have {dimension}</source>
      <translation>tem {count} coordenadas, enquanto os outros nós têm {dimension}</translation>
    </message>
    <message>
      <source>haunches and tapers are centred on their members' lines</source>
      <translation>mísulas e seções variáveis ficam centradas nos eixos das suas barras</translation>
    </message>
    <message>
      <source>haunches and tapers: such a member has its one named section</source>
      <translation>mísulas e seções variáveis: tal barra fica com a única seção indicada</translation>
    </message>
    <message>
      <source>haunches and tapers: such a member has its smaller section</source>
      <translation>mísulas e seções variáveis: a barra fica com a sua menor seção</translation>
    </message>
    <message>
      <source>haunches go as deeper webs, without the flange in their middle</source>
      <translation>as mísulas vão como almas mais altas, sem a mesa intermediária</translation>
    </message>
    <message>
      <source>held</source>
      <translation>travada</translation>
    </message>
    <message>
      <source>held along {axes}</source>
      <translation>impedido nas direções {axes}</translation>
    </message>
    <message>
      <source>hinge</source>
      <translation>rótula</translation>
    </message>
    <message>
      <source>hinges that are nonlinear, or act one way, are linear</source>
      <translation>rótulas não lineares, ou unidirecionais, são lineares</translation>
    </message>
    <message>
      <source>holds itself, by way of {circle}</source>
      <translation>contém a si mesmo, por meio de {circle}</translation>
    </message>
    <message>
      <source>hollow hinges have closed</source>
      <translation>as rótulas vazadas se fecharam</translation>
    </message>
    <message>
      <source>how far the mode is from one between these holds</source>
      <translation>quanto o modo difere de um modo entre estas contenções</translation>
    </message>
    <message>
      <source>imposed loads of no stated use are combined as those of offices</source>
      <translation>sobrecargas sem uso indicado são combinadas como as de escritórios</translation>
    </message>
    <message>
      <source>in a plane model it must be a multiple of 90°, or the member would bend out of the plane</source>
      <translation>num modelo plano deve ser múltiplo de 90°, ou a barra fletiria fora do plano</translation>
    </message>
    <message>
      <source>in a plane model, a member that lies on its side can have no haunch</source>
      <translation>num modelo plano, uma barra deitada não pode ter mísula</translation>
    </message>
    <message>
      <source>in bay {first}–{last}</source>
      <translation>no vão {first}–{last}</translation>
    </message>
    <message>
      <source>in its depth</source>
      <translation>na direção da altura</translation>
    </message>
    <message>
      <source>in member</source>
      <translation>na barra</translation>
    </message>
    <message>
      <source>in member '{member}'</source>
      <translation>na barra '{member}'</translation>
    </message>
    <message>
      <source>in twist</source>
      <translation>à torção</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>polegadas</translation>
    </message>
    <message>
      <source>initial: {freedom} is held, so it cannot start displaced or moving</source>
      <translation>initial: {freedom} está restringido, e não pode começar deslocado nem em movimento</translation>
    </message>
    <message>
      <source>insertion points: each centroid lies on its member's line</source>
      <translation>pontos de inserção: cada centro geométrico fica sobre a linha de sua barra</translation>
    </message>
    <message>
      <source>is an end of a taper, which is not sized: take it out of the sizing</source>
      <translation>é extremidade de uma barra de seção variável, que não é dimensionada: retire-a do dimensionamento</translation>
    </message>
    <message>
      <source>is empty</source>
      <translation>está vazio</translation>
    </message>
    <message>
      <source>is empty, beside a factor</source>
      <translation>está vazio, ao lado de um fator</translation>
    </message>
    <message>
      <source>is fixed as well; take it out of 'fix' or of 'springs'</source>
      <translation>também está restringido; remova-o de 'fix' ou de 'springs'</translation>
    </message>
    <message>
      <source>is for a beam: a bar or a rigid member has one section</source>
      <translation>é para vigas: uma barra de treliça ou rígida tem uma só seção</translation>
    </message>
    <message>
      <source>is for large displacements, but the geometry is 'linear'</source>
      <translation>é para grandes deslocamentos, mas a geometria é 'linear'</translation>
    </message>
    <message>
      <source>is for the shapes 'box' and 'tube'; a profile's name says how it is made</source>
      <translation>é para as formas 'box' e 'tube'; o nome de um perfil já diz como ele é fabricado</translation>
    </message>
    <message>
      <source>is in radians; {rotation}° is {radians}</source>
      <translation>é em radianos; {rotation}° equivale a {radians}</translation>
    </message>
    <message>
      <source>is in the axes of a member that now runs the other way</source>
      <translation>está nos eixos de uma barra que agora corre no sentido oposto</translation>
    </message>
    <message>
      <source>is missing</source>
      <translation>está faltando</translation>
    </message>
    <message>
      <source>is missing, and the file does not say it: give "g" or "m/s2"</source>
      <translation>está faltando, e o arquivo não o indica: informe "g" ou "m/s2"</translation>
    </message>
    <message>
      <source>is missing, and the other constants are to follow it</source>
      <translation>falta, e as demais constantes devem acompanhá-la</translation>
    </message>
    <message>
      <source>is missing, and {purpose} needs it for member '{member}'</source>
      <translation>falta, e {purpose} precisa disso para a barra '{member}'</translation>
    </message>
    <message>
      <source>is missing: name the load cases or combinations that the limits hold under</source>
      <translation>está faltando: indique os casos de carga ou as combinações em que os limites valem</translation>
    </message>
    <message>
      <source>is missing: the combination rule needs the kind of each load case, or 'other' to leave it out</source>
      <translation>está faltando: a regra de combinação precisa do tipo de cada caso de carga, ou de 'other' para excluí-lo</translation>
    </message>
    <message>
      <source>is missing: the shape '{shape}' needs {needed}</source>
      <translation>está faltando: a forma '{shape}' precisa de {needed}</translation>
    </message>
    <message>
      <source>is missing; 'displacement' and 'value' go together</source>
      <translation>está faltando; 'displacement' e 'value' andam juntos</translation>
    </message>
    <message>
      <source>is missing; 'modes' says where it holds</source>
      <translation>está faltando; 'modes' indica onde vale</translation>
    </message>
    <message>
      <source>is missing; give one of {choices}</source>
      <translation>está faltando; informe um destes: {choices}</translation>
    </message>
    <message>
      <source>is missing; name the displacement to steer, such as "B.uy"</source>
      <translation>está faltando; indique o deslocamento a controlar, como "B.uy"</translation>
    </message>
    <message>
      <source>is more than critical damping; for {ratio} %, write "{ratio} %"</source>
      <translation>é maior que o amortecimento crítico; para {ratio} %, escreva "{ratio} %"</translation>
    </message>
    <message>
      <source>is more than the length of the piece of steel, {length}</source>
      <translation>é maior que o comprimento da peça, {length}</translation>
    </message>
    <message>
      <source>is not a dimension of {owner}</source>
      <translation>não é uma dimensão de {owner}</translation>
    </message>
    <message>
      <source>is not an option of the scheme '{scheme}'</source>
      <translation>não é uma opção do método '{scheme}'</translation>
    </message>
    <message>
      <source>is not an option of {code}</source>
      <translation>não é uma opção da {code}</translation>
    </message>
    <message>
      <source>is not an option of {code}; give '{own}'</source>
      <translation>não é uma opção da {code}; informe '{own}'</translation>
    </message>
    <message>
      <source>is not an option of {name}</source>
      <translation>não é uma opção de {name}</translation>
    </message>
    <message>
      <source>is now on only a part of a member</source>
      <translation>agora está só em parte de uma barra</translation>
    </message>
    <message>
      <source>is the name of a combination that the rule writes; give it another</source>
      <translation>é o nome de uma combinação gerada pela regra; escolha outro</translation>
    </message>
    <message>
      <source>is the name of a load case that the site writes; give it another</source>
      <translation>é o nome de um caso de carga gerado pelo local; escolha outro</translation>
    </message>
    <message>
      <source>is the name of a load case too</source>
      <translation>é também o nome de um caso de carga</translation>
    </message>
    <message>
      <source>is too close to count: leave it out for a restraint all along</source>
      <translation>é pequeno demais para contar: omita-o para um travamento contínuo</translation>
    </message>
    <message>
      <source>is zero, so no size is lighter</source>
      <translation>é zero, e nenhuma seção é mais leve</translation>
    </message>
    <message>
      <source>it cannot be shared out among its beams: see whether some overlap</source>
      <translation>não é possível reparti-la entre suas vigas: veja se algumas se sobrepõem</translation>
    </message>
    <message>
      <source>it cannot hold comments; a .toml file can</source>
      <translation>ele não admite comentários; um arquivo .toml admite</translation>
    </message>
    <message>
      <source>it carries {least} times {loads}</source>
      <translation>suporta {least} vezes {loads}</translation>
    </message>
    <message>
      <source>it crosses itself, between the edges from '{one}' and from '{other}'; list the corners in order</source>
      <translation>ela cruza a si mesma, entre as bordas que partem de '{one}' e de '{other}'; liste os vértices em ordem</translation>
    </message>
    <message>
      <source>it has no length</source>
      <translation>tem comprimento nulo</translation>
    </message>
    <message>
      <source>it has no place</source>
      <translation>não tem posição</translation>
    </message>
    <message>
      <source>it has {count} values, but {places} places for them</source>
      <translation>tem {count} valores, mas {places} posições para eles</translation>
    </message>
    <message>
      <source>it is compressed, and lifts off a support that would hold it against buckling</source>
      <translation>está comprimida e se levanta de um apoio que a travaria contra a flambagem</translation>
    </message>
    <message>
      <source>it is damaged</source>
      <translation>está danificado</translation>
    </message>
    <message>
      <source>it is not flat: node '{node}' is {distance} off the plane that fits it best</source>
      <translation>ela não é plana: o nó '{node}' está a {distance} do plano que melhor a ajusta</translation>
    </message>
    <message>
      <source>it is placed on a grid or along an alignment, which is not read</source>
      <translation>está posicionado numa malha de eixos ou ao longo de um alinhamento, o que não é lido</translation>
    </message>
    <message>
      <source>it lies beside the surface, so it loads nothing</source>
      <translation>fica ao lado da superfície, e por isso não carrega nada</translation>
    </message>
    <message>
      <source>it needs three corners</source>
      <translation>ela precisa de três vértices</translation>
    </message>
    <message>
      <source>it only holds down</source>
      <translation>resiste apenas ao arrancamento</translation>
    </message>
    <message>
      <source>it passes twice through one place, at '{one}' and '{other}'; name each corner once</source>
      <translation>ela passa duas vezes pelo mesmo lugar, em '{one}' e '{other}'; indique cada vértice uma só vez</translation>
    </message>
    <message>
      <source>it reaches beyond member '{bar}'</source>
      <translation>ultrapassa a barra '{bar}'</translation>
    </message>
    <message>
      <source>it uses a load case, combination or section that has been deleted</source>
      <translation>usa um caso de carga, combinação ou seção que foi excluído</translation>
    </message>
    <message>
      <source>it uses member {name}, which is gone</source>
      <translation>usa a barra {name}, que não existe mais</translation>
    </message>
    <message>
      <source>it uses node {name}, which is gone</source>
      <translation>usa o nó {name}, que não existe mais</translation>
    </message>
    <message>
      <source>its axes are turned by {angle}° about z</source>
      <translation>eixos girados {angle}° em torno de z</translation>
    </message>
    <message>
      <source>its beams lie in one line, about which it would tip</source>
      <translation>suas vigas estão em uma só linha, em torno da qual ela tombaria</translation>
    </message>
    <message>
      <source>its corners lie in one line, so it has no area</source>
      <translation>seus vértices estão em uma só linha, e por isso ela não tem área</translation>
    </message>
    <message>
      <source>its corners must run in turn round a convex area; split one that is not</source>
      <translation>os seus cantos devem contornar em ordem uma área convexa; divida a que não for</translation>
    </message>
    <message>
      <source>its factors must vary linearly over it</source>
      <translation>os seus fatores devem variar linearmente sobre ela</translation>
    </message>
    <message>
      <source>its groups hold each other, or too much</source>
      <translation>os seus grupos contêm uns aos outros, ou contêm demais</translation>
    </message>
    <message>
      <source>its placement is relative to itself</source>
      <translation>a sua posição é relativa a si mesma</translation>
    </message>
    <message>
      <source>its shape has more than {limit} parts</source>
      <translation>a sua forma tem mais de {limit} partes</translation>
    </message>
    <message>
      <source>its shape is mapped from itself</source>
      <translation>a sua forma é mapeada de si mesma</translation>
    </message>
    <message>
      <source>its solid is cut from itself</source>
      <translation>o seu sólido é recortado de si mesmo</translation>
    </message>
    <message>
      <source>its span {fault}</source>
      <translation>sua direção de vão {fault}</translation>
    </message>
    <message>
      <source>its strip through ({place}) reaches no beam along the span</source>
      <translation>sua faixa que passa por ({place}) não alcança nenhuma viga na direção do vão</translation>
    </message>
    <message>
      <source>its top flange</source>
      <translation>sua mesa superior</translation>
    </message>
    <message>
      <source>its two ends are joined to one place</source>
      <translation>as suas duas extremidades estão ligadas ao mesmo ponto</translation>
    </message>
    <message>
      <source>joined</source>
      <translation>ligadas</translation>
    </message>
    <message>
      <source>kept from turning about {axes}</source>
      <translation>rotação impedida em torno de {axes}</translation>
    </message>
    <message>
      <source>kg CO₂e in a tonne</source>
      <translation>kg CO₂e por tonelada</translation>
    </message>
    <message>
      <source>larger end moment over the span moment</source>
      <translation>maior momento de extremidade sobre o momento no vão</translation>
    </message>
    <message>
      <source>largest under {load}</source>
      <translation>máximo sob {load}</translation>
    </message>
    <message>
      <source>lateral-torsional buckling</source>
      <translation>flambagem lateral com torção</translation>
    </message>
    <message>
      <source>lateral-torsional buckling of {member}</source>
      <translation>flambagem lateral com torção de {member}</translation>
    </message>
    <message>
      <source>least</source>
      <translation>menor</translation>
    </message>
    <message>
      <source>least load</source>
      <translation>carga mínima</translation>
    </message>
    <message>
      <source>least tension between the braces</source>
      <translation>menor tração entre os travamentos</translation>
    </message>
    <message>
      <source>least under {low} · greatest under {high}</source>
      <translation>mínimo sob {low} · máximo sob {high}</translation>
    </message>
    <message>
      <source>leeward half</source>
      <translation>metade de sotavento</translation>
    </message>
    <message>
      <source>leeward roof</source>
      <translation>cobertura de sotavento</translation>
    </message>
    <message>
      <source>leeward slope</source>
      <translation>água de sotavento</translation>
    </message>
    <message>
      <source>leeward wall</source>
      <translation>parede de sotavento</translation>
    </message>
    <message>
      <source>left</source>
      <translation>esquerda</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>ignorado</translation>
    </message>
    <message>
      <source>length between braces</source>
      <translation>comprimento destravado</translation>
    </message>
    <message>
      <source>length between braces that has the M_cr of the member's eigenproblem</source>
      <translation>comprimento destravado que tem o M_cr do problema de autovalores da barra</translation>
    </message>
    <message>
      <source>lies beyond the end of its member</source>
      <translation>fica além do fim de sua barra</translation>
    </message>
    <message>
      <source>line loads</source>
      <translation>cargas distribuídas</translation>
    </message>
    <message>
      <source>line {line}, column {column}</source>
      <translation>linha {line}, coluna {column}</translation>
    </message>
    <message>
      <source>line {line}: NPTS is {count}, but {found} values follow</source>
      <translation>linha {line}: NPTS é {count}, mas seguem-se {found} valores</translation>
    </message>
    <message>
      <source>line {line}: expected numbers or a # heading, not '{content}'</source>
      <translation>linha {line}: esperavam-se números ou um título com #, e não '{content}'</translation>
    </message>
    <message>
      <source>line {line}: expected {width} number(s), as on line {first}, not '{found}'</source>
      <translation>linha {line}: esperava(m)-se {width} número(s), como na linha {first}, e não '{found}'</translation>
    </message>
    <message>
      <source>line {line}: expected {width} values, as on line {first}, not {found}</source>
      <translation>linha {line}: esperavam-se {width} valores, como na linha {first}, e não {found}</translation>
    </message>
    <message>
      <source>line {line}: the first column is the time, and {time} is not later than the last</source>
      <translation>linha {line}: a primeira coluna é o tempo, e {time} não é posterior ao anterior</translation>
    </message>
    <message>
      <source>line {line}: the first column is the time, which cannot be negative</source>
      <translation>linha {line}: a primeira coluna é o tempo, que não pode ser negativo</translation>
    </message>
    <message>
      <source>line {line}: the table has {width} columns; say which column holds the values</source>
      <translation>linha {line}: a tabela tem {width} colunas; indique qual contém os valores</translation>
    </message>
    <message>
      <source>line {line}: {cause}</source>
      <translation>linha {line}: {cause}</translation>
    </message>
    <message>
      <source>line {line}: {reason}</source>
      <translation>linha {line}: {reason}</translation>
    </message>
    <message>
      <source>line {line}: {word} is too large</source>
      <translation>linha {line}: {word} é grande demais</translation>
    </message>
    <message>
      <source>line {point} has a point and line {comma} a comma in a number: use one decimal mark, and none between thousands</source>
      <translation>a linha {point} tem ponto e a linha {comma} tem vírgula num número: use um só separador decimal, e nenhum de milhar</translation>
    </message>
    <message>
      <source>linear combinations add up cases that exclude each other</source>
      <translation>combinações lineares somam casos que se excluem</translation>
    </message>
    <message>
      <source>links between members that cross</source>
      <translation>ligações entre barras que se cruzam</translation>
    </message>
    <message>
      <source>links without length are plain joints</source>
      <translation>ligações sem comprimento são nós comuns</translation>
    </message>
    <message>
      <source>lists and tables are nested more than {limit} deep</source>
      <translation>listas e tabelas estão aninhadas em mais de {limit} níveis</translation>
    </message>
    <message>
      <source>load</source>
      <translation>carga</translation>
    </message>
    <message>
      <source>load case</source>
      <translation>caso de carga</translation>
    </message>
    <message>
      <source>load case or combination</source>
      <translation>caso de carga ou combinação</translation>
    </message>
    <message>
      <source>load case {name}</source>
      <translation>caso de carga {name}</translation>
    </message>
    <message>
      <source>load cases with a coefficient of zero act in full</source>
      <translation>casos de carga com coeficiente zero atuam por inteiro</translation>
    </message>
    <message>
      <source>load cases {names}</source>
      <translation>casos de carga {names}</translation>
    </message>
    <message>
      <source>load factor {factor}</source>
      <translation>fator de carga {factor}</translation>
    </message>
    <message>
      <source>load {name}</source>
      <translation>carga {name}</translation>
    </message>
    <message>
      <source>loads (NDCARG)</source>
      <translation>cargas (NDCARG)</translation>
    </message>
    <message>
      <source>loads in a surface's axes take z upwards, or on a wall towards +X or +Y</source>
      <translation>cargas nos eixos de uma superfície têm z para cima, ou, em paredes, para +X ou +Y</translation>
    </message>
    <message>
      <source>loads in no load case are in one named 'ungrouped'</source>
      <translation>cargas sem caso de carga ficam em um chamado 'ungrouped'</translation>
    </message>
    <message>
      <source>loads of a kind or in a place that a frame cannot take</source>
      <translation>cargas de um tipo ou em um lugar que uma estrutura de barras não aceita</translation>
    </message>
    <message>
      <source>loads on a span are on the span that is next to their origin</source>
      <translation>cargas em um vão ficam no vão vizinho à sua origem</translation>
    </message>
    <message>
      <source>loads on nodes that are on no member</source>
      <translation>cargas em nós que não estão em nenhuma barra</translation>
    </message>
    <message>
      <source>loads on parts of surfaces are on their beams</source>
      <translation>as cargas em partes de superfícies ficam nas suas vigas</translation>
    </message>
    <message>
      <source>loads on ribs and on the edges of slabs</source>
      <translation>cargas em nervuras e em bordas de lajes</translation>
    </message>
    <message>
      <source>loads on rigid links</source>
      <translation>cargas em ligações rígidas</translation>
    </message>
    <message>
      <source>loads that a combination holds outside any load case</source>
      <translation>cargas que uma combinação contém fora de qualquer caso de carga</translation>
    </message>
    <message>
      <source>loads that have a name but no value</source>
      <translation>cargas que têm nome, mas não valor</translation>
    </message>
    <message>
      <source>loads that share a name all act</source>
      <translation>cargas de mesmo nome atuam todas</translation>
    </message>
    <message>
      <source>loads {names}</source>
      <translation>cargas {names}</translation>
    </message>
    <message>
      <source>loose members, which are joined to nothing that is supported</source>
      <translation>barras soltas, não ligadas a nada que esteja apoiado</translation>
    </message>
    <message>
      <source>lost</source>
      <translation>perdida</translation>
    </message>
    <message>
      <source>lowest frequency</source>
      <translation>menor frequência</translation>
    </message>
    <message>
      <source>lowest frequency of at least {value} Hz</source>
      <translation>menor frequência de ao menos {value} Hz</translation>
    </message>
    <message>
      <source>major</source>
      <translation>forte</translation>
    </message>
    <message>
      <source>makes {count} steps; the limit is {limit}</source>
      <translation>resulta em {count} passos; o limite é {limit}</translation>
    </message>
    <message>
      <source>masses on nodes</source>
      <translation>massas em nós</translation>
    </message>
    <message>
      <source>material</source>
      <translation>material</translation>
    </message>
    <message>
      <source>max</source>
      <translation>máx.</translation>
    </message>
    <message>
      <source>may lift</source>
      <translation>pode levantar</translation>
    </message>
    <message>
      <source>may sink</source>
      <translation>pode descer</translation>
    </message>
    <message>
      <source>member</source>
      <translation>barra</translation>
    </message>
    <message>
      <source>member '{member}'</source>
      <translation>barra '{member}'</translation>
    </message>
    <message>
      <source>member '{member}' bends or twists too far for its elements; give it more divisions</source>
      <translation>a barra '{member}' flete ou torce demais para seus elementos; dê-lhe mais divisões</translation>
    </message>
    <message>
      <source>member '{member}' is of class {found}, and needs class {needed}</source>
      <translation>a barra '{member}' é de classe {found}, e precisa ser de classe {needed}</translation>
    </message>
    <message>
      <source>member '{member}' is {depth} deep, and may be {most}</source>
      <translation>a barra '{member}' tem {depth} de altura, e pode ter {most}</translation>
    </message>
    <message>
      <source>member '{member}' {how} at {factor} times the load</source>
      <translation>a barra '{member}' {how} com {factor} vezes a carga</translation>
    </message>
    <message>
      <source>member '{name}' has no length</source>
      <translation>a barra '{name}' tem comprimento nulo</translation>
    </message>
    <message>
      <source>member '{name}': its inner node '{node}' lies {gap} m away from it</source>
      <translation>barra '{name}': o seu nó interno '{node}' está a {gap} m dela</translation>
    </message>
    <message>
      <source>member buckling</source>
      <translation>flambagem das barras</translation>
    </message>
    <message>
      <source>member {name}</source>
      <translation>barra {name}</translation>
    </message>
    <message>
      <source>members are made of solids, and all their joints are rigid</source>
      <translation>as barras vêm de sólidos, e todas as suas ligações são rígidas</translation>
    </message>
    <message>
      <source>members go slack, and nothing yields</source>
      <translation>barras afrouxam, e nada escoa</translation>
    </message>
    <message>
      <source>members that are made of others are taken as those</source>
      <translation>barras compostas de outras são tomadas como essas</translation>
    </message>
    <message>
      <source>members that have no edge</source>
      <translation>barras sem aresta</translation>
    </message>
    <message>
      <source>members that stop short of their nodes reach them</source>
      <translation>barras que terminam antes de seus nós são levadas até eles</translation>
    </message>
    <message>
      <source>members whose orientation points along them stand upright</source>
      <translation>barras cuja orientação aponta ao longo delas ficam em pé</translation>
    </message>
    <message>
      <source>members {names}</source>
      <translation>barras {names}</translation>
    </message>
    <message>
      <source>metres</source>
      <translation>metros</translation>
    </message>
    <message>
      <source>mid</source>
      <translation>meio</translation>
    </message>
    <message>
      <source>millimetres</source>
      <translation>milímetros</translation>
    </message>
    <message>
      <source>min</source>
      <translation>mín.</translation>
    </message>
    <message>
      <source>minor</source>
      <translation>fraco</translation>
    </message>
    <message>
      <source>mode {row}</source>
      <translation>modo {row}</translation>
    </message>
    <message>
      <source>moment about the major axis</source>
      <translation>momento no eixo forte</translation>
    </message>
    <message>
      <source>moment about the minor axis</source>
      <translation>momento no eixo fraco</translation>
    </message>
    <message>
      <source>moments along members</source>
      <translation>momentos distribuídos em barras</translation>
    </message>
    <message>
      <source>motion of the frame around {member}</source>
      <translation>movimento da estrutura em torno de {member}</translation>
    </message>
    <message>
      <source>moves</source>
      <translation>move-se</translation>
    </message>
    <message>
      <source>moves most</source>
      <translation>move-se mais</translation>
    </message>
    <message>
      <source>must be a direction in the plane of the surface</source>
      <translation>deve ser uma direção no plano da superfície</translation>
    </message>
    <message>
      <source>must be at least {limit}, not {value}</source>
      <translation>deve ser no mínimo {limit}, e não {value}</translation>
    </message>
    <message>
      <source>must be at most {limit}, not {value}</source>
      <translation>deve ser no máximo {limit}, e não {value}</translation>
    </message>
    <message>
      <source>must be less than where the load ends, which is at {stop}</source>
      <translation>deve ser menor que o fim da carga, que está em {stop}</translation>
    </message>
    <message>
      <source>must be more than {limit}, not {value}</source>
      <translation>deve ser maior que {limit}, e não {value}</translation>
    </message>
    <message>
      <source>must lie between 500 m under the sea and 6000 m above it</source>
      <translation>deve ficar entre 500 m abaixo e 6000 m acima do mar</translation>
    </message>
    <message>
      <source>must not be 0, where the path starts</source>
      <translation>não pode ser 0, onde a trajetória começa</translation>
    </message>
    <message>
      <source>must not be empty</source>
      <translation>não pode estar vazio</translation>
    </message>
    <message>
      <source>name at least one limit, such as {"stress": "235 MPa"}</source>
      <translation>indique pelo menos um limite, como {"stress": "235 MPa"}</translation>
    </message>
    <message>
      <source>name at least one section to size, such as {"beams": {"family": "IPE"}}</source>
      <translation>indique pelo menos uma seção a dimensionar, como {"beams": {"family": "IPE"}}</translation>
    </message>
    <message>
      <source>name the members that are lost, or set 'scan' to try each in turn</source>
      <translation>indique as barras perdidas, ou ative 'scan' para testar uma a uma</translation>
    </message>
    <message>
      <source>near {line}</source>
      <translation>perto de {line}</translation>
    </message>
    <message>
      <source>needs a space model, whose nodes have three coordinates</source>
      <translation>exige um modelo espacial, cujos nós têm três coordenadas</translation>
    </message>
    <message>
      <source>needs a spacing, or at least one distance</source>
      <translation>precisa de um espaçamento, ou de ao menos uma distância</translation>
    </message>
    <message>
      <source>needs one factor for each corner of 'region'</source>
      <translation>precisa de um fator para cada vértice de 'region'</translation>
    </message>
    <message>
      <source>needs {dimension} components, as the nodes have</source>
      <translation>precisa de {dimension} componentes, como os nós</translation>
    </message>
    <message>
      <source>never</source>
      <translation>nunca</translation>
    </message>
    <message>
      <source>never causes collapse, so a preset has no collapse load to keep</source>
      <translation>nunca causa colapso; a predefinição não tem carga de colapso a manter</translation>
    </message>
    <message>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <source>no beam in it lies across its span</source>
      <translation>nenhuma de suas vigas é transversal ao vão</translation>
    </message>
    <message>
      <source>no beam lies in it, and bars carry no surface</source>
      <translation>nenhuma viga está nela, e barras de treliça não suportam superfícies</translation>
    </message>
    <message>
      <source>no equilibrium was found beyond {factor} times the load</source>
      <translation>não se encontrou equilíbrio além de {factor} vezes a carga</translation>
    </message>
    <message>
      <source>no equilibrium was found, even with the shortest step</source>
      <translation>não se achou equilíbrio, nem com o menor passo</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sem limite</translation>
    </message>
    <message>
      <source>no load case or combination begins with '{name}'</source>
      <translation>nenhum caso de carga ou combinação começa com '{name}'</translation>
    </message>
    <message>
      <source>no second-order equilibrium</source>
      <translation>sem equilíbrio em segunda ordem</translation>
    </message>
    <message>
      <source>no snow</source>
      <translation>sem neve</translation>
    </message>
    <message>
      <source>no wind</source>
      <translation>sem vento</translation>
    </message>
    <message>
      <source>no. {number}</source>
      <translation>nº {number}</translation>
    </message>
    <message>
      <source>node</source>
      <translation>nó</translation>
    </message>
    <message>
      <source>node '{node}'</source>
      <translation>nó '{node}'</translation>
    </message>
    <message>
      <source>node {name}</source>
      <translation>nó {name}</translation>
    </message>
    <message>
      <source>node {node}</source>
      <translation>nó {node}</translation>
    </message>
    <message>
      <source>nodes at one place are joined</source>
      <translation>nós no mesmo lugar são unidos</translation>
    </message>
    <message>
      <source>nodes that lie on a member are joined to it</source>
      <translation>nós situados sobre uma barra são ligados a ela</translation>
    </message>
    <message>
      <source>nodes {names}</source>
      <translation>nós {names}</translation>
    </message>
    <message>
      <source>nodes {nodes}{more}</source>
      <translation>nós {nodes}{more}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhum</translation>
    </message>
    <message>
      <source>none, or such as 1/200</source>
      <translation>nenhum, ou como 1/200</translation>
    </message>
    <message>
      <source>nonlinear combinations are analysed as linear ones</source>
      <translation>combinações não lineares são analisadas como lineares</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>não verificado</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>não informado</translation>
    </message>
    <message>
      <source>not joined</source>
      <translation>sem ligação</translation>
    </message>
    <message>
      <source>nothing can vibrate: all the mass lies on the supports</source>
      <translation>nada pode vibrar: toda a massa está sobre os apoios</translation>
    </message>
    <message>
      <source>nothing lighter on offer</source>
      <translation>nada mais leve disponível</translation>
    </message>
    <message>
      <source>nothing sets the structure in motion: give 'loads', 'ground' or 'initial'</source>
      <translation>nada põe a estrutura em movimento: informe 'loads', 'ground' ou 'initial'</translation>
    </message>
    <message>
      <source>obstructed flow</source>
      <translation>escoamento obstruído</translation>
    </message>
    <message>
      <source>of the segment on its own, between forks, with its forces and restraints</source>
      <translation>do trecho isolado, entre vínculos de garfo, com suas forças e contenções</translation>
    </message>
    <message>
      <source>of {piece}</source>
      <translation>de {piece}</translation>
    </message>
    <message>
      <source>offer a heavier family, such as HEB or HEM, or a stronger grade</source>
      <translation>ofereça uma família mais pesada, como HEB ou HEM, ou um aço mais resistente</translation>
    </message>
    <message>
      <source>offer a heavier family, such as HEB or HEM, or add a support</source>
      <translation>ofereça uma família mais pesada, como HEB ou HEM, ou adicione um apoio</translation>
    </message>
    <message>
      <source>offer a heavier family, such as HEB or HEM, or brace the frame</source>
      <translation>ofereça uma família mais pesada, como HEB ou HEM, ou contravente o pórtico</translation>
    </message>
    <message>
      <source>offer a hollow section, or carry the load without twisting the member</source>
      <translation>ofereça um perfil tubular, ou suporte a carga sem torcer a barra</translation>
    </message>
    <message>
      <source>offer a wider family, such as HEB or a hollow section, or add restraints</source>
      <translation>ofereça uma família mais larga, como HEB ou um perfil tubular, ou adicione travamentos</translation>
    </message>
    <message>
      <source>offsets that run along another member end on it, with no link</source>
      <translation>excentricidades ao longo de outra barra terminam nela, sem ligação rígida</translation>
    </message>
    <message>
      <source>offsets to the faces of sections of unknown size</source>
      <translation>excentricidades até as faces de seções de tamanho desconhecido</translation>
    </message>
    <message>
      <source>on grid {line}</source>
      <translation>no eixo {line}</translation>
    </message>
    <message>
      <source>one flange</source>
      <translation>uma das mesas</translation>
    </message>
    <message>
      <source>one of {choices}</source>
      <translation>um destes: {choices}</translation>
    </message>
    <message>
      <source>only Strutwork will know that supports act one way</source>
      <translation>só o Strutwork saberá que os apoios são unidirecionais</translation>
    </message>
    <message>
      <source>only Strutwork will know that surfaces are rigid or hold flanges</source>
      <translation>só o Strutwork saberá que as superfícies são rígidas ou travam mesas</translation>
    </message>
    <message>
      <source>only plane frames, with 3 freedoms a node, can be read</source>
      <translation>só podem ser lidos pórticos planos, com 3 graus de liberdade por nó</translation>
    </message>
    <message>
      <source>openings and notches in members</source>
      <translation>aberturas e entalhes em barras</translation>
    </message>
    <message>
      <source>openings, over which their surfaces are loaded too</source>
      <translation>aberturas, sobre as quais suas superfícies também são carregadas</translation>
    </message>
    <message>
      <source>or up to</source>
      <translation>ou até</translation>
    </message>
    <message>
      <source>or {families}</source>
      <translation>ou {families}</translation>
    </message>
    <message>
      <source>other programs will see rigid members as very stiff ones</source>
      <translation>outros programas verão as barras rígidas como barras de rigidez muito alta</translation>
    </message>
    <message>
      <source>outside grid {line}</source>
      <translation>fora do eixo {line}</translation>
    </message>
    <message>
      <source>parapet</source>
      <translation>platibanda</translation>
    </message>
    <message>
      <source>parapet {zone}</source>
      <translation>platibanda {zone}</translation>
    </message>
    <message>
      <source>parts of members that have no axis</source>
      <translation>partes de barras que não têm eixo</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>passa</translation>
    </message>
    <message>
      <source>physical members are divided at their nodes</source>
      <translation>as barras físicas são divididas em seus nós</translation>
    </message>
    <message>
      <source>pinned</source>
      <translation>rotulado</translation>
    </message>
    <message>
      <source>plastic moduli of sections that have no elastic one</source>
      <translation>módulos plásticos de seções que não têm o elástico</translation>
    </message>
    <message>
      <source>plates and cleats on members</source>
      <translation>chapas e cantoneiras de ligação em barras</translation>
    </message>
    <message>
      <source>point loads</source>
      <translation>cargas concentradas</translation>
    </message>
    <message>
      <source>positive with tension below or inside</source>
      <translation>positivo com tração embaixo ou por dentro</translation>
    </message>
    <message>
      <source>prescribed displacements (NDVINC)</source>
      <translation>deslocamentos prescritos (NDVINC)</translation>
    </message>
    <message>
      <source>pretension in materials that do not expand</source>
      <translation>protensão em materiais que não se dilatam</translation>
    </message>
    <message>
      <source>pretension is a fall in temperature</source>
      <translation>a protensão é uma queda de temperatura</translation>
    </message>
    <message>
      <source>profiles that are given as lines are taken as areas</source>
      <translation>perfis dados como linhas são tomados como áreas</translation>
    </message>
    <message>
      <source>profiles with constants of their own go as constants</source>
      <translation>perfis com constantes próprias vão como constantes</translation>
    </message>
    <message>
      <source>proof by collapse, in its plane alone: it carries at least {factor} times its design loads</source>
      <translation>prova por colapso, só no seu plano: suporta ao menos {factor} vezes as cargas de projeto</translation>
    </message>
    <message>
      <source>proof by collapse: it carries at least {factor} times its design loads</source>
      <translation>comprovação pelo colapso: suporta pelo menos {factor} vezes as cargas de cálculo</translation>
    </message>
    <message>
      <source>proof by collapse: no equilibrium beyond {factor} times the load</source>
      <translation>prova por colapso: sem equilíbrio além de {factor} vezes a carga</translation>
    </message>
    <message>
      <source>proof by collapse: {event} at {factor} times the load</source>
      <translation>comprovação pelo colapso: {event} com {factor} vezes a carga</translation>
    </message>
    <message>
      <source>purlin</source>
      <translation>terça</translation>
    </message>
    <message>
      <source>r must be less than half of the shorter side.</source>
      <translation>r deve ser menor que a metade do lado menor.</translation>
    </message>
    <message>
      <source>r must leave a flat part of the flanges and of the web.</source>
      <translation>r deve deixar um trecho plano nas mesas e na alma.</translation>
    </message>
    <message>
      <source>r_inner is so much less than r that the corners would be too thin.</source>
      <translation>r_inner é tão menor que r que os cantos ficariam finos demais.</translation>
    </message>
    <message>
      <source>r_inner must be less than half of the hole's shorter side.</source>
      <translation>r_inner deve ser menor que a metade do lado menor do vazio.</translation>
    </message>
    <message>
      <source>rafter</source>
      <translation>viga de cobertura</translation>
    </message>
    <message>
      <source>ratio of the stresses at the web's edges in bending alone</source>
      <translation>razão entre as tensões nas bordas da alma em flexão pura</translation>
    </message>
    <message>
      <source>reaches</source>
      <translation>chega a</translation>
    </message>
    <message>
      <source>reaches a limit load</source>
      <translation>atinge uma carga limite</translation>
    </message>
    <message>
      <source>rear</source>
      <translation>fundos</translation>
    </message>
    <message>
      <source>releases between the ends of a member</source>
      <translation>liberações entre as pontas de uma barra</translation>
    </message>
    <message>
      <source>releases in skew axes act about the section's nearest ones</source>
      <translation>liberações em eixos oblíquos atuam nos eixos mais próximos da seção</translation>
    </message>
    <message>
      <source>restraint code</source>
      <translation>código de restrição</translation>
    </message>
    <message>
      <source>restraints of flanges and heights of loads</source>
      <translation>travamentos de mesas e alturas de cargas</translation>
    </message>
    <message>
      <source>ribs of slabs</source>
      <translation>nervuras de lajes</translation>
    </message>
    <message>
      <source>right</source>
      <translation>direita</translation>
    </message>
    <message>
      <source>rigid</source>
      <translation>rígido</translation>
    </message>
    <message>
      <source>rigid floors, and the axial force that they would pass to their beams</source>
      <translation>pisos rígidos, e a força normal que transmitiriam a suas vigas</translation>
    </message>
    <message>
      <source>rolls that are given as an angle from no axis</source>
      <translation>giros dados como ângulo sem eixo de referência</translation>
    </message>
    <message>
      <source>rotation</source>
      <translation>rotação</translation>
    </message>
    <message>
      <source>second-order effects of sway</source>
      <translation>efeitos de segunda ordem da deslocabilidade</translation>
    </message>
    <message>
      <source>section</source>
      <translation>seção</translation>
    </message>
    <message>
      <source>section '{name}': {reason}</source>
      <translation>seção '{name}': {reason}</translation>
    </message>
    <message>
      <source>section class</source>
      <translation>classe da seção</translation>
    </message>
    <message>
      <source>section depth</source>
      <translation>altura da seção</translation>
    </message>
    <message>
      <source>section {name}</source>
      <translation>seção {name}</translation>
    </message>
    <message>
      <source>sections are known by their constants alone, which no code can check</source>
      <translation>seções conhecidas só por suas constantes, que nenhuma norma pode verificar</translation>
    </message>
    <message>
      <source>sections by constants are drawn as rectangles of the same A and I, and lose W</source>
      <translation>seções dadas por constantes são desenhadas como retângulos de mesmos A e I, e perdem W</translation>
    </message>
    <message>
      <source>sections of several materials are all of the first</source>
      <translation>seções de vários materiais ficam inteiramente com o primeiro</translation>
    </message>
    <message>
      <source>sections that are not in the catalogue and have no dimensions</source>
      <translation>seções que não estão no catálogo e não têm dimensões</translation>
    </message>
    <message>
      <source>sections that are not the profiles they are named for go by their sizes</source>
      <translation>seções que não são os perfis de seus nomes valem pelas dimensões</translation>
    </message>
    <message>
      <source>sections with skew axes bend sideways as about their weakest axis</source>
      <translation>seções de eixos oblíquos fletem lateralmente como em torno do eixo mais fraco</translation>
    </message>
    <message>
      <source>sections {names}</source>
      <translation>seções {names}</translation>
    </message>
    <message>
      <source>seek the lightest</source>
      <translation>buscar a mais leve</translation>
    </message>
    <message>
      <source>self-weight</source>
      <translation>peso próprio</translation>
    </message>
    <message>
      <source>self-weight that is scaled or not downwards is line loads</source>
      <translation>o peso próprio com fator ou não dirigido para baixo vira cargas lineares</translation>
    </message>
    <message>
      <source>settlements in directions that no support fixes</source>
      <translation>recalques em direções que nenhum apoio prende</translation>
    </message>
    <message>
      <source>settlements of turned supports</source>
      <translation>recalques de apoios girados</translation>
    </message>
    <message>
      <source>shear</source>
      <translation>cisalhamento</translation>
    </message>
    <message>
      <source>shear across the width</source>
      <translation>cisalhamento na largura</translation>
    </message>
    <message>
      <source>shear along the depth</source>
      <translation>cortante na direção da altura</translation>
    </message>
    <message>
      <source>shear along the width</source>
      <translation>cortante na direção da largura</translation>
    </message>
    <message>
      <source>sheet {sheet} has more cells than any model needs</source>
      <translation>a planilha {sheet} tem mais células do que qualquer modelo precisa</translation>
    </message>
    <message>
      <source>sheet {sheet}, row {line}, column '{column}': {cause}</source>
      <translation>planilha {sheet}, linha {line}, coluna '{column}': {cause}</translation>
    </message>
    <message>
      <source>sheet {title} has no row of headings, with 'Name' among them</source>
      <translation>a planilha {title} não tem uma linha de títulos que inclua 'Name'</translation>
    </message>
    <message>
      <source>sheet {title} has two columns '{heading}'</source>
      <translation>a planilha {title} tem duas colunas '{heading}'</translation>
    </message>
    <message>
      <source>shift of the centroid in the effective section</source>
      <translation>deslocamento do centro geométrico na seção efetiva</translation>
    </message>
    <message>
      <source>side wall</source>
      <translation>parede lateral</translation>
    </message>
    <message>
      <source>sideways</source>
      <translation>lateralmente</translation>
    </message>
    <message>
      <source>sideways bending and twisting of {member}</source>
      <translation>flexão lateral e torção de {member}</translation>
    </message>
    <message>
      <source>sizing</source>
      <translation>dimensionamento</translation>
    </message>
    <message>
      <source>slabs of several layers weigh as their first</source>
      <translation>lajes de várias camadas pesam como a primeira</translation>
    </message>
    <message>
      <source>smaller end moment over the larger</source>
      <translation>menor momento de extremidade sobre o maior</translation>
    </message>
    <message>
      <source>something else</source>
      <translation>outra coisa</translation>
    </message>
    <message>
      <source>span</source>
      <translation>vão</translation>
    </message>
    <message>
      <source>span moment over the larger end moment</source>
      <translation>momento no vão sobre o maior momento de extremidade</translation>
    </message>
    <message>
      <source>splines and circles run straight from node to node</source>
      <translation>splines e círculos seguem retos de nó a nó</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>estável</translation>
    </message>
    <message>
      <source>stainless steels are taken as carbon steels</source>
      <translation>aços inoxidáveis são tomados como aços-carbono</translation>
    </message>
    <message>
      <source>stands twice</source>
      <translation>aparece duas vezes</translation>
    </message>
    <message>
      <source>stands twice; only one of a name can count</source>
      <translation>aparece duas vezes; só pode valer um de cada nome</translation>
    </message>
    <message>
      <source>start</source>
      <translation>início</translation>
    </message>
    <message>
      <source>stated</source>
      <translation>informado</translation>
    </message>
    <message>
      <source>stated buckling lengths</source>
      <translation>comprimentos de flambagem informados</translation>
    </message>
    <message>
      <source>stays</source>
      <translation>parado</translation>
    </message>
    <message>
      <source>still fails</source>
      <translation>ainda falha</translation>
    </message>
    <message>
      <source>stored results</source>
      <translation>resultados armazenados</translation>
    </message>
    <message>
      <source>storey drift</source>
      <translation>deslocamento entre andares</translation>
    </message>
    <message>
      <source>storey drift, height/{divisor}</source>
      <translation>deslocamento entre andares, altura/{divisor}</translation>
    </message>
    <message>
      <source>strain (%)</source>
      <translation>deformação (%)</translation>
    </message>
    <message>
      <source>stress</source>
      <translation>tensão</translation>
    </message>
    <message>
      <source>stress ({unit})</source>
      <translation>tensão ({unit})</translation>
    </message>
    <message>
      <source>stress up to the yield stress</source>
      <translation>tensão até a de escoamento</translation>
    </message>
    <message>
      <source>stress up to {stress}</source>
      <translation>tensão até {stress}</translation>
    </message>
    <message>
      <source>stretching of {member}</source>
      <translation>deformação axial de {member}</translation>
    </message>
    <message>
      <source>such as {example}</source>
      <translation>como {example}</translation>
    </message>
    <message>
      <source>supports along lines and under surfaces</source>
      <translation>apoios ao longo de linhas e sob superfícies</translation>
    </message>
    <message>
      <source>supports along members</source>
      <translation>apoios ao longo de barras</translation>
    </message>
    <message>
      <source>supports of several nodes have this name</source>
      <translation>apoios de vários nós têm este nome</translation>
    </message>
    <message>
      <source>supports of slabs and walls</source>
      <translation>apoios de lajes e paredes</translation>
    </message>
    <message>
      <source>supports that are nonlinear, or act one way sideways, are linear</source>
      <translation>apoios não lineares, ou unidirecionais na horizontal, são lineares</translation>
    </message>
    <message>
      <source>supports that are tilted out of the vertical</source>
      <translation>apoios inclinados em relação à vertical</translation>
    </message>
    <message>
      <source>supports that hold no member</source>
      <translation>apoios que não prendem nenhuma barra</translation>
    </message>
    <message>
      <source>surface</source>
      <translation>superfície</translation>
    </message>
    <message>
      <source>surface '{name}' has no area</source>
      <translation>a superfície '{name}' tem área nula</translation>
    </message>
    <message>
      <source>surface {name}</source>
      <translation>superfície {name}</translation>
    </message>
    <message>
      <source>surfaces are slabs with no thickness, to be made load panels</source>
      <translation>as superfícies são lajes sem espessura, a converter em painéis de carga</translation>
    </message>
    <message>
      <source>surfaces whose axes turn towards a point have those of their centre</source>
      <translation>superfícies cujos eixos apontam para um ponto ficam com os do seu centro</translation>
    </message>
    <message>
      <source>surfaces {names}</source>
      <translation>superfícies {names}</translation>
    </message>
    <message>
      <source>sway in x</source>
      <translation>deslocamento lateral em x</translation>
    </message>
    <message>
      <source>sway in x and y</source>
      <translation>deslocamento lateral em x e y</translation>
    </message>
    <message>
      <source>sway in y</source>
      <translation>deslocamento lateral em y</translation>
    </message>
    <message>
      <source>take out the comma before the closing bracket</source>
      <translation>remova a vírgula antes do colchete ou da chave de fechamento</translation>
    </message>
    <message>
      <source>temperature gradients</source>
      <translation>gradientes de temperatura</translation>
    </message>
    <message>
      <source>temperature gradients across a section's width</source>
      <translation>gradientes de temperatura na largura da seção</translation>
    </message>
    <message>
      <source>temperatures of slabs and walls</source>
      <translation>temperaturas de lajes e paredes</translation>
    </message>
    <message>
      <source>temperatures on a part of a member are spread over all of it</source>
      <translation>temperaturas em parte de uma barra são distribuídas por toda ela</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>tração</translation>
    </message>
    <message>
      <source>text</source>
      <translation>texto</translation>
    </message>
    <message>
      <source>text must stand in straight double quotes, "like this"</source>
      <translation>o texto deve estar entre aspas duplas retas, "assim"</translation>
    </message>
    <message>
      <source>the Python package openpyxl (pip install openpyxl)</source>
      <translation>o pacote Python openpyxl (pip install openpyxl)</translation>
    </message>
    <message>
      <source>the attribute {attribute} of {entity}</source>
      <translation>o atributo {attribute} de {entity}</translation>
    </message>
    <message>
      <source>the capacities of joints</source>
      <translation>as capacidades das ligações</translation>
    </message>
    <message>
      <source>the code covers steel alone</source>
      <translation>a norma abrange só o aço</translation>
    </message>
    <message>
      <source>the column {column} of the sheet {sheet}</source>
      <translation>a coluna {column} da planilha {sheet}</translation>
    </message>
    <message>
      <source>the combinations of ASCE 7 need the resistance factors of AISC 360; choose that code</source>
      <translation>as combinações da ASCE 7 exigem os coeficientes de resistência da AISC 360; escolha essa norma</translation>
    </message>
    <message>
      <source>the comma in '{word}' can be read in two ways: write {whole} or {decimal}</source>
      <translation>a vírgula em '{word}' admite duas leituras: escreva {whole} ou {decimal}</translation>
    </message>
    <message>
      <source>the compression that its class allows</source>
      <translation>a compressão que sua classe permite</translation>
    </message>
    <message>
      <source>the condition at a point must be an IfcBoundaryNodeCondition</source>
      <translation>a condição num ponto deve ser uma IfcBoundaryNodeCondition</translation>
    </message>
    <message>
      <source>the count under #restricoes</source>
      <translation>a contagem sob #restricoes</translation>
    </message>
    <message>
      <source>the counts under #cargas</source>
      <translation>as contagens sob #cargas</translation>
    </message>
    <message>
      <source>the cross-section under combined forces</source>
      <translation>a seção transversal sob esforços combinados</translation>
    </message>
    <message>
      <source>the design code</source>
      <translation>a norma</translation>
    </message>
    <message>
      <source>the design load</source>
      <translation>a carga de cálculo</translation>
    </message>
    <message>
      <source>the design {case} load</source>
      <translation>a carga de cálculo de {case}</translation>
    </message>
    <message>
      <source>the embodied carbon</source>
      <translation>o carbono incorporado</translation>
    </message>
    <message>
      <source>the end</source>
      <translation>o fim</translation>
    </message>
    <message>
      <source>the face must have straight edges, no hole, and a node at each corner</source>
      <translation>a face deve ter arestas retas, nenhum furo e um nó em cada canto</translation>
    </message>
    <message>
      <source>the factor in such a mode: 1, less what second-order forces hold of its growth</source>
      <translation>o fator em tal modo: 1, menos a parte da amplificação já contida nos esforços de segunda ordem</translation>
    </message>
    <message>
      <source>the factors of the national annex</source>
      <translation>os coeficientes do anexo nacional</translation>
    </message>
    <message>
      <source>the file begins as {encoding} text but does not go on so</source>
      <translation>o arquivo começa como texto {encoding}, mas não continua assim</translation>
    </message>
    <message>
      <source>the file defines #{number} twice</source>
      <translation>o arquivo define #{number} duas vezes</translation>
    </message>
    <message>
      <source>the file does not state its unit of length</source>
      <translation>o arquivo não indica a sua unidade de comprimento</translation>
    </message>
    <message>
      <source>the file ends before its brackets are closed</source>
      <translation>o arquivo termina antes de fechar os colchetes ou as chaves</translation>
    </message>
    <message>
      <source>the file has its own time step, {own} s, which is not the {given} s given</source>
      <translation>o arquivo tem o seu próprio passo de tempo, {own} s, diferente dos {given} s informados</translation>
    </message>
    <message>
      <source>the file has one column, of values: give the time step between them</source>
      <translation>o arquivo tem uma só coluna, de valores: informe o passo de tempo entre eles</translation>
    </message>
    <message>
      <source>the file has springs, which its program adds as hinges form: convert the file it began with</source>
      <translation>o arquivo tem molas, que o seu programa acrescenta ao formar rótulas: converta o arquivo original</translation>
    </message>
    <message>
      <source>the file holds no beams, columns or bars</source>
      <translation>o arquivo não contém vigas, pilares nem barras</translation>
    </message>
    <message>
      <source>the file is damaged at '{text}'</source>
      <translation>o arquivo está danificado em '{text}'</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>o arquivo está vazio</translation>
    </message>
    <message>
      <source>the file refers to #{number}, but does not define it</source>
      <translation>o arquivo se refere a #{number}, mas não o define</translation>
    </message>
    <message>
      <source>the file's header is damaged</source>
      <translation>o cabeçalho do arquivo está danificado</translation>
    </message>
    <message>
      <source>the file's time step must be greater than zero</source>
      <translation>o passo de tempo do arquivo deve ser maior que zero</translation>
    </message>
    <message>
      <source>the file's version of IFC, {version}, is not known</source>
      <translation>a versão do IFC do arquivo, {version}, não é conhecida</translation>
    </message>
    <message>
      <source>the formula has no value. Open the workbook and save it again</source>
      <translation>a fórmula não tem valor. Abra a pasta de trabalho e salve-a de novo</translation>
    </message>
    <message>
      <source>the frame finds no equilibrium once it has deflected</source>
      <translation>a estrutura não encontra equilíbrio depois de se deformar</translation>
    </message>
    <message>
      <source>the frame is too near to buckling: its factor in the code's frame analysis is {found}, and must reach {least}</source>
      <translation>o pórtico está perto demais da flambagem: seu fator na análise global da norma é {found} e deve chegar a {least}</translation>
    </message>
    <message>
      <source>the heading says {stated}, but the sheet Model says {system}</source>
      <translation>o título diz {stated}, mas a planilha Model diz {system}</translation>
    </message>
    <message>
      <source>the hinges of rigid links are in the links' own axes</source>
      <translation>as rótulas de ligações rígidas ficam nos eixos das próprias ligações</translation>
    </message>
    <message>
      <source>the least area must come first</source>
      <translation>a menor área deve vir primeiro</translation>
    </message>
    <message>
      <source>the least load of 16 psf</source>
      <translation>a carga mínima de 16 psf</translation>
    </message>
    <message>
      <source>the limit on combined forces</source>
      <translation>o limite de esforços combinados</translation>
    </message>
    <message>
      <source>the limit on stress</source>
      <translation>o limite de tensão</translation>
    </message>
    <message>
      <source>the load</source>
      <translation>a carga</translation>
    </message>
    <message>
      <source>the load ends where it starts</source>
      <translation>a carga termina onde começa</translation>
    </message>
    <message>
      <source>the load has grown beyond all bounds without meeting the stop</source>
      <translation>a carga cresceu sem limite e não chegou à parada</translation>
    </message>
    <message>
      <source>the load never causes {limit}</source>
      <translation>a carga nunca causa {limit}</translation>
    </message>
    <message>
      <source>the loads of surfaces are point loads on the nearest members</source>
      <translation>as cargas das superfícies são cargas concentradas nas barras mais próximas</translation>
    </message>
    <message>
      <source>the loads of {site} need the factors of {rule}</source>
      <translation>as cargas da {site} exigem os coeficientes da {rule}</translation>
    </message>
    <message>
      <source>the lowest frequency is {found} Hz, and must reach {least} Hz</source>
      <translation>a menor frequência é {found} Hz, e deve chegar a {least} Hz</translation>
    </message>
    <message>
      <source>the lowest load at which bending about both axes and twist buckle together</source>
      <translation>a menor carga em que a flexão nos dois eixos e a torção flambam em conjunto</translation>
    </message>
    <message>
      <source>the major moment times the twist</source>
      <translation>o momento em torno do eixo de maior inércia vezes o ângulo de torção</translation>
    </message>
    <message>
      <source>the maker's design resistance</source>
      <translation>a resistência de cálculo do fabricante</translation>
    </message>
    <message>
      <source>the makers' resistances of bought-in sections</source>
      <translation>as resistências de catálogo das seções de fabricante</translation>
    </message>
    <message>
      <source>the mass</source>
      <translation>a massa</translation>
    </message>
    <message>
      <source>the material has no yield stress</source>
      <translation>o material não tem resistência ao escoamento</translation>
    </message>
    <message>
      <source>the members close more than one loop</source>
      <translation>as barras fecham mais de um contorno</translation>
    </message>
    <message>
      <source>the members close no single loop, at {nodes}</source>
      <translation>as barras não fecham um contorno único, em {nodes}</translation>
    </message>
    <message>
      <source>the members that it holds</source>
      <translation>as barras que trava</translation>
    </message>
    <message>
      <source>the name {name} holds a control character</source>
      <translation>o nome {name} contém um caractere de controle</translation>
    </message>
    <message>
      <source>the nodes of a plane model are held as its kind implies</source>
      <translation>os nós de um modelo plano são restringidos conforme o seu tipo</translation>
    </message>
    <message>
      <source>the nodes of a plane model are held out of its plane</source>
      <translation>os nós de um modelo plano são presos fora de seu plano</translation>
    </message>
    <message>
      <source>the number is too large</source>
      <translation>o número é grande demais</translation>
    </message>
    <message>
      <source>the options role, elastic and divisions</source>
      <translation>as opções role, elastic e divisions</translation>
    </message>
    <message>
      <source>the path has not met the stop in {max_steps} steps</source>
      <translation>a trajetória não chegou à parada em {max_steps} passos</translation>
    </message>
    <message>
      <source>the price</source>
      <translation>o preço</translation>
    </message>
    <message>
      <source>the product standard's steps of the yield stress</source>
      <translation>os degraus da tensão de escoamento da norma do produto</translation>
    </message>
    <message>
      <source>the program ffmpeg on the PATH</source>
      <translation>o programa ffmpeg no PATH</translation>
    </message>
    <message>
      <source>the proof by collapse</source>
      <translation>a comprovação pelo colapso</translation>
    </message>
    <message>
      <source>the record is an acceleration in {unit}; give it under 'ground'</source>
      <translation>o registro é uma aceleração em {unit}; informe-o em 'ground'</translation>
    </message>
    <message>
      <source>the record is longer than the limit of {limit} points</source>
      <translation>o registro excede o limite de {limit} pontos</translation>
    </message>
    <message>
      <source>the rows of the sheet {sheet}</source>
      <translation>as linhas da aba {sheet}</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>a mesma</translation>
    </message>
    <message>
      <source>the shape '{shape}'</source>
      <translation>a forma '{shape}'</translation>
    </message>
    <message>
      <source>the slabs and walls of an analysis model with no beams</source>
      <translation>as lajes e paredes de um modelo de análise sem vigas</translation>
    </message>
    <message>
      <source>the slender web of a box or a channel is not covered in bending</source>
      <translation>a alma esbelta de seção caixão ou perfil U não é abrangida na flexão</translation>
    </message>
    <message>
      <source>the slope of flanges</source>
      <translation>a inclinação das mesas</translation>
    </message>
    <message>
      <source>the solids of building elements</source>
      <translation>os sólidos de elementos construtivos</translation>
    </message>
    <message>
      <source>the spans must be shares of the length that add up to 1</source>
      <translation>os trechos devem ser frações do comprimento que somem 1</translation>
    </message>
    <message>
      <source>the stiffness</source>
      <translation>a rigidez</translation>
    </message>
    <message>
      <source>the stiffness and weight of members that lie on others</source>
      <translation>a rigidez e o peso de barras sobrepostas a outras</translation>
    </message>
    <message>
      <source>the stiffness of materials that the file only names</source>
      <translation>a rigidez de materiais que o arquivo apenas nomeia</translation>
    </message>
    <message>
      <source>the stiffness of slabs and walls</source>
      <translation>a rigidez de lajes e paredes</translation>
    </message>
    <message>
      <source>the stored result is damaged; run the analysis again</source>
      <translation>o resultado guardado está danificado; execute a análise de novo</translation>
    </message>
    <message>
      <source>the stored result unpacks to more than {limit} times its size; run the analysis again</source>
      <translation>o resultado guardado, descompactado, excede {limit} vezes o seu tamanho; execute a análise de novo</translation>
    </message>
    <message>
      <source>the stress in compression</source>
      <translation>a tensão de compressão</translation>
    </message>
    <message>
      <source>the stress in tension</source>
      <translation>a tensão de tração</translation>
    </message>
    <message>
      <source>the structure buckles elastically at {found} times the load</source>
      <translation>a estrutura flamba elasticamente com {found} vezes a carga</translation>
    </message>
    <message>
      <source>the structure has moved by many times its own size without meeting the stop</source>
      <translation>a estrutura deslocou-se muitas vezes o próprio tamanho sem chegar à parada</translation>
    </message>
    <message>
      <source>the structure has no mass: give its materials a 'density', or add 'masses'</source>
      <translation>a estrutura não tem massa: informe a 'density' dos materiais, ou acrescente 'masses'</translation>
    </message>
    <message>
      <source>the structure has no stiffness to start from</source>
      <translation>a estrutura não tem rigidez inicial</translation>
    </message>
    <message>
      <source>the structure has no supports</source>
      <translation>a estrutura não tem apoios</translation>
    </message>
    <message>
      <source>the thickness of regions of slabs</source>
      <translation>a espessura de regiões de lajes</translation>
    </message>
    <message>
      <source>the time step must be greater than zero</source>
      <translation>o passo de tempo deve ser maior que zero</translation>
    </message>
    <message>
      <source>the times must not be negative, nor all the same</source>
      <translation>os tempos não podem ser negativos, nem todos iguais</translation>
    </message>
    <message>
      <source>the total-Lagrangian Euler-Bernoulli beam is singular at a quarter turn, which a node is nearing; use a corotational element (leave out 'formulation', or say 'corotational')</source>
      <translation>a viga de Euler-Bernoulli lagrangiana total é singular a um quarto de volta, de que um nó se aproxima; use um elemento corrotacional (omita 'formulation', ou use 'corotational')</translation>
    </message>
    <message>
      <source>the unit in the heading is not understood: {reason}</source>
      <translation>a unidade do título não foi entendida: {reason}</translation>
    </message>
    <message>
      <source>the values cannot be in column {column} of a table of {width}, whose first is time</source>
      <translation>os valores não podem estar na coluna {column} de uma tabela de {width}, cuja primeira é o tempo</translation>
    </message>
    <message>
      <source>the weight of materials that have no density</source>
      <translation>o peso de materiais sem massa específica</translation>
    </message>
    <message>
      <source>the weight of slabs is a load case of its own</source>
      <translation>o peso das lajes é um caso de carga à parte</translation>
    </message>
    <message>
      <source>the weight of slabs of unknown density or varying thickness</source>
      <translation>o peso de lajes de massa específica desconhecida ou espessura variável</translation>
    </message>
    <message>
      <source>the weight of walls</source>
      <translation>o peso de paredes</translation>
    </message>
    <message>
      <source>the workbook defines no '{name}'</source>
      <translation>a pasta de trabalho não define '{name}'</translation>
    </message>
    <message>
      <source>the workbook has no sheet Model, which would give its units and its axes</source>
      <translation>a pasta de trabalho não tem a planilha Model, que daria as unidades e os eixos</translation>
    </message>
    <message>
      <source>the {kind} of {members}: {share}</source>
      <translation>{kind} de {members}: {share}</translation>
    </message>
    <message>
      <source>the {limit} factor is {found}, and must reach {least}</source>
      <translation>o fator de {limit} é {found}, e deve chegar a {least}</translation>
    </message>
    <message>
      <source>there are too few for '{name}'</source>
      <translation>há poucos para '{name}'</translation>
    </message>
    <message>
      <source>there is no analysis '{name}'.{nearest}</source>
      <translation>não há análise '{name}'.{nearest}</translation>
    </message>
    <message>
      <source>there is no load</source>
      <translation>não há carga</translation>
    </message>
    <message>
      <source>there is no paper size '{paper}'.{nearest}</source>
      <translation>não existe o tamanho de papel '{paper}'.{nearest}</translation>
    </message>
    <message>
      <source>there is no such column</source>
      <translation>essa coluna não existe</translation>
    </message>
    <message>
      <source>there is no surface '{name}'.{nearest}</source>
      <translation>não existe a superfície '{name}'.{nearest}</translation>
    </message>
    <message>
      <source>there is no {noun} '{name}'.{nearest}</source>
      <translation>não existe {noun} '{name}'.{nearest}</translation>
    </message>
    <message>
      <source>there is no {what} {name}</source>
      <translation>não existe {what} {name}</translation>
    </message>
    <message>
      <source>there is nothing to size: no member has the {unused}</source>
      <translation>não há o que dimensionar: nenhuma barra tem {unused}</translation>
    </message>
    <message>
      <source>these rows are more than NNOS, NELEM, NDVINC and NDCARG announce</source>
      <translation>há mais linhas do que NNOS, NELEM, NDVINC e NDCARG anunciam</translation>
    </message>
    <message>
      <source>thickness_steps is 'code' or 'product', not {steps}</source>
      <translation>thickness_steps é 'code' ou 'product', e não {steps}</translation>
    </message>
    <message>
      <source>this PEER file holds a {kind}; use the .AT2 file, which holds the acceleration</source>
      <translation>este arquivo PEER contém {kind}; use o arquivo .AT2, que contém a aceleração</translation>
    </message>
    <message>
      <source>this cannot be the name of a file</source>
      <translation>isto não pode ser o nome de um arquivo</translation>
    </message>
    <message>
      <source>this is neither a TRUSS_2D file, which has the heading 'NNOS NELEM NDVINC NDCARG', nor a frame file, which has the heading '#coordenadas'</source>
      <translation>este não é um arquivo TRUSS_2D, que tem o título 'NNOS NELEM NDVINC NDCARG', nem um arquivo de pórtico, que tem o título '#coordenadas'</translation>
    </message>
    <message>
      <source>this is not TOML: {reason}</source>
      <translation>isto não é TOML: {reason}</translation>
    </message>
    <message>
      <source>this is not a text file</source>
      <translation>este não é um arquivo de texto</translation>
    </message>
    <message>
      <source>this is not an ordinary file</source>
      <translation>este não é um arquivo comum</translation>
    </message>
    <message>
      <source>this model has format {version}, which needs a newer Strutwork</source>
      <translation>este modelo tem o formato {version}, que exige um Strutwork mais recente</translation>
    </message>
    <message>
      <source>this result was stored by a newer Strutwork</source>
      <translation>este resultado foi guardado por um Strutwork mais recente</translation>
    </message>
    <message>
      <source>this workbook holds no frame in SAF: it has no sheet StructuralCurveMember</source>
      <translation>esta pasta de trabalho não contém um pórtico em SAF: falta a planilha StructuralCurveMember</translation>
    </message>
    <message>
      <source>time (s)</source>
      <translation>tempo (s)</translation>
    </message>
    <message>
      <source>time runs backwards here, from {earlier} to {later}</source>
      <translation>aqui o tempo retrocede, de {earlier} para {later}</translation>
    </message>
    <message>
      <source>too few beams lie in that plane to bound a surface</source>
      <translation>há vigas de menos nesse plano para delimitar uma superfície</translation>
    </message>
    <message>
      <source>top flange sideways</source>
      <translation>mesa superior, lateralmente</translation>
    </message>
    <message>
      <source>torque</source>
      <translation>torque</translation>
    </message>
    <message>
      <source>torsion</source>
      <translation>torção</translation>
    </message>
    <message>
      <source>torsion constants are estimated from outlines</source>
      <translation>as constantes de torção são estimadas pelos contornos</translation>
    </message>
    <message>
      <source>torsional buckling of {member}</source>
      <translation>flambagem por torção de {member}</translation>
    </message>
    <message>
      <source>total-Lagrangian beams are plane; in space, use 'corotational'</source>
      <translation>as vigas lagrangianas totais são planas; no espaço, use 'corotational'</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true ou false</translation>
    </message>
    <message>
      <source>tubes are cold-formed, as the file shows, though not named so</source>
      <translation>os tubos são formados a frio, como o arquivo mostra, embora o nome não o diga</translation>
    </message>
    <message>
      <source>tubes are taken as hot-finished by their names alone</source>
      <translation>os tubos são tomados como acabados a quente apenas pelo nome</translation>
    </message>
    <message>
      <source>turn the section, or offer a wider family</source>
      <translation>gire a seção, ou ofereça uma família mais larga</translation>
    </message>
    <message>
      <source>turned supports, which SAF cannot hold</source>
      <translation>apoios girados, que o SAF não representa</translation>
    </message>
    <message>
      <source>turns beyond reason at a hinge</source>
      <translation>gira além do razoável numa rótula</translation>
    </message>
    <message>
      <source>twist of the frame in plan</source>
      <translation>torção da estrutura em planta</translation>
    </message>
    <message>
      <source>twisting of {member}</source>
      <translation>torção de {member}</translation>
    </message>
    <message>
      <source>twists beyond reason</source>
      <translation>torce além do razoável</translation>
    </message>
    <message>
      <source>two haunches overlap on it</source>
      <translation>duas mísulas se sobrepõem nela</translation>
    </message>
    <message>
      <source>two nodes in a row are at one place</source>
      <translation>dois nós seguidos estão no mesmo ponto</translation>
    </message>
    <message>
      <source>two ways</source>
      <translation>duas direções</translation>
    </message>
    <message>
      <source>u moves along an axis, and r turns about it</source>
      <translation>u desloca ao longo de um eixo, e r gira em torno dele</translation>
    </message>
    <message>
      <source>undecided</source>
      <translation>indefinido</translation>
    </message>
    <message>
      <source>under</source>
      <translation>sob</translation>
    </message>
    <message>
      <source>under the constant load</source>
      <translation>sob a carga constante</translation>
    </message>
    <message>
      <source>unknown design code '{name}'.{nearest}</source>
      <translation>norma de projeto desconhecida: '{name}'.{nearest}</translation>
    </message>
    <message>
      <source>unknown key '{key}'.{nearest}</source>
      <translation>chave desconhecida: '{key}'.{nearest}</translation>
    </message>
    <message>
      <source>unknown unit '{symbol}'.{nearest}</source>
      <translation>unidade desconhecida: '{symbol}'.{nearest}</translation>
    </message>
    <message>
      <source>unknown word '{value}'.{nearest}</source>
      <translation>palavra desconhecida: '{value}'.{nearest}</translation>
    </message>
    <message>
      <source>unstable</source>
      <translation>instável</translation>
    </message>
    <message>
      <source>up</source>
      <translation>para cima</translation>
    </message>
    <message>
      <source>up to {size}</source>
      <translation>até {size}</translation>
    </message>
    <message>
      <source>usual</source>
      <translation>usual</translation>
    </message>
    <message>
      <source>valley</source>
      <translation>vale</translation>
    </message>
    <message>
      <source>vertical motion, most in {member}</source>
      <translation>movimento vertical, maior em {member}</translation>
    </message>
    <message>
      <source>virtual_work: no member resists {wanted}, so none has a share in it</source>
      <translation>virtual_work: nenhuma barra resiste a {wanted}, e por isso nenhuma contribui</translation>
    </message>
    <message>
      <source>wall</source>
      <translation>parede</translation>
    </message>
    <message>
      <source>web</source>
      <translation>alma</translation>
    </message>
    <message>
      <source>web member</source>
      <translation>diagonal ou montante</translation>
    </message>
    <message>
      <source>what is picked does not lie in one connected floor, roof or wall</source>
      <translation>o que foi escolhido não está em um único piso, cobertura ou parede contínua</translation>
    </message>
    <message>
      <source>what is picked does not lie in one plane</source>
      <translation>o que foi indicado não está em um só plano</translation>
    </message>
    <message>
      <source>what is picked lies in one line; pick something across it too</source>
      <translation>o que foi indicado está em uma só linha; indique também algo transversal a ela</translation>
    </message>
    <message>
      <source>what stays is grey</source>
      <translation>o que fica parado é cinza</translation>
    </message>
    <message>
      <source>what the shape of the moment diagram adds to M_cr</source>
      <translation>o que a forma do diagrama de momentos acrescenta a M_cr</translation>
    </message>
    <message>
      <source>windward half</source>
      <translation>metade de barlavento</translation>
    </message>
    <message>
      <source>windward roof</source>
      <translation>cobertura de barlavento</translation>
    </message>
    <message>
      <source>windward slope</source>
      <translation>água de barlavento</translation>
    </message>
    <message>
      <source>windward wall</source>
      <translation>parede de barlavento</translation>
    </message>
    <message>
      <source>with T free at both ends the member is a mechanism under the torque on it</source>
      <translation>com T livre nas duas pontas, a barra é um mecanismo sob o torque aplicado</translation>
    </message>
    <message>
      <source>with self-weight</source>
      <translation>com peso próprio</translation>
    </message>
    <message>
      <source>with the door open</source>
      <translation>com a porta aberta</translation>
    </message>
    <message>
      <source>with {shear} free and no {moment} at either end, the member is a mechanism</source>
      <translation>com {shear} livre e sem {moment} em nenhuma ponta, a barra é um mecanismo</translation>
    </message>
    <message>
      <source>with {shear} free at both ends the member is a mechanism; keep it at one</source>
      <translation>com {shear} livre nas duas pontas, a barra é um mecanismo; mantenha-o em uma</translation>
    </message>
    <message>
      <source>write a decimal point, or put the number in quotes: "0,3"</source>
      <translation>escreva um ponto decimal, ou ponha o número entre aspas: "0,3"</translation>
    </message>
    <message>
      <source>writing .{suffix} needs {missing}; .{usual} needs nothing more</source>
      <translation>gravar .{suffix} exige {missing}; .{usual} não exige mais nada</translation>
    </message>
    <message>
      <source>x is to the right and y is up: downwards is negative.</source>
      <translation>x é para a direita e y para cima: para baixo é negativo.</translation>
    </message>
    <message>
      <source>x runs along the member from its start, and y along the section's depth.</source>
      <translation>x corre ao longo da barra desde o início, e y ao longo da altura da seção.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <source>yields</source>
      <translation>escoa</translation>
    </message>
    <message>
      <source>yields in shear</source>
      <translation>escoa por cisalhamento</translation>
    </message>
    <message>
      <source>z is up: downwards is negative.</source>
      <translation>z é para cima: para baixo é negativo.</translation>
    </message>
    <message>
      <source>z must be 0 in a plane frame</source>
      <translation>z deve ser 0 num pórtico plano</translation>
    </message>
    <message>
      <source>zero length: '{start}' and '{end}' are at one place</source>
      <translation>comprimento nulo: '{start}' e '{end}' estão no mesmo ponto</translation>
    </message>
    <message>
      <source>{action}: cases</source>
      <translation>{action}: casos</translation>
    </message>
    <message>
      <source>{action}: working</source>
      <translation>{action}: cálculo</translation>
    </message>
    <message>
      <source>{action}: zones</source>
      <translation>{action}: zonas</translation>
    </message>
    <message>
      <source>{activity}: load factor {load_factor}</source>
      <translation>{activity}: fator de carga {load_factor}</translation>
    </message>
    <message>
      <source>{analysis} result</source>
      <translation>Resultado de {analysis}</translation>
    </message>
    <message>
      <source>{area}, on {count} beams. The view shows the share of each.</source>
      <translation>{area}, sobre {count} vigas. A vista mostra a parcela de cada uma.</translation>
    </message>
    <message>
      <source>{axis} at the end</source>
      <translation>{axis} no fim</translation>
    </message>
    <message>
      <source>{axis} is up.</source>
      <translation>{axis} aponta para cima.</translation>
    </message>
    <message>
      <source>{cases} load cases, and {combinations} combinations.</source>
      <translation>{cases} casos de carga e {combinations} combinações.</translation>
    </message>
    <message>
      <source>{case} holds the self-weight already. Together, they would count it twice.</source>
      <translation>{case} já contém o peso próprio. Juntos, contariam duas vezes.</translation>
    </message>
    <message>
      <source>{cause}: {name} has no yield stress{thick}</source>
      <translation>{cause}: {name} não tem tensão de escoamento{thick}</translation>
    </message>
    <message>
      <source>{check} in member '{member}'</source>
      <translation>{check} na barra '{member}'</translation>
    </message>
    <message>
      <source>{chosen} A design without them is {mass} lighter.</source>
      <translation>{chosen} Uma solução sem elas é {mass} mais leve.</translation>
    </message>
    <message>
      <source>{chosen} No design passes without them.</source>
      <translation>{chosen} Nenhuma solução atende sem elas.</translation>
    </message>
    <message>
      <source>{chosen} They save {mass}.</source>
      <translation>{chosen} Elas economizam {mass}.</translation>
    </message>
    <message>
      <source>{code} also asks for {names}. Press Code combinations to write them all again.</source>
      <translation>A {code} também pede {names}. Pressione Combinações de norma para recriar todas.</translation>
    </message>
    <message>
      <source>{coefficient} inside</source>
      <translation>{coefficient} no interior</translation>
    </message>
    <message>
      <source>{count} elements</source>
      <translation>{count} elementos</translation>
    </message>
    <message>
      <source>{count} elements are more than the limit of {limit}</source>
      <translation>{count} elementos excedem o limite de {limit}</translation>
    </message>
    <message>
      <source>{count} entries are more than the limit of {limit}</source>
      <translation>{count} entradas excedem o limite de {limit}</translation>
    </message>
    <message>
      <source>{count} load cases</source>
      <translation>{count} casos de carga</translation>
    </message>
    <message>
      <source>{count} members</source>
      <translation>{count} barras</translation>
    </message>
    <message>
      <source>{count} more</source>
      <translation>mais {count}</translation>
    </message>
    <message>
      <source>{count} rows</source>
      <translation>{count} linhas</translation>
    </message>
    <message>
      <source>{count} × named {named}, but drawn as {solid}</source>
      <translation>{count} × com o nome {named}, mas desenhado como {solid}</translation>
    </message>
    <message>
      <source>{direction} of node {node} is prescribed twice</source>
      <translation>{direction} do nó {node} está prescrito duas vezes</translation>
    </message>
    <message>
      <source>{direction} of {where}: {share}</source>
      <translation>{direction} de {where}: {share}</translation>
    </message>
    <message>
      <source>{distance} m is not on member '{bar}', which is {whole} m long{advice}</source>
      <translation>{distance} m não está sobre a barra '{bar}', que tem {whole} m de comprimento{advice}</translation>
    </message>
    <message>
      <source>{event}.</source>
      <translation>{event}.</translation>
    </message>
    <message>
      <source>{factor} times {load}</source>
      <translation>{factor} vezes {load}</translation>
    </message>
    <message>
      <source>{failure} Leaving that aside: {verdict}</source>
      <translation>{failure} Deixando isso de lado: {verdict}</translation>
    </message>
    <message>
      <source>{failure} The motion so far is kept.</source>
      <translation>{failure} O movimento até aqui foi mantido.</translation>
    </message>
    <message>
      <source>{failure} Without that: {verdict}</source>
      <translation>{failure} Fora isso: {verdict}</translation>
    </message>
    <message>
      <source>{fault}, at {text}</source>
      <translation>{fault}, em {text}</translation>
    </message>
    <message>
      <source>{file}: {reason}</source>
      <translation>{file}: {reason}</translation>
    </message>
    <message>
      <source>{force} along {axis}</source>
      <translation>{force} segundo {axis}</translation>
    </message>
    <message>
      <source>{force} at {index}</source>
      <translation>{force} em {index}</translation>
    </message>
    <message>
      <source>{force}, end</source>
      <translation>{force}, fim</translation>
    </message>
    <message>
      <source>{force}, start</source>
      <translation>{force}, início</translation>
    </message>
    <message>
      <source>{frequency} Hz</source>
      <translation>{frequency} Hz</translation>
    </message>
    <message>
      <source>{kind} files need the Python package {package}. Install it into the Python that runs Strutwork, which in FreeCAD is FreeCAD's own: python -m pip install {requirement}</source>
      <translation>Arquivos {kind} precisam do pacote Python {package}. Instale-o no Python que executa o Strutwork, que no FreeCAD é o do próprio FreeCAD: python -m pip install {requirement}</translation>
    </message>
    <message>
      <source>{limit} ({where})</source>
      <translation>{limit} ({where})</translation>
    </message>
    <message>
      <source>{limit} by {share} % ({where})</source>
      <translation>{limit} em {share} % ({where})</translation>
    </message>
    <message>
      <source>{limit} of at least {least}</source>
      <translation>{limit} de ao menos {least}</translation>
    </message>
    <message>
      <source>{limit} of {members}</source>
      <translation>{limit} de {members}</translation>
    </message>
    <message>
      <source>{limit}: {where}</source>
      <translation>{limit}: {where}</translation>
    </message>
    <message>
      <source>{load} (fails first)</source>
      <translation>{load} (falha primeiro)</translation>
    </message>
    <message>
      <source>{load} kN/m² is more than any snow map gives. Write it with its unit, such as 0.9 kPa or 30 psf</source>
      <translation>{load} kN/m² é mais do que qualquer mapa de neve dá. Escreva com a unidade, como 0.9 kPa ou 30 psf</translation>
    </message>
    <message>
      <source>{load} · elastic critical factor {factor}</source>
      <translation>{load} · fator crítico elástico {factor}</translation>
    </message>
    <message>
      <source>{mechanism} It is followed as it swings or falls.</source>
      <translation>{mechanism} Ela é acompanhada enquanto oscila ou cai.</translation>
    </message>
    <message>
      <source>{members} ({reason})</source>
      <translation>{members} ({reason})</translation>
    </message>
    <message>
      <source>{members} are not in the plane of the frame. Move them, or set Dimension to space.</source>
      <translation>{members} não estão no plano da estrutura. Mova-as, ou mude Dimension para space.</translation>
    </message>
    <message>
      <source>{members} members, {nodes} nodes</source>
      <translation>{members} barras, {nodes} nós</translation>
    </message>
    <message>
      <source>{member} FAILS, and is not checked in full: {reason}.</source>
      <translation>{member} FALHA, e não foi verificada por completo: {reason}.</translation>
    </message>
    <message>
      <source>{member} is not checked. See the notes.</source>
      <translation>{member} não é verificada. Veja as notas.</translation>
    </message>
    <message>
      <source>{member} is not checked: {reason}.</source>
      <translation>{member} não foi verificada: {reason}.</translation>
    </message>
    <message>
      <source>{names} and others</source>
      <translation>{names} e outras</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
    </message>
    <message>
      <source>{names} are analysed on their lines, which are up to {gap:.0f} mm from their solids' centres.</source>
      <translation>{names} são analisados sobre suas linhas, que distam até {gap:.0f} mm dos centros de seus sólidos.</translation>
    </message>
    <message>
      <source>{names} are each meant for all other members. Only one can be.</source>
      <translation>{names} valem, cada um, para todas as demais barras. Só um pode valer.</translation>
    </message>
    <message>
      <source>{names} is on only a part of member {member}. Put it on the member again, or take it off.</source>
      <translation>{names} está só em parte da barra {member}. Atribua-o à barra de novo, ou retire-o.</translation>
    </message>
    <message>
      <source>{names} put the load of one member at different heights. Choose one for it.</source>
      <translation>{names} põem a carga de uma mesma barra em alturas diferentes. Escolha uma para ela.</translation>
    </message>
    <message>
      <source>{names}: a solid is no member, unless it is a BIM or IFC column or beam, or a FrameForge profile. Select those, or their level, or a sketch or Draft lines along the members' axes.</source>
      <translation>{names}: um sólido não é uma barra, a menos que seja um pilar ou viga BIM ou IFC, ou um perfil do FrameForge. Selecione esses, ou o seu pavimento, ou um esboço ou linhas Draft ao longo dos eixos das barras.</translation>
    </message>
    <message>
      <source>{names}: named {named}, but drawn as {solid}. The name counts.</source>
      <translation>{names}: com o nome {named}, mas desenhado como {solid}. Vale o nome.</translation>
    </message>
    <message>
      <source>{names}: named {named}, but drawn as {solid}. The solid counts.</source>
      <translation>{names}: com o nome {named}, mas desenhado como {solid}. Vale o sólido.</translation>
    </message>
    <message>
      <source>{name} (lost)</source>
      <translation>{name} (perdido)</translation>
    </message>
    <message>
      <source>{name} breaks at its joint</source>
      <translation>{name} rompe na ligação</translation>
    </message>
    <message>
      <source>{name} buckles</source>
      <translation>{name} flamba</translation>
    </message>
    <message>
      <source>{name} buckles locally</source>
      <translation>{name} flamba localmente</translation>
    </message>
    <message>
      <source>{name} buckles sideways</source>
      <translation>{name} flamba lateralmente</translation>
    </message>
    <message>
      <source>{name} collapses on its own</source>
      <translation>{name} colapsa isoladamente</translation>
    </message>
    <message>
      <source>{name} counts the self-weight more than once: in {cases}.</source>
      <translation>{name} conta o peso próprio mais de uma vez: em {cases}.</translation>
    </message>
    <message>
      <source>{name} deflects too far</source>
      <translation>{name} flete demais</translation>
    </message>
    <message>
      <source>{name} fails</source>
      <translation>{name} falha</translation>
    </message>
    <message>
      <source>{name} finds no eaves: no I section is rigidly joined to a column's head, web to web.</source>
      <translation>{name} não encontra beirais: nenhum perfil I está rigidamente ligado ao topo de um pilar, alma com alma.</translation>
    </message>
    <message>
      <source>{name} finds no roof and no wall. Edit it, or delete it.</source>
      <translation>{name} não encontra cobertura nem parede. Edite ou exclua.</translation>
    </message>
    <message>
      <source>{name} forms hinge {number}</source>
      <translation>{name} forma a rótula {number}</translation>
    </message>
    <message>
      <source>{name} forms the first hinge</source>
      <translation>{name} forma a primeira rótula</translation>
    </message>
    <message>
      <source>{name} gives way in bending</source>
      <translation>{name} cede por flexão</translation>
    </message>
    <message>
      <source>{name} has a part out of the plane, which a plane model leaves out.</source>
      <translation>{name} tem uma parte fora do plano, que o modelo plano ignora.</translation>
    </message>
    <message>
      <source>{name} has a weight, but there is no dead load case to hold it.</source>
      <translation>{name} tem peso, mas não há caso de carga permanente para recebê-lo.</translation>
    </message>
    <message>
      <source>{name} has an error, so its lines may not be as you mean them.</source>
      <translation>{name} tem um erro, e suas linhas podem não estar como você quer.</translation>
    </message>
    <message>
      <source>{name} has lost its place on {places}. Give it another, or delete it.</source>
      <translation>{name} perdeu seu lugar em {places}. Dê-lhe outro, ou exclua-o.</translation>
    </message>
    <message>
      <source>{name} has no section to taper to. Choose one, or delete it.</source>
      <translation>{name} não tem a seção final. Escolha uma, ou exclua o objeto.</translation>
    </message>
    <message>
      <source>{name} holds a load case that has been deleted. Edit it, or delete it.</source>
      <translation>{name} contém um caso de carga excluído. Edite-a, ou exclua-a.</translation>
    </message>
    <message>
      <source>{name} holds the loads of ASCE 7 to strengths without φ. Give it the code AISC 360.</source>
      <translation>{name} compara as cargas da ASCE 7 com resistências sem φ. Dê-lhe a norma AISC 360.</translation>
    </message>
    <message>
      <source>{name} is a second site. Delete one of the two.</source>
      <translation>{name} é um segundo local. Exclua um dos dois.</translation>
    </message>
    <message>
      <source>{name} is analysed as {sections}, which is not the profile of its solid.</source>
      <translation>{name} é analisado como {sections}, que não é o perfil de seu sólido.</translation>
    </message>
    <message>
      <source>{name} is in no load case. Drag it into one.</source>
      <translation>{name} não está em nenhum caso de carga. Arraste-a para um.</translation>
    </message>
    <message>
      <source>{name} is in no structure.</source>
      <translation>{name} não está em nenhuma estrutura.</translation>
    </message>
    <message>
      <source>{name} is lost</source>
      <translation>Perda de {name}</translation>
    </message>
    <message>
      <source>{name} is on nothing. Give it a place, or delete it.</source>
      <translation>{name} não está em lugar algum. Dê-lhe um lugar, ou exclua-o.</translation>
    </message>
    <message>
      <source>{name} is read as concrete. It is not the timber grade of that name: for timber, give E and the density yourself.</source>
      <translation>{name} é lido como concreto. Não é a classe de madeira de mesmo nome: para madeira, informe você mesmo E e a massa específica.</translation>
    </message>
    <message>
      <source>{name} loads nothing: no part of its surfaces lies between its limits.</source>
      <translation>{name} não carrega nada: nenhuma parte das suas superfícies fica entre os seus limites.</translation>
    </message>
    <message>
      <source>{name} moves by {size}</source>
      <translation>{name} se desloca {size}</translation>
    </message>
    <message>
      <source>{name} per tonne must be zero or more, not {rate}</source>
      <translation>{name} por tonelada deve ser zero ou mais, e não {rate}</translation>
    </message>
    <message>
      <source>{name} releases an end whose node is gone.</source>
      <translation>{name} libera uma extremidade cujo nó não existe mais.</translation>
    </message>
    <message>
      <source>{name} stops short of {members}. If it should not, give it by its corners.</source>
      <translation>{name} não chega até {members}. Se deveria chegar, defina-a pelos cantos.</translation>
    </message>
    <message>
      <source>{name} turns too far at a hinge</source>
      <translation>{name} gira demais numa rótula</translation>
    </message>
    <message>
      <source>{name} twists too far</source>
      <translation>{name} torce demais</translation>
    </message>
    <message>
      <source>{name} uses {share} of its limit for {limit}.</source>
      <translation>{name} usa {share} do seu limite de {limit}.</translation>
    </message>
    <message>
      <source>{name} uses {share} of its resistance, in {check}.</source>
      <translation>{name} usa {share} da sua resistência, em {check}.</translation>
    </message>
    <message>
      <source>{name} uses {share} of its resistance.</source>
      <translation>{name} usa {share} da sua resistência.</translation>
    </message>
    <message>
      <source>{name} was also on {places}, now gone.</source>
      <translation>{name} também estava em {places}, que não existe mais.</translation>
    </message>
    <message>
      <source>{name} was on a surface that has been deleted. Edit it, or delete it.</source>
      <translation>{name} estava em uma superfície que foi excluída. Edite-a ou exclua-a.</translation>
    </message>
    <message>
      <source>{name} yields along its length</source>
      <translation>{name} escoa ao longo do comprimento</translation>
    </message>
    <message>
      <source>{name} yields first</source>
      <translation>{name} escoa primeiro</translation>
    </message>
    <message>
      <source>{name} yields in shear</source>
      <translation>{name} escoa por cisalhamento</translation>
    </message>
    <message>
      <source>{name} yields in tension</source>
      <translation>{name} escoa por tração</translation>
    </message>
    <message>
      <source>{noun} cannot be written as '.{suffix}'; choose one of {known}</source>
      <translation>não é possível gravar {noun} como '.{suffix}'; escolha um destes: {known}</translation>
    </message>
    <message>
      <source>{one} and {other} are the same surface, so loads on both add up.</source>
      <translation>{one} e {other} são a mesma superfície, e por isso as cargas de ambas se somam.</translation>
    </message>
    <message>
      <source>{one} is joined to {other} by a rigid offset of {gap:.0f} mm.</source>
      <translation>{one} está ligado a {other} por uma excentricidade rígida de {gap:.0f} mm.</translation>
    </message>
    <message>
      <source>{one} is joined to {other}, though their axes end {gap:.0f} mm apart.</source>
      <translation>{one} está ligado a {other}, embora seus eixos terminem a {gap:.0f} mm um do outro.</translation>
    </message>
    <message>
      <source>{one} or {other}</source>
      <translation>{one} ou {other}</translation>
    </message>
    <message>
      <source>{one} pressure on the roof</source>
      <translation>{one} pressão na cobertura</translation>
    </message>
    <message>
      <source>{one} pressure on the windward roof, {other} on the leeward</source>
      <translation>{one} pressão na cobertura de barlavento, {other} na de sotavento</translation>
    </message>
    <message>
      <source>{opening} The nearest limit is {limit}, at {utilisation} %: {sentence}.</source>
      <translation>{opening} O limite mais próximo é {limit}, com {utilisation} %: {sentence}.</translation>
    </message>
    <message>
      <source>{opening} weighs {mass}. Fresh analyses confirm that it meets the limits.</source>
      <translation>{opening} pesa {mass}. Novas análises confirmam que ele atende aos limites.</translation>
    </message>
    <message>
      <source>{opening} weighs {mass}. It meets the limits, and is proven by collapse.</source>
      <translation>{opening} pesa {mass}. Atende aos limites e está provado por colapso.</translation>
    </message>
    <message>
      <source>{others} and {last}</source>
      <translation>{others} e {last}</translation>
    </message>
    <message>
      <source>{piece}, and {count} alike</source>
      <translation>{piece}, e {count} semelhantes</translation>
    </message>
    <message>
      <source>{piece}, part {number}</source>
      <translation>{piece}, trecho {number}</translation>
    </message>
    <message>
      <source>{place}: it, or something that it refers to, is not as IFC prescribes</source>
      <translation>{place}: isto, ou algo a que se refere, não está como o IFC prescreve</translation>
    </message>
    <message>
      <source>{place}: this is not JSON: {reason}</source>
      <translation>{place}: isto não é JSON: {reason}</translation>
    </message>
    <message>
      <source>{place}: {reason}</source>
      <translation>{place}: {reason}</translation>
    </message>
    <message>
      <source>{role} '{name}'</source>
      <translation>{role} '{name}'</translation>
    </message>
    <message>
      <source>{shape} takes {count} numbers, apart by semicolons</source>
      <translation>{shape} usa {count} números, separados por ponto e vírgula</translation>
    </message>
    <message>
      <source>{shown} of {count} rows, with the least and the greatest value of each column.</source>
      <translation>{shown} de {count} linhas, com o menor e o maior valor de cada coluna.</translation>
    </message>
    <message>
      <source>{size} m across: as it is</source>
      <translation>{size} m de extensão: como está</translation>
    </message>
    <message>
      <source>{size} m across: drawn in {drawn}, read as {headed}</source>
      <translation>{size} m de extensão: desenhado em {drawn}, lido como {headed}</translation>
    </message>
    <message>
      <source>{size} {place}, after {time} s</source>
      <translation>{size} {place}, após {time} s</translation>
    </message>
    <message>
      <source>{source} {element} has no {noun} of {structure}</source>
      <translation>{source} {element} não tem {noun} de {structure}</translation>
    </message>
    <message>
      <source>{speed} m/s is outside the maps of {code}, which run from {least} to {most} m/s. Write it with its unit, such as {examples}</source>
      <translation>{speed} m/s está fora dos mapas da {code}, que vão de {least} a {most} m/s. Escreva com a unidade, como {examples}</translation>
    </message>
    <message>
      <source>{strategy} cannot pass this point</source>
      <translation>{strategy} não pode passar deste ponto</translation>
    </message>
    <message>
      <source>{subject} in member '{member}'</source>
      <translation>{subject} na barra '{member}'</translation>
    </message>
    <message>
      <source>{summary} The worst is shown. {worst}</source>
      <translation>{summary} Mostra-se o pior caso. {worst}</translation>
    </message>
    <message>
      <source>{table}: {count} rows, which are in the model file.</source>
      <translation>{table}: {count} linhas, que estão no arquivo do modelo.</translation>
    </message>
    <message>
      <source>{time} s after the loss</source>
      <translation>{time} s após a perda</translation>
    </message>
    <message>
      <source>{utilisation}: {check} ({clause}), {place}, under '{load}'</source>
      <translation>{utilisation}: {check} ({clause}), {place}, sob '{load}'</translation>
    </message>
    <message>
      <source>{value} is beyond the end of member '{name}', whose length is {limit}</source>
      <translation>{value} está além do fim da barra '{name}', cujo comprimento é {limit}</translation>
    </message>
    <message>
      <source>{value} is beyond the end of the member, whose length is {limit}</source>
      <translation>{value} está além do fim da barra, cujo comprimento é {limit}</translation>
    </message>
    <message>
      <source>{value} is not a value for {name}</source>
      <translation>{value} não é um valor para {name}</translation>
    </message>
    <message>
      <source>{value} of {whole}</source>
      <translation>{value} de {whole}</translation>
    </message>
    <message>
      <source>{verdict} The structure buckles all the same, at load factor {factor}.</source>
      <translation>{verdict} Mesmo assim a estrutura flamba, com fator de carga {factor}.</translation>
    </message>
    <message>
      <source>{walls} must be less than {limit}.</source>
      <translation>{walls} deve ser menor que {limit}.</translation>
    </message>
    <message>
      <source>{way} (elastically)</source>
      <translation>{way} (elasticamente)</translation>
    </message>
    <message>
      <source>{way}, on the {slope} alone</source>
      <translation>{way}, só na {slope}</translation>
    </message>
    <message>
      <source>{what} at load factor {factor}.</source>
      <translation>{what} com fator de carga {factor}.</translation>
    </message>
    <message>
      <source>{what} first, at load factor {factor}.</source>
      <translation>{what} primeiro, com fator de carga {factor}.</translation>
    </message>
    <message>
      <source>{what} {name} stands on line {line} as well</source>
      <translation>{what} {name} aparece também na linha {line}</translation>
    </message>
    <message>
      <source>{what}, {distance} along it</source>
      <translation>{what}, a {distance} do início</translation>
    </message>
    <message>
      <source>{what}: {share}</source>
      <translation>{what}: {share}</translation>
    </message>
    <message>
      <source>{where}, under '{load}'</source>
      <translation>{where}, sob '{load}'</translation>
    </message>
    <message>
      <source>× holds a flange sideways; ▲ holds along the depth</source>
      <translation>× trava uma mesa lateralmente; ▲ trava na direção da altura</translation>
    </message>
  </context>
</TS>