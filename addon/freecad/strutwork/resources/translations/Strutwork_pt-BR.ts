<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR">
  <!-- Machine-made, and not yet read by a native speaker. -->
  <context>
    <name>Strutwork</name>
    <message>
      <source> So would {members}.</source>
      <translation> O mesmo vale para {members}.</translation>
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
      <source> once its tension-only or compression-only members go slack</source>
      <translation> quando suas barras só de tração ou só de compressão afrouxam</translation>
    </message>
    <message>
      <source> under this load</source>
      <translation> sob esta carga</translation>
    </message>
    <message>
      <source>'{freedom}' is held by a support or resisted by no member, so it never changes</source>
      <translation>'{freedom}' está preso por um apoio ou nenhuma barra lhe resiste, e por isso nunca varia</translation>
    </message>
    <message>
      <source>'{member}' yields first, {when}</source>
      <translation>'{member}' escoa primeiro, {when}</translation>
    </message>
    <message>
      <source>, by pure twisting</source>
      <translation>, por torção pura</translation>
    </message>
    <message>
      <source>, under '{load}'</source>
      <translation>, sob '{load}'</translation>
    </message>
    <message>
      <source>, where the first weighed {old_mass} kg</source>
      <translation>, contra {old_mass} kg do inicial</translation>
    </message>
    <message>
      <source>, {distance} along it</source>
      <translation>, a {distance} do início</translation>
    </message>
    <message>
      <source>. Give it, or mark the member 'elastic' to keep it from yielding</source>
      <translation>. Informe-o, ou marque a barra como 'elastic' para que não escoe</translation>
    </message>
    <message>
      <source>: it cannot carry the load</source>
      <translation>: não suporta a carga</translation>
    </message>
    <message>
      <source>; first order gives {load_factor}</source>
      <translation>; em primeira ordem, {load_factor}</translation>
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
      <source>A code combines dead, live, snow and wind cases only.</source>
      <translation>A norma só combina casos permanentes, de sobrecarga, de neve e de vento.</translation>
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
      <source>A plane frame is taken as held against leaving its plane</source>
      <translation>O pórtico plano é considerado travado fora do seu plano</translation>
    </message>
    <message>
      <source>A positive pressure pushes on the member; a negative one lifts or sucks.</source>
      <translation>Pressão positiva empurra a barra; negativa a levanta ou succiona.</translation>
    </message>
    <message>
      <source>A solid needs a profile or a shape, and these sections have only constants: {names}.</source>
      <translation>Um sólido exige perfil ou forma, e estas seções só têm constantes: {names}.</translation>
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
      <source>A support must hold each node in these directions.</source>
      <translation>Um apoio deve prender cada nó nestas direções.</translation>
    </message>
    <message>
      <source>A time in seconds and a value on each line</source>
      <translation>Um tempo em segundos e um valor por linha</translation>
    </message>
    <message>
      <source>About minor axis</source>
      <translation>No eixo fraco</translation>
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
      <source>Along {axis}</source>
      <translation>Em {axis}</translation>
    </message>
    <message>
      <source>Aluminium</source>
      <translation>Alumínio</translation>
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
      <source>Area A</source>
      <translation>Área A</translation>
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
      <source>As given ({length}, {force})</source>
      <translation>Como informado ({length}, {force})</translation>
    </message>
    <message>
      <source>As imported</source>
      <translation>Como importado</translation>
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
      <source>At load factor {factor} the stress passes the yield stress in {members}, yet this analysis is elastic. A collapse analysis of order 2 lets members yield.</source>
      <translation>Com fator de carga {factor} a tensão passa da de escoamento em {members}, mas esta análise é elástica. A análise de colapso de ordem 2 permite o escoamento.</translation>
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
      <source>Axes</source>
      <translation>Eixos</translation>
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
      <source>Below 10, sway adds forces that these checks leave out</source>
      <translation>Abaixo de 10, a deslocabilidade gera esforços que estas verificações ignoram</translation>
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
      <source>Bifurcation</source>
      <translation>Bifurcação</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>Caixão</translation>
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
      <source>Buckled by</source>
      <translation>Flambada em</translation>
    </message>
    <message>
      <source>Buckling</source>
      <translation>Flambagem</translation>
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
      <source>Buckling mode {number} under '{load}' only twists, so it cannot be an imperfection.</source>
      <translation>O modo de flambagem {number} sob '{load}' é só de torção, e não serve de imperfeição.</translation>
    </message>
    <message>
      <source>Buckling modes</source>
      <translation>Modos de flambagem</translation>
    </message>
    <message>
      <source>Buckling of members</source>
      <translation>Flambagem das barras</translation>
    </message>
    <message>
      <source>CSV, text or PEER AT2</source>
      <translation>CSV, texto ou PEER AT2</translation>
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
      <source>Cancelled before any design passed</source>
      <translation>Cancelado antes de algum projeto passar</translation>
    </message>
    <message>
      <source>Cancelled while the constant load was being applied.</source>
      <translation>Cancelada durante a aplicação da carga constante.</translation>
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
      <source>Carries</source>
      <translation>Suporta</translation>
    </message>
    <message>
      <source>Catalogue profile</source>
      <translation>Perfil de catálogo</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Verificação</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>Verificado por</translation>
    </message>
    <message>
      <source>Choose a family for at least one group.</source>
      <translation>Escolha uma família para ao menos um grupo.</translation>
    </message>
    <message>
      <source>Choose a profile.</source>
      <translation>Escolha um perfil.</translation>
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
      <source>Class 1 where hinges form</source>
      <translation>Classe 1 onde há rótulas</translation>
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
      <source>Click members in the view ({count} chosen)</source>
      <translation>Clique nas barras na vista ({count} escolhidas)</translation>
    </message>
    <message>
      <source>Click nodes in the view ({count} chosen)</source>
      <translation>Clique nos nós na vista ({count} escolhidos)</translation>
    </message>
    <message>
      <source>Click sketches, wires or shapes ({count} chosen)</source>
      <translation>Clique em esboços, linhas ou formas ({count} escolhidos)</translation>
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
      <source>Code</source>
      <translation>Norma</translation>
    </message>
    <message>
      <source>Code combinations</source>
      <translation>Combinações de norma</translation>
    </message>
    <message>
      <source>Collapse at</source>
      <translation>Colapso em</translation>
    </message>
    <message>
      <source>Collapse at load factor {load_factor}; {first_hinge}; the two bounds {agreement}.</source>
      <translation>Colapso com fator de carga {load_factor}; {first_hinge}; os dois limites {agreement}.</translation>
    </message>
    <message>
      <source>Collapse at load factor {strength}, to second order: a member has by then turned or stretched by {greatest_turn}.</source>
      <translation>Colapso com fator de carga {strength}, em segunda ordem: uma barra já girou ou se alongou {greatest_turn}.</translation>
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
      <source>Combination</source>
      <translation>Combinação</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Combinações</translation>
    </message>
    <message>
      <source>Company</source>
      <translation>Empresa</translation>
    </message>
    <message>
      <source>Compressed beams are bowed by 1/{bow} of their length, and {lean}.</source>
      <translation>As barras comprimidas têm flecha inicial de 1/{bow} do comprimento, e {lean}.</translation>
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
      <source>Computed by Strutwork.</source>
      <translation>Calculado pelo Strutwork.</translation>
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
      <source>Curve steps</source>
      <translation>Passo das curvas</translation>
    </message>
    <message>
      <source>Cylindrical arc</source>
      <translation>Arco cilíndrico</translation>
    </message>
    <message>
      <source>DISAGREE</source>
      <translation>DISCORDAM</translation>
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
      <source>Design codes choose their factors by this</source>
      <translation>As normas escolhem seus fatores por isto</translation>
    </message>
    <message>
      <source>Design {_trials}. The best so far weighs {newest} kg, and {state}.</source>
      <translation>Projeto {_trials}. O melhor até aqui pesa {newest} kg, e {state}.</translation>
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
      <source>Duration</source>
      <translation>Duração</translation>
    </message>
    <message>
      <source>Dynamics</source>
      <translation>Dinâmica</translation>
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
      <source>End hinges</source>
      <translation>Rótulas nas pontas</translation>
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
      <source>Envelope</source>
      <translation>Envoltória</translation>
    </message>
    <message>
      <source>Envelope of {force}</source>
      <translation>Envoltória de {force}</translation>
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
      <source>Equilibrium</source>
      <translation>Equilíbrio</translation>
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
      <source>Family</source>
      <translation>Família</translation>
    </message>
    <message>
      <source>Figures left out: {count}.</source>
      <translation>Figuras omitidas: {count}.</translation>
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
      <source>First order</source>
      <translation>Primeira ordem</translation>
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
      <source>Flange tf</source>
      <translation>Mesa tf</translation>
    </message>
    <message>
      <source>Floor or roof load</source>
      <translation>Carga de piso ou cobertura</translation>
    </message>
    <message>
      <source>Following the path</source>
      <translation>Seguindo a trajetória</translation>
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
      <source>Free</source>
      <translation>Livre</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Frequência</translation>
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
      <source>From the start</source>
      <translation>Desde o início</translation>
    </message>
    <message>
      <source>Full</source>
      <translation>Completo</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Geral</translation>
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
      <source>Give at least one factor.</source>
      <translation>Informe ao menos um fator.</translation>
    </message>
    <message>
      <source>Give the shear modulus or Poisson's ratio, not both.</source>
      <translation>Informe o módulo de cisalhamento ou o coeficiente de Poisson, não ambos.</translation>
    </message>
    <message>
      <source>Gives columns, beams and braces sections of their own, to be sized apart.</source>
      <translation>Dá a pilares, vigas e contraventos seções próprias, para dimensioná-los à parte.</translation>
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
      <source>Go straight on</source>
      <translation>Seguir em frente</translation>
    </message>
    <message>
      <source>Governed by</source>
      <translation>Governado por</translation>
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
      <source>Harm of loss</source>
      <translation>Dano da perda</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>Preso</translation>
    </message>
    <message>
      <source>Hinge by hinge gives {traced} and limit analysis {upper}. They should agree; the lower is reported. Please report this model.</source>
      <translation>Rótula a rótula dá {traced}, e a análise limite {upper}. Deveriam concordar; informa-se o menor. Por favor, relate este modelo.</translation>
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
      <source>History</source>
      <translation>Histórico</translation>
    </message>
    <message>
      <source>Holds the sections to the limits, and shows what passes and what fails.</source>
      <translation>Confronta as seções com os limites e mostra o que passa e o que falha.</translation>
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
      <source>I shape</source>
      <translation>Perfil I</translation>
    </message>
    <message>
      <source>I, minor</source>
      <translation>I, eixo fraco</translation>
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
      <source>In a plane frame, a section turns by 90° or not at all.</source>
      <translation>No pórtico plano, a seção gira 90° ou não gira.</translation>
    </message>
    <message>
      <source>In mode</source>
      <translation>No modo</translation>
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
      <source>It has no weight or mass</source>
      <translation>Não tem peso nem massa</translation>
    </message>
    <message>
      <source>Its downward loads count as mass too</source>
      <translation>Suas cargas para baixo também contam como massa</translation>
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
      <source>Joined at these crossings</source>
      <translation>Ligadas nestes cruzamentos</translation>
    </message>
    <message>
      <source>Keep its section</source>
      <translation>Manter a seção</translation>
    </message>
    <message>
      <source>Keep these options, and run the analysis</source>
      <translation>Manter estas opções e executar a análise</translation>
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
      <source>Large</source>
      <translation>Grandes</translation>
    </message>
    <message>
      <source>Large displacements</source>
      <translation>Grandes deslocamentos</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Comprimento</translation>
    </message>
    <message>
      <source>Let go from</source>
      <translation>Soltar de</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Limit load</source>
      <translation>Carga limite</translation>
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
      <source>Load limit</source>
      <translation>Limite de carga</translation>
    </message>
    <message>
      <source>Load on nodes</source>
      <translation>Carga nodal</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Cargas</translation>
    </message>
    <message>
      <source>Loads in time</source>
      <translation>Cargas no tempo</translation>
    </message>
    <message>
      <source>Local axes</source>
      <translation>Eixos locais</translation>
    </message>
    <message>
      <source>Local buckling, warping and the connections are not modelled: sections must be able to form hinges (class 1), and joints must be as strong as the members.</source>
      <translation>Flambagem local, empenamento e ligações não são modelados: as seções devem poder formar rótulas (classe 1), e as ligações devem resistir tanto quanto as barras.</translation>
    </message>
    <message>
      <source>Lose each in turn, and rank them</source>
      <translation>Perder uma por vez e classificá-las</translation>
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
      <source>Make a structure first: select a sketch and press Structure.</source>
      <translation>Crie antes uma estrutura: selecione um esboço e clique em Estrutura.</translation>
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
      <source>Makes truss bars, ties and end hinges, and turns sections.</source>
      <translation>Cria barras de treliça, tirantes e rótulas, e gira seções.</translation>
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
      <source>Mass (kg)</source>
      <translation>Massa (kg)</translation>
    </message>
    <message>
      <source>Mass before (kg)</source>
      <translation>Massa antes (kg)</translation>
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
      <source>Member '{name}' buckles first, at load factor {load_factor}. Without that: {verdict}</source>
      <translation>A barra '{name}' flamba antes, com fator de carga {load_factor}. Sem isso: {verdict}</translation>
    </message>
    <message>
      <source>Member '{name}' would buckle first, on its own about its {axis} axis, at a load factor of {factor}.{others} Use a stiffer section, or brace the member and give its buckling length.</source>
      <translation>A barra '{name}' flambaria antes, sozinha, em torno do eixo {axis}, com fator de carga {factor}.{others} Use uma seção mais rígida, ou trave a barra e informe seu comprimento de flambagem.</translation>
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
      <source>Members by the harm of their loss</source>
      <translation>Barras pelo dano de sua perda</translation>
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
      <source>Mode {mode}: factor {factor}</source>
      <translation>Modo {mode}: fator {factor}</translation>
    </message>
    <message>
      <source>Mode {mode}: {frequency} Hz</source>
      <translation>Modo {mode}: {frequency} Hz</translation>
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
      <source>Modified</source>
      <translation>Modificado</translation>
    </message>
    <message>
      <source>Modulus E</source>
      <translation>Módulo E</translation>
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
      <source>Moments at the hinges</source>
      <translation>Momentos nas rótulas</translation>
    </message>
    <message>
      <source>More limits</source>
      <translation>Mais limites</translation>
    </message>
    <message>
      <source>More warnings under Notes: {count}.</source>
      <translation>Mais avisos em Notas: {count}.</translation>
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
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Nomes</translation>
    </message>
    <message>
      <source>Natural modes</source>
      <translation>Modos naturais</translation>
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
      <source>No design was found that meets the limits</source>
      <translation>Nenhum projeto encontrado atende aos limites</translation>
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
      <source>No limit that could be checked is used at all; see whether the loads are right.</source>
      <translation>Nenhum limite verificável é solicitado; confira as cargas.</translation>
    </message>
    <message>
      <source>No material has been chosen for {members}.</source>
      <translation>Nenhum material foi escolhido para {members}.</translation>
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
      <source>Normal flow</source>
      <translation>Fluxo normal</translation>
    </message>
    <message>
      <source>Not checked for buckling on its own, for want of I or I_minor: {members}.</source>
      <translation>Sem verificação de flambagem isolada, por falta de I ou I_minor: {members}.</translation>
    </message>
    <message>
      <source>Not checked: {not_checked}.</source>
      <translation>Não verificado: {not_checked}.</translation>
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
      <source>Nothing is missing, and no lines nearly meet.</source>
      <translation>Nada falta, e não há linhas que quase se encontram.</translation>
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
      <source>Nothing sets the structure in motion. Add a load or a ground motion.</source>
      <translation>Nada põe a estrutura em movimento. Adicione uma carga ou um movimento do solo.</translation>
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
      <source>OK writes these. Double-click one in the tree to change it.</source>
      <translation>OK cria estas. Clique duas vezes em uma, na árvore, para alterá-la.</translation>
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
      <source>On a spring</source>
      <translation>Sobre mola</translation>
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
      <source>Open or create a document first.</source>
      <translation>Abra ou crie antes um documento.</translation>
    </message>
    <message>
      <source>Opens a solved example.</source>
      <translation>Abre um exemplo resolvido.</translation>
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
      <source>Out of date: the model has changed since this run</source>
      <translation>Desatualizado: o modelo mudou desde esta execução</translation>
    </message>
    <message>
      <source>Out of date: the model has changed since this was run.</source>
      <translation>Desatualizado: o modelo mudou desde esta execução.</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Desfecho</translation>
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
      <source>Period</source>
      <translation>Período</translation>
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
      <source>Previous step</source>
      <translation>Passo anterior</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <source>Projected, as snow</source>
      <translation>Projetada, como neve</translation>
    </message>
    <message>
      <source>Pulse length</source>
      <translation>Duração do pulso</translation>
    </message>
    <message>
      <source>Purely torsional modes come from leaving warping out, so they are too low for I-shapes.</source>
      <translation>Os modos de torção pura vêm de se ignorar o empenamento, e são baixos demais para perfis I.</translation>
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
      <source>Puts the frame, its sections and their schedule on a sheet.</source>
      <translation>Põe a estrutura, suas seções e a lista de material em uma folha.</translation>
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
      <source>Read a record…</source>
      <translation>Ler um registro…</translation>
    </message>
    <message>
      <source>Real profiles</source>
      <translation>Perfis reais</translation>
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
      <source>Released</source>
      <translation>Liberado</translation>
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
      <source>Report…</source>
      <translation>Relatório…</translation>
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
      <source>Rigid</source>
      <translation>Rígido</translation>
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
      <source>Roll</source>
      <translation>Giro</translation>
    </message>
    <message>
      <source>Roller</source>
      <translation>Rolete</translation>
    </message>
    <message>
      <source>Rotation</source>
      <translation>Rotação</translation>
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
      <source>Samples</source>
      <translation>Exemplos</translation>
    </message>
    <message>
      <source>Say where to stop.</source>
      <translation>Diga onde parar.</translation>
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
      <source>Search: ipe 300, w12, chs</source>
      <translation>Buscar: ipe 300, w12, chs</translation>
    </message>
    <message>
      <source>Second moment of area: needed for beams</source>
      <translation>Momento de inércia: necessário para vigas</translation>
    </message>
    <message>
      <source>Second order</source>
      <translation>Segunda ordem</translation>
    </message>
    <message>
      <source>Second order follows the deformed shape, so sway and buckling lower the collapse load</source>
      <translation>A segunda ordem acompanha a forma deformada; deslocabilidade e flambagem reduzem a carga de colapso</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Seção</translation>
    </message>
    <message>
      <source>Section depth</source>
      <translation>Altura da seção</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Seções</translation>
    </message>
    <message>
      <source>Select a linear or a first-order collapse analysis.</source>
      <translation>Selecione uma análise linear ou de colapso em primeira ordem.</translation>
    </message>
    <message>
      <source>Select a sketch, Draft lines or a shape first.</source>
      <translation>Selecione antes um esboço, linhas do Draft ou uma forma.</translation>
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
      <source>Shear force V</source>
      <translation>Força cortante V</translation>
    </message>
    <message>
      <source>Shear modulus G</source>
      <translation>Módulo G</translation>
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
      <source>Shows or hides the result of the selected analysis.</source>
      <translation>Mostra ou oculta o resultado da análise selecionada.</translation>
    </message>
    <message>
      <source>Sine</source>
      <translation>Seno</translation>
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
      <source>Sizing</source>
      <translation>Dimensionamento</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Inclinação</translation>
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
      <source>Solids</source>
      <translation>Sólidos</translation>
    </message>
    <message>
      <source>Some places are no longer in the sketch. Remove those marked as lost.</source>
      <translation>Alguns locais não estão mais no esboço. Remova os marcados como perdidos.</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>Espacial</translation>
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
      <source>Square on, as wind</source>
      <translation>Perpendicular, como vento</translation>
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
      <source>Steel</source>
      <translation>Aço</translation>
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
      <source>Stopped at load factor {strength}, which the structure carries, before any peak: {failure}.</source>
      <translation>Parou com fator de carga {strength}, que a estrutura suporta, antes de qualquer pico: {failure}.</translation>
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
      <source>Sway</source>
      <translation>Desaprumo</translation>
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
      <source>Temperature</source>
      <translation>Temperatura</translation>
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
      <source>The acceleration at which the function is 1, such as 1 g</source>
      <translation>A aceleração em que a função vale 1, como 1 g</translation>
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
      <source>The answer has not been shown to converge as the members are divided further; its error may be {error}.</source>
      <translation>Não se mostrou que a resposta converge com mais divisões das barras; o erro pode ser de {error}.</translation>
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
      <source>The compression passes the Euler load of {members}, whose buckling this model cannot show.</source>
      <translation>A compressão passa da carga de Euler de {members}, cuja flambagem este modelo não mostra.</translation>
    </message>
    <message>
      <source>The constant load alone makes the structure unstable: it would buckle before the path starts.</source>
      <translation>A carga constante sozinha torna a estrutura instável: ela flambaria antes do início da trajetória.</translation>
    </message>
    <message>
      <source>The design fails: it misses the limit on {shortfall}.</source>
      <translation>O projeto falha: excede o limite de {shortfall}.</translation>
    </message>
    <message>
      <source>The design passes. The nearest limit is {limit}, at {utilisation} %: {sentence}.</source>
      <translation>O projeto passa. O limite mais próximo é {limit}, com {utilisation} %: {sentence}.</translation>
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
      <source>The elastic buckling load is only {ratio} times the collapse load, so this first-order result overestimates the strength. {advice}</source>
      <translation>A carga de flambagem elástica é só {ratio} vezes a de colapso; este resultado de primeira ordem superestima a resistência. {advice}</translation>
    </message>
    <message>
      <source>The elastic buckling load was not found, so this first-order result may be too high. {advice}</source>
      <translation>A carga de flambagem elástica não foi encontrada; este resultado de primeira ordem pode estar alto demais. {advice}</translation>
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
      <source>The energy balance drifts by {drift}, so this motion cannot be trusted. Take a shorter time step.</source>
      <translation>O balanço de energia se desvia em {drift}; este movimento não é confiável. Use um passo de tempo menor.</translation>
    </message>
    <message>
      <source>The factor on each load case:</source>
      <translation>O fator de cada caso de carga:</translation>
    </message>
    <message>
      <source>The file's name must end in one of {formats}.</source>
      <translation>O nome do arquivo deve terminar em um destes: {formats}.</translation>
    </message>
    <message>
      <source>The first {shown} of {count} rows.</source>
      <translation>As primeiras {shown} de {count} linhas.</translation>
    </message>
    <message>
      <source>The frame as a whole buckles at {found} times '{load}', sooner than any member would over its buckling length, so the check of the members is too kind. Brace it, give the columns that sway a longer buckling length, or limit the buckling factor.</source>
      <translation>A estrutura como um todo flamba com {found} vezes '{load}', antes de qualquer barra em seu comprimento de flambagem; a verificação das barras é branda demais. Contravente-a, dê aos pilares deslocáveis um comprimento de flambagem maior, ou limite o fator de flambagem.</translation>
    </message>
    <message>
      <source>The frame is so near a mechanism that rounding errors hide the next hinge.</source>
      <translation>O pórtico está tão perto de um mecanismo que os erros de arredondamento escondem a próxima rótula.</translation>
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
      <source>The imperfection needs buckling mode {number} under '{load}', and there is none.</source>
      <translation>A imperfeição pede o modo de flambagem {number} sob '{load}', que não existe.</translation>
    </message>
    <message>
      <source>The largest displacement is {size}, {place}{under}.</source>
      <translation>O maior deslocamento é {size}, {place}{under}.</translation>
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
      <source>The lightest design found</source>
      <translation>O projeto mais leve encontrado</translation>
    </message>
    <message>
      <source>The limits that Check and Size apply to it</source>
      <translation>Os limites que a verificação e o dimensionamento lhe aplicam</translation>
    </message>
    <message>
      <source>The linear program of the limit analysis failed: {message}</source>
      <translation>O programa linear da análise limite falhou: {message}</translation>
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
      <source>The lowest natural frequency is {frequency} Hz.</source>
      <translation>A menor frequência natural é {frequency} Hz.</translation>
    </message>
    <message>
      <source>The member's</source>
      <translation>Os da barra</translation>
    </message>
    <message>
      <source>The members that move are orange</source>
      <translation>As barras que se movem estão em laranja</translation>
    </message>
    <message>
      <source>The model has changed since this sizing. Run it again.</source>
      <translation>O modelo mudou desde este dimensionamento. Execute-o de novo.</translation>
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
      <source>The n of span/n</source>
      <translation>O n de vão/n</translation>
    </message>
    <message>
      <source>The n of storey height/n</source>
      <translation>O n de altura do andar/n</translation>
    </message>
    <message>
      <source>The outcome is undecided for {members}.</source>
      <translation>O desfecho é indefinido para {members}.</translation>
    </message>
    <message>
      <source>The parts without mass find no equilibrium at the start. Give them mass.</source>
      <translation>As partes sem massa não encontram equilíbrio no início. Dê-lhes massa.</translation>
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
      <source>The plastic modulus cannot be less than the elastic one.</source>
      <translation>O módulo plástico não pode ser menor que o elástico.</translation>
    </message>
    <message>
      <source>The search for the modes did not converge. Ask for fewer of them.</source>
      <translation>A busca dos modos não convergiu. Peça menos modos.</translation>
    </message>
    <message>
      <source>The size of diagrams, modes and mechanisms</source>
      <translation>O tamanho de diagramas, modos e mecanismos</translation>
    </message>
    <message>
      <source>The stiffnesses of the members differ too much for their modes to be found.</source>
      <translation>As rigidezes das barras diferem demais para que os modos sejam encontrados.</translation>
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
      <source>The structure as modelled does not buckle under this load, however large.</source>
      <translation>A estrutura modelada não flamba sob esta carga, por maior que seja.</translation>
    </message>
    <message>
      <source>The structure buckles at {factor} times the load{twist}{unsafe}.</source>
      <translation>A estrutura flamba com {factor} vezes a carga{twist}{unsafe}.</translation>
    </message>
    <message>
      <source>The structure buckles first, at {ratio} of its plastic collapse load. Without that: {verdict}</source>
      <translation>A estrutura flamba antes, com {ratio} da carga de colapso plástico. Sem isso: {verdict}</translation>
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
      <source>The structure has no members. Draw lines in its sketch, or give it a sketch.</source>
      <translation>A estrutura não tem barras. Desenhe linhas em seu esboço, ou dê-lhe um esboço.</translation>
    </message>
    <message>
      <source>The structure has no support.</source>
      <translation>A estrutura não tem apoio.</translation>
    </message>
    <message>
      <source>The structure has only {count} modes with mass.</source>
      <translation>A estrutura só tem {count} modos com massa.</translation>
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
      <source>The structure of this drawing has been deleted.</source>
      <translation>A estrutura deste desenho foi excluída.</translation>
    </message>
    <message>
      <source>The structure survives the loss of any one of the {count} members tried.</source>
      <translation>A estrutura resiste à perda de qualquer uma das {count} barras testadas.</translation>
    </message>
    <message>
      <source>The structure {supported}is a mechanism{when}: nothing resists the motion of {moving}. Add a support or a brace, or take out a release.</source>
      <translation>A estrutura {supported}é um mecanismo{when}: nada resiste ao movimento de {moving}. Adicione um apoio ou contravento, ou retire uma liberação.</translation>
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
      <source>The time step is too long for the structure's period of {period} s. Shorten it, or leave it out.</source>
      <translation>O passo de tempo é longo demais para o período da estrutura, de {period} s. Reduza-o, ou deixe-o em branco.</translation>
    </message>
    <message>
      <source>The time step is {dt}, from the periods and the load.</source>
      <translation>O passo de tempo é {dt}, conforme os períodos e a carga.</translation>
    </message>
    <message>
      <source>The unit does not fit. Use {unit} or the like.</source>
      <translation>A unidade não serve. Use {unit} ou semelhante.</translation>
    </message>
    <message>
      <source>The yield stress follows each section's thickness.</source>
      <translation>A tensão de escoamento acompanha a espessura de cada seção.</translation>
    </message>
    <message>
      <source>The {force} passes the section's capacity in {members}, by up to {shares}, and would govern. Only bending and axial force yield here.</source>
      <translation>O valor de {force} passa da capacidade da seção em {members}, em até {shares}, e governaria. Aqui só flexão e força normal escoam.</translation>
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
      <source>The {tag} analysis of the design did not finish. {verdict}</source>
      <translation>A análise {tag} do projeto não terminou. {verdict}</translation>
    </message>
    <message>
      <source>There are no lines in the selection to make members of.</source>
      <translation>Não há linhas na seleção para formar barras.</translation>
    </message>
    <message>
      <source>There was no bifurcation to leave at, so this is the primary path.</source>
      <translation>Não houve bifurcação onde mudar de ramo; esta é a trajetória primária.</translation>
    </message>
    <message>
      <source>These factors hold for a perfect, elastic structure. A real one fails sooner.</source>
      <translation>Estes fatores valem para uma estrutura perfeita e elástica. A real falha antes.</translation>
    </message>
    <message>
      <source>These views are left out; export the page with TechDraw to have them: {names}.</source>
      <translation>Estas vistas ficam de fora; exporte a página pelo TechDraw para incluí-las: {names}.</translation>
    </message>
    <message>
      <source>This comma could mark thousands or decimals. Leave it out, or use a point.</source>
      <translation>Esta vírgula pode indicar milhares ou decimais. Omita-a, ou use ponto.</translation>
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
      <source>This lies beyond the end of {member}.</source>
      <translation>Isto fica além do fim de {member}.</translation>
    </message>
    <message>
      <source>This load can never cause plastic collapse, however large it grows: nothing that may yield has to carry it.</source>
      <translation>Esta carga nunca causa colapso plástico, por mais que cresça: nada que possa escoar precisa suportá-la.</translation>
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
      <source>This support holds nothing.</source>
      <translation>Este apoio não prende nada.</translation>
    </message>
    <message>
      <source>This takes a plain number.</source>
      <translation>Aqui vai um número sem unidade.</translation>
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
      <source>Tolerance</source>
      <translation>Tolerância</translation>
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
      <source>Towards</source>
      <translation>Na direção</translation>
    </message>
    <message>
      <source>Triangular pulse</source>
      <translation>Pulso triangular</translation>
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
      <source>Turning about {axis}</source>
      <translation>Rotação em {axis}</translation>
    </message>
    <message>
      <source>Turns a floor, snow or wind pressure into line loads, by a width.</source>
      <translation>Converte pressão de piso, neve ou vento em cargas lineares, por uma largura.</translation>
    </message>
    <message>
      <source>Turns a model file into a structure that can be edited.</source>
      <translation>Converte um arquivo de modelo em uma estrutura editável.</translation>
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
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>US customary: kip, ft</source>
      <translation>Americano: kip, ft</translation>
    </message>
    <message>
      <source>Under '{load}' the structure collapses at once, whatever its sections are.</source>
      <translation>Sob '{load}' a estrutura colapsa de imediato, quaisquer que sejam as seções.</translation>
    </message>
    <message>
      <source>Under '{load}': {warning}</source>
      <translation>Sob '{load}': {warning}</translation>
    </message>
    <message>
      <source>Under {loads} so many members are slack that the structure can sway until one of them takes up. The forces hold, but the displacements may differ by that free play.</source>
      <translation>Sob {loads} há tantas barras frouxas que a estrutura pode oscilar até que uma se estique. Os esforços valem, mas os deslocamentos podem diferir por essa folga.</translation>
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
      <source>Verdict</source>
      <translation>Parecer</translation>
    </message>
    <message>
      <source>Verifying the design by fresh analyses.</source>
      <translation>Conferindo o projeto com novas análises.</translation>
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
      <source>Warping and the height of loads above the shear centre are not modelled. Warping would raise the lateral-torsional factors of I-shapes; a load on the top flange would lower them.</source>
      <translation>O empenamento e a altura das cargas acima do centro de torção não são modelados. O empenamento elevaria os fatores de flambagem lateral de perfis I; uma carga na mesa superior os reduziria.</translation>
    </message>
    <message>
      <source>Web tw</source>
      <translation>Alma tw</translation>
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
      <source>What path does it take, through snapping and buckling?</source>
      <translation>Que trajetória ela segue, com saltos e flambagem?</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <source>Which are the lightest sections that meet the limits?</source>
      <translation>Quais são as seções mais leves que atendem aos limites?</translation>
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
      <source>With no preload, every tension-only and compression-only member counts as taut.</source>
      <translation>Sem pré-carga, toda barra só de tração ou só de compressão conta como ativa.</translation>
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
      <source>With the interaction 'none', the axial force of a beam has no limit. Use 'aisc'.</source>
      <translation>Com a interação 'none', a força normal de uma viga não tem limite. Use 'aisc'.</translation>
    </message>
    <message>
      <source>With {divisions} elements a member</source>
      <translation>Com {divisions} elementos por barra</translation>
    </message>
    <message>
      <source>Without its slack members the structure is a mechanism under this load. Add a side load.</source>
      <translation>Sem as barras frouxas, a estrutura é um mecanismo sob esta carga. Adicione uma carga lateral.</translation>
    </message>
    <message>
      <source>Without {lost}, the structure arrests the fall, which reaches {peak}{yielded}.</source>
      <translation>Sem {lost}, a estrutura detém a queda, que chega a {peak}{yielded}.</translation>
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
      <source>Write the extreme values on the structure</source>
      <translation>Escrever os valores extremos na estrutura</translation>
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
      <source>Writes the structure as a model file, for the command line or Python.</source>
      <translation>Grava a estrutura como arquivo de modelo, para a linha de comando ou Python.</translation>
    </message>
    <message>
      <source>Yield stress fy</source>
      <translation>Escoamento fy</translation>
    </message>
    <message>
      <source>Z, minor</source>
      <translation>Z, eixo fraco</translation>
    </message>
    <message>
      <source>a bifurcation whose secondary path turns back</source>
      <translation>uma bifurcação cuja trajetória secundária retorna</translation>
    </message>
    <message>
      <source>a buckling mode with a slope of 1/{lean} was added</source>
      <translation>somou-se um modo de flambagem com inclinação de 1/{lean}</translation>
    </message>
    <message>
      <source>a change of temperature</source>
      <translation>uma variação de temperatura</translation>
    </message>
    <message>
      <source>a factor of {_least}</source>
      <translation>um fator de {_least}</translation>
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
      <source>a plastic analysis</source>
      <translation>uma análise plástica</translation>
    </message>
    <message>
      <source>a profile or a shape</source>
      <translation>um perfil ou uma forma</translation>
    </message>
    <message>
      <source>agree</source>
      <translation>concordam</translation>
    </message>
    <message>
      <source>and at mode</source>
      <translation>e no modo</translation>
    </message>
    <message>
      <source>any</source>
      <translation>qualquer</translation>
    </message>
    <message>
      <source>arrests</source>
      <translation>detém</translation>
    </message>
    <message>
      <source>at node '{node}'</source>
      <translation>no nó '{node}'</translation>
    </message>
    <message>
      <source>at {load_factor}</source>
      <translation>com {load_factor}</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automático</translation>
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
      <source>bar {name}</source>
      <translation>barra de treliça {name}</translation>
    </message>
    <message>
      <source>bars {names}</source>
      <translation>barras de treliça {names}</translation>
    </message>
    <message>
      <source>buckles (a bifurcation)</source>
      <translation>flamba (uma bifurcação)</translation>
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
      <source>buckling factor</source>
      <translation>fator de flambagem</translation>
    </message>
    <message>
      <source>buckling under axial force with bending (EN 1993-1-1, 6.3.3)</source>
      <translation>flambagem sob força normal com flexão (EN 1993-1-1, 6.3.3)</translation>
    </message>
    <message>
      <source>choose the load case or combination to apply</source>
      <translation>escolha o caso de carga ou a combinação a aplicar</translation>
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
      <source>column {name}</source>
      <translation>pilar {name}</translation>
    </message>
    <message>
      <source>columns {names}</source>
      <translation>pilares {names}</translation>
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
      <source>end</source>
      <translation>fim</translation>
    </message>
    <message>
      <source>ends before it begins</source>
      <translation>termina antes de começar</translation>
    </message>
    <message>
      <source>factor on the load</source>
      <translation>fator sobre a carga</translation>
    </message>
    <message>
      <source>first hinge {when} in '{member}'</source>
      <translation>primeira rótula {when} em '{member}'</translation>
    </message>
    <message>
      <source>flexural buckling (EN 1993-1-1, 6.3.1)</source>
      <translation>flambagem por flexão (EN 1993-1-1, 6.3.1)</translation>
    </message>
    <message>
      <source>from the file</source>
      <translation>do arquivo</translation>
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
      <source>has no support, so it </source>
      <translation>não tem apoio, e por isso </translation>
    </message>
    <message>
      <source>hinge</source>
      <translation>rótula</translation>
    </message>
    <message>
      <source>hollow hinges have closed</source>
      <translation>as rótulas vazadas se fecharam</translation>
    </message>
    <message>
      <source>in member '{member}'</source>
      <translation>na barra '{member}'</translation>
    </message>
    <message>
      <source>is in the axes of a member that now runs the other way</source>
      <translation>está nos eixos de uma barra que agora corre no sentido oposto</translation>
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
      <source>is now on only a part of a member</source>
      <translation>agora está só em parte de uma barra</translation>
    </message>
    <message>
      <source>is zero, so no size is lighter</source>
      <translation>é zero, e nenhuma seção é mais leve</translation>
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
      <source>its length</source>
      <translation>seu comprimento</translation>
    </message>
    <message>
      <source>joined</source>
      <translation>ligadas</translation>
    </message>
    <message>
      <source>lateral-torsional buckling</source>
      <translation>flambagem lateral com torção</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>ignorado</translation>
    </message>
    <message>
      <source>lies beyond the end of its member</source>
      <translation>fica além do fim de sua barra</translation>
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
      <source>loads {names}</source>
      <translation>cargas {names}</translation>
    </message>
    <message>
      <source>lowest frequency</source>
      <translation>menor frequência</translation>
    </message>
    <message>
      <source>lowest frequency of at least {si} Hz</source>
      <translation>menor frequência de ao menos {si} Hz</translation>
    </message>
    <message>
      <source>major</source>
      <translation>forte</translation>
    </message>
    <message>
      <source>max</source>
      <translation>máx.</translation>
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
      <source>member buckling</source>
      <translation>flambagem das barras</translation>
    </message>
    <message>
      <source>member {name}</source>
      <translation>barra {name}</translation>
    </message>
    <message>
      <source>members go slack, and nothing yields</source>
      <translation>barras afrouxam, e nada escoa</translation>
    </message>
    <message>
      <source>members {names}</source>
      <translation>barras {names}</translation>
    </message>
    <message>
      <source>mid</source>
      <translation>meio</translation>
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
      <source>never causes collapse, so a preset has no collapse load to keep</source>
      <translation>nunca causa colapso; a predefinição não tem carga de colapso a manter</translation>
    </message>
    <message>
      <source>no</source>
      <translation>não</translation>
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
      <source>no sway was added: give notional loads for that</source>
      <translation>não se somou desaprumo: use cargas nocionais para isso</translation>
    </message>
    <message>
      <source>node '{node}'</source>
      <translation>nó '{node}'</translation>
    </message>
    <message>
      <source>node {node}</source>
      <translation>nó {node}</translation>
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
      <source>not given</source>
      <translation>não informado</translation>
    </message>
    <message>
      <source>not joined</source>
      <translation>sem ligação</translation>
    </message>
    <message>
      <source>nothing lighter on offer</source>
      <translation>nada mais leve disponível</translation>
    </message>
    <message>
      <source>or up to</source>
      <translation>ou até</translation>
    </message>
    <message>
      <source>purely torsional</source>
      <translation>de torção pura</translation>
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
      <source>second-order effects of sway</source>
      <translation>efeitos de segunda ordem da deslocabilidade</translation>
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
      <source>sections {names}</source>
      <translation>seções {names}</translation>
    </message>
    <message>
      <source>shear across the width</source>
      <translation>cisalhamento na largura</translation>
    </message>
    <message>
      <source>shear force</source>
      <translation>força cortante</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>estável</translation>
    </message>
    <message>
      <source>start</source>
      <translation>início</translation>
    </message>
    <message>
      <source>still fails</source>
      <translation>ainda falha</translation>
    </message>
    <message>
      <source>storey drift</source>
      <translation>deslocamento entre andares</translation>
    </message>
    <message>
      <source>strain (%)</source>
      <translation>deformação (%)</translation>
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
      <source>stress up to {si} {unit}</source>
      <translation>tensão até {si} {unit}</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>tração</translation>
    </message>
    <message>
      <source>the compression that its class allows</source>
      <translation>a compressão que sua classe permite</translation>
    </message>
    <message>
      <source>the end</source>
      <translation>o fim</translation>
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
      <source>the load has grown beyond all bounds without meeting the stop</source>
      <translation>a carga cresceu sem limite e não chegou à parada</translation>
    </message>
    <message>
      <source>the load never causes {limit}</source>
      <translation>a carga nunca causa {limit}</translation>
    </message>
    <message>
      <source>the lowest frequency is {found} Hz, and must reach {_least}</source>
      <translation>a menor frequência é {found} Hz, e deve chegar a {_least}</translation>
    </message>
    <message>
      <source>the mass</source>
      <translation>a massa</translation>
    </message>
    <message>
      <source>the path has not met the stop in {max_steps} steps</source>
      <translation>a trajetória não chegou à parada em {max_steps} passos</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>a mesma</translation>
    </message>
    <message>
      <source>the stiffness</source>
      <translation>a rigidez</translation>
    </message>
    <message>
      <source>the stress in {side}</source>
      <translation>a tensão em {side}</translation>
    </message>
    <message>
      <source>the structure has moved by many times its own size without meeting the stop</source>
      <translation>a estrutura deslocou-se muitas vezes o próprio tamanho sem chegar à parada</translation>
    </message>
    <message>
      <source>the structure has no stiffness to start from</source>
      <translation>a estrutura não tem rigidez inicial</translation>
    </message>
    <message>
      <source>the total-Lagrangian Euler-Bernoulli beam is singular at a quarter turn, which a node is nearing; use a corotational element (leave out 'formulation', or say 'corotational')</source>
      <translation>a viga de Euler-Bernoulli lagrangiana total é singular a um quarto de volta, de que um nó se aproxima; use um elemento corrotacional (omita 'formulation', ou use 'corotational')</translation>
    </message>
    <message>
      <source>the {kind} of {members}: {found} of {allowed}</source>
      <translation>{kind} de {members}: {found} de {allowed}</translation>
    </message>
    <message>
      <source>the {limit} factor is {found}, and must reach {_least}</source>
      <translation>o fator de {limit} é {found}, e deve chegar a {_least}</translation>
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
      <source>there is nothing to size: no member has the {unused}</source>
      <translation>não há o que dimensionar: nenhuma barra tem {unused}</translation>
    </message>
    <message>
      <source>time (s)</source>
      <translation>tempo (s)</translation>
    </message>
    <message>
      <source>torque</source>
      <translation>torque</translation>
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
      <source>unstable</source>
      <translation>instável</translation>
    </message>
    <message>
      <source>usual</source>
      <translation>usual</translation>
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
      <source>with {shear} free and no {moment} at either end, the member is a mechanism</source>
      <translation>com {shear} livre e sem {moment} em nenhuma ponta, a barra é um mecanismo</translation>
    </message>
    <message>
      <source>with {shear} free at both ends the member is a mechanism; keep it at one</source>
      <translation>com {shear} livre nas duas pontas, a barra é um mecanismo; mantenha-o em uma</translation>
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
      <source>z is up: downwards is negative.</source>
      <translation>z é para cima: para baixo é negativo.</translation>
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
      <source>{axis} at the end</source>
      <translation>{axis} no fim</translation>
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
      <source>{count} elements</source>
      <translation>{count} elementos</translation>
    </message>
    <message>
      <source>{count} more</source>
      <translation>mais {count}</translation>
    </message>
    <message>
      <source>{failure} The motion so far is kept.</source>
      <translation>{failure} O movimento até aqui foi mantido.</translation>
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
      <source>{freedoms} of {where}: {_readings} of {allowed}</source>
      <translation>{freedoms} de {where}: {_readings} de {allowed}</translation>
    </message>
    <message>
      <source>{interruption} It had reached load factor {factor}.</source>
      <translation>{interruption} Havia chegado ao fator de carga {factor}.</translation>
    </message>
    <message>
      <source>{limit} by {utilisation} % ({sentence})</source>
      <translation>{limit} em {utilisation} % ({sentence})</translation>
    </message>
    <message>
      <source>{limit} of at least {value}</source>
      <translation>{limit} de ao menos {value}</translation>
    </message>
    <message>
      <source>{limit} of {members}</source>
      <translation>{limit} de {members}</translation>
    </message>
    <message>
      <source>{mechanism} It is followed as it swings or falls.</source>
      <translation>{mechanism} Ela é acompanhada enquanto oscila ou cai.</translation>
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
      <source>{member} is of class {found}, and needs class {most}</source>
      <translation>{member} é de classe {found}, e precisa da classe {most}</translation>
    </message>
    <message>
      <source>{member} is {found} deep, and may be {most}</source>
      <translation>{member} tem {found} de altura, e pode ter {most}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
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
      <source>{name} (lost)</source>
      <translation>{name} (perdido)</translation>
    </message>
    <message>
      <source>{name} counts the self-weight more than once: in {cases}.</source>
      <translation>{name} conta o peso próprio mais de uma vez: em {cases}.</translation>
    </message>
    <message>
      <source>{name} has a part out of the plane, which a plane model leaves out.</source>
      <translation>{name} tem uma parte fora do plano, que o modelo plano ignora.</translation>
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
      <source>{name} holds a load case that has been deleted. Edit it, or delete it.</source>
      <translation>{name} contém um caso de carga excluído. Edite-a, ou exclua-a.</translation>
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
      <source>{name} is on nothing. Give it a place, or delete it.</source>
      <translation>{name} não está em lugar algum. Dê-lhe um lugar, ou exclua-o.</translation>
    </message>
    <message>
      <source>{name} releases an end whose node is gone.</source>
      <translation>{name} libera uma extremidade cujo nó não existe mais.</translation>
    </message>
    <message>
      <source>{name} was also on {places}, now gone.</source>
      <translation>{name} também estava em {places}, que não existe mais.</translation>
    </message>
    <message>
      <source>{opening} weighs {mass} kg{before}. Fresh analyses confirm that it meets the limits.</source>
      <translation>{opening} pesa {mass} kg{before}. Novas análises confirmam que ele atende aos limites.</translation>
    </message>
    <message>
      <source>{opening}. The nearest misses the limit on {shortfall}.</source>
      <translation>{opening}. O mais próximo excede o limite de {shortfall}.</translation>
    </message>
    <message>
      <source>{others} and {last}</source>
      <translation>{others} e {last}</translation>
    </message>
    <message>
      <source>{size} {place}, after {time} s</source>
      <translation>{size} {place}, após {time} s</translation>
    </message>
    <message>
      <source>{strategy} cannot pass this point</source>
      <translation>{strategy} não pode passar deste ponto</translation>
    </message>
    <message>
      <source>{subject} in {named}: {force} of {allowed}</source>
      <translation>{subject} em {named}: {force} de {allowed}</translation>
    </message>
    <message>
      <source>{subject} in {named}{where}</source>
      <translation>{subject} em {named}{where}</translation>
    </message>
    <message>
      <source>{summary} The worst is shown. {worst}</source>
      <translation>{summary} Mostra-se o pior caso. {worst}</translation>
    </message>
    <message>
      <source>{verdict} The structure buckles all the same, at load factor {factor}.</source>
      <translation>{verdict} Mesmo assim a estrutura flamba, com fator de carga {factor}.</translation>
    </message>
  </context>
</TS>