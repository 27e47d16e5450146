<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>AnalyzeCommand</name>
    <message>
        <source>Measure RSSI, spectrum, bursts, CINR and the envelope’s distribution</source>
        <translation>Mide el RSSI, el espectro, las ráfagas, la CINR y la distribución de la envolvente</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Write the bursts, or the --table, as CSV</source>
        <translation>Escribe las ráfagas, o la tabla de --table, como CSV</translation>
    </message>
    <message>
        <source>Save the selection as SigMF, with its bursts as annotations</source>
        <translation>Guarda la selección como SigMF, con sus ráfagas como anotaciones</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze g001_433.92M_250k.cu8 --csv bursts.csv
  fadescope-cli analyze capture.bin --format cs16 --rate 2.4M --channel=-100k:20k --json
  fadescope-cli analyze rtl_tcp://127.0.0.1:1234 --center 868.3M --gain 30 --duration 10
  fadescope-cli analyze demo:radio --interval 1 --csv levels.csv</source>
        <translation>Ejemplos:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze g001_433.92M_250k.cu8 --csv bursts.csv
  fadescope-cli analyze capture.bin --format cs16 --rate 2.4M --channel=-100k:20k --json
  fadescope-cli analyze rtl_tcp://127.0.0.1:1234 --center 868.3M --gain 30 --duration 10
  fadescope-cli analyze demo:radio --interval 1 --csv levels.csv</translation>
    </message>
    <message>
        <source>A live source is saved with “fadescope-cli record”.</source>
        <translation>Una fuente en vivo se guarda con «fadescope-cli record».</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>%1 (%2, over %3)</source>
        <translation>%1 (%2, en %3)</translation>
    </message>
    <message>
        <source>not measurable: %1</source>
        <translation>no medible: %1</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envolvente</translation>
    </message>
    <message>
        <source>Bursts: none</source>
        <translation>Ráfagas: ninguna</translation>
    </message>
    <message>
        <source>Bursts: %1</source>
        <translation>Ráfagas: %1</translation>
    </message>
    <message>
        <source>Annotations: %1</source>
        <translation>Anotaciones: %1</translation>
    </message>
</context>
<context>
    <name>BatchCommand</name>
    <message>
        <source>Run a command on many files, on all cores, with a JSON line for each</source>
        <translation>Ejecutar un comando sobre muchos archivos, en todos los núcleos, con una línea JSON por archivo</translation>
    </message>
    <message>
        <source>Files and folders, and any options of the command</source>
        <translation>Archivos y carpetas, y cualquier opción del comando</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>Files at a time (default: one for each core)</source>
        <translation>Archivos a la vez (por defecto: uno por núcleo)</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli batch analyze captures/ --full-scale -20 &gt; results.jsonl
  fadescope-cli batch report logs/ --out &apos;reports/{name}.pdf&apos;</source>
        <translation>Ejemplos:
  fadescope-cli batch analyze captures/ --full-scale -20 &gt; results.jsonl
  fadescope-cli batch report logs/ --out &apos;reports/{name}.pdf&apos;</translation>
    </message>
    <message>
        <source>Documents, pictures and workspaces passed over: %1</source>
        <translation>Documentos, imágenes y espacios de trabajo omitidos: %1</translation>
    </message>
    <message>
        <source>A batch takes files, and no live source.</source>
        <translation>Un lote admite archivos, no fuentes en vivo.</translation>
    </message>
    <message>
        <source>A batch gives one line for each file.</source>
        <translation>Un lote da una línea por archivo.</translation>
    </message>
    <message>
        <source>Each file needs an output of its own. Put {name} into the output’s name, and give no two files of one name.</source>
        <translation>Cada archivo necesita su propia salida. Ponga {name} en el nombre de la salida y no indique dos archivos con el mismo nombre.</translation>
    </message>
</context>
<context>
    <name>CalcCommand</name>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Show each formula with its numbers</source>
        <translation>Muestra cada fórmula con sus números</translation>
    </message>
    <message>
        <source>Write the table, or the curves, as CSV</source>
        <translation>Escribe la tabla, o las curvas, como CSV</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli calc %1 %2</source>
        <translation>Ejemplo:
  fadescope-cli calc %1 %2</translation>
    </message>
    <message>
        <source>Plan: path loss, coverage, link budgets, LTE levels and receiver criteria</source>
        <translation>Planifica: pérdida de trayecto, cobertura, balances de enlace, niveles LTE y criterios del receptor</translation>
    </message>
    <message>
        <source>For the Y-factor: the capture with the noise source off. SOURCE is the hot one</source>
        <translation>Para el factor Y: la captura con la fuente de ruido apagada. SOURCE es la caliente</translation>
    </message>
    <message>
        <source>note: %1 plays no part here.</source>
        <translation>nota: %1 no influye aquí.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
</context>
<context>
    <name>Calculators</name>
    <message>
        <source>from %1 on</source>
        <translation>a partir de %1</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Doppler, coherence, crossing rate and fade duration; flat or selective, slow or fast</source>
        <translation>Doppler, coherencia, tasa de cruces y duración de los desvanecimientos; plano o selectivo, lento o rápido</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificación</translation>
    </message>
    <message>
        <source>A measurement against a receiver: the best modulation, and pass or fail</source>
        <translation>Una medición frente a un receptor: la mejor modulación, y si cumple o no</translation>
    </message>
    <message>
        <source>Link budget</source>
        <translation>Balance de enlace</translation>
    </message>
    <message>
        <source>The levels from the transmitter to the noise floor, the margin, and the range</source>
        <translation>Los niveles desde el transmisor hasta el piso de ruido, el margen y el alcance</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Margen de desvan.</translation>
    </message>
    <message>
        <source>The margin against shadowing, and the share of the edge and of the area that it serves</source>
        <translation>El margen frente al sombreado, y la proporción del borde y del área que cubre</translation>
    </message>
    <message>
        <source>LTE</source>
        <translation>LTE</translation>
    </message>
    <message>
        <source>The RSRP, RSSI, RSRQ and SINR to expect of an LTE cell</source>
        <translation>Los valores de RSRP, RSSI, RSRQ y SINR esperables de una celda LTE</translation>
    </message>
    <message>
        <source>EARFCN</source>
        <translation>EARFCN</translation>
    </message>
    <message>
        <source>From an LTE channel number to its frequency, and back</source>
        <translation>De un número de canal LTE a su frecuencia, y viceversa</translation>
    </message>
    <message>
        <source>Report codes</source>
        <translation>Códigos de informe</translation>
    </message>
    <message>
        <source>From LTE’s RSRP, RSRQ and SINR to their codes, and back</source>
        <translation>De RSRP, RSRQ y SINR de LTE a sus códigos, y viceversa</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Figura de ruido</translation>
    </message>
    <message>
        <source>A receiver’s noise figure, from a calibrated capture of a load or by Y-factor</source>
        <translation>La figura de ruido de un receptor, con una captura calibrada de una carga o por factor Y</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>The loss by one model or several; with a power and a threshold, the range</source>
        <translation>La pérdida según uno o varios modelos; con una potencia y un umbral, el alcance</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
    <message>
        <source>Sensitivity for every modulation and code rate; selectivity and blocking</source>
        <translation>Sensibilidad para cada modulación y tasa de código; selectividad y bloqueo</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>The noise temperature of antenna, feeder and receiver together</source>
        <translation>La temperatura de ruido conjunta de antena, alimentador y receptor</translation>
    </message>
</context>
<context>
    <name>CalibrateCommand</name>
    <message>
        <source>Measure a tone of known level, and store the point by device, frequency and gain</source>
        <translation>Mide un tono de nivel conocido y guarda el punto por dispositivo, frecuencia y ganancia</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>The tone’s level at the antenna connector</source>
        <translation>El nivel del tono en el conector de antena</translation>
    </message>
    <message>
        <source>The table to add the point to (default: the radio’s own)</source>
        <translation>La tabla a la que se añade el punto (por defecto: la de la radio)</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli calibrate demo:radio --antenna Generator --gain 30 --level=-70</source>
        <translation>Ejemplo:
  fadescope-cli calibrate demo:radio --antenna Generator --gain 30 --level=-70</translation>
    </message>
    <message>
        <source>Stored in</source>
        <translation>Guardado en</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Se usa</translation>
    </message>
    <message>
        <source>whenever this radio is opened</source>
        <translation>siempre que se abre esta radio</translation>
    </message>
    <message>
        <source>with --calibration FILE</source>
        <translation>con --calibration FILE</translation>
    </message>
    <message>
        <source>Calibrated %1</source>
        <translation>Calibración de %1</translation>
    </message>
</context>
<context>
    <name>CellDisplay</name>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>CINR, reuse 1</source>
        <translation>CINR, reúso 1</translation>
    </message>
    <message>
        <source>%1 per block</source>
        <translation>%1 por bloque</translation>
    </message>
    <message>
        <source>%1 per carrier</source>
        <translation>%1 por portadora</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>Offset (MHz)</translation>
    </message>
    <message>
        <source>Delays of %1</source>
        <translation>Retardos de %1</translation>
    </message>
    <message>
        <source>No path stands out of the noise.</source>
        <translation>Ningún trayecto sobresale del ruido.</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>Respuesta en frecuencia</translation>
    </message>
</context>
<context>
    <name>CellOptions</name>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>lte or wimax (default: each)</source>
        <translation>lte o wimax (por defecto: ambos)</translation>
    </message>
    <message>
        <source>LTE’s measurement bandwidth (default: the cell’s, or what the recording holds of it)</source>
        <translation>Ancho de banda de medición de LTE (por defecto: el de la celda, o la parte que contenga la grabación)</translation>
    </message>
    <message>
        <source>A table of further 802.16 series, for the FFT of 512 or 2048</source>
        <translation>Una tabla de series 802.16 adicionales, para la FFT de 512 o 2048</translation>
    </message>
    <message>
        <source>802.16’s cyclic prefix: 1/4, 1/8 (default), 1/16 or 1/32</source>
        <translation>Prefijo cíclico de 802.16: 1/4, 1/8 (por defecto), 1/16 o 1/32</translation>
    </message>
    <message>
        <source>Burst RSSI of these 802.16 subcarriers, counted from the lowest: FIRST[:LAST[:STEP]],…</source>
        <translation>RSSI de ráfaga de estas subportadoras 802.16, contadas desde la más baja: FIRST[:LAST[:STEP]],…</translation>
    </message>
    <message>
        <source>subcarriers up to 2047, such as 86:935:3</source>
        <translation>una lista de subportadoras hasta 2047, como 86:935:3</translation>
    </message>
    <message>
        <source>And of these symbols of each frame (default: 0, the preamble)</source>
        <translation>Y de estos símbolos de cada trama (por defecto: 0, el preámbulo)</translation>
    </message>
    <message>
        <source>symbols, such as 1:12</source>
        <translation>una lista de símbolos, como 1:12</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>PCI %1</source>
        <translation>PCI %1</translation>
    </message>
    <message>
        <source>Preamble %1</source>
        <translation>Preámbulo %1</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>Preamble RSSI</source>
        <translation>RSSI de preámbulo</translation>
    </message>
    <message>
        <source>No LTE or 802.16 cell was found. Check the sample rate, and that the carrier’s centre is in the band.</source>
        <translation>No se encontró ninguna celda LTE ni 802.16. Compruebe la tasa de muestreo y que el centro de la portadora esté dentro de la banda.</translation>
    </message>
    <message>
        <source>%1, code %2</source>
        <translation>%1, código %2</translation>
    </message>
    <message>
        <source>hidden by noise</source>
        <translation>oculta por el ruido</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>menos de %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Those that their pilots confirm.</source>
        <translation>Las confirmadas por sus pilotos.</translation>
    </message>
    <message>
        <source>PCI</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>The strongest, or the one picked in the table.</source>
        <translation>La más fuerte, o la elegida en la tabla.</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>Preamble</source>
        <translation>Preámbulo</translation>
    </message>
    <message>
        <source>The cell’s own power on one resource element of port 0, free of noise and other cells. Its code needs a calibration.</source>
        <translation>La potencia propia de la celda en un elemento de recurso del puerto 0, sin ruido ni otras celdas. Su código requiere una calibración.</translation>
    </message>
    <message>
        <source>Pilot method: the RSRP over the noise and interference on the same elements.</source>
        <translation>Método de pilotos: el RSRP frente al ruido y la interferencia en los mismos elementos.</translation>
    </message>
    <message>
        <source>N·RSRP/RSSI, for N resource blocks.</source>
        <translation>N·RSRP/RSSI, para N bloques de recursos.</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>All the power in those resource blocks, in the symbols that carry the reference signal.</source>
        <translation>Toda la potencia en esos bloques de recursos, en los símbolos que llevan la señal de referencia.</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Medido en</translation>
    </message>
    <message>
        <source>%1 resource blocks</source>
        <translation>%1 bloques de recursos</translation>
    </message>
    <message>
        <source>The cell’s bandwidth, what the recording holds of it, or what was asked for.</source>
        <translation>El ancho de banda de la celda, la parte que contiene la grabación, o lo solicitado.</translation>
    </message>
    <message>
        <source>The power that this cell alone gives during its preamble. Its code needs a calibration.</source>
        <translation>La potencia que aporta solo esta celda durante su preámbulo. Su código requiere una calibración.</translation>
    </message>
    <message>
        <source>CINR, reuse 3</source>
        <translation>CINR, reúso 3</translation>
    </message>
    <message>
        <source>Pilot method: against the noise and interference on its own segment’s carriers. Data carriers are sent 9 dB weaker.</source>
        <translation>Método de pilotos: frente al ruido y la interferencia en las portadoras de su propio segmento. Las portadoras de datos se envían 9 dB más débiles.</translation>
    </message>
    <message>
        <source>CINR, reuse 1</source>
        <translation>CINR, reúso 1</translation>
    </message>
    <message>
        <source>Against the noise and interference on the carriers of all three segments.</source>
        <translation>Frente al ruido y la interferencia en las portadoras de los tres segmentos.</translation>
    </message>
    <message>
        <source>Chosen subcarriers</source>
        <translation>Subport. elegidas</translation>
    </message>
    <message>
        <source>Their burst RSSI over the chosen symbols of every frame, from all sources.</source>
        <translation>Su RSSI de ráfaga en los símbolos elegidos de cada trama, de todas las fuentes.</translation>
    </message>
    <message>
        <source>By absolute mean</source>
        <translation>Por media absoluta</translation>
    </message>
    <message>
        <source>The same from the mean of |I| and |Q|, which is right where they are Gaussian.</source>
        <translation>Lo mismo a partir de la media de |I| y |Q|, que es correcto si son gaussianas.</translation>
    </message>
    <message>
        <source>802.16’s running mean over the frames, with the α of the side bar.</source>
        <translation>La media móvil de 802.16 sobre las tramas, con el α de la barra lateral.</translation>
    </message>
    <message>
        <source>The deviation of the linear values, in decibels.</source>
        <translation>La desviación de los valores lineales, en decibelios.</translation>
    </message>
    <message>
        <source>RSSI mean</source>
        <translation>Media de RSSI</translation>
    </message>
    <message>
        <source>RSSI deviation</source>
        <translation>Desv. de RSSI</translation>
    </message>
    <message>
        <source>CINR mean</source>
        <translation>Media de CINR</translation>
    </message>
    <message>
        <source>CINR deviation</source>
        <translation>Desv. de CINR</translation>
    </message>
    <message>
        <source>Cell ID</source>
        <translation>ID de celda</translation>
    </message>
    <message>
        <source>%1, segment %2</source>
        <translation>%1, segmento %2</translation>
    </message>
    <message>
        <source>Both follow from the preamble’s index.</source>
        <translation>Ambos se deducen del índice del preámbulo.</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>The sender’s own size and sample rate.</source>
        <translation>El tamaño y la tasa de muestreo del propio emisor.</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trama</translation>
    </message>
    <message>
        <source>From one preamble to the next.</source>
        <translation>De un preámbulo al siguiente.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Tramas</translation>
    </message>
    <message>
        <source>%1, normal prefix</source>
        <translation>%1, prefijo normal</translation>
    </message>
    <message>
        <source>%1, extended prefix</source>
        <translation>%1, prefijo extendido</translation>
    </message>
    <message>
        <source>FDD</source>
        <translation>FDD</translation>
    </message>
    <message>
        <source>TDD</source>
        <translation>TDD</translation>
    </message>
    <message>
        <source>From the place of the synchronisation signals.</source>
        <translation>Según la posición de las señales de sincronización.</translation>
    </message>
    <message>
        <source>MIB</source>
        <translation>MIB</translation>
    </message>
    <message>
        <source>not decoded</source>
        <translation>sin decodificar</translation>
    </message>
    <message>
        <source>The cell is too weak for it. Its reference signals confirm it all the same.</source>
        <translation>La celda es demasiado débil para ello. Aun así, sus señales de referencia la confirman.</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Ancho de banda</translation>
    </message>
    <message>
        <source>%1, %2 blocks</source>
        <translation>%1, %2 bloques</translation>
    </message>
    <message>
        <source>From the MIB.</source>
        <translation>Según el MIB.</translation>
    </message>
    <message>
        <source>Antenna ports</source>
        <translation>Puertos de antena</translation>
    </message>
    <message>
        <source>From the MIB’s check sum.</source>
        <translation>Según la suma de verificación del MIB.</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>N.º de trama</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 en %2 s</translation>
    </message>
    <message>
        <source>The system frame number, and where that frame starts.</source>
        <translation>El número de trama del sistema, y dónde empieza esa trama.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Portadora</translation>
    </message>
    <message>
        <source>The middle of the band or of the channel; elsewhere, the nearest 100 kHz.</source>
        <translation>El centro de la banda o del canal; en otro caso, el múltiplo de 100 kHz más cercano.</translation>
    </message>
    <message>
        <source>Frequency error</source>
        <translation>Error de frec.</translation>
    </message>
    <message>
        <source>How far above that it is received. Nearly all of it is the receiver’s.</source>
        <translation>Cuánto por encima de ella se recibe. Casi todo se debe al receptor.</translation>
    </message>
    <message>
        <source>Clock error</source>
        <translation>Error de reloj</translation>
    </message>
    <message>
        <source>How fast the cell’s frames run ahead of the sample clock.</source>
        <translation>A qué ritmo se adelantan las tramas de la celda al reloj de muestreo.</translation>
    </message>
    <message>
        <source>RMS delay spread</source>
        <translation>Disp. retardo RMS</translation>
    </message>
    <message>
        <source>Of the mean power delay profile, above the noise.</source>
        <translation>Del perfil medio de potencia-retardo, por encima del ruido.</translation>
    </message>
    <message>
        <source>Heard for</source>
        <translation>Recibida durante</translation>
    </message>
    <message>
        <source>The levels are means over this time.</source>
        <translation>Los niveles son medias en este tiempo.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>Estadísticas móviles</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segmento</translation>
    </message>
    <message>
        <source>Duplex</source>
        <translation>Dúplex</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Puertos</translation>
    </message>
    <message>
        <source>RSRQ (dB)</source>
        <translation>RSRQ (dB)</translation>
    </message>
    <message>
        <source>SINR (dB)</source>
        <translation>SINR (dB)</translation>
    </message>
    <message>
        <source>CINR (dB)</source>
        <translation>CINR (dB)</translation>
    </message>
    <message>
        <source>Reuse 1 (dB)</source>
        <translation>Reúso 1 (dB)</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>Offset (kHz)</translation>
    </message>
    <message>
        <source>Spread (ns)</source>
        <translation>Disp. (ns)</translation>
    </message>
</context>
<context>
    <name>CellsCommand</name>
    <message>
        <source>Find the LTE and 802.16 cells on the air, and measure each</source>
        <translation>Busca las celdas LTE y 802.16 en el aire y mide cada una</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Write a row for each cell as CSV</source>
        <translation>Escribe una fila por celda como CSV</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli cells demo:lte
  fadescope-cli cells capture.cu8 --rate 1.92M --json
  fadescope-cli cells demo:wimax --subcarriers 100:117 --symbols 1:12
  fadescope-cli cells rtl_tcp://127.0.0.1:1234 --center 806M --rate 1.92M --interval 1 --csv drive.csv</source>
        <translation>Ejemplos:
  fadescope-cli cells demo:lte
  fadescope-cli cells capture.cu8 --rate 1.92M --json
  fadescope-cli cells demo:wimax --subcarriers 100:117 --symbols 1:12
  fadescope-cli cells rtl_tcp://127.0.0.1:1234 --center 806M --rate 1.92M --interval 1 --csv drive.csv</translation>
    </message>
    <message>
        <source>Cells: %1</source>
        <translation>Celdas: %1</translation>
    </message>
    <message>
        <source>Strongest: %1</source>
        <translation>La más fuerte: %1</translation>
    </message>
</context>
<context>
    <name>ChannelPage</name>
    <message>
        <source>Maximum Doppler</source>
        <translation>Doppler máximo</translation>
    </message>
    <message>
        <source>The shift of a ray from straight ahead.</source>
        <translation>El desplazamiento de un rayo que llega de frente.</translation>
    </message>
    <message>
        <source>RMS Doppler spread</source>
        <translation>Disp. Doppler RMS</translation>
    </message>
    <message>
        <source>The standard deviation of the Doppler spectrum.</source>
        <translation>La desviación estándar del espectro Doppler.</translation>
    </message>
    <message>
        <source>Coherence time</source>
        <translation>Tiempo de coherencia</translation>
    </message>
    <message>
        <source>The lag at which the envelope’s autocovariance has fallen to a half.</source>
        <translation>El retardo al que la autocovarianza de la envolvente cae a la mitad.</translation>
    </message>
    <message>
        <source>Time in a fade</source>
        <translation>Tiempo en desvan.</translation>
    </message>
    <message>
        <source>The share of the time that a Rayleigh envelope is below the fade level.</source>
        <translation>La proporción del tiempo en que una envolvente Rayleigh está por debajo del nivel de desvanecimiento.</translation>
    </message>
    <message>
        <source>Crossing rate</source>
        <translation>Tasa de cruces</translation>
    </message>
    <message>
        <source>How often a fade begins.</source>
        <translation>Con qué frecuencia empieza un desvanecimiento.</translation>
    </message>
    <message>
        <source>Fade duration</source>
        <translation>Duración del desvan.</translation>
    </message>
    <message>
        <source>How long a fade lasts, on average.</source>
        <translation>Cuánto dura un desvanecimiento, en promedio.</translation>
    </message>
    <message>
        <source>Coherence bandwidth</source>
        <translation>Ancho de coherencia</translation>
    </message>
    <message>
        <source>Frequencies closer than about this fade together.</source>
        <translation>Las frecuencias separadas menos que este valor, aproximadamente, se desvanecen juntas.</translation>
    </message>
    <message>
        <source>Over frequency</source>
        <translation>En frecuencia</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>selective</source>
        <translation>selectivo</translation>
    </message>
    <message>
        <source>The signal is narrower than the coherence bandwidth, and fades as a whole.</source>
        <translation>La señal es más estrecha que el ancho de banda de coherencia y se desvanece en bloque.</translation>
    </message>
    <message>
        <source>The signal is wider than the coherence bandwidth. Remedies: an equaliser, spreading, OFDM, directional antennas.</source>
        <translation>La señal es más ancha que el ancho de banda de coherencia. Remedios: ecualizador, espectro ensanchado, OFDM, antenas direccionales.</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>En el tiempo</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>lento</translation>
    </message>
    <message>
        <source>fast</source>
        <translation>rápido</translation>
    </message>
    <message>
        <source>A symbol is shorter than the coherence time, and meets one state of the channel.</source>
        <translation>Un símbolo dura menos que el tiempo de coherencia y encuentra un solo estado del canal.</translation>
    </message>
    <message>
        <source>The channel changes within a symbol. Remedies: shorter symbols, coding, interleaving, diversity.</source>
        <translation>El canal cambia dentro de un símbolo. Remedios: símbolos más cortos, codificación, entrelazado, diversidad.</translation>
    </message>
    <message>
        <source>Fade level, relative to the RMS level (dB)</source>
        <translation>Nivel de desvanecimiento, respecto al nivel RMS (dB)</translation>
    </message>
    <message>
        <source>Nothing moves, so the level never changes.</source>
        <translation>Nada se mueve, así que el nivel nunca cambia.</translation>
    </message>
    <message>
        <source>Fades a second</source>
        <translation>Desvan. por segundo</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>Duración media</translation>
    </message>
</context>
<context>
    <name>Chapters</name>
    <message>
        <source>Route</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>Drive-test report</source>
        <translation>Informe de drive test</translation>
    </message>
    <message>
        <source>The worst stretch starts at %1. %2: %3.</source>
        <translation>El peor tramo empieza en %1. %2: %3.</translation>
    </message>
    <message>
        <source>It lasts %1, and the problem shows on %2 of it.</source>
        <translation>Dura %1, y el problema aparece en %2 del recorrido.</translation>
    </message>
    <message>
        <source>Its cell is %1.</source>
        <translation>Su celda es %1.</translation>
    </message>
    <message>
        <source>The cell that most often competes with it there is %1.</source>
        <translation>La celda que más compite con ella allí es %1.</translation>
    </message>
    <message>
        <source>It is worst at %1, %2.</source>
        <translation>Su peor punto está en %1, %2.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>No problem is found by these thresholds.</source>
        <translation>No se encuentra ningún problema con estos umbrales.</translation>
    </message>
    <message>
        <source>From the worst</source>
        <translation>De peor a mejor</translation>
    </message>
    <message>
        <source>The worst stretch</source>
        <translation>El peor tramo</translation>
    </message>
    <message>
        <source>The level is under its threshold in the table of percentiles.</source>
        <translation>El nivel está por debajo de su umbral en la tabla de percentiles.</translation>
    </message>
    <message>
        <source>The SINR, or else the RSRQ or Ec/No, is under its threshold, while the level is %1 or more over its own.</source>
        <translation>La SINR, o en su defecto RSRQ o Ec/No, está por debajo de su umbral, mientras el nivel supera el suyo en %1 o más.</translation>
    </message>
    <message>
        <source>Too many cells of one carrier lie within %1 of the best. The least number is: %2.</source>
        <translation>Demasiadas celdas de una portadora están a menos de %1 de la mejor. El número mínimo es: %2.</translation>
    </message>
    <message>
        <source>3, and 4 for UMTS</source>
        <translation>3, y 4 en UMTS</translation>
    </message>
    <message>
        <source>A handover back to the last cell within %1.</source>
        <translation>Un traspaso de vuelta a la última celda en menos de %1.</translation>
    </message>
    <message>
        <source>A cell serves beyond the nearest other masts. The least ratio of the distances is: %1.</source>
        <translation>Una celda sirve más allá de los mástiles vecinos más cercanos. La relación mínima entre las distancias es: %1.</translation>
    </message>
    <message>
        <source>3, and 2 where those masts are over 1 km away</source>
        <translation>3, y 2 si esos mástiles están a más de 1 km</translation>
    </message>
    <message>
        <source>Order of the findings</source>
        <translation>Orden de los hallazgos</translation>
    </message>
    <message>
        <source>By the length of route that has the problem, which counts more where it is deep.</source>
        <translation>Por la longitud de ruta que tiene el problema, que pesa más cuanto más grave es.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>Percentiles</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>Modelos de planificación</translation>
    </message>
    <message>
        <source>After against before</source>
        <translation>Después frente a antes</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Tecnología</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Portadora</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Bin size</source>
        <translation>Tamaño bin</translation>
    </message>
    <message>
        <source>The samples are filtered or binned, as “Source and calibration” says.</source>
        <translation>Las muestras están filtradas o agrupadas, como indica «Fuente y calibración».</translation>
    </message>
    <message>
        <source>Source and calibration</source>
        <translation>Fuente y calibración</translation>
    </message>
    <message>
        <source>Levels are as the logger wrote them. Fadescope adds no calibration.</source>
        <translation>Los niveles son los que escribió el registrador. Fadescope no añade ninguna calibración.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>En total</translation>
    </message>
    <message>
        <source>Filters and bins</source>
        <translation>Filtros y bins</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>The values are as the table gives them.</source>
        <translation>Los valores son los que da la tabla.</translation>
    </message>
    <message>
        <source>This sounding is simulated, and no measurement of a real network.</source>
        <translation>Este sondeo es simulado, no es una medida de una red real.</translation>
    </message>
    <message>
        <source>The levels are those of the stations’ calibrated recordings.</source>
        <translation>Los niveles son los de las grabaciones calibradas de las estaciones.</translation>
    </message>
    <message>
        <source>Interference report</source>
        <translation>Informe de interferencias</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Predicción</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
    <message>
        <source>The worst pair of cells: %1.</source>
        <translation>El peor par de celdas: %1.</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>Only the cells of carrier %1 count here.</source>
        <translation>Aquí solo cuentan las celdas de la portadora %1.</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>Peores pares</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>Conflictos de PCI</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Signal report</source>
        <translation>Informe de señal</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>The source is live. This report is of its last stretch.</source>
        <translation>La fuente es en vivo. Este informe corresponde a su último tramo.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>There is no calibration. Levels are in dBFS, relative to the converter’s full scale, and do not give the power at the antenna.</source>
        <translation>No hay calibración. Los niveles están en dBFS, relativos al fondo de escala del conversor, y no dan la potencia en la antena.</translation>
    </message>
    <message>
        <source>Unit of levels</source>
        <translation>Unidad de los niveles</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Fondo de escala</translation>
    </message>
    <message>
        <source>the user’s value</source>
        <translation>el valor del usuario</translation>
    </message>
    <message>
        <source>a converter of %1 bits, %2, %3</source>
        <translation>un conversor de %1 bits, %2, %3</translation>
    </message>
    <message>
        <source>the source’s own, or its stored table</source>
        <translation>la propia fuente o su tabla guardada</translation>
    </message>
    <message>
        <source>the recording’s metadata</source>
        <translation>los metadatos de la grabación</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>Estadísticas móviles</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marcador</translation>
    </message>
    <message>
        <source>Marked box</source>
        <translation>Recuadro marcado</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Picos</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Running statistics of the bursts</source>
        <translation>Estadísticas móviles de las ráfagas</translation>
    </message>
    <message>
        <source>Burst table</source>
        <translation>Tabla de ráfagas</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Anotaciones</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>Desvanecimiento</translation>
    </message>
    <message>
        <source>Cells on the air: %1. The strongest is %2.</source>
        <translation>Celdas en el aire: %1. La más fuerte es %2.</translation>
    </message>
    <message>
        <source>Strongest: %1</source>
        <translation>La más fuerte: %1</translation>
    </message>
    <message>
        <source>from %1 on</source>
        <translation>a partir de %1</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Fading report</source>
        <translation>Informe de desvanecimiento</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>%1, %2 wide</source>
        <translation>%1, %2 de ancho</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Qué se mide</translation>
    </message>
    <message>
        <source>By the user’s calibration, 0 dB in the file is %1.</source>
        <translation>Según la calibración del usuario, 0 dB en el archivo son %1.</translation>
    </message>
    <message>
        <source>There is no calibration. Levels are in decibels of no known reference.</source>
        <translation>No hay calibración. Los niveles están en decibelios sin referencia conocida.</translation>
    </message>
    <message>
        <source>Sweep report</source>
        <translation>Informe de barridos</translation>
    </message>
</context>
<context>
    <name>CheckPage</name>
    <message>
        <source>Criterion</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Margin (dB)</source>
        <translation>Margen (dB)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>The CINR is not measurable: %1.</source>
        <translation>La CINR no es medible: %1.</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>As given.</source>
        <translation>Según lo indicado.</translation>
    </message>
    <message>
        <source>Best in AWGN</source>
        <translation>Mejor en AWGN</translation>
    </message>
    <message>
        <source>Best in multipath</source>
        <translation>Mejor en multitrayecto</translation>
    </message>
    <message>
        <source>Margin in AWGN</source>
        <translation>Margen en AWGN</translation>
    </message>
    <message>
        <source>Margin in multipath</source>
        <translation>Margen en multitrayecto</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>The most bits a symbol at a bit error rate of 2·10⁻⁴, by IEEE 802.22’s table.</source>
        <translation>El máximo de bits por símbolo con una tasa de error de bit de 2·10⁻⁴, según la tabla de IEEE 802.22.</translation>
    </message>
    <message>
        <source>The CINR over what that scheme needs; with none, over what the sturdiest needs.</source>
        <translation>El exceso de CINR sobre lo que requiere ese esquema; si no hay ninguno, sobre lo que requiere el más robusto.</translation>
    </message>
    <message>
        <source>What each scheme needs</source>
        <translation>Lo que requiere cada esquema</translation>
    </message>
    <message>
        <source>Required C/N (dB)</source>
        <translation>C/N requerida (dB)</translation>
    </message>
    <message>
        <source>AWGN</source>
        <translation>AWGN</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>Multitrayecto</translation>
    </message>
    <message>
        <source>CINR: %1</source>
        <translation>CINR: %1</translation>
    </message>
    <message>
        <source>Level over sensitivity</source>
        <translation>Nivel sobre la sensibilidad</translation>
    </message>
    <message>
        <source>it needs a noise figure</source>
        <translation>requiere una figura de ruido</translation>
    </message>
    <message>
        <source>it needs a calibration</source>
        <translation>requiere una calibración</translation>
    </message>
    <message>
        <source>the signal cannot be told from the noise</source>
        <translation>la señal no se distingue del ruido</translation>
    </message>
    <message>
        <source>Adjacent-channel excess</source>
        <translation>Exceso del canal adyacente</translation>
    </message>
    <message>
        <source>it needs a rejection</source>
        <translation>requiere un valor de rechazo</translation>
    </message>
    <message>
        <source>it needs a channel</source>
        <translation>requiere un canal</translation>
    </message>
    <message>
        <source>the neighbours lie outside the band</source>
        <translation>los canales vecinos quedan fuera de la banda</translation>
    </message>
    <message>
        <source>one neighbour lies outside the band</source>
        <translation>un canal vecino queda fuera de la banda</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>Nivel de bloqueo</translation>
    </message>
    <message>
        <source>it needs a blocking level</source>
        <translation>requiere un nivel de bloqueo</translation>
    </message>
    <message>
        <source>the band ends at the neighbours</source>
        <translation>la banda termina en los canales vecinos</translation>
    </message>
    <message>
        <source>it comes in bursts; select one</source>
        <translation>llega en ráfagas; seleccione una</translation>
    </message>
    <message>
        <source>the samples are clipped</source>
        <translation>las muestras están saturadas</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>sin evaluar</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NO CUMPLE</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>cumple</translation>
    </message>
    <message>
        <source>Not judged: %1.</source>
        <translation>Sin evaluar: %1.</translation>
    </message>
    <message>
        <source>Measured %1, against a limit of %2.</source>
        <translation>Se midió %1, frente a un límite de %2.</translation>
    </message>
    <message>
        <source>  its margin</source>
        <translation>  su margen</translation>
    </message>
    <message>
        <source>Zero or more passes.</source>
        <translation>Cumple con cero o más.</translation>
    </message>
    <message>
        <source>not judged: %1</source>
        <translation>sin evaluar: %1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Fadescope measures RSSI, bursts, CINR and fading in IQ recordings, live radios and drive-test logs.</source>
        <translation>Fadescope mide RSSI, ráfagas, CINR y desvanecimiento en grabaciones IQ, radios en vivo y registros de drive test.</translation>
    </message>
    <message>
        <source>Try:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze --help

Numbers take SI suffixes (2.4M, 433.92MHz, 5ms).
Exit status: 0 done, 1 bad input, 2 bad usage.</source>
        <translation>Pruebe:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze --help

Los números admiten sufijos SI (2.4M, 433.92MHz, 5ms).
Código de salida: 0 correcto, 1 entrada errónea, 2 uso incorrecto.</translation>
    </message>
    <message>
        <source>With any command</source>
        <translation>Con cualquier comando</translation>
    </message>
    <message>
        <source>measure radio recordings, live radios and drive tests</source>
        <translation>medir grabaciones de radio, radios en vivo y drive tests</translation>
    </message>
</context>
<context>
    <name>Composer</name>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1: primeras %2 filas de %3</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>No hay ninguna.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>How it is obtained</source>
        <translation>Cómo se obtiene</translation>
    </message>
    <message>
        <source>%1 · made on %2 with Fadescope %3.</source>
        <translation>%1 · generado el %2 con Fadescope %3.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>… and %1 more, which --json lists.</source>
        <translation>… y %1 más, que se listan con --json.</translation>
    </message>
    <message>
        <source>A recording (SigMF, WAV, raw IQ, sdriq, iq.tar, NumPy, MATLAB, CSV and more), or demo:NAME (%1); or live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, - (standard input), replay:FILE, demo:radio, demo:channel</source>
        <translation>Una grabación (SigMF, WAV, IQ en bruto, sdriq, iq.tar, NumPy, MATLAB, CSV y otros) o demo:NAME (%1); o en vivo: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, - (entrada estándar), replay:FILE, demo:radio, demo:channel</translation>
    </message>
    <message>
        <source>Print one JSON object, and nothing else</source>
        <translation>Imprime un objeto JSON y nada más</translation>
    </message>
</context>
<context>
    <name>DecodeCommand</name>
    <message>
        <source>What a REP-REQ or a REP-RSP says</source>
        <translation>Lo que dice un REP-REQ o un REP-RSP</translation>
    </message>
    <message>
        <source>Its bytes, such as 24 01 03 09 01 18</source>
        <translation>Sus bytes, como 24 01 03 09 01 18</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Decodificado</translation>
    </message>
</context>
<context>
    <name>DevicesCommand</name>
    <message>
        <source>List the radios that SoapySDR finds, each with the SOURCE that opens it</source>
        <translation>Lista las radios que encuentra SoapySDR, cada una con el SOURCE que la abre</translation>
    </message>
    <message>
        <source>Narrows the search, such as driver=rtlsdr; or remote=HOST for a SoapySDRServer</source>
        <translation>Acota la búsqueda, como driver=rtlsdr; o remote=HOST para un SoapySDRServer</translation>
    </message>
    <message>
        <source>“fadescope-cli info SOURCE” shows what a radio can be set to.</source>
        <translation>«fadescope-cli info SOURCE» muestra qué ajustes admite una radio.</translation>
    </message>
    <message>
        <source>No radio was found. Check its cable, and that its SoapySDR module is installed.</source>
        <translation>No se encontró ninguna radio. Compruebe su cable y que su módulo SoapySDR esté instalado.</translation>
    </message>
    <message>
        <source>Simulated radio</source>
        <translation>Radio simulada</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
</context>
<context>
    <name>EncodeCommand</name>
    <message>
        <source>A REP-REQ or a REP-RSP in hexadecimal, with the elements that are given</source>
        <translation>Un REP-REQ o un REP-RSP en hexadecimal, con los elementos indicados</translation>
    </message>
    <message>
        <source>1.9: the report period</source>
        <translation>1.9: el período de informe</translation>
    </message>
    <message>
        <source>1.10: its low eight bits are sent</source>
        <translation>1.10: se envían sus ocho bits bajos</translation>
    </message>
    <message>
        <source>1.11: asks for the CINR, averaged with 1/16 to 16/16</source>
        <translation>1.11: pide la CINR, promediada con 1/16 a 16/16</translation>
    </message>
    <message>
        <source>1.12: the same for the RSSI</source>
        <translation>1.12: lo mismo para el RSSI</translation>
    </message>
    <message>
        <source>1.12 (default: allocated)</source>
        <translation>1.12 (por defecto: allocated)</translation>
    </message>
    <message>
        <source>2.6: in dB, one for each signal; sent from −10 to 53</source>
        <translation>2.6: en dB, uno por señal; se envía de −10 a 53</translation>
    </message>
    <message>
        <source>2.7: in dBm, such as --rssi=-80,-91; sent from −123 to −20</source>
        <translation>2.7: en dBm, como --rssi=-80,-91; se envía de −123 a −20</translation>
    </message>
    <message>
        <source>Give the elements of either a REP-REQ or a REP-RSP.</source>
        <translation>Indique los elementos de un REP-REQ o bien los de un REP-RSP.</translation>
    </message>
    <message>
        <source>--cinr and --rssi need equally many values.</source>
        <translation>--cinr y --rssi requieren el mismo número de valores.</translation>
    </message>
</context>
<context>
    <name>FadeMarginPage</name>
    <message>
        <source>Fade margin</source>
        <translation>Margen de desvan.</translation>
    </message>
    <message>
        <source>The median level over the threshold, at the cell’s edge.</source>
        <translation>El exceso del nivel mediano sobre el umbral, en el borde de la celda.</translation>
    </message>
    <message>
        <source>Served at the edge</source>
        <translation>Cubierto en el borde</translation>
    </message>
    <message>
        <source>The share of places on the edge where shadowing leaves the level over the threshold.</source>
        <translation>La proporción de lugares del borde donde el sombreado deja el nivel por encima del umbral.</translation>
    </message>
    <message>
        <source>Served over the area</source>
        <translation>Cubierto en el área</translation>
    </message>
    <message>
        <source>The same share over the whole cell, by Jakes’s formula.</source>
        <translation>La misma proporción en toda la celda, según la fórmula de Jakes.</translation>
    </message>
    <message>
        <source>Range that is left</source>
        <translation>Alcance restante</translation>
    </message>
    <message>
        <source>The cell’s radius with this margin, against that with none.</source>
        <translation>El radio de la celda con este margen, frente al radio sin margen.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Fade margin at the edge (dB)</source>
        <translation>Margen de desvanecimiento en el borde (dB)</translation>
    </message>
    <message>
        <source>Places served (%)</source>
        <translation>Lugares cubiertos (%)</translation>
    </message>
    <message>
        <source>At the edge</source>
        <translation>En el borde</translation>
    </message>
    <message>
        <source>Over the area</source>
        <translation>En el área</translation>
    </message>
</context>
<context>
    <name>FadingCharts</name>
    <message>
        <source>Delays need a known waveform. In the side bar, name a reference or take them from a cell.</source>
        <translation>Los retardos requieren una forma de onda conocida. En la barra lateral, indique una referencia o tómelos de una celda.</translation>
    </message>
    <message>
        <source>Power delay profile</source>
        <translation>Perfil de potencia-retardo</translation>
    </message>
    <message>
        <source>Delay (ns)</source>
        <translation>Retardo (ns)</translation>
    </message>
    <message>
        <source>Power (dB)</source>
        <translation>Potencia (dB)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Retardo medio</translation>
    </message>
    <message>
        <source>Delay spread of each response</source>
        <translation>Dispersión del retardo por respuesta</translation>
    </message>
    <message>
        <source>RMS delay spread (ns)</source>
        <translation>Dispersión RMS del retardo (ns)</translation>
    </message>
    <message>
        <source>Responses below (%)</source>
        <translation>Respuestas por debajo (%)</translation>
    </message>
    <message>
        <source>The waveform is too narrow to show any spread.</source>
        <translation>La forma de onda es demasiado estrecha para mostrar dispersión.</translation>
    </message>
    <message>
        <source>Noise hides the weaker paths.</source>
        <translation>El ruido oculta los trayectos más débiles.</translation>
    </message>
    <message>
        <source>Of the mean profile</source>
        <translation>Del perfil medio</translation>
    </message>
    <message>
        <source>Correlation over frequency</source>
        <translation>Correlación en frecuencia</translation>
    </message>
    <message>
        <source>Spacing (MHz)</source>
        <translation>Separación (MHz)</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlación</translation>
    </message>
    <message>
        <source>A half: %1</source>
        <translation>Mitad: %1</translation>
    </message>
    <message>
        <source>1/(5τ)</source>
        <translation>1/(5τ)</translation>
    </message>
    <message>
        <source>The channel</source>
        <translation>El canal</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tiempo (ms)</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>Offset (MHz)</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envolvente</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Nivel (%1)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>Media local</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Rayleigh plot</source>
        <translation>Gráfico de Rayleigh</translation>
    </message>
    <message>
        <source>Level relative to the RMS level (dB)</source>
        <translation>Nivel respecto al nivel RMS (dB)</translation>
    </message>
    <message>
        <source>Time below (%)</source>
        <translation>Tiempo por debajo (%)</translation>
    </message>
    <message>
        <source>95 % band</source>
        <translation>Banda del 95 %</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>Bajo el ruido</translation>
    </message>
    <message>
        <source>Density of the power</source>
        <translation>Densidad de la potencia</translation>
    </message>
    <message>
        <source>Density of the envelope</source>
        <translation>Densidad de la envolvente</translation>
    </message>
    <message>
        <source>Power over its mean</source>
        <translation>Potencia respecto a su media</translation>
    </message>
    <message>
        <source>Envelope over its RMS value</source>
        <translation>Envolvente respecto a su valor RMS</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Two rays are two lines, with no spread between them.</source>
        <translation>Dos rayos son dos líneas, sin dispersión entre ellas.</translation>
    </message>
    <message>
        <source>There is no fast fading to measure.</source>
        <translation>No hay desvanecimiento rápido que medir.</translation>
    </message>
    <message>
        <source>Fade duration</source>
        <translation>Duración del desvan.</translation>
    </message>
    <message>
        <source>Crossing rate</source>
        <translation>Tasa de cruces</translation>
    </message>
    <message>
        <source>Threshold relative to the RMS level (dB)</source>
        <translation>Umbral respecto al nivel RMS (dB)</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>Duración media</translation>
    </message>
    <message>
        <source>Fades a second</source>
        <translation>Desvan. por segundo</translation>
    </message>
    <message>
        <source>There are too few fades above the noise to count.</source>
        <translation>Hay muy pocos desvanecimientos por encima del ruido para contarlos.</translation>
    </message>
    <message>
        <source>Theory: %1</source>
        <translation>Teoría: %1</translation>
    </message>
    <message>
        <source>Doppler spectrum</source>
        <translation>Espectro Doppler</translation>
    </message>
    <message>
        <source>Doppler shift (Hz)</source>
        <translation>Desplazamiento Doppler (Hz)</translation>
    </message>
    <message>
        <source>Density (dB/Hz)</source>
        <translation>Densidad (dB/Hz)</translation>
    </message>
    <message>
        <source>Levels alone have no phase, and so no Doppler spectrum.</source>
        <translation>Los niveles por sí solos no tienen fase ni, por tanto, espectro Doppler.</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Clásico</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Autocorrelation of the envelope</source>
        <translation>Autocorrelación de la envolvente</translation>
    </message>
    <message>
        <source>Lag (ms)</source>
        <translation>Retardo (ms)</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Teoría</translation>
    </message>
    <message>
        <source>Coherence time: %1</source>
        <translation>Tiempo de coherencia: %1</translation>
    </message>
    <message>
        <source>No shadowing is taken out, so the mean is that of the whole record.</source>
        <translation>No se elimina el sombreado, así que la media es la de todo el registro.</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Sombreado</translation>
    </message>
    <message>
        <source>Local mean, from its average in dB</source>
        <translation>Media local, respecto a su promedio en dB</translation>
    </message>
    <message>
        <source>Density (1/dB)</source>
        <translation>Densidad (1/dB)</translation>
    </message>
    <message>
        <source>There is no shadowing to speak of.</source>
        <translation>No hay sombreado apreciable.</translation>
    </message>
    <message>
        <source>Shadowing needs a record of 200 wavelengths.</source>
        <translation>El sombreado requiere un registro de 200 longitudes de onda.</translation>
    </message>
    <message>
        <source>Normal, σ = %1</source>
        <translation>Normal, σ = %1</translation>
    </message>
</context>
<context>
    <name>FadingCommand</name>
    <message>
        <source>Tell what kind of fading a signal or a log of levels has, and measure it</source>
        <translation>Identifica y mide el tipo de desvanecimiento de una señal o de un registro de niveles</translation>
    </message>
    <message>
        <source>%1; or a table of times and levels</source>
        <translation>%1; o una tabla de tiempos y niveles</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Write the statistics of every threshold as CSV</source>
        <translation>Escribe las estadísticas de cada umbral como CSV</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli fading demo:fading
  fadescope-cli fading drive.csv --column rssi --speed 50km/h --center 900M
  fadescope-cli fading sounding.cf32 --rate 20M --reference zc:511:25</source>
        <translation>Ejemplos:
  fadescope-cli fading demo:fading
  fadescope-cli fading drive.csv --column rssi --speed 50km/h --center 900M
  fadescope-cli fading sounding.cf32 --rate 20M --reference zc:511:25</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
</context>
<context>
    <name>FadingOptions</name>
    <message>
        <source>Fading (what is not given is found from the signal)</source>
        <translation>Desvanecimiento (lo que no se indica se obtiene de la señal)</translation>
    </message>
    <message>
        <source>A log’s column of levels, by its name or its number</source>
        <translation>La columna de niveles de un registro, por nombre o por número</translation>
    </message>
    <message>
        <source>Such as 50km/h. With --center, the local mean is 40 wavelengths</source>
        <translation>Por ejemplo, 50km/h. Con --center, la media local abarca 40 longitudes de onda</translation>
    </message>
    <message>
        <source>The window that parts shadowing from fast fading</source>
        <translation>La ventana que separa el sombreado del desvanecimiento rápido</translation>
    </message>
    <message>
        <source>Take the envelope from the carrier, the power, the bursts or a cell</source>
        <translation>Toma la envolvente de la portadora, la potencia, las ráfagas o una celda</translation>
    </message>
    <message>
        <source>Take it from the pilots of this PCI or preamble index</source>
        <translation>La toma de los pilotos de este PCI o índice de preámbulo</translation>
    </message>
    <message>
        <source>Take this band as the carrier and its Doppler spread</source>
        <translation>Toma esta banda como la portadora y su dispersión Doppler</translation>
    </message>
    <message>
        <source>OFFSET:WIDTH, such as 12k:200</source>
        <translation>OFFSET:WIDTH, como 12k:200</translation>
    </message>
    <message>
        <source>The Doppler spectrum to assume of levels alone: classical (default) or flat</source>
        <translation>El espectro Doppler supuesto si solo hay niveles: classical (por defecto) o flat</translation>
    </message>
    <message>
        <source>The waveform that is sent over and over, for delays: zc:LENGTH:ROOT, pn:ORDER or a file</source>
        <translation>La forma de onda que se envía repetidamente, para los retardos: zc:LENGTH:ROOT, pn:ORDER o un archivo</translation>
    </message>
</context>
<context>
    <name>FadingText</name>
    <message>
        <source>Rayleigh</source>
        <translation>Rayleigh</translation>
    </message>
    <message>
        <source>Rice</source>
        <translation>Rice</translation>
    </message>
    <message>
        <source>Nakagami</source>
        <translation>Nakagami</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>Log-normal</translation>
    </message>
    <message>
        <source>−∞ dB</source>
        <translation>−∞ dB</translation>
    </message>
    <message>
        <source>K under %1</source>
        <translation>K menor que %1</translation>
    </message>
    <message>
        <source>K = %1 (%2 to %3)</source>
        <translation>K = %1 (%2 a %3)</translation>
    </message>
    <message>
        <source>m = %1 (%2 to %3)</source>
        <translation>m = %1 (%2 a %3)</translation>
    </message>
    <message>
        <source>β = %1 (%2 to %3)</source>
        <translation>β = %1 (%2 a %3)</translation>
    </message>
    <message>
        <source>σ = %1 dB (%2 to %3)</source>
        <translation>σ = %1 dB (%2 a %3)</translation>
    </message>
    <message>
        <source>Noise, not fading</source>
        <translation>Ruido, no desvanecimiento</translation>
    </message>
    <message>
        <source>Modulation, not fading</source>
        <translation>Modulación, no desvanecimiento</translation>
    </message>
    <message>
        <source>Steady bursts: no fading in %1</source>
        <translation>Ráfagas estables: sin desvanecimiento en %1</translation>
    </message>
    <message>
        <source>A steady signal: no fading in %1</source>
        <translation>Señal estable: sin desvanecimiento en %1</translation>
    </message>
    <message>
        <source>Two rays, %1 apart, that beat at %2</source>
        <translation>Dos rayos, con %1 de diferencia, que baten a %2</translation>
    </message>
    <message>
        <source>Shadowing of %1; the record shows no fast fading</source>
        <translation>Sombreado de %1; el registro no muestra desvanecimiento rápido</translation>
    </message>
    <message>
        <source>The level varies by %1, but the record is too short to tell how</source>
        <translation>El nivel varía en %1, pero el registro es demasiado corto para saber cómo</translation>
    </message>
    <message>
        <source>Fading, nearest to %1</source>
        <translation>Desvanecimiento, más cercano a %1</translation>
    </message>
    <message>
        <source>%1 fading</source>
        <translation>Desvanecimiento %1</translation>
    </message>
    <message>
        <source>maximum Doppler %1</source>
        <translation>Doppler máximo %1</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>aprox. %1</translation>
    </message>
    <message>
        <source>with %1 of shadowing</source>
        <translation>con %1 de sombreado</translation>
    </message>
    <message>
        <source>delay spread %1</source>
        <translation>dispersión del retardo %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Against fast fading: coding, interleaving, hopping, diversity.</source>
        <translation>Contra el desvanecimiento rápido: codificación, entrelazado, salto de frecuencia, diversidad.</translation>
    </message>
    <message>
        <source>Against shadowing: a fade margin, more power, smaller cells.</source>
        <translation>Contra el sombreado: margen de desvanecimiento, más potencia, celdas más pequeñas.</translation>
    </message>
    <message>
        <source>Against delay spread: an equaliser, spreading, OFDM, directional antennas.</source>
        <translation>Contra la dispersión del retardo: ecualizador, espectro ensanchado, OFDM, antenas direccionales.</translation>
    </message>
    <message>
        <source>Slower fading would need a longer record to show.</source>
        <translation>Un desvanecimiento más lento solo se vería en un registro más largo.</translation>
    </message>
    <message>
        <source>Record for longer, or move faster.</source>
        <translation>Grabe durante más tiempo o muévase más rápido.</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>Desvanecimiento</translation>
    </message>
    <message>
        <source>The simplest model that the data do not reject by enough to matter.</source>
        <translation>El modelo más simple que los datos no rechazan de forma apreciable.</translation>
    </message>
    <message>
        <source>Rice K</source>
        <translation>K de Rice</translation>
    </message>
    <message>
        <source>The direct ray’s power over that of all others, by maximum likelihood.</source>
        <translation>La potencia del rayo directo frente a la de todos los demás, por máxima verosimilitud.</translation>
    </message>
    <message>
        <source>Maximum Doppler</source>
        <translation>Doppler máximo</translation>
    </message>
    <message>
        <source>Half the width of the Doppler spectrum; of levels alone, from how fast they change.</source>
        <translation>La mitad del ancho del espectro Doppler; si solo hay niveles, según la rapidez con que cambian.</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>σ sombreado</translation>
    </message>
    <message>
        <source>The standard deviation of the slow part of the level, in dB.</source>
        <translation>La desviación estándar de la parte lenta del nivel, en dB.</translation>
    </message>
    <message>
        <source>Margin for 99 %</source>
        <translation>Margen para 99 %</translation>
    </message>
    <message>
        <source>How far the fast fading dips under the local mean, for 1 % of the time.</source>
        <translation>Cuánto cae el desvanecimiento rápido bajo la media local durante el 1 % del tiempo.</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>Dos rayos</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Sombreado</translation>
    </message>
    <message>
        <source>Too short</source>
        <translation>Muy corto</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Estable</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulación</translation>
    </message>
    <message>
        <source>no direct ray</source>
        <translation>sin rayo directo</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>Doppler</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Disp. retardo</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>What was simulated, then what is measured.</source>
        <translation>Primero lo simulado y luego lo medido.</translation>
    </message>
    <message>
        <source>a carrier</source>
        <translation>una portadora</translation>
    </message>
    <message>
        <source>the signal’s power</source>
        <translation>la potencia de la señal</translation>
    </message>
    <message>
        <source>the bursts</source>
        <translation>las ráfagas</translation>
    </message>
    <message>
        <source>the pilots of cell %1</source>
        <translation>los pilotos de la celda %1</translation>
    </message>
    <message>
        <source>the sounding</source>
        <translation>el sondeo</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>What gave the envelope.</source>
        <translation>De dónde se obtuvo la envolvente.</translation>
    </message>
    <message>
        <source>Mean level</source>
        <translation>Nivel medio</translation>
    </message>
    <message>
        <source>The mean of the linear power.</source>
        <translation>La media de la potencia lineal.</translation>
    </message>
    <message>
        <source>Tuning offset</source>
        <translation>Offset de sintonía</translation>
    </message>
    <message>
        <source>The middle of the Doppler spectrum, from the source’s centre. It does not count as spread.</source>
        <translation>El centro del espectro Doppler, respecto al centro de la fuente. No cuenta como dispersión.</translation>
    </message>
    <message>
        <source>Filtered to</source>
        <translation>Filtrado a</translation>
    </message>
    <message>
        <source>The band that was measured. Noise outside it would add false crossings.</source>
        <translation>La banda medida. El ruido fuera de ella añadiría cruces falsos.</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>Media local</translation>
    </message>
    <message>
        <source>whole record</source>
        <translation>todo el registro</translation>
    </message>
    <message>
        <source>The window that parts shadowing from fast fading: 40 wavelengths, or down to 10 under rough shadowing. With no shadowing to take out, it is the whole record.</source>
        <translation>La ventana que separa el sombreado del desvanecimiento rápido: 40 longitudes de onda, o hasta solo 10 con sombreado brusco. Si no hay sombreado que eliminar, es todo el registro.</translation>
    </message>
    <message>
        <source>Independent samples</source>
        <translation>Muestras indep.</translation>
    </message>
    <message>
        <source>What the correlated samples are worth. Tests and intervals count these.</source>
        <translation>A cuántas equivalen las muestras correlacionadas. Las pruebas y los intervalos cuentan estas.</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>se ajusta</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>no se ajusta</translation>
    </message>
    <message>
        <source>fits roughly</source>
        <translation>se ajusta aproximadamente</translation>
    </message>
    <message>
        <source>%1 ✓</source>
        <translation>%1 ✓</translation>
    </message>
    <message>
        <source>It %1: the distribution is missed by up to %2 % of the time, which chance would exceed in %3 % of records (Kolmogorov-Smirnov). Intervals hold 95 %.</source>
        <translation>El modelo %1: se aparta de la distribución hasta en un %2 % del tiempo, lo que el azar superaría en el %3 % de los registros (Kolmogórov-Smirnov). Los intervalos son del 95 %.</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>clásico</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>RMS Doppler</source>
        <translation>Doppler RMS</translation>
    </message>
    <message>
        <source>The standard deviation of the Doppler spectrum.</source>
        <translation>La desviación estándar del espectro Doppler.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1, supuesto</translation>
    </message>
    <message>
        <source>nearer %1</source>
        <translation>más bien %1</translation>
    </message>
    <message>
        <source>Classical has horns at its edges, and is usual outdoors. Levels alone cannot tell.</source>
        <translation>El clásico tiene picos en los bordes y es el habitual en exteriores. Solo con niveles no se puede distinguir.</translation>
    </message>
    <message>
        <source>Coherence time</source>
        <translation>Tiempo de coherencia</translation>
    </message>
    <message>
        <source>The lag at which the envelope’s autocovariance has fallen to a half.</source>
        <translation>El retardo al que la autocovarianza de la envolvente cae a la mitad.</translation>
    </message>
    <message>
        <source>Fades under −10 dB</source>
        <translation>Desvan. bajo −10 dB</translation>
    </message>
    <message>
        <source>Counted downward crossings. Under ten of them give no figure.</source>
        <translation>Cruces descendentes contados. Con menos de diez no se da un valor.</translation>
    </message>
    <message>
        <source>Their duration</source>
        <translation>Su duración</translation>
    </message>
    <message>
        <source>The time below, over the number of fades.</source>
        <translation>El tiempo por debajo, dividido entre el número de desvanecimientos.</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Para %1</translation>
    </message>
    <message>
        <source>%1; in all %2</source>
        <translation>%1; total %2</translation>
    </message>
    <message>
        <source>Under the local mean, by the best model; counted in the record: %1. “In all” is under the whole record’s mean, shadowing included.</source>
        <translation>Bajo la media local, según el mejor modelo; contado en el registro: %1. «Total» es bajo la media de todo el registro, incluido el sombreado.</translation>
    </message>
    <message>
        <source>too few such fades</source>
        <translation>muy pocos desvanecimientos así</translation>
    </message>
    <message>
        <source>RMS delay spread</source>
        <translation>Disp. retardo RMS</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>menos de %1</translation>
    </message>
    <message>
        <source>The second central moment of the profile above the noise, less the waveform’s own.</source>
        <translation>El segundo momento central del perfil por encima del ruido, menos el de la propia forma de onda.</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Retardo medio</translation>
    </message>
    <message>
        <source>After the first tap that shows.</source>
        <translation>Tras el primer tap visible.</translation>
    </message>
    <message>
        <source>Coherence, measured</source>
        <translation>Coherencia, medida</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>más de %1</translation>
    </message>
    <message>
        <source>The spacing at which the correlation of the complex gain has fallen to a half.</source>
        <translation>La separación a la que la correlación de la ganancia compleja cae a la mitad.</translation>
    </message>
    <message>
        <source>Coherence, 1/(5τ)</source>
        <translation>Coherencia, 1/(5τ)</translation>
    </message>
    <message>
        <source>The rule of thumb.</source>
        <translation>La regla práctica.</translation>
    </message>
    <message>
        <source>For this signal</source>
        <translation>Para esta señal</translation>
    </message>
    <message>
        <source>selective</source>
        <translation>selectivo</translation>
    </message>
    <message>
        <source>Selective if it is wider than 1/(5τ).</source>
        <translation>Selectivo si es más ancha que 1/(5τ).</translation>
    </message>
    <message>
        <source>CINR (pilot)</source>
        <translation>CINR (pilotos)</translation>
    </message>
    <message>
        <source>The power that the taps explain, over all the rest in the waveform’s band.</source>
        <translation>La potencia que explican los taps, frente a todo el resto en la banda de la forma de onda.</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>The periods of the reference that were measured.</source>
        <translation>Los períodos de la referencia que se midieron.</translation>
    </message>
    <message>
        <source>hidden by noise</source>
        <translation>oculta por el ruido</translation>
    </message>
    <message>
        <source>Clock error</source>
        <translation>Error de reloj</translation>
    </message>
    <message>
        <source>%1 ppm</source>
        <translation>%1 ppm</translation>
    </message>
    <message>
        <source>By how much the sender’s sample clock is ahead. It has been taken out.</source>
        <translation>Cuánto se adelanta el reloj de muestreo del emisor. Ya se ha compensado.</translation>
    </message>
    <message>
        <source>True · measured</source>
        <translation>Real · medido</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Retardos</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Doppler and fades</source>
        <translation>Doppler y desvanecimientos</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Margen de desvan.</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envolvente</translation>
    </message>
    <message>
        <source>Threshold (dB)</source>
        <translation>Umbral (dB)</translation>
    </message>
    <message>
        <source>Time below (%)</source>
        <translation>Tiempo por debajo (%)</translation>
    </message>
    <message>
        <source>Fades (/s)</source>
        <translation>Desvan. (/s)</translation>
    </message>
    <message>
        <source>Duration (ms)</source>
        <translation>Duración (ms)</translation>
    </message>
</context>
<context>
    <name>FigureText</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>(Power in the bursts − floor) / floor, with the floor taken in the same band while it is idle. It is blind to interference that is present only during a burst.</source>
        <translation>(Potencia en las ráfagas − piso) / piso, con el piso tomado en la misma banda mientras está libre. No detecta la interferencia presente solo durante una ráfaga.</translation>
    </message>
    <message>
        <source>(Power in the signal’s band − floor) / floor, with the floor taken beside it. For a carrier, the noise is that of the whole channel. It is blind to co-channel interference.</source>
        <translation>(Potencia en la banda de la señal − piso) / piso, con el piso tomado a su lado. Para una portadora, el ruido es el de todo el canal. No detecta la interferencia cocanal.</translation>
    </message>
    <message>
        <source>From the second and fourth moments (M2M4), with the noise of the whole channel. It needs a constant envelope and a steady level.</source>
        <translation>A partir de los momentos segundo y cuarto (M2M4), con el ruido de todo el canal. Requiere envolvente constante y nivel estable.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>The sample type by its SigMF name, and the kind of file.</source>
        <translation>El tipo de muestra por su nombre SigMF, y la clase de archivo.</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Tasa de muestreo</translation>
    </message>
    <message>
        <source>From the file, its name, or you.</source>
        <translation>Según el archivo, su nombre o lo que usted indique.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>se desconoce</translation>
    </message>
    <message>
        <source>From the file, its name, or you. Without it, frequencies are offsets.</source>
        <translation>Según el archivo, su nombre o lo que usted indique. Sin él, las frecuencias son offsets.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Whole IQ samples in the file.</source>
        <translation>Muestras IQ completas del archivo.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Samples divided by the sample rate.</source>
        <translation>Las muestras divididas entre la tasa de muestreo.</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>Muestras perdidas</translation>
    </message>
    <message>
        <source>Missing from the stream, and left out of every figure.</source>
        <translation>Faltan en el flujo y se excluyen de todos los resultados.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Grabado</translation>
    </message>
    <message>
        <source>The file gives %1.</source>
        <translation>El archivo indica %1.</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Flujos</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Resintonías</translation>
    </message>
    <message>
        <source>The centre is that at the start of the selection.</source>
        <translation>El centro es el del inicio de la selección.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Latitude and longitude, as the file gives them.</source>
        <translation>Latitud y longitud, tal como las da el archivo.</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Anotaciones</translation>
    </message>
    <message>
        <source>Boxes that the file’s author marked.</source>
        <translation>Recuadros marcados por el autor del archivo.</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>%1, %2 wide</source>
        <translation>%1, %2 de ancho</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Noise density</source>
        <translation>Densidad de ruido</translation>
    </message>
    <message>
        <source>Spectrum peak</source>
        <translation>Pico del espectro</translation>
    </message>
    <message>
        <source>%1 in the channel</source>
        <translation>%1 en el canal</translation>
    </message>
    <message>
        <source>Not measurable: %1.</source>
        <translation>No medible: %1.</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, en %2</translation>
    </message>
    <message>
        <source>Transmissions that start or stop, found in time and frequency above the idle floor.</source>
        <translation>Transmisiones que empiezan o terminan, detectadas en tiempo y frecuencia sobre el piso en reposo.</translation>
    </message>
    <message>
        <source>RSSI, exact</source>
        <translation>RSSI, exacto</translation>
    </message>
    <message>
        <source>Mean |x|² over the selection and the channel, averaged in linear power.</source>
        <translation>Media de |x|² en la selección y el canal, promediada en potencia lineal.</translation>
    </message>
    <message>
        <source>RSSI, abs-mean</source>
        <translation>RSSI, media abs.</translation>
    </message>
    <message>
        <source>IEEE 802.16’s estimate from the mean absolute value of I and Q. It is true for Gaussian signals only.</source>
        <translation>La estimación de IEEE 802.16 a partir del valor absoluto medio de I y Q. Solo es correcta para señales gaussianas.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Abs-mean less exact: 0 dB for noise and OFDM, +1.05 dB for a tone.</source>
        <translation>Media absoluta menos exacto: 0 dB para ruido y OFDM, +1.05 dB para un tono.</translation>
    </message>
    <message>
        <source>Peak sample</source>
        <translation>Muestra pico</translation>
    </message>
    <message>
        <source>The power of the strongest single sample.</source>
        <translation>La potencia de la muestra individual más fuerte.</translation>
    </message>
    <message>
        <source>Peak to average</source>
        <translation>Pico a media</translation>
    </message>
    <message>
        <source>The peak over the exact RSSI.</source>
        <translation>El pico respecto al RSSI exacto.</translation>
    </message>
    <message>
        <source>IEEE 802.16’s recursion in linear power, with α = %1/16, over reports of %2.</source>
        <translation>La recursión de IEEE 802.16 en potencia lineal, con α = %1/16, sobre informes de %2.</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>Media móvil</translation>
    </message>
    <message>
        <source>This is its last value.</source>
        <translation>Este es su último valor.</translation>
    </message>
    <message>
        <source>Running deviation</source>
        <translation>Desviación móvil</translation>
    </message>
    <message>
        <source>This is the linear deviation, given as a level.</source>
        <translation>Es la desviación lineal, expresada como nivel.</translation>
    </message>
    <message>
        <source>Report code</source>
        <translation>Código de informe</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -123 dBm (0x00) to -40 dBm (0x53).</source>
        <translation>La media móvil en pasos de 1 dB, de -123 dBm (0x00) a -40 dBm (0x53).</translation>
    </message>
    <message>
        <source>The lowest level that a tenth of the band sits at, in the average spectrum or between the bursts.</source>
        <translation>El nivel más bajo en que se sitúa una décima parte de la banda, en el espectro promedio o entre las ráfagas.</translation>
    </message>
    <message>
        <source>Of the average spectrum, corrected for a tone that lies between bins.</source>
        <translation>Del espectro promedio, con corrección para un tono situado entre bins.</translation>
    </message>
    <message>
        <source>Peak frequency</source>
        <translation>Frec. del pico</translation>
    </message>
    <message>
        <source>Interpolated between bins.</source>
        <translation>Interpolada entre bins.</translation>
    </message>
    <message>
        <source>Occupied width</source>
        <translation>Ancho ocupado</translation>
    </message>
    <message>
        <source>The bandwidth that holds 99 % of the channel’s power, noise included.</source>
        <translation>El ancho de banda que contiene el 99 % de la potencia del canal, incluido el ruido.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>The resolution bandwidth: the noise bandwidth of one bin. FFT %1, %2 window, %3 frames averaged.</source>
        <translation>El ancho de banda de resolución: el ancho de banda de ruido de un bin. FFT de %1, ventana %2, %3 tramas promediadas.</translation>
    </message>
    <message>
        <source>The power in a neighbour of the same width, relative to the channel’s.</source>
        <translation>La potencia en un canal vecino del mismo ancho, respecto a la del canal.</translation>
    </message>
    <message>
        <source>Channel power</source>
        <translation>Potencia de canal</translation>
    </message>
    <message>
        <source>The average spectrum’s density, integrated over the channel.</source>
        <translation>La densidad del espectro promedio, integrada en el canal.</translation>
    </message>
    <message>
        <source>Lower adjacent</source>
        <translation>Adyacente inf.</translation>
    </message>
    <message>
        <source>Upper adjacent</source>
        <translation>Adyacente sup.</translation>
    </message>
    <message>
        <source>The noise is counted over %1.</source>
        <translation>El ruido se cuenta en %1.</translation>
    </message>
    <message>
        <source>CINR, burst</source>
        <translation>CINR, ráfaga</translation>
    </message>
    <message>
        <source>CINR, spectral</source>
        <translation>CINR, espectral</translation>
    </message>
    <message>
        <source>CINR, moments</source>
        <translation>CINR, momentos</translation>
    </message>
    <message>
        <source>not measurable</source>
        <translation>no medible</translation>
    </message>
    <message>
        <source>IEEE 802.16’s running mean over the bursts in order of time, in linear units, with α = %1/16.</source>
        <translation>La media móvil de IEEE 802.16 sobre las ráfagas en orden temporal, en unidades lineales, con α = %1/16.</translation>
    </message>
    <message>
        <source>The linear deviation that goes with the running mean, in decibels.</source>
        <translation>La desviación lineal asociada a la media móvil, en decibelios.</translation>
    </message>
    <message>
        <source>Mean RSSI</source>
        <translation>RSSI medio</translation>
    </message>
    <message>
        <source>RSSI deviation</source>
        <translation>Desv. de RSSI</translation>
    </message>
    <message>
        <source>Mean CINR</source>
        <translation>CINR media</translation>
    </message>
    <message>
        <source>CINR deviation</source>
        <translation>Desv. de CINR</translation>
    </message>
    <message>
        <source>CINR code</source>
        <translation>Código CINR</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -10 dB (0x00) to 53 dB (0x3F).</source>
        <translation>La media móvil en pasos de 1 dB, de -10 dB (0x00) a 53 dB (0x3F).</translation>
    </message>
    <message>
        <source>RSSI code</source>
        <translation>Código RSSI</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -123 dBm (0x00) to -20 dBm (0x67).</source>
        <translation>La media móvil en pasos de 1 dB, de -123 dBm (0x00) a -20 dBm (0x67).</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Bajo %1</translation>
    </message>
    <message>
        <source>%1 (Rayleigh %2)</source>
        <translation>%1 (Rayleigh %2)</translation>
    </message>
    <message>
        <source>The share of the time that the envelope spends this far below its RMS level, and what Rayleigh fading gives.</source>
        <translation>La proporción del tiempo que la envolvente pasa a esta distancia por debajo de su nivel RMS, y lo que da el desvanecimiento Rayleigh.</translation>
    </message>
    <message>
        <source>Exceeded %1</source>
        <translation>Superado el %1</translation>
    </message>
    <message>
        <source>The power over the mean that this share of the samples exceeds. It needs ten such samples.</source>
        <translation>La potencia sobre la media que supera esta proporción de las muestras. Requiere diez muestras así.</translation>
    </message>
    <message>
        <source>Of the average spectrum. On a peak it is corrected for a tone that lies between bins.</source>
        <translation>Del espectro promedio. En un pico se corrige para un tono situado entre bins.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>The delta marker less the marker. Shift+click on the spectrum places it.</source>
        <translation>El marcador delta menos el marcador. Se coloca con Mayús+clic en el espectro.</translation>
    </message>
    <message>
        <source>Δ frequency</source>
        <translation>Δ frecuencia</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Mayús+clic</translation>
    </message>
    <message>
        <source>Δ level</source>
        <translation>Δ nivel</translation>
    </message>
    <message>
        <source>From the edges of the box.</source>
        <translation>Según los bordes del recuadro.</translation>
    </message>
    <message>
        <source>Burst RSSI</source>
        <translation>RSSI de ráfaga</translation>
    </message>
    <message>
        <source>The mean power inside the box during its pulses, noise included.</source>
        <translation>La potencia media dentro del recuadro durante sus pulsos, incluido el ruido.</translation>
    </message>
    <message>
        <source>The mean power inside the box, noise included.</source>
        <translation>La potencia media dentro del recuadro, incluido el ruido.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Ancho de banda</translation>
    </message>
</context>
<context>
    <name>InfoCommand</name>
    <message>
        <source>Say what a recording holds, or what a radio can be set to</source>
        <translation>Indica qué contiene una grabación o qué ajustes admite una radio</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli info g001_433.92M_250k.cu8</source>
        <translation>Ejemplo:
  fadescope-cli info g001_433.92M_250k.cu8</translation>
    </message>
</context>
<context>
    <name>IntervalOptions</name>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>Print a JSON line for each interval; --csv then keeps a log of levels</source>
        <translation>Imprime una línea JSON por intervalo; --csv lleva entonces un registro de niveles</translation>
    </message>
    <message>
        <source>Where positions come from (default for a log: this computer’s gpsd, if it runs)</source>
        <translation>De dónde vienen las posiciones (por defecto en un registro: el gpsd de este equipo, si está en marcha)</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>Machine-translated from English.</source>
        <translation>Traducción automática del inglés.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>%1 (default: signal)</source>
        <translation>%1 (por defecto: signal)</translation>
    </message>
    <message>
        <source>system, light or dark, for this run</source>
        <translation>system, light o dark, para esta ejecución</translation>
    </message>
    <message>
        <source>The window’s size (default: as it was left, or 1366x768)</source>
        <translation>El tamaño de la ventana (por defecto: el último, o 1366x768)</translation>
    </message>
    <message>
        <source>WIDTHxHEIGHT, such as 1920x1080</source>
        <translation>WIDTHxHEIGHT, como 1920x1080</translation>
    </message>
    <message>
        <source>Save the window once the analysis is done, and exit</source>
        <translation>Guarda una imagen de la ventana al terminar el análisis y sale</translation>
    </message>
    <message>
        <source>analyzer of radio recordings, live radios and drive tests</source>
        <translation>analizador de grabaciones de radio, radios en vivo y drive tests</translation>
    </message>
    <message>
        <source>Fadescope’s window: RSSI, bursts, CINR and fading of an IQ recording or a live radio.</source>
        <translation>La ventana de Fadescope: RSSI, ráfagas, CINR y desvanecimiento de una grabación IQ o de una radio en vivo.</translation>
    </message>
    <message>
        <source>There is no display. Use --screenshot, or fadescope-cli analyze.</source>
        <translation>No hay pantalla. Use --screenshot o fadescope-cli analyze.</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>%1 (theory: %2)</source>
        <translation>%1 (teoría: %2)</translation>
    </message>
    <message>
        <source>Measured on this run of the simulator.</source>
        <translation>Medido en esta ejecución del simulador.</translation>
    </message>
    <message>
        <source>LTE under load</source>
        <translation>LTE con carga</translation>
    </message>
    <message>
        <source>RSRP is the power of one reference element, which is always sent. RSSI is all power in the band. RSRQ is their ratio, and SINR sets RSRP against what disturbs it. The neighbour and the noise are relative to RSRP.</source>
        <translation>El RSRP es la potencia de un elemento de referencia, que se envía siempre. El RSSI es toda la potencia de la banda. El RSRQ es su cociente, y la SINR compara el RSRP con lo que lo perturba. La celda vecina y el ruido son relativos al RSRP.</translation>
    </message>
    <message>
        <source>RSRQ has fallen from −3 to −11 dB. Has the link become worse?</source>
        <translation>El RSRQ ha caído de −3 a −11 dB. ¿Ha empeorado el enlace?</translation>
    </message>
    <message>
        <source>Not if the cell only got busy: its own data raise the RSSI and leave the SINR alone. A neighbour lowers both.</source>
        <translation>No, si la celda solo tiene más tráfico: sus propios datos elevan el RSSI y no afectan a la SINR. Una vecina reduce ambos, RSRQ y SINR.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>Vecina</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>What an RSSI meter measures</source>
        <translation>Qué mide un medidor de RSSI</translation>
    </message>
    <message>
        <source>A meter reads all that is in its band: the signal, the noise at −100 dBm, and any interferer. A cheap one averages absolute values in place of squares, and assumes that they are Gaussian.</source>
        <translation>Un medidor lee todo lo que hay en su banda: la señal, el ruido a −100 dBm y cualquier interferente. Uno barato promedia valores absolutos en vez de cuadrados y supone que son gaussianos.</translation>
    </message>
    <message>
        <source>What does it read of a signal as strong as the noise? Which signal does the cheap meter get right?</source>
        <translation>¿Qué marca con una señal tan fuerte como el ruido? ¿Con qué señal acierta el medidor barato?</translation>
    </message>
    <message>
        <source>3 dB too much; and it never reads under the noise. OFDM, which is Gaussian. A tone reads 1.05 dB high.</source>
        <translation>3 dB de más; y nunca marca por debajo del ruido. Con OFDM, que es gaussiana. Con un tono marca 1.05 dB de más.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>tone</source>
        <translation>tono</translation>
    </message>
    <message>
        <source>QPSK</source>
        <translation>QPSK</translation>
    </message>
    <message>
        <source>OFDM</source>
        <translation>OFDM</translation>
    </message>
    <message>
        <source>Its level</source>
        <translation>Su nivel</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Interferente</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>How rays add</source>
        <translation>Cómo se suman los rayos</translation>
    </message>
    <message>
        <source>Each ray is an arrow that turns as the receiver moves, at a rate set by where it comes from. The antenna gives their sum. Where the arrows curl back to the start, the signal fades.</source>
        <translation>Cada rayo es una flecha que gira al moverse el receptor, a un ritmo que depende de su dirección de llegada. La antena entrega su suma. Donde las flechas vuelven al origen, la señal se desvanece.</translation>
    </message>
    <message>
        <source>How many equal rays does it take before the curve lies on Rayleigh’s?</source>
        <translation>¿Cuántos rayos iguales hacen falta para que la curva coincida con la de Rayleigh?</translation>
    </message>
    <message>
        <source>About six. Two equal rays fade even more deeply than Rayleigh, and one strong ray keeps the sum from zero.</source>
        <translation>Unos seis. Dos rayos iguales se desvanecen aún más que Rayleigh, y un rayo fuerte mantiene la suma lejos de cero.</translation>
    </message>
    <message>
        <source>Rays</source>
        <translation>Rayos</translation>
    </message>
    <message>
        <source>Further rays</source>
        <translation>Demás rayos</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>Línea de vista</translation>
    </message>
    <message>
        <source>A direct ray moves the cloud of scattered rays away from zero, so deep fades become rare. K is its power over that of all the others. With none, Rice fading is Rayleigh fading.</source>
        <translation>Un rayo directo aleja de cero la nube de rayos dispersos, y los desvanecimientos profundos se vuelven raros. K es su potencia frente a la de todos los demás. Sin él, el desvanecimiento Rice es Rayleigh.</translation>
    </message>
    <message>
        <source>At what K has the margin for 99 % fallen from Rayleigh’s 20 dB to 10 dB? Can a short drive tell K = −5 dB from no direct ray?</source>
        <translation>¿Con qué K baja el margen para el 99 % de los 20 dB de Rayleigh a 10 dB? ¿Permite un recorrido corto distinguir K = −5 dB de la ausencia de rayo directo?</translation>
    </message>
    <message>
        <source>At about 7 dB. No: the interval then reaches down to zero, and the two hardly differ.</source>
        <translation>Con unos 7 dB. No: el intervalo llega entonces hasta cero, y ambos casos apenas difieren.</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>Long. de onda</translation>
    </message>
    <message>
        <source>Speed and Doppler</source>
        <translation>Velocidad y Doppler</translation>
    </message>
    <message>
        <source>Speed does not change how deep the fades are, only how often they come and how long they last. The start is a well-known indoor exercise: a flat spectrum up to 10 Hz, and a threshold of −10 dB.</source>
        <translation>La velocidad no cambia la profundidad de los desvanecimientos, solo su frecuencia y su duración. Se parte de un conocido ejercicio de interiores: un espectro plano hasta 10 Hz y un umbral de −10 dB.</translation>
    </message>
    <message>
        <source>The printed answer is 4.14 fades a second of 23 ms. The simulator disagrees. Which is right?</source>
        <translation>La respuesta impresa es 4.14 desvanecimientos por segundo, de 23 ms. El simulador discrepa. ¿Quién tiene razón?</translation>
    </message>
    <message>
        <source>The simulator: 5.86 /s and 16.2 ms. The exercise puts the RMS spread B = 5.77 Hz into √(2π)·fₘ·ρ·exp(−ρ²), where the greatest shift belongs. With B, the factor is 2√π.</source>
        <translation>El simulador: 5.86 /s y 16.2 ms. El ejercicio pone la dispersión RMS B = 5.77 Hz en √(2π)·fₘ·ρ·exp(−ρ²), donde corresponde el desplazamiento máximo. Con B, el factor es 2√π.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>clásico</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>Diversidad</translation>
    </message>
    <message>
        <source>Antennas that stand apart seldom fade together. Selection takes the best of them. Maximum-ratio combining turns them into phase and adds their signal-to-noise ratios. The theory is for independent antennas.</source>
        <translation>Las antenas separadas rara vez se desvanecen a la vez. La selección toma la mejor. La combinación de máxima razón las pone en fase y suma sus relaciones señal/ruido. La teoría es para antenas independientes.</translation>
    </message>
    <message>
        <source>What does a second antenna gain at 1 %, and how close may it stand?</source>
        <translation>¿Cuánto se gana con una segunda antena al 1 %, y cuánto puede acercarse?</translation>
    </message>
    <message>
        <source>10.2 dB by selection and 11.7 dB by combining. Most of that is there at 0.2 wavelengths, and all at 0.4.</source>
        <translation>10.2 dB por selección y 11.7 dB por combinación. La mayor parte se logra a 0.2 longitudes de onda, y todo a 0.4.</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>Antenas</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>%1 λ</source>
        <translation>%1 λ</translation>
    </message>
    <message>
        <source>Three scales of loss</source>
        <translation>Tres escalas de pérdida</translation>
    </message>
    <message>
        <source>The level falls with distance: path loss. Buildings and hills lift and lower it over tens of metres: shadowing. Rays add and cancel within half a wavelength: fast fading. Add them one at a time.</source>
        <translation>El nivel cae con la distancia: pérdida de trayecto. Edificios y colinas lo suben y bajan en decenas de metros: sombreado. Los rayos se suman y se cancelan en media longitud de onda: desvanecimiento rápido. Añádalos de uno en uno.</translation>
    </message>
    <message>
        <source>With all three, can a place 500 m away be weaker than one at 1500 m? Which of them does a step aside cure?</source>
        <translation>Con los tres, ¿puede un lugar a 500 m recibir menos que otro a 1500 m? ¿Cuál de ellos se remedia dando un paso a un lado?</translation>
    </message>
    <message>
        <source>Yes, often: the path loss between them is about 17 dB, and fades reach 30 dB. Only the fast fading.</source>
        <translation>Sí, a menudo: la pérdida de trayecto entre ambos es de unos 17 dB, y los desvanecimientos llegan a 30 dB. Solo el desvanecimiento rápido.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>path loss</source>
        <translation>pérd. trayecto</translation>
    </message>
    <message>
        <source>+ shadowing</source>
        <translation>+ sombreado</translation>
    </message>
    <message>
        <source>+ fast fading</source>
        <translation>+ desvan. rápido</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>σ sombreado</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Disp. retardo</translation>
    </message>
    <message>
        <source>Echoes that come late add differently at each frequency. A signal narrower than the coherence bandwidth fades as a whole; a wider one is distorted. Each run sounds 1000 places of a JTC residential channel.</source>
        <translation>Los ecos tardíos se suman de forma distinta en cada frecuencia. Una señal más estrecha que el ancho de banda de coherencia se desvanece en bloque; una más ancha se distorsiona. Cada ejecución sondea 1000 lugares de un canal residencial JTC.</translation>
    </message>
    <message>
        <source>Profile A has an RMS spread of 19.6 ns. Is that what one place shows?</source>
        <translation>El perfil A tiene una dispersión RMS de 19.6 ns. ¿Es eso lo que se ve en un lugar concreto?</translation>
    </message>
    <message>
        <source>Seldom: a tenth of the places have under 6.8 ns, and a tenth over 43 ns, where the first tap has faded.</source>
        <translation>Rara vez: una décima parte de los lugares tiene menos de 6.8 ns, y otra más de 43 ns, allí donde el primer tap se ha desvanecido.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Signal width</source>
        <translation>Ancho de señal</translation>
    </message>
    <message>
        <source>Fade margin and range</source>
        <translation>Margen y alcance</translation>
    </message>
    <message>
        <source>A 3 W transmitter loses 30 dB in the first metre and 40 dB for each tenfold distance. The noise is at −120 dBm. At the median range only half of the places are served; serving more takes a margin.</source>
        <translation>Un transmisor de 3 W pierde 30 dB en el primer metro y 40 dB por década de distancia. El ruido está a −120 dBm. En el alcance mediano solo se cubre la mitad de los lugares; cubrir más exige un margen.</translation>
    </message>
    <message>
        <source>What is the range for an SNR of 18 dB, and for 14 dB? What is left of the first for 95 % of the places?</source>
        <translation>¿Cuál es el alcance para una SNR de 18 dB, y para 14 dB? ¿Qué queda del primero para el 95 % de los lugares?</translation>
    </message>
    <message>
        <source>467 m and 588 m. With σ = 8 dB the margin is 13.2 dB, which leaves 219 m: under a quarter of the area.</source>
        <translation>467 m y 588 m. Con σ = 8 dB el margen es de 13.2 dB, lo que deja 219 m: menos de un cuarto del área.</translation>
    </message>
    <message>
        <source>Required SNR</source>
        <translation>SNR requerida</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Fiabilidad</translation>
    </message>
    <message>
        <source>Sounding a network</source>
        <translation>Sondeo de una red</translation>
    </message>
    <message>
        <source>Stations send a known signal, each on its own band, while all the others listen. Nobody hears while sending. So each station gets its own pattern of symbols, and any two then have one in which only one of them sends.</source>
        <translation>Las estaciones envían una señal conocida, cada una en su banda, mientras las demás escuchan. Ninguna recibe mientras emite. Por eso cada estación tiene su propio patrón de símbolos, y dos cualesquiera tienen así uno en el que solo una de ellas emite.</translation>
    </message>
    <message>
        <source>How many symbols do 32 stations need? What does it cost to hear every pair both ways?</source>
        <translation>¿Cuántos símbolos necesitan 32 estaciones? ¿Cuánto cuesta oír cada par en ambos sentidos?</translation>
    </message>
    <message>
        <source>Five, as they give 2⁵ patterns. Both ways, no pattern may hold another, which takes seven.</source>
        <translation>Cinco, pues dan 2⁵ patrones. En ambos sentidos, ningún patrón puede contener a otro, lo que exige siete.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estaciones</translation>
    </message>
    <message>
        <source>Each pair</source>
        <translation>Cada par</translation>
    </message>
    <message>
        <source>one way</source>
        <translation>un sentido</translation>
    </message>
    <message>
        <source>both ways</source>
        <translation>ambos sentidos</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
</context>
<context>
    <name>LinkBudgetPage</name>
    <message>
        <source>EIRP</source>
        <translation>EIRP</translation>
    </message>
    <message>
        <source>The power that an isotropic antenna would need for the same field.</source>
        <translation>La potencia que necesitaría una antena isótropa para el mismo campo.</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>La mediana, entre antenas isótropas.</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>Nivel recibido</translation>
    </message>
    <message>
        <source>The median, at the receiver’s input.</source>
        <translation>La mediana, en la entrada del receptor.</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Piso de ruido</translation>
    </message>
    <message>
        <source>Of antenna, feeder and receiver, at the receiver’s input.</source>
        <translation>De antena, alimentador y receptor, en la entrada del receptor.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>The noise, the required SNR, the implementation margin and the allowance.</source>
        <translation>El ruido, la SNR requerida, el margen de implementación y el margen de interferencia.</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>The median level over the noise floor.</source>
        <translation>El nivel mediano sobre el piso de ruido.</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>Transmisor</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>Cable</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antena</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Trayecto</translation>
    </message>
    <message>
        <source>Feeder</source>
        <translation>Alimentador</translation>
    </message>
    <message>
        <source>Level diagram</source>
        <translation>Diagrama de niveles</translation>
    </message>
    <message>
        <source>The level behind each stage</source>
        <translation>El nivel tras cada etapa</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Nivel (dBm)</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Margin: %1</source>
        <translation>Margen: %1</translation>
    </message>
    <message>
        <source>Needed over the noise: %1</source>
        <translation>Necesario sobre el ruido: %1</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
</context>
<context>
    <name>LiveRun</name>
    <message>
        <source>warning: the radio has stalled.</source>
        <translation>aviso: la radio se ha atascado.</translation>
    </message>
    <message>
        <source>Ctrl-C ends</source>
        <translation>Ctrl-C termina</translation>
    </message>
</context>
<context>
    <name>LiveText</name>
    <message>
        <source>Connecting</source>
        <translation>Conectando</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En vivo</translation>
    </message>
    <message>
        <source>Stalled</source>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>Radio lost</source>
        <translation>Radio perdida</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Sin conexión</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Finalizado</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 GB</translation>
    </message>
    <message>
        <source>%1 s, %2</source>
        <translation>%1 s, %2</translation>
    </message>
    <message>
        <source>Waiting for the trigger</source>
        <translation>Esperando el disparo</translation>
    </message>
    <message>
        <source>Waiting (%1)</source>
        <translation>Esperando (%1)</translation>
    </message>
    <message>
        <source>Recording (%1)</source>
        <translation>Grabando (%1)</translation>
    </message>
    <message>
        <source>Log row %1, with position</source>
        <translation>Registro: fila %1, con posición</translation>
    </message>
    <message>
        <source>Log row %1, no position</source>
        <translation>Registro: fila %1, sin posición</translation>
    </message>
    <message>
        <source>About %1 samples lost</source>
        <translation>Unas %1 muestras perdidas</translation>
    </message>
    <message>
        <source>%1 samples lost</source>
        <translation>%1 muestras perdidas</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antena</translation>
    </message>
    <message>
        <source>Centres</source>
        <translation>Centros</translation>
    </message>
    <message>
        <source>Sample rates</source>
        <translation>Tasas de muestreo</translation>
    </message>
    <message>
        <source>Bandwidths</source>
        <translation>Anchos de banda</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>Ganancias</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>Etapa %1</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>Antenas</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Tone at</source>
        <translation>Tono en</translation>
    </message>
    <message>
        <source>Tone reads</source>
        <translation>Lectura del tono</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>0 dBFS is</source>
        <translation>0 dBFS es</translation>
    </message>
</context>
<context>
    <name>LtePages</name>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>La mediana, entre antenas isótropas.</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>The power of one reference element. The cell’s power is spread evenly over 12 a block.</source>
        <translation>La potencia de un elemento de referencia. La potencia de la celda se reparte por igual entre 12 por bloque.</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>All power in the symbols that carry reference signals. Noise and interference add in watts.</source>
        <translation>Toda la potencia en los símbolos que llevan señales de referencia. El ruido y la interferencia se suman en vatios.</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>The blocks times RSRP, over RSSI.</source>
        <translation>Los bloques por el RSRP, divididos entre el RSSI.</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>RSRP over the noise and the interference on one element.</source>
        <translation>El RSRP frente al ruido y la interferencia en un elemento.</translation>
    </message>
    <message>
        <source>It needs a noise figure or an interference.</source>
        <translation>Requiere una figura de ruido o una interferencia.</translation>
    </message>
    <message>
        <source>%1 (band %2)</source>
        <translation>%1 (banda %2)</translation>
    </message>
    <message>
        <source>EARFCN of %1</source>
        <translation>EARFCN de %1</translation>
    </message>
    <message>
        <source>in no band</source>
        <translation>en ninguna banda</translation>
    </message>
    <message>
        <source>The nearest channel in each band that holds the frequency.</source>
        <translation>El canal más cercano de cada banda que contiene la frecuencia.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>From (MHz)</source>
        <translation>Desde (MHz)</translation>
    </message>
    <message>
        <source>To (MHz)</source>
        <translation>Hasta (MHz)</translation>
    </message>
    <message>
        <source>First EARFCN</source>
        <translation>Primer EARFCN</translation>
    </message>
    <message>
        <source>Last EARFCN</source>
        <translation>Último EARFCN</translation>
    </message>
    <message>
        <source>Of the frequency</source>
        <translation>De la frecuencia</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>%1 from (%2)</source>
        <translation>%1 desde (%2)</translation>
    </message>
    <message>
        <source>%1 code</source>
        <translation>Código %1</translation>
    </message>
    <message>
        <source>As a terminal reports it, from 0 to %1 (3GPP TS 36.133).</source>
        <translation>Tal como lo informa un terminal, de 0 a %1 (3GPP TS 36.133).</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 desde</translation>
    </message>
    <message>
        <source>The least value that gives this code.</source>
        <translation>El menor valor que da este código.</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 menor que</translation>
    </message>
    <message>
        <source>The least value that gives the next code.</source>
        <translation>El menor valor que da el código siguiente.</translation>
    </message>
    <message>
        <source>both (TDD)</source>
        <translation>ambos (TDD)</translation>
    </message>
    <message>
        <source>uplink</source>
        <translation>ascendente</translation>
    </message>
    <message>
        <source>downlink</source>
        <translation>descendente</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>The channel’s centre.</source>
        <translation>El centro del canal.</translation>
    </message>
    <message>
        <source>The E-UTRA operating band.</source>
        <translation>La banda de operación E-UTRA.</translation>
    </message>
    <message>
        <source>Each direction of an FDD band has numbers of its own.</source>
        <translation>Cada sentido de una banda FDD tiene sus propios números.</translation>
    </message>
    <message>
        <source>The other direction, at the band’s usual duplex spacing.</source>
        <translation>El otro sentido, con la separación dúplex habitual de la banda.</translation>
    </message>
    <message>
        <source>Paired EARFCN</source>
        <translation>EARFCN pareado</translation>
    </message>
    <message>
        <source>Paired frequency</source>
        <translation>Frecuencia pareada</translation>
    </message>
    <message>
        <source>RSRQ under load</source>
        <translation>RSRQ con carga</translation>
    </message>
    <message>
        <source>Load (%)</source>
        <translation>Carga (%)</translation>
    </message>
    <message>
        <source>RSRQ (dB)</source>
        <translation>RSRQ (dB)</translation>
    </message>
    <message>
        <source>This link</source>
        <translation>Este enlace</translation>
    </message>
    <message>
        <source>With no noise or interference</source>
        <translation>Sin ruido ni interferencia</translation>
    </message>
    <message>
        <source>Levels against the loss</source>
        <translation>Niveles frente a la pérdida</translation>
    </message>
    <message>
        <source>Path loss (dB)</source>
        <translation>Pérdida de trayecto (dB)</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Nivel (dBm)</translation>
    </message>
</context>
<context>
    <name>MapPainter</name>
    <message>
        <source>%1° E</source>
        <translation>%1° E</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>%1° O</translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation>%1° N</translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation>%1° S</translation>
    </message>
    <message>
        <source>&lt;1 %</source>
        <translation>&lt;1 %</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
</context>
<context>
    <name>MatrixCharts</name>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Victim</source>
        <translation>Víctima</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Interferente</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>sin medir</translation>
    </message>
    <message>
        <source>under the noise</source>
        <translation>bajo el ruido</translation>
    </message>
    <message>
        <source>C/I</source>
        <translation>C/I</translation>
    </message>
    <message>
        <source>C/I (dB)</source>
        <translation>C/I (dB)</translation>
    </message>
    <message>
        <source>Share below (%)</source>
        <translation>Proporción por debajo (%)</translation>
    </message>
    <message>
        <source>heard in %1 of %2</source>
        <translation>recibida en %1 de %2</translation>
    </message>
    <message>
        <source>normal, σ %1</source>
        <translation>normal, σ %1</translation>
    </message>
    <message>
        <source>One of the two serves the other, so they have no C/I.</source>
        <translation>Una de las dos sirve a la otra, así que no tienen C/I.</translation>
    </message>
    <message>
        <source>The interferer is under the noise.</source>
        <translation>El interferente está bajo el ruido.</translation>
    </message>
    <message>
        <source>The source has no distribution of C/I for this pair.</source>
        <translation>La fuente no tiene una distribución de C/I para este par.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>East (km)</source>
        <translation>Este (km)</translation>
    </message>
    <message>
        <source>North (km)</source>
        <translation>Norte (km)</translation>
    </message>
    <message>
        <source>both</source>
        <translation>ambas</translation>
    </message>
    <message>
        <source>heard</source>
        <translation>recibida</translation>
    </message>
    <message>
        <source>under %1 dB</source>
        <translation>bajo %1 dB</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Add a table of sites to see where the two stand.</source>
        <translation>Añada una tabla de emplazamientos para ver dónde están las dos.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>En silencio</translation>
    </message>
    <message>
        <source>Segment %1</source>
        <translation>Segmento %1</translation>
    </message>
    <message>
        <source>Which station sends</source>
        <translation>Qué estación emite</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>Sounding symbol; six to a frame</source>
        <translation>Símbolo de sondeo; seis por trama</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>sin usar</translation>
    </message>
    <message>
        <source>Station %1 sends in symbol %2</source>
        <translation>La estación %1 emite en el símbolo %2</translation>
    </message>
</context>
<context>
    <name>MatrixCommand</name>
    <message>
        <source>Who interferes with whom: from logs, cells, a table or a sounding</source>
        <translation>Quién interfiere a quién: a partir de registros, celdas, una tabla o un sondeo</translation>
    </message>
    <message>
        <source>Drive-test logs; a recording or a live source with cells; a table of pairs or a square; a sounding’s folder; or demo:drive, demo:lte, demo:sounding, demo:cluster</source>
        <translation>Registros de drive test; una grabación o una fuente en vivo con celdas; una tabla de pares o una tabla cuadrada; la carpeta de un sondeo; o demo:drive, demo:lte, demo:sounding, demo:cluster</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>One EARFCN or the like, of a log or a table</source>
        <translation>Un EARFCN o similar, de un registro o una tabla</translation>
    </message>
    <message>
        <source>One of a log’s: %1</source>
        <translation>Una de las de un registro: %1</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli matrix demo:drive
  fadescope-cli matrix scanner.nmf --sites cells.csv --threshold 3 --csv pairs.csv
  fadescope-cli matrix capture.sigmf-meta --measure mean-ci</source>
        <translation>Ejemplos:
  fadescope-cli matrix demo:drive
  fadescope-cli matrix scanner.nmf --sites cells.csv --threshold 3 --csv pairs.csv
  fadescope-cli matrix capture.sigmf-meta --measure mean-ci</translation>
    </message>
</context>
<context>
    <name>MatrixOptions</name>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>%1 (default: probability; of a sounding, path-gain)</source>
        <translation>%1 (por defecto: probability; en un sondeo, path-gain)</translation>
    </message>
    <message>
        <source>The C/I below which a sample counts (default: 6, or a table’s own)</source>
        <translation>La C/I por debajo de la cual cuenta una muestra (por defecto: 6, o la de la tabla)</translation>
    </message>
    <message>
        <source>name, severity or cluster (default: name)</source>
        <translation>name, severity o cluster (por defecto: name)</translation>
    </message>
</context>
<context>
    <name>MatrixOutput</name>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Write a row for each pair as CSV, the worst first</source>
        <translation>Escribe una fila por par como CSV, empezando por el peor</translation>
    </message>
    <message>
        <source>Write the measure as a square CSV, a row for each victim</source>
        <translation>Escribe la medida como CSV cuadrado, con una fila por víctima</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>The stations of a sounding that send together: bases (the default), relays, or their names</source>
        <translation>Las estaciones de un sondeo que emiten a la vez: bases (por defecto), relays, o sus nombres</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>%1, a row for each victim</source>
        <translation>%1, una fila por víctima</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>Peores pares</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>Conflictos de PCI</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Predicción</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
</context>
<context>
    <name>MatrixText</name>
    <message>
        <source>Victim</source>
        <translation>Víctima</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Interferente</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>De un total</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilidad</translation>
    </message>
    <message>
        <source>Mean C/I</source>
        <translation>C/I media</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>Nivel recibido</translation>
    </message>
    <message>
        <source>Path gain</source>
        <translation>Ganancia de trayecto</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Sounding CINR</source>
        <translation>CINR de sondeo</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Por nombre</translation>
    </message>
    <message>
        <source>By severity</source>
        <translation>Por gravedad</translation>
    </message>
    <message>
        <source>By cluster</source>
        <translation>Por clúster</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>Colisión</translation>
    </message>
    <message>
        <source>Confusion</source>
        <translation>Confusión</translation>
    </message>
    <message>
        <source>Mod 6</source>
        <translation>Mód. 6</translation>
    </message>
    <message>
        <source>Mod 3</source>
        <translation>Mód. 3</translation>
    </message>
    <message>
        <source>C/I under %1 dB (%)</source>
        <translation>C/I bajo %1 dB (%)</translation>
    </message>
    <message>
        <source>A probability is a share of all samples that the victim serves. A neighbour that is not reported counts as harmless.</source>
        <translation>Una probabilidad es una proporción de todas las muestras a las que sirve la víctima. Una vecina no informada cuenta como inofensiva.</translation>
    </message>
    <message>
        <source>A probability is a share of the readings in which the victim was heard, as if it served.</source>
        <translation>Una probabilidad es una proporción de las lecturas en que se recibió la víctima, como si fuera la servidora.</translation>
    </message>
    <message>
        <source>A probability is a share of the bands in which the pair was sounded. C is a relay’s parent, or a base station’s weakest relay.</source>
        <translation>Una probabilidad es una proporción de las bandas en que se sondeó el par. C es la estación padre de un repetidor, o el repetidor más débil de una estación base.</translation>
    </message>
    <message>
        <source>Probabilities are the table’s own. For another threshold, they follow a normal law with its mean and deviation.</source>
        <translation>Las probabilidades son las de la tabla. Para otro umbral, siguen una ley normal con su media y su desviación.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>Probabilidad (%)</translation>
    </message>
    <message>
        <source>under the noise</source>
        <translation>bajo el ruido</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>sin medir</translation>
    </message>
    <message>
        <source>%1 ← %2</source>
        <translation>%1 ← %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>nivel %1</translation>
    </message>
    <message>
        <source>mean C/I %1</source>
        <translation>C/I media %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>All that serve, or are heard on a serving cell’s carrier.</source>
        <translation>Todas las que sirven o se reciben en la portadora de una celda servidora.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Those that were observed. Each direction counts.</source>
        <translation>Los observados. Cada sentido cuenta.</translation>
    </message>
    <message>
        <source>Worst: victim ← interferer</source>
        <translation>Peor: víctima ← interferente</translation>
    </message>
    <message>
        <source>By the chosen measure. Probabilities rank by the samples that they stand for.</source>
        <translation>Según la medida elegida. Las probabilidades se ordenan por las muestras que representan.</translation>
    </message>
    <message>
        <source>C/I under %1 dB</source>
        <translation>C/I bajo %1 dB</translation>
    </message>
    <message>
        <source>Of that pair.</source>
        <translation>De ese par.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estaciones</translation>
    </message>
    <message>
        <source>Relays, and sectors of base stations.</source>
        <translation>Repetidores y sectores de estaciones base.</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>Bajo el ruido</translation>
    </message>
    <message>
        <source>Pairs whose sounding signals have a CINR below 0 dB.</source>
        <translation>Pares cuyas señales de sondeo tienen una CINR inferior a 0 dB.</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>Conflictos de PCI</translation>
    </message>
    <message>
        <source>Cells that overlap, and whose codes are equal, or equal modulo 3 or 6.</source>
        <translation>Celdas que se solapan y cuyos códigos son iguales, o iguales módulo 3 o 6.</translation>
    </message>
    <message>
        <source>σ (dB)</source>
        <translation>σ (dB)</translation>
    </message>
    <message>
        <source>Threshold (dB)</source>
        <translation>Umbral (dB)</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Tecnología</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Conflicto</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Con</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Solape</translation>
    </message>
</context>
<context>
    <name>MeasureCommand</name>
    <message>
        <source>The matrix, and the links’ CINR, from a plan and its recordings or reports</source>
        <translation>La matriz y la CINR de los enlaces, a partir de un plan y sus grabaciones o informes</translation>
    </message>
    <message>
        <source>A sounding’s folder, or its sounding.json</source>
        <translation>La carpeta de un sondeo, o su sounding.json</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Write each band’s RSSI and CINR at each listener as CSV</source>
        <translation>Escribe el RSSI y la CINR de cada banda en cada receptor como CSV</translation>
    </message>
    <message>
        <source>Write each station’s REP-RSP as CSV</source>
        <translation>Escribe el REP-RSP de cada estación como CSV</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Read such reports in place of the recordings</source>
        <translation>Lee esos informes en lugar de las grabaciones</translation>
    </message>
    <message>
        <source>The level at each antenna that gives 0 dBFS</source>
        <translation>El nivel en cada antena que da 0 dBFS</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>warning: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>--stream picks another.</source>
        <translation>--stream elige otro.</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>error: %1</translation>
    </message>
    <message>
        <source>Add --rate, such as --rate 2.4M.</source>
        <translation>Añada --rate, como --rate 2.4M.</translation>
    </message>
    <message>
        <source>For example: --format cs16 --rate 2.4M.</source>
        <translation>Por ejemplo: --format cs16 --rate 2.4M.</translation>
    </message>
    <message>
        <source>For example: --format %1 --rate 2.4M.</source>
        <translation>Por ejemplo: --format %1 --rate 2.4M.</translation>
    </message>
    <message>
        <source>Add --gain.</source>
        <translation>Añada --gain.</translation>
    </message>
    <message>
        <source>Add --center.</source>
        <translation>Añada --center.</translation>
    </message>
    <message>
        <source>--timeout allows a longer silence.</source>
        <translation>--timeout permite un silencio más largo.</translation>
    </message>
    <message>
        <source>--overwrite replaces it.</source>
        <translation>--overwrite lo reemplaza.</translation>
    </message>
    <message>
        <source>Add --column.</source>
        <translation>Añada --column.</translation>
    </message>
    <message>
        <source>Add --map, such as --map rsrp=COLUMN.</source>
        <translation>Añada --map, como --map rsrp=COLUMN.</translation>
    </message>
    <message>
        <source>Add --full-scale.</source>
        <translation>Añada --full-scale.</translation>
    </message>
    <message>
        <source>Add --input.</source>
        <translation>Añada --input.</translation>
    </message>
    <message>
        <source>Add --full-scale, or --cold and --enr.</source>
        <translation>Añada --full-scale, o bien --cold y --enr.</translation>
    </message>
    <message>
        <source>Add --center and --gain.</source>
        <translation>Añada --center y --gain.</translation>
    </message>
</context>
<context>
    <name>MeterLessons</name>
    <message>
        <source>Load of the own cell (%); dots: measured</source>
        <translation>Carga de la celda propia (%); puntos: medido</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Nivel (dBm)</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Ratio (dB)</source>
        <translation>Relación (dB)</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>What the meter reads</source>
        <translation>Lo que marca el medidor</translation>
    </message>
    <message>
        <source>The signal’s true level (dBm)</source>
        <translation>Nivel real de la señal (dBm)</translation>
    </message>
    <message>
        <source>Reading (dBm)</source>
        <translation>Lectura (dBm)</translation>
    </message>
    <message>
        <source>The signal alone</source>
        <translation>Solo la señal</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Teoría</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Potencia media</translation>
    </message>
    <message>
        <source>Absolute mean</source>
        <translation>Media absoluta</translation>
    </message>
    <message>
        <source>Over the signal by</source>
        <translation>Exceso sobre la señal</translation>
    </message>
    <message>
        <source>The absolute mean reads higher by</source>
        <translation>Exceso de la media absoluta</translation>
    </message>
    <message>
        <source>The values of one branch</source>
        <translation>Los valores de una rama</translation>
    </message>
    <message>
        <source>I, over its RMS value</source>
        <translation>I, respecto a su valor RMS</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>What the absolute mean assumes</source>
        <translation>Lo que supone la media absoluta</translation>
    </message>
</context>
<context>
    <name>MultipathLessons</name>
    <message>
        <source>The rays, end to end</source>
        <translation>Los rayos, uno tras otro</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>Rays</source>
        <translation>Rayos</translation>
    </message>
    <message>
        <source>Their sum</source>
        <translation>Su suma</translation>
    </message>
    <message>
        <source>The level along the way</source>
        <translation>El nivel a lo largo del camino</translation>
    </message>
    <message>
        <source>Wavelengths from here</source>
        <translation>Longitudes de onda desde aquí</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Nivel (dB)</translation>
    </message>
    <message>
        <source>Rayleigh</source>
        <translation>Rayleigh</translation>
    </message>
    <message>
        <source>Deepest fade</source>
        <translation>Peor desvanecimiento</translation>
    </message>
    <message>
        <source>Time under −10 dB (Rayleigh: 9.52 %)</source>
        <translation>Tiempo bajo −10 dB (Rayleigh: 9.52 %)</translation>
    </message>
    <message>
        <source>The received phasor</source>
        <translation>El fasor recibido</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Direct ray</source>
        <translation>Rayo directo</translation>
    </message>
    <message>
        <source>Rice, in theory</source>
        <translation>Rice, en teoría</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Its 95 % interval</source>
        <translation>Su intervalo del 95 %</translation>
    </message>
    <message>
        <source>%1…%2</source>
        <translation>%1…%2</translation>
    </message>
    <message>
        <source>99 % margin</source>
        <translation>Margen 99 %</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>−10 dB</source>
        <translation>−10 dB</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Teoría</translation>
    </message>
    <message>
        <source>With B for fₘ</source>
        <translation>Con B en vez de fₘ</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>Doppler</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>Desvanecimientos</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>Long. de onda</translation>
    </message>
    <message>
        <source>Level relative to one antenna’s mean (dB); dashed: theory</source>
        <translation>Nivel respecto a la media de una antena (dB); a trazos: teoría</translation>
    </message>
    <message>
        <source>%1 at 1 %</source>
        <translation>%1 al 1 %</translation>
    </message>
    <message>
        <source>One antenna</source>
        <translation>Una antena</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Maximum ratio</source>
        <translation>Máxima razón</translation>
    </message>
</context>
<context>
    <name>NoiseFigurePage</name>
    <message>
        <source>Noise density</source>
        <translation>Densidad de ruido</translation>
    </message>
    <message>
        <source>The mean over the channel, or the middle of the band, without spurs.</source>
        <translation>La media en el canal, o en el centro de la banda, sin espurias.</translation>
    </message>
    <message>
        <source>Y-factor</source>
        <translation>Factor Y</translation>
    </message>
    <message>
        <source>The hot capture’s density over the cold one’s.</source>
        <translation>La densidad de la captura caliente frente a la de la fría.</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Fondo de escala</translation>
    </message>
    <message>
        <source>The calibration that follows: the level that gives 0 dBFS at this gain.</source>
        <translation>La calibración resultante: el nivel que da 0 dBFS con esta ganancia.</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Figura de ruido</translation>
    </message>
    <message>
        <source>By how much the receiver raises the noise of a source at 290 K.</source>
        <translation>Cuánto eleva el receptor el ruido de una fuente a 290 K.</translation>
    </message>
    <message>
        <source>Scatter (95 %)</source>
        <translation>Dispersión (95 %)</translation>
    </message>
    <message>
        <source>From the length of the capture alone. An error of the calibration or of the ENR adds to it.</source>
        <translation>Solo por la duración de la captura. A ella se suma el error de la calibración o de la ENR.</translation>
    </message>
    <message>
        <source>Noise temperature</source>
        <translation>Temperatura de ruido</translation>
    </message>
    <message>
        <source>The receiver’s own noise, as a temperature at its input.</source>
        <translation>El ruido propio del receptor, como temperatura en su entrada.</translation>
    </message>
    <message>
        <source>Noise against the source’s temperature</source>
        <translation>Ruido frente a la temperatura de la fuente</translation>
    </message>
    <message>
        <source>Temperature of the source (K)</source>
        <translation>Temperatura de la fuente (K)</translation>
    </message>
    <message>
        <source>All noise, at the input (K)</source>
        <translation>Ruido total, en la entrada (K)</translation>
    </message>
    <message>
        <source>Source plus receiver</source>
        <translation>Fuente más receptor</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>The receiver’s own noise</source>
        <translation>Ruido propio del receptor</translation>
    </message>
</context>
<context>
    <name>NoticeWording</name>
    <message>
        <source>There is no cell %1. They are numbered from 0 to %2.</source>
        <translation>No existe la celda %1. Se numeran de 0 a %2.</translation>
    </message>
    <message>
        <source>At %1 the band is too narrow for a cell. Record LTE at 1.92 MS/s or more, and 802.16 at its channel’s full width.</source>
        <translation>A %1 la banda es demasiado estrecha para una celda. Grabe LTE a 1.92 MS/s o más, y 802.16 con todo el ancho de su canal.</translation>
    </message>
    <message>
        <source>%1 is too short to be sure of finding a cell. That takes 5 ms, and weak ones 80 ms.</source>
        <translation>%1 es muy poco tiempo para encontrar una celda con seguridad. Hacen falta 5 ms, y 80 ms para las débiles.</translation>
    </message>
    <message>
        <source>Cells are sought in recordings of up to %1.</source>
        <translation>Las celdas se buscan en grabaciones de hasta %1.</translation>
    </message>
    <message>
        <source>No LTE or 802.16 cell was found in %1.</source>
        <translation>No se encontró ninguna celda LTE ni 802.16 en %1.</translation>
    </message>
    <message>
        <source>Cell %1 was not found. These were: %2.</source>
        <translation>No se encontró la celda %1. Se encontraron estas: %2.</translation>
    </message>
    <message>
        <source>Cell %1 is heard for too short a time to show its fading.</source>
        <translation>La celda %1 se recibe durante muy poco tiempo para mostrar su desvanecimiento.</translation>
    </message>
    <message>
        <source>%1, line %2: a row needs an index from 0 to 113, and a series of 36, 71 or 142 hexadecimal digits for the FFT of 512, 1024 or 2048. A table has at most 1000 rows.</source>
        <translation>%1, línea %2: cada fila requiere un índice de 0 a 113 y una serie de 36, 71 o 142 dígitos hexadecimales para la FFT de 512, 1024 o 2048. Una tabla tiene como máximo 1000 filas.</translation>
    </message>
    <message>
        <source>This cell has subcarriers 0 to %1, and symbols 0 to %2.</source>
        <translation>Esta celda tiene las subportadoras 0 a %1 y los símbolos 0 a %2.</translation>
    </message>
    <message>
        <source>Subcarriers and symbols are measured in the frames of an 802.16 cell, and the strongest cell is none.</source>
        <translation>Las subportadoras y los símbolos se miden en las tramas de una celda 802.16, y la celda más fuerte no lo es.</translation>
    </message>
    <message>
        <source>The chosen subcarriers are not Gaussian, so their absolute-mean RSSI is %1 dB off the exact one.</source>
        <translation>Las subportadoras elegidas no son gaussianas, así que su RSSI por media absoluta difiere %1 dB del exacto.</translation>
    </message>
    <message>
        <source>The cell or the recording has fewer than %1 resource blocks, so %2 are measured.</source>
        <translation>La celda o la grabación tiene menos de %1 bloques de recursos, así que se miden %2.</translation>
    </message>
    <message>
        <source>The MIB of cell %1 could not be decoded, so its bandwidth is not known. It is measured over %2 resource blocks.</source>
        <translation>No se pudo decodificar el MIB de la celda %1, así que se desconoce su ancho de banda. Se mide en %2 bloques de recursos.</translation>
    </message>
    <message>
        <source>This is the signal of cell %1, whose pilots show no plain fading. To see their level, take the envelope from a cell.</source>
        <translation>Esta es la señal de la celda %1, cuyos pilotos no muestran un desvanecimiento claro. Para ver su nivel, tome la envolvente de una celda.</translation>
    </message>
    <message>
        <source>%1 is a log with no columns for cells. Choose a new name.</source>
        <translation>%1 es un registro sin columnas para celdas. Elija un nombre nuevo.</translation>
    </message>
    <message>
        <source>%1 is nested more than %2 deep, or has more than %3 values beside its annotations. Check that it is the right file.</source>
        <translation>%1 tiene más de %2 niveles de anidamiento, o más de %3 valores aparte de sus anotaciones. Compruebe que sea el archivo correcto.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files. Unpack it, and open one of them.</source>
        <translation>%1 contiene más de %2 archivos. Descomprímalo y abra uno de ellos.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 GiB, or to more than %3 MiB at over %4 times its own size. If you trust it, unpack it yourself.</source>
        <translation>%1 ocupa descomprimido más de %2 GiB, o más de %3 MiB y más de %4 veces su tamaño. Si confía en él, descomprímalo usted.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked into %2: %3. Make room there, or set TMPDIR to another folder.</source>
        <translation>No se puede descomprimir %1 en %2: %3. Libere espacio allí o asigne otra carpeta a TMPDIR.</translation>
    </message>
    <message>
        <source>%1 claims %2 channels, and the most is %3.</source>
        <translation>%1 declara %2 canales, y el máximo es %3.</translation>
    </message>
    <message>
        <source>%1 has %2 columns or more, and the most is %3. Export fewer.</source>
        <translation>%1 tiene %2 columnas o más, y el máximo es %3. Exporte menos.</translation>
    </message>
    <message>
        <source>%1 has no stream %2. It has %3.</source>
        <translation>%1 no tiene el flujo %2. Tiene %3.</translation>
    </message>
    <message>
        <source>%1 holds nothing that could be samples.</source>
        <translation>%1 no contiene nada que pueda ser muestras.</translation>
    </message>
    <message>
        <source>%1: unknown format. It is text, with no columns named I and Q. A log of levels is read as a drive test, or for its fading.</source>
        <translation>%1: formato desconocido. Es texto, sin columnas llamadas I y Q. Un registro de niveles se lee como drive test o para ver su desvanecimiento.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a MATLAB file (%2). It may be cut short or damaged, or have a variable too large for memory. Save the samples again, alone.</source>
        <translation>No se puede leer %1 como archivo de MATLAB (%2). Puede estar truncado o dañado, o tener una variable demasiado grande para la memoria. Vuelva a guardar solo las muestras.</translation>
    </message>
    <message>
        <source>%1: codes of %2 bits need a signed integer type that is at least as wide, and not %3.</source>
        <translation>%1: los códigos de %2 bits requieren un tipo entero con signo al menos igual de ancho, y no %3.</translation>
    </message>
    <message>
        <source>Real samples, streams, headers, bit depths, swapping and DC removal are for files only.</source>
        <translation>Las muestras reales, los flujos, las cabeceras, la profundidad de bits, el intercambio y la eliminación de DC son solo para archivos.</translation>
    </message>
    <message>
        <source>%1 has more than %2 bins in a sweep, or %3 levels in all. Cut it into shorter files.</source>
        <translation>%1 tiene más de %2 bins por barrido, o más de %3 niveles en total. Divídalo en archivos más cortos.</translation>
    </message>
    <message>
        <source>%1 holds spectrum sweeps, and no samples. Only its spectrum and its channel power can be measured.</source>
        <translation>%1 contiene barridos de espectro, no muestras. Solo se pueden medir su espectro y su potencia de canal.</translation>
    </message>
    <message>
        <source>The channel and the selection hold no level. The sweeps cover %1 to %2, and last %3.</source>
        <translation>El canal y la selección no contienen ningún nivel. Los barridos abarcan de %1 a %2 y duran %3.</translation>
    </message>
    <message>
        <source>The file holds %1 streams (%2). The first is measured.</source>
        <translation>El archivo contiene %1 flujos (%2). Se mide el primero.</translation>
    </message>
    <message>
        <source>The samples are real, and not IQ. Each signal shows on both sides of the centre, with half its power on each.</source>
        <translation>Las muestras son reales, no IQ. Cada señal aparece a ambos lados del centro, con la mitad de su potencia en cada uno.</translation>
    </message>
    <message>
        <source>The array has too many rows to be channels, so they are measured one after another.</source>
        <translation>La matriz tiene demasiadas filas para ser canales, así que se miden una tras otra.</translation>
    </message>
    <message>
        <source>The header fails its checksum, so its rate and centre may be wrong.</source>
        <translation>La suma de verificación de la cabecera falla, así que su tasa y su centro pueden ser erróneos.</translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged or cut short. What follows it is left out.</source>
        <translation>La cabecera del byte %1 está dañada o truncada. Se omite lo que le sigue.</translation>
    </message>
    <message>
        <source>The sample rate changes after %1 samples. The rest is left out.</source>
        <translation>La tasa de muestreo cambia tras %1 muestras. Se omite el resto.</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short (%2). Only what could be unpacked is measured, and its checksum is not confirmed.</source>
        <translation>%1 está dañado o truncado (%2). Solo se mide lo que se pudo descomprimir, y su suma de verificación no está confirmada.</translation>
    </message>
    <message>
        <source>%1 is no recording that can be read, and is left out.</source>
        <translation>%1 no es una grabación legible y se omite.</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, but are measured as if they were.</source>
        <translation>Las filas no están equiespaciadas en el tiempo, pero se miden como si lo estuvieran.</translation>
    </message>
    <message>
        <source>%1 has %2 samples here, which is too short to say anything of fading.</source>
        <translation>%1 tiene aquí %2 muestras, demasiado pocas para decir algo del desvanecimiento.</translation>
    </message>
    <message>
        <source>%1 has no bursts here to take levels from.</source>
        <translation>%1 no tiene aquí ráfagas de las que tomar niveles.</translation>
    </message>
    <message>
        <source>The record is too short to tell the kind of fading: it is worth about %1 independent samples, and %2 are needed, or some 40 wavelengths of travel.</source>
        <translation>El registro es demasiado corto para determinar el tipo de desvanecimiento: equivale a unas %1 muestras independientes, y se necesitan %2, o unas 40 longitudes de onda de recorrido.</translation>
    </message>
    <message>
        <source>The record&apos;s rate of %1 a second is too slow to follow fast fading, so it gives no Doppler, crossing rate or fade duration. They need 6 samples a wavelength.</source>
        <translation>La tasa del registro, de %1 por segundo, es demasiado baja para seguir el desvanecimiento rápido, así que no da Doppler, tasa de cruces ni duración de los desvanecimientos. Estos requieren 6 muestras por longitud de onda.</translation>
    </message>
    <message>
        <source>The levels come at too uneven times for a Doppler, a crossing rate or a fade duration.</source>
        <translation>Los niveles llegan a intervalos demasiado irregulares para obtener el Doppler, la tasa de cruces o la duración de los desvanecimientos.</translation>
    </message>
    <message>
        <source>The table has no times, so it gives no Doppler, crossing rate or fade duration. Give its rate, or for distances the speed.</source>
        <translation>La tabla no tiene tiempos, así que no da Doppler, tasa de cruces ni duración de los desvanecimientos. Indique su tasa o, si son distancias, la velocidad.</translation>
    </message>
    <message>
        <source>No model fits well: the best misses the distribution by up to %1 % of the time.</source>
        <translation>Ningún modelo se ajusta bien: el mejor se aparta de la distribución hasta en un %1 % del tiempo.</translation>
    </message>
    <message>
        <source>The signal is only about %1 dB over the noise, which fills its fades.</source>
        <translation>La señal está solo unos %1 dB sobre el ruido, que rellena sus desvanecimientos.</translation>
    </message>
    <message>
        <source>Only the first %1 are measured. Select another stretch to see the rest.</source>
        <translation>Solo se miden los primeros %1. Seleccione otro tramo para ver el resto.</translation>
    </message>
    <message>
        <source>Only the last %1 of the stream are measured. Record it to measure all.</source>
        <translation>Solo se miden los últimos %1 del flujo. Grábelo para medirlo todo.</translation>
    </message>
    <message>
        <source>The levels are those of %1 bursts. They count as one transmitter’s, at one power, and bursts that were lost in a fade are missing.</source>
        <translation>Los niveles son los de %1 ráfagas. Se consideran de un solo transmisor, con una misma potencia, y faltan las ráfagas perdidas en un desvanecimiento.</translation>
    </message>
    <message>
        <source>No signal stands above the floor. Noise has a Rayleigh envelope with no fading at all. For a weak carrier, choose a channel around it.</source>
        <translation>Ninguna señal sobresale del piso. El ruido tiene envolvente Rayleigh sin desvanecimiento alguno. Para una portadora débil, elija un canal en torno a ella.</translation>
    </message>
    <message>
        <source>The strongest signal is too near the noise for its fading to show.</source>
        <translation>La señal más fuerte está demasiado cerca del ruido para que se vea su desvanecimiento.</translation>
    </message>
    <message>
        <source>The signal is wider than a Doppler spread, and its mean power shows no fading. OFDM has a Rayleigh envelope with no fading at all.</source>
        <translation>La señal es más ancha que una dispersión Doppler, y su potencia media no muestra desvanecimiento. OFDM tiene envolvente Rayleigh sin desvanecimiento alguno.</translation>
    </message>
    <message>
        <source>The level is steady, and the frequency or the phase is modulated.</source>
        <translation>El nivel es estable, y la frecuencia o la fase está modulada.</translation>
    </message>
    <message>
        <source>The signal is switched on and off, and its pauses are no fades.</source>
        <translation>La señal se enciende y se apaga, y sus pausas no son desvanecimientos.</translation>
    </message>
    <message>
        <source>The envelope changes in time with symbols or a tone, and its mean shows no fading.</source>
        <translation>La envolvente cambia al ritmo de símbolos o de un tono, y su media no muestra desvanecimiento.</translation>
    </message>
    <message>
        <source>The signal comes in bursts, and its pauses are no fades. Their levels could show fading, but %1 are too few.</source>
        <translation>La señal llega en ráfagas, y sus pausas no son desvanecimientos. Sus niveles podrían mostrar desvanecimiento, pero %1 son muy pocas.</translation>
    </message>
    <message>
        <source>The signal comes in bursts whose levels follow no model of fading. They may be from several transmitters.</source>
        <translation>La señal llega en ráfagas cuyos niveles no siguen ningún modelo de desvanecimiento. Pueden ser de varios transmisores.</translation>
    </message>
    <message>
        <source>%1 is no sequence. Write zc:LENGTH:ROOT, with a length from 31 to 65536, or pn:ORDER, with an order from 5 to 16.</source>
        <translation>%1 no es una secuencia. Escriba zc:LENGTH:ROOT, con una longitud de 31 a 65536, o pn:ORDER, con un orden de 5 a 16.</translation>
    </message>
    <message>
        <source>A Zadoff-Chu root must share no factor with the length, as %1 does with %2.</source>
        <translation>Una raíz de Zadoff-Chu no debe tener factores comunes con la longitud, y %1 los tiene con %2.</translation>
    </message>
    <message>
        <source>The reference %1 is at %2, and the signal at %3. Resample one of them.</source>
        <translation>La referencia %1 está a %2, y la señal a %3. Remuestree una de ellas.</translation>
    </message>
    <message>
        <source>The reference %1 has over %2 samples. Cut it to one period.</source>
        <translation>La referencia %1 tiene más de %2 muestras. Recórtela a un período.</translation>
    </message>
    <message>
        <source>The reference fills no band, so it cannot show delays.</source>
        <translation>La referencia no ocupa ninguna banda, así que no puede mostrar retardos.</translation>
    </message>
    <message>
        <source>The reference is not in the signal. Check its length and its root, and that it is sent without pauses at the recording’s sample rate.</source>
        <translation>La referencia no está en la señal. Compruebe su longitud y su raíz, y que se envíe sin pausas a la tasa de muestreo de la grabación.</translation>
    </message>
    <message>
        <source>The echoes fill the reference’s whole period. Use a longer one.</source>
        <translation>Los ecos llenan todo el período de la referencia. Use una más larga.</translation>
    </message>
    <message>
        <source>The signal holds %1 periods of the reference, and 4 are needed.</source>
        <translation>La señal contiene %1 períodos de la referencia, y se necesitan 4.</translation>
    </message>
    <message>
        <source>The signal reaches %1 from the centre, so the sample rate must be over %2.</source>
        <translation>La señal llega hasta %1 del centro, así que la tasa de muestreo debe superar %2.</translation>
    </message>
    <message>
        <source>At this sample rate the signal must be at least %1 wide.</source>
        <translation>A esta tasa de muestreo, la señal debe tener al menos %1 de ancho.</translation>
    </message>
    <message>
        <source>A burst must be shorter than its period, and at least 16 samples long.</source>
        <translation>Una ráfaga debe ser más corta que su período y durar al menos 16 muestras.</translation>
    </message>
    <message>
        <source>A tap is delayed by over %1. A delay with no unit is in seconds.</source>
        <translation>Un tap tiene un retardo de más de %1. Un retardo sin unidad está en segundos.</translation>
    </message>
    <message>
        <source>%1 is not 1 to 64 taps. Write them as DELAY:DB, such as 0:0,100ns:-13.8, or in a table with the columns delay_ns and power_db.</source>
        <translation>%1 no es una lista de 1 a 64 taps. Escríbalos como DELAY:DB, por ejemplo 0:0,100ns:-13.8, o en una tabla con las columnas delay_ns y power_db.</translation>
    </message>
    <message>
        <source>%1 is no profile and no file. The profiles are %2.</source>
        <translation>%1 no es un perfil ni un archivo. Los perfiles son %2.</translation>
    </message>
    <message>
        <source>The signal is a recording, and none is named.</source>
        <translation>La señal es una grabación, pero no se ha indicado ninguna.</translation>
    </message>
    <message>
        <source>The fading “%1” does not go with these taps or this K factor.</source>
        <translation>El desvanecimiento «%1» no es compatible con estos taps o este factor K.</translation>
    </message>
    <message>
        <source>%1 is of a type that cannot be written. End the name in .sigmf-meta, .cf32, .cs16, .cs8 or .cu8.</source>
        <translation>%1 es de un tipo que no se puede escribir. Termine el nombre en .sigmf-meta, .cf32, .cs16, .cs8 o .cu8.</translation>
    </message>
    <message>
        <source>%1 would take %2 GB, and its disk has %3 GB free.</source>
        <translation>%1 ocuparía %2 GB, y su disco tiene %3 GB libres.</translation>
    </message>
    <message>
        <source>%1 samples are clipped. Lower the level.</source>
        <translation>%1 muestras están saturadas. Baje el nivel.</translation>
    </message>
    <message>
        <source>%1 is over %2 MiB, the limit for a log. Split it.</source>
        <translation>%1 supera los %2 MiB, el límite para un registro. Divídalo.</translation>
    </message>
    <message>
        <source>%1 holds no column of levels. It needs rows such as “0.001,-71.5”.</source>
        <translation>%1 no contiene ninguna columna de niveles. Requiere filas como «0.001,-71.5».</translation>
    </message>
    <message>
        <source>%1 does not say which column holds the level. Choose one of: %2.</source>
        <translation>%1 no indica qué columna contiene el nivel. Elija una de estas: %2.</translation>
    </message>
    <message>
        <source>%1 has no column “%2”. Choose one of: %3.</source>
        <translation>%1 no tiene la columna «%2». Elija una de estas: %3.</translation>
    </message>
    <message>
        <source>%1 rows have no time or no level, and are left out. The first is line %2.</source>
        <translation>%1 filas no tienen tiempo o nivel y se omiten. La primera es la línea %2.</translation>
    </message>
    <message>
        <source>The column “%1” names no unit, and is taken as linear power.</source>
        <translation>La columna «%1» no indica unidad y se toma como potencia lineal.</translation>
    </message>
    <message>
        <source>The column “%1” names no unit, and is taken as decibels.</source>
        <translation>La columna «%1» no indica unidad y se toma como decibelios.</translation>
    </message>
    <message>
        <source>A matrix has at most %1 cells and %2 pairs. Take one region at a time.</source>
        <translation>Una matriz tiene como máximo %1 celdas y %2 pares. Tome las regiones de una en una.</translation>
    </message>
    <message>
        <source>A square of %1 cells is too large to write; the most is %2. Export the pairs as CSV, or choose one carrier.</source>
        <translation>Una tabla cuadrada de %1 celdas es demasiado grande para escribirla; el máximo es %2. Exporte los pares como CSV o elija una portadora.</translation>
    </message>
    <message>
        <source>%1 holds no pair of cells with a value.</source>
        <translation>%1 no contiene ningún par de celdas con valor.</translation>
    </message>
    <message>
        <source>%1 makes a matrix by itself. Only logs can be joined with other files.</source>
        <translation>%1 forma una matriz por sí solo. Solo los registros se pueden unir a otros archivos.</translation>
    </message>
    <message>
        <source>This source has no measure “%1”. It has: %2.</source>
        <translation>Esta fuente no tiene la medida «%1». Tiene: %2.</translation>
    </message>
    <message>
        <source>There is no carrier %1. There are: %2.</source>
        <translation>No existe la portadora %1. Hay estas: %2.</translation>
    </message>
    <message>
        <source>No sample has a named neighbour on its serving cell’s carrier, so there are no pairs. That takes a scanner’s log, or a phone’s with neighbours.</source>
        <translation>Ninguna muestra tiene una vecina identificada en la portadora de su celda servidora, así que no hay pares. Hace falta el registro de un escáner, o el de un teléfono con vecinas.</translation>
    </message>
    <message>
        <source>Cells found: %1. A pair takes two on one carrier.</source>
        <translation>Celdas encontradas: %1. Un par requiere dos en una misma portadora.</translation>
    </message>
    <message>
        <source>The log names no carriers, so all its cells are taken to share one.</source>
        <translation>El registro no indica portadoras, así que se supone que todas sus celdas comparten una.</translation>
    </message>
    <message>
        <source>The table does not say what its values are, so they are read as “%1”. Choose the measure if they are another.</source>
        <translation>La tabla no indica qué son sus valores, así que se leen como «%1». Si son otra medida, elíjala.</translation>
    </message>
    <message>
        <source>The table has no mean and deviation, so its probabilities stay at its own threshold.</source>
        <translation>La tabla no tiene media ni desviación, así que sus probabilidades se mantienen en su propio umbral.</translation>
    </message>
    <message>
        <source>%1: rows that repeat an earlier pair, or pair a cell with itself, are left out: %2.</source>
        <translation>%1: se omiten las filas que repiten un par anterior o emparejan una celda consigo misma: %2.</translation>
    </message>
    <message>
        <source>%1: values that cannot be read, or are of a second threshold, are left out: %2, the first in line %3.</source>
        <translation>%1: se omiten los valores ilegibles o de un segundo umbral: %2, el primero en la línea %3.</translation>
    </message>
    <message>
        <source>%1: probabilities below 0 or above 100 % are left out: %2.</source>
        <translation>%1: se omiten las probabilidades menores que 0 o mayores que 100 %: %2.</translation>
    </message>
    <message>
        <source>%1 of %2 cells are not among the sites, so their PCIs and places are not known.</source>
        <translation>%1 de %2 celdas no figuran entre los emplazamientos, así que se desconocen sus PCI y ubicaciones.</translation>
    </message>
    <message>
        <source>%1 rounds take %2 frames, and a report period has at most 255. Take %3 rounds or fewer.</source>
        <translation>%1 rondas ocupan %2 tramas, y un período de informe tiene como máximo 255. Use %3 rondas o menos.</translation>
    </message>
    <message>
        <source>%1 needs the columns x_m and y_m, and may have name, kind, power_dbm, azimuth_deg and parent. It has: %2.</source>
        <translation>%1 requiere las columnas x_m e y_m, y puede tener name, kind, power_dbm, azimuth_deg y parent. Tiene: %2.</translation>
    </message>
    <message>
        <source>%1, line %2: “%4” is no value for %3. Places are in metres with no mark for thousands, powers in dBm, azimuths in degrees, and a kind is base or relay.</source>
        <translation>%1, línea %2: «%4» no es un valor válido para %3. Las posiciones van en metros sin separador de miles, las potencias en dBm, los acimuts en grados, y kind es base o relay.</translation>
    </message>
    <message>
        <source>%1: a network has 2 to %2 stations, within %3 of the first, and each within ±%4 dBm.</source>
        <translation>%1: una red tiene de 2 a %2 estaciones, a no más de %3 de la primera, y cada una dentro de ±%4 dBm.</translation>
    </message>
    <message>
        <source>%2: two stations are named “%1”. Rename one.</source>
        <translation>%2: dos estaciones se llaman «%1». Cambie el nombre de una.</translation>
    </message>
    <message>
        <source>There is no station named “%1”.</source>
        <translation>No hay ninguna estación llamada «%1».</translation>
    </message>
    <message>
        <source>%1 has relays, but no base station. Give one the kind “base”.</source>
        <translation>%1 tiene repetidores, pero ninguna estación base. Asigne a una el tipo «base».</translation>
    </message>
    <message>
        <source>%1: the parents of %2 go round in a circle, and reach no base station.</source>
        <translation>%1: las estaciones padre de %2 forman un ciclo y no llegan a ninguna estación base.</translation>
    </message>
    <message>
        <source>Stations are up to %1 apart, and the cyclic prefix covers %2. Between those further apart, levels read low.</source>
        <translation>Las estaciones distan hasta %1, y el prefijo cíclico cubre %2. Entre las más alejadas, los niveles se miden por debajo del real.</translation>
    </message>
    <message>
        <source>%1 has another sample rate than its plan’s %2.</source>
        <translation>%1 tiene una tasa de muestreo distinta de la de su plan, %2.</translation>
    </message>
    <message>
        <source>%1 is not calibrated, and a path gain needs its levels in dBm.</source>
        <translation>%1 no tiene calibración, y una ganancia de trayecto requiere sus niveles en dBm.</translation>
    </message>
    <message>
        <source>%1 has no recording or report of any station of the plan. Recordings are named station-000.sigmf-meta and so on.</source>
        <translation>%1 no tiene grabación ni informe de ninguna estación del plan. Las grabaciones se llaman station-000.sigmf-meta, etc.</translation>
    </message>
    <message>
        <source>Stations with no recording or report: %1, such as %2. What only they heard is not measured.</source>
        <translation>Estaciones sin grabación ni informe: %1, como %2. Lo que solo ellas recibieron no se mide.</translation>
    </message>
    <message>
        <source>%1 slots are missing or damaged in the recordings, and are left out.</source>
        <translation>%1 ranuras faltan o están dañadas en las grabaciones y se omiten.</translation>
    </message>
    <message>
        <source>%1 reports have the highest RSSI code, so those signals may be stronger than −20 dBm.</source>
        <translation>%1 informes tienen el código RSSI más alto, así que esas señales pueden superar −20 dBm.</translation>
    </message>
    <message>
        <source>At byte offset %1: a byte is two hexadecimal digits, such as 24 or 0A.</source>
        <translation>En el byte %1: un byte son dos dígitos hexadecimales, como 24 o 0A.</translation>
    </message>
    <message>
        <source>At byte offset %1: the message or its group ends where a type or a length belongs.</source>
        <translation>En el byte %1: el mensaje o su grupo termina donde debería ir un tipo o una longitud.</translation>
    </message>
    <message>
        <source>At byte offset %1: a message is no longer than this.</source>
        <translation>En el byte %1: un mensaje no puede ser más largo.</translation>
    </message>
    <message>
        <source>At byte offset %1: type %2 is neither REP-REQ (36) nor REP-RSP (37).</source>
        <translation>En el byte %1: el tipo %2 no es REP-REQ (36) ni REP-RSP (37).</translation>
    </message>
    <message>
        <source>At byte offset %1: a long length takes 1 to 4 bytes, and this one says %2.</source>
        <translation>En el byte %1: una longitud larga ocupa de 1 a 4 bytes, y esta indica %2.</translation>
    </message>
    <message>
        <source>At byte offset %1: the length is %2, but the bytes left are %3.</source>
        <translation>En el byte %1: la longitud es %2, pero los bytes restantes son %3.</translation>
    </message>
    <message>
        <source>At byte offset %1: element 1.%2 has one byte, and its length says %3.</source>
        <translation>En el byte %1: el elemento 1.%2 tiene un byte, y su longitud indica %3.</translation>
    </message>
    <message>
        <source>At byte offset %1: element %2 comes a second time.</source>
        <translation>En el byte %1: el elemento %2 aparece por segunda vez.</translation>
    </message>
    <message>
        <source>At byte offset %1: element 1.%2 has a reserved bit set.</source>
        <translation>En el byte %1: el elemento 1.%2 tiene activado un bit reservado.</translation>
    </message>
    <message>
        <source>At byte offset %1: code %2 is reserved. The highest is %3.</source>
        <translation>En el byte %1: el código %2 está reservado. El más alto es %3.</translation>
    </message>
    <message>
        <source>At byte offset %1: this report is of %2 signals, and the other of %3.</source>
        <translation>En el byte %1: este informe es de %2 señales, y el otro de %3.</translation>
    </message>
    <message>
        <source>At byte offset %1: element %2 is not of sounding, and is passed over.</source>
        <translation>En el byte %1: el elemento %2 no es de sondeo y se ignora.</translation>
    </message>
    <message>
        <source>%1 reports %2 signals, but in this plan it hears %3.</source>
        <translation>%1 informa de %2 señales, pero en este plan recibe %3.</translation>
    </message>
    <message>
        <source>Each station has one row, with its REP-RSP.</source>
        <translation>Cada estación tiene una fila, con su REP-RSP.</translation>
    </message>
    <message>
        <source>%1 is no address. Write it as HOST:PORT, such as 127.0.0.1:1234.</source>
        <translation>%1 no es una dirección. Escríbala como HOST:PORT, por ejemplo 127.0.0.1:1234.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2. Check that the server runs, and its address and port.</source>
        <translation>No se puede conectar con %1: %2. Compruebe que el servidor esté en marcha, así como su dirección y su puerto.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: the connection is refused or gets no answer. Start the flowgraph first, and check its address and port.</source>
        <translation>No se puede conectar con %1: la conexión se rechaza o no obtiene respuesta. Inicie primero el diagrama de flujo y compruebe su dirección y su puerto.</translation>
    </message>
    <message>
        <source>%1 gave a wrong greeting: it is no %2 server. Check the port.</source>
        <translation>%1 envió un saludo incorrecto: no es un servidor %2. Compruebe el puerto.</translation>
    </message>
    <message>
        <source>%1 gave no greeting. It is no %2 server, or another program is using it.</source>
        <translation>%1 no envió ningún saludo. No es un servidor %2, u otro programa lo está usando.</translation>
    </message>
    <message>
        <source>Radio lost: %1 closed the connection. Check the server and its radio.</source>
        <translation>Radio perdida: %1 cerró la conexión. Compruebe el servidor y su radio.</translation>
    </message>
    <message>
        <source>%1 sent a message of %2 bytes that does not hold whole %3 samples. Give the sample format that it sends.</source>
        <translation>%1 envió un mensaje de %2 bytes que no contiene muestras %3 completas. Indique el formato de muestra que envía.</translation>
    </message>
    <message>
        <source>Standard input is a terminal. Pipe samples into it, as from “rtl_sdr -”.</source>
        <translation>La entrada estándar es un terminal. Envíele muestras por una tubería, por ejemplo desde «rtl_sdr -».</translation>
    </message>
    <message>
        <source>Standard input does not say its sample format, so it has to be given: cu8 from rtl_sdr, cs8 from hackrf_transfer.</source>
        <translation>La entrada estándar no informa de su formato de muestra, así que hay que indicarlo: cu8 para rtl_sdr, cs8 para hackrf_transfer.</translation>
    </message>
    <message>
        <source>%1: the stream does not say its sample rate, so it has to be given.</source>
        <translation>%1: el flujo no informa de su tasa de muestreo, así que hay que indicarla.</translation>
    </message>
    <message>
        <source>%1 ended before it gave any samples to use.</source>
        <translation>%1 terminó antes de dar muestras utilizables.</translation>
    </message>
    <message>
        <source>%1: no such radio was found. Check its cable, that its SoapySDR module is installed, and that no other program is using it.</source>
        <translation>%1: no se encontró esa radio. Compruebe su cable, que su módulo SoapySDR esté instalado y que ningún otro programa la esté usando.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check that no other program is using it.</source>
        <translation>No se puede abrir %1: %2. Compruebe que ningún otro programa la esté usando.</translation>
    </message>
    <message>
        <source>Radio lost: %1 failed (%2). Check its cable and its power.</source>
        <translation>Radio perdida: %1 falló (%2). Compruebe su cable y su alimentación.</translation>
    </message>
    <message>
        <source>Radio lost: %1 has stalled, and sent nothing for %2. Check its cable, or its server.</source>
        <translation>Radio perdida: %1 se ha atascado y no ha enviado nada en %2. Compruebe su cable o su servidor.</translation>
    </message>
    <message>
        <source>%1 has no setting “%2”.</source>
        <translation>%1 no tiene el ajuste «%2».</translation>
    </message>
    <message>
        <source>%1 cannot be set to %2. It offers %3.</source>
        <translation>%1 no se puede ajustar a %2. Admite %3.</translation>
    </message>
    <message>
        <source>%1 refused the setting: %2.</source>
        <translation>%1 rechazó el ajuste: %2.</translation>
    </message>
    <message>
        <source>%1 sends %2 samples, and no other format can be chosen.</source>
        <translation>%1 envía muestras %2, y no se puede elegir otro formato.</translation>
    </message>
    <message>
        <source>The level never reached the trigger, so nothing was recorded. The highest, over 64 samples, was %1.</source>
        <translation>El nivel nunca alcanzó el de disparo, así que no se grabó nada. El más alto, en 64 muestras, fue %1.</translation>
    </message>
    <message>
        <source>At this sample rate, at most %1 can be kept from before the trigger.</source>
        <translation>A esta tasa de muestreo se puede conservar como máximo %1 antes del disparo.</translation>
    </message>
    <message>
        <source>%1 exists, and is not a log that this one can be added to. Choose another name.</source>
        <translation>%1 ya existe y no es un registro al que se pueda añadir este. Elija otro nombre.</translation>
    </message>
    <message>
        <source>A calibration needs a known centre and a fixed gain. Set both, with the AGC off.</source>
        <translation>Una calibración requiere un centro conocido y una ganancia fija. Ajuste ambos, con el AGC desactivado.</translation>
    </message>
    <message>
        <source>No tone stands 20 dB above all else near it. Feed a plain carrier a little to one side of the centre.</source>
        <translation>Ningún tono sobresale 20 dB de todo lo que lo rodea. Inyecte una portadora pura un poco a un lado del centro.</translation>
    </message>
    <message>
        <source>The tone’s level varies by %1 dB. Feed it by cable, with no modulation.</source>
        <translation>El nivel del tono varía %1 dB. Inyéctelo por cable, sin modulación.</translation>
    </message>
    <message>
        <source>The tone is clipping, so it reads low. Reduce its level or the gain.</source>
        <translation>El tono satura, así que su lectura es baja. Reduzca su nivel o la ganancia.</translation>
    </message>
    <message>
        <source>%1 samples were lost (gaps: %2). The figures leave the gaps out. A lower sample rate may help.</source>
        <translation>Se perdieron %1 muestras (huecos: %2). Los resultados excluyen los huecos. Una tasa de muestreo menor puede ayudar.</translation>
    </message>
    <message>
        <source>About %1 samples were lost, by the clock (gaps: %2). The figures leave the gaps out.</source>
        <translation>Se perdieron unas %1 muestras, según el reloj (huecos: %2). Los resultados excluyen los huecos.</translation>
    </message>
    <message>
        <source>The stream is %1 behind the clock. Samples are held up or lost on the way, in places that the source does not tell; or its sample rate is lower than stated.</source>
        <translation>El flujo lleva %1 de retraso respecto al reloj. Las muestras se retienen o se pierden por el camino, en puntos que la fuente no indica; o su tasa de muestreo es menor que la declarada.</translation>
    </message>
    <message>
        <source>The stream is %1 ahead of the clock. If it comes from a radio, its sample rate is higher than stated, and times and frequencies are wrong.</source>
        <translation>El flujo lleva %1 de adelanto respecto al reloj. Si procede de una radio, su tasa de muestreo es mayor que la declarada, y los tiempos y las frecuencias son erróneos.</translation>
    </message>
    <message>
        <source>The sender changed its tuning (changes: %1). The figures are of the last one alone.</source>
        <translation>El emisor cambió su sintonía (cambios: %1). Los resultados son solo de la última.</translation>
    </message>
    <message>
        <source>The AGC is on, so the gain follows the signal and levels cannot be compared or calibrated. Set a gain.</source>
        <translation>El AGC está activado, así que la ganancia sigue a la señal y los niveles no se pueden comparar ni calibrar. Fije una ganancia.</translation>
    </message>
    <message>
        <source>The calibration table is for “%1”, and this radio is “%2”.</source>
        <translation>La tabla de calibración es para «%1», y esta radio es «%2».</translation>
    </message>
    <message>
        <source>The radio runs at %1, where %2 was asked for.</source>
        <translation>La radio funciona a %1, aunque se pidió %2.</translation>
    </message>
    <message>
        <source>%1 lies outside the tuner’s range. The server does not say whether it got there.</source>
        <translation>%1 queda fuera del rango del sintonizador. El servidor no indica si lo alcanzó.</translation>
    </message>
    <message>
        <source>The burst search could not keep up, and left out %1. All other figures hold every sample. Choose a channel, or a lower sample rate.</source>
        <translation>La búsqueda de ráfagas no pudo seguir el ritmo y omitió %1. Los demás resultados incluyen todas las muestras. Elija un canal o una tasa de muestreo menor.</translation>
    </message>
    <message>
        <source>Only the last %1 bursts are listed.</source>
        <translation>Solo se listan las últimas %1 ráfagas.</translation>
    </message>
    <message>
        <source>gpsd at %1 gives no position, so those columns are empty.</source>
        <translation>El gpsd de %1 no da posición, así que esas columnas están vacías.</translation>
    </message>
    <message>
        <source>%1: no such file. Check the name and the folder.</source>
        <translation>%1: el archivo no existe. Compruebe el nombre y la carpeta.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2. Check its permissions and its disk.</source>
        <translation>No se puede leer %1: %2. Compruebe sus permisos y su disco.</translation>
    </message>
    <message>
        <source>%1 is a folder or a device, not a file. Choose a recording.</source>
        <translation>%1 es una carpeta o un dispositivo, no un archivo. Elija una grabación.</translation>
    </message>
    <message>
        <source>%1 is empty (0 bytes). Record or copy it again.</source>
        <translation>%1 está vacío (0 bytes). Vuelva a grabarlo o copiarlo.</translation>
    </message>
    <message>
        <source>%1 is truncated: it holds not one whole %2 sample. Record or copy it again.</source>
        <translation>%1 está truncado: no contiene ni una muestra %2 completa. Vuelva a grabarlo o copiarlo.</translation>
    </message>
    <message>
        <source>%1 is truncated: it ends inside its header, before any samples. Record or copy it again.</source>
        <translation>%1 está truncado: termina dentro de su cabecera, antes de las muestras. Vuelva a grabarlo o copiarlo.</translation>
    </message>
    <message>
        <source>%1 became shorter while it was open. Open it again.</source>
        <translation>%1 se acortó mientras estaba abierto. Vuelva a abrirlo.</translation>
    </message>
    <message>
        <source>%1: unknown format. It has no known header, and its name gives no sample type. If it holds raw IQ, give the format: cf32, cs16, cs8 or cu8.</source>
        <translation>%1: formato desconocido. No tiene una cabecera conocida, y su nombre no indica el tipo de muestra. Si contiene IQ en bruto, indique el formato: cf32, cs16, cs8 o cu8.</translation>
    </message>
    <message>
        <source>%1: unknown format. It has no known header, and its name gives no sample type. Its bytes look like raw %2; if so, give that format.</source>
        <translation>%1: formato desconocido. No tiene una cabecera conocida, y su nombre no indica el tipo de muestra. Sus bytes parecen %2 en bruto; si es así, indique ese formato.</translation>
    </message>
    <message>
        <source>%1 is in %2 format, which Fadescope does not read. Convert it to SigMF, WAV or raw IQ.</source>
        <translation>%1 está en formato %2, que Fadescope no lee. Conviértalo a SigMF, WAV o IQ en bruto.</translation>
    </message>
    <message>
        <source>%1 holds samples of type %2, which Fadescope does not read. It takes integers of up to 32 bits, and floats of 32 or 64.</source>
        <translation>%1 contiene muestras de tipo %2, que Fadescope no lee. Admite enteros de hasta 32 bits y flotantes de 32 o 64.</translation>
    </message>
    <message>
        <source>%1: the sample rate is unknown. Neither the file nor its name gives it, so it has to be given.</source>
        <translation>%1: se desconoce la tasa de muestreo. No figura en el archivo ni en su nombre, así que hay que indicarla.</translation>
    </message>
    <message>
        <source>There is no demo named “%1”. The demos are: %2.</source>
        <translation>No hay ninguna demo llamada «%1». Las demos son: %2.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, at: %2. Correct it, or copy it again.</source>
        <translation>%1 está dañado o incompleto, en: %2. Corríjalo o vuelva a copiarlo.</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MiB, the limit for metadata. Check that it is the right file.</source>
        <translation>%1 supera los %2 MiB, el límite para metadatos. Compruebe que sea el archivo correcto.</translation>
    </message>
    <message>
        <source>%1: its samples should be in %2, which is missing. Keep both files in one folder.</source>
        <translation>%1: sus muestras deberían estar en %2, que falta. Mantenga ambos archivos en la misma carpeta.</translation>
    </message>
    <message>
        <source>%1 is metadata only: it comes with no samples to measure.</source>
        <translation>%1 solo tiene metadatos: no incluye muestras que medir.</translation>
    </message>
    <message>
        <source>%1 names the data file “%2”, which is outside its folder. Only a plain file name is allowed there.</source>
        <translation>%1 remite al archivo de datos «%2», que está fuera de su carpeta. Ahí solo se permite un nombre de archivo simple.</translation>
    </message>
    <message>
        <source>%1 does not look like IQ: its channel count is %2, and IQ needs two. Record the baseband, not the demodulated audio.</source>
        <translation>%1 no parece IQ: su número de canales es %2, e IQ requiere dos. Grabe la banda base, no el audio demodulado.</translation>
    </message>
    <message>
        <source>%1 has format version %2, which is newer than this Fadescope. Update Fadescope.</source>
        <translation>%1 tiene la versión de formato %2, más reciente que este Fadescope. Actualice Fadescope.</translation>
    </message>
    <message>
        <source>%1: %2 samples a second is not a possible sample rate. Give the true one.</source>
        <translation>%1: %2 muestras por segundo no es una tasa de muestreo posible. Indique la verdadera.</translation>
    </message>
    <message>
        <source>The FFT size must be an even number from %2 to %3, not %1.</source>
        <translation>El tamaño de la FFT debe ser un número par de %2 a %3, no %1.</translation>
    </message>
    <message>
        <source>The overlap must be a fraction from 0 to 0.95, not %1.</source>
        <translation>El solape debe ser una fracción de 0 a 0.95, no %1.</translation>
    </message>
    <message>
        <source>α must be one of 1/16, 2/16 … 16/16, not %1.</source>
        <translation>α debe ser uno de 1/16, 2/16 … 16/16, no %1.</translation>
    </message>
    <message>
        <source>The ADC needs 1 to 32 bits, and a clip voltage and a resistance above zero.</source>
        <translation>El ADC requiere de 1 a 32 bits, y una tensión de saturación y una resistencia mayores que cero.</translation>
    </message>
    <message>
        <source>The gap that ends a burst cannot be negative.</source>
        <translation>La pausa que termina una ráfaga no puede ser negativa.</translation>
    </message>
    <message>
        <source>The calibration table has no points.</source>
        <translation>La tabla de calibración no tiene puntos.</translation>
    </message>
    <message>
        <source>The calibration table depends on frequency, and the recording’s centre is unknown. Give the centre frequency.</source>
        <translation>La tabla de calibración depende de la frecuencia, y se desconoce el centro de la grabación. Indique la frecuencia central.</translation>
    </message>
    <message>
        <source>The calibration table depends on gain. Give the gain that the recording was made with.</source>
        <translation>La tabla de calibración depende de la ganancia. Indique la ganancia con que se hizo la grabación.</translation>
    </message>
    <message>
        <source>The channel from %1 to %2 does not fit the recording, which reaches %3 to each side of its centre. Give the channel as an offset and a width.</source>
        <translation>El canal de %1 a %2 no cabe en la grabación, que abarca %3 a cada lado de su centro. Indique el canal como offset y ancho.</translation>
    </message>
    <message>
        <source>A channel of %1 cannot be filtered out of a recording only %2 long. Widen it to %3 or more.</source>
        <translation>No se puede filtrar un canal de %1 en una grabación de solo %2. Ensánchelo a %3 o más.</translation>
    </message>
    <message>
        <source>The selection that starts at %1 holds no samples. The recording is %2 long.</source>
        <translation>La selección que empieza en %1 no contiene muestras. La grabación dura %2.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Check the folder and the free space.</source>
        <translation>No se puede escribir %1: %2. Compruebe la carpeta y el espacio libre.</translation>
    </message>
    <message>
        <source>%1 is part of the open recording, and was not overwritten. Choose another name.</source>
        <translation>%1 forma parte de la grabación abierta y no se sobrescribió. Elija otro nombre.</translation>
    </message>
    <message>
        <source>%1 exists, and was not overwritten. Choose another name.</source>
        <translation>%1 ya existe y no se sobrescribió. Elija otro nombre.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer threads.</source>
        <translation>No hay memoria suficiente. Cierre otros programas o use menos hilos.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Se produjo un error inesperado: %1</translation>
    </message>
    <message>
        <source>Clipping: %1 samples (%2 %) are at the converter’s limit, so levels read low. Reduce the receiver’s gain.</source>
        <translation>Saturación: %1 muestras (%2 %) están en el límite del conversor, así que los niveles se miden por debajo del real. Reduzca la ganancia del receptor.</translation>
    </message>
    <message>
        <source>Samples that are not a number, infinite or absurdly large were left out: %1.</source>
        <translation>Se omitieron muestras no numéricas, infinitas o absurdamente grandes: %1.</translation>
    </message>
    <message>
        <source>The file ends in the middle of a sample, so it may be truncated. Bytes left out: %1.</source>
        <translation>El archivo termina a mitad de una muestra, así que puede estar truncado. Bytes omitidos: %1.</translation>
    </message>
    <message>
        <source>The file is truncated: it holds %1 bytes of samples where it promises %2. What is there was measured.</source>
        <translation>El archivo está truncado: contiene %1 bytes de muestras, aunque declara %2. Se midió lo que hay.</translation>
    </message>
    <message>
        <source>The length in the file’s header is wrong. All of the samples in the file were read.</source>
        <translation>La longitud de la cabecera del archivo es errónea. Se leyeron todas las muestras del archivo.</translation>
    </message>
    <message>
        <source>This does not look like IQ: both channels hold the same signal, as in mono audio.</source>
        <translation>Esto no parece IQ: ambos canales contienen la misma señal, como en audio mono.</translation>
    </message>
    <message>
        <source>The recorder lost %1 samples. Times after a gap are early by that much.</source>
        <translation>El grabador perdió %1 muestras. Los tiempos posteriores a un hueco se adelantan en esa medida.</translation>
    </message>
    <message>
        <source>The receiver’s centre, gain or antenna changed (changes: %1, the first at %2). All is measured as one, at the first centre. Select a stretch between changes to measure it at its own.</source>
        <translation>Cambió el centro, la ganancia o la antena del receptor (cambios: %1, el primero en %2). Todo se mide junto, con el primer centro. Seleccione un tramo entre cambios para medirlo con el suyo.</translation>
    </message>
    <message>
        <source>Annotations that are malformed or lie outside the recording were left out: %1.</source>
        <translation>Se omitieron anotaciones mal formadas o situadas fuera de la grabación: %1.</translation>
    </message>
    <message>
        <source>%1 % of the samples are impossible values. The file is probably not %2, and these figures then mean nothing.</source>
        <translation>El %1 % de las muestras son valores imposibles. Probablemente el archivo no es %2, y en tal caso estos resultados no significan nada.</translation>
    </message>
    <message>
        <source>The absolute-mean RSSI holds for Gaussian signals only. On this one it is off by %1 dB.</source>
        <translation>El RSSI por media absoluta solo vale para señales gaussianas. En esta se desvía %1 dB.</translation>
    </message>
    <message>
        <source>The samples (%1) are fewer than the FFT size (%2), so the resolution bandwidth is wider.</source>
        <translation>Hay menos muestras (%1) que el tamaño de la FFT (%2), así que el ancho de banda de resolución es mayor.</translation>
    </message>
    <message>
        <source>A resolution bandwidth of %1 blurs this channel’s edges. RSSI holds, but channel power and the adjacent ratios may not. Use a larger FFT or a longer selection.</source>
        <translation>Un ancho de banda de resolución de %1 difumina los bordes de este canal. El RSSI es válido, pero la potencia de canal y las relaciones de canal adyacente pueden no serlo. Use una FFT mayor o una selección más larga.</translation>
    </message>
    <message>
        <source>The spectrum’s floor is only the rounding of the samples, as beside a receiver’s filter. The noise density and the spectral CINR refer to it, not to the noise in the passband.</source>
        <translation>El piso del espectro es solo el redondeo de las muestras, como ocurre fuera del filtro de un receptor. La densidad de ruido y la CINR espectral se refieren a él, no al ruido de la banda de paso.</translation>
    </message>
    <message>
        <source>The selection was cut at the end of the recording, at %1.</source>
        <translation>La selección se cortó al final de la grabación, en %1.</translation>
    </message>
    <message>
        <source>The burst search stopped at its limit of %1 pulses, at %2. Select a later stretch to see the rest.</source>
        <translation>La búsqueda de ráfagas se detuvo en su límite de %1 pulsos, en %2. Seleccione un tramo posterior para ver el resto.</translation>
    </message>
    <message>
        <source>The recording holds only the stretches that a trigger caught, end to end. Its times and its mean level leave out what lay between them.</source>
        <translation>La grabación solo contiene los tramos captados por un disparo, uno tras otro. Sus tiempos y su nivel medio excluyen lo que había entre ellos.</translation>
    </message>
    <message>
        <source>%1 at a gain of %2 dB lies outside the calibration table, so levels are extrapolated.</source>
        <translation>%1 con una ganancia de %2 dB queda fuera de la tabla de calibración, así que los niveles se extrapolan.</translation>
    </message>
    <message>
        <source>nothing stands above the floor: noise alone, or a signal that fills the band</source>
        <translation>nada sobresale del piso: solo hay ruido, o una señal que llena la banda</translation>
    </message>
    <message>
        <source>there are no bursts</source>
        <translation>no hay ráfagas</translation>
    </message>
    <message>
        <source>there is no noise between the bursts to compare them with</source>
        <translation>no hay ruido entre las ráfagas con el que compararlas</translation>
    </message>
    <message>
        <source>the signal fills the band, and leaves no floor beside it</source>
        <translation>la señal llena la banda y no deja piso a su lado</translation>
    </message>
    <message>
        <source>there is no signal of constant envelope and steady level</source>
        <translation>no hay una señal de envolvente constante y nivel estable</translation>
    </message>
    <message>
        <source>the noise is too small to measure</source>
        <translation>el ruido es demasiado bajo para medirlo</translation>
    </message>
    <message>
        <source>there are too few samples</source>
        <translation>hay muy pocas muestras</translation>
    </message>
    <message>
        <source>%1: a value is needed.</source>
        <translation>%1: se requiere un valor.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a value such as %3.</source>
        <translation>%1: «%2» no es un valor como %3.</translation>
    </message>
    <message>
        <source>%1: “%2” must be above zero.</source>
        <translation>%1: «%2» debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>%1: “%2” must be a whole number.</source>
        <translation>%1: «%2» debe ser un número entero.</translation>
    </message>
    <message>
        <source>%1: %2 must be above %3 and below %4.</source>
        <translation>%1: %2 debe ser mayor que %3 y menor que %4.</translation>
    </message>
    <message>
        <source>%1: %2 must be from %3 to %4.</source>
        <translation>%1: %2 debe estar entre %3 y %4.</translation>
    </message>
    <message>
        <source>%1: “%2” is not one of %3.</source>
        <translation>%1: «%2» no es uno de estos: %3.</translation>
    </message>
    <message>
        <source>EARFCN: %1 lies in none of the bands that Fadescope knows.</source>
        <translation>EARFCN: %1 no está en ninguna de las bandas que conoce Fadescope.</translation>
    </message>
    <message>
        <source>%1: it must be colder than the hot source.</source>
        <translation>%1: debe estar más fría que la fuente caliente.</translation>
    </message>
    <message>
        <source>Open a recording or a live radio, or give a CINR.</source>
        <translation>Abra una grabación o una radio en vivo, o indique una CINR.</translation>
    </message>
    <message>
        <source>Open a capture of the receiver with a matched load on its input.</source>
        <translation>Abra una captura del receptor con una carga adaptada en su entrada.</translation>
    </message>
    <message>
        <source>The Y-factor needs two captures at one gain: one with the noise source on, and one with it off.</source>
        <translation>El factor Y requiere dos capturas con la misma ganancia: una con la fuente de ruido encendida y otra con ella apagada.</translation>
    </message>
    <message>
        <source>%1 has no calibration, so its noise is known only in dBFS. Give the level of full scale, or measure by Y-factor.</source>
        <translation>%1 no tiene calibración, así que su ruido solo se conoce en dBFS. Indique el nivel de fondo de escala o mida por factor Y.</translation>
    </message>
    <message>
        <source>%1 holds no noise to measure. Raise the gain, or record for longer.</source>
        <translation>%1 no contiene ruido que medir. Suba la ganancia o grabe durante más tiempo.</translation>
    </message>
    <message>
        <source>The hot capture %1 is not clearly above the cold one %2: the difference is %3 dB. Check their order, the noise source, and that the AGC is off.</source>
        <translation>La captura caliente %1 no supera claramente a la fría %2: la diferencia es de %3 dB. Compruebe su orden, la fuente de ruido y que el AGC esté desactivado.</translation>
    </message>
    <message>
        <source>There is less noise than the source alone gives, which no receiver can do. Check the calibration, or the source’s ENR and temperature.</source>
        <translation>Hay menos ruido del que da la fuente sola, algo imposible para un receptor. Compruebe la calibración, o la ENR y la temperatura de la fuente.</translation>
    </message>
    <message>
        <source>%1 is %2, and %3 holds %4. The answer is extrapolated.</source>
        <translation>%1 es %2, y %3 vale %4. El resultado es extrapolado.</translation>
    </message>
    <message>
        <source>%1: %2 lies outside the distances for which %3 holds.</source>
        <translation>%1: %2 queda fuera de las distancias para las que vale %3.</translation>
    </message>
    <message>
        <source>Hata gives no large-city correction between 200 and 400 MHz. The nearer one is used.</source>
        <translation>Hata no da corrección de gran ciudad entre 200 y 400 MHz. Se usa la más cercana.</translation>
    </message>
    <message>
        <source>COST-231 has no form for open areas. The answer is for a medium city, and so too high.</source>
        <translation>COST-231 no tiene fórmula para zonas abiertas. El resultado es para una ciudad mediana y, por tanto, demasiado alto.</translation>
    </message>
    <message>
        <source>The antennas are too close for the model, which holds only in the far field.</source>
        <translation>Las antenas están demasiado cerca para el modelo, que solo vale en campo lejano.</translation>
    </message>
    <message>
        <source>The sensitivity is for %1, and the signal was measured over %2.</source>
        <translation>La sensibilidad es para %1, y la señal se midió en %2.</translation>
    </message>
    <message>
        <source>%1 holds a signal as well as noise, which may raise the noise figure. Choose a quiet channel and stretch.</source>
        <translation>%1 contiene una señal además de ruido, lo que puede elevar la figura de ruido. Elija un canal y un tramo sin actividad.</translation>
    </message>
    <message>
        <source>The hot and the cold capture differ in frequency, rate or gain, so the Y-factor may be wrong.</source>
        <translation>Las capturas caliente y fría difieren en frecuencia, tasa o ganancia, así que el factor Y puede ser erróneo.</translation>
    </message>
    <message>
        <source>The noise figure scatters by ±%1 dB. A longer capture, or a hotter source, makes it firmer.</source>
        <translation>La figura de ruido tiene una dispersión de ±%1 dB. Una captura más larga o una fuente más caliente la hace más precisa.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked (%2). Copy or save it again.</source>
        <translation>No se puede descomprimir %1 (%2). Vuelva a copiarlo o guardarlo.</translation>
    </message>
    <message>
        <source>%1 unpacks to over %2 MiB, or to over 10 000 files, which is the limit. Split it.</source>
        <translation>%1 descomprimido supera el límite de %2 MiB o de 10 000 archivos. Divídalo.</translation>
    </message>
    <message>
        <source>%1 is an old or an encrypted Excel file. Save it as .xlsx or CSV.</source>
        <translation>%1 es un archivo de Excel antiguo o cifrado. Guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 has a line of over %2 KiB, which is the limit. Is it a table?</source>
        <translation>%1 tiene una línea que supera el límite de %2 KiB. ¿Es una tabla?</translation>
    </message>
    <message>
        <source>%1 is in Nemo’s closed format. Export it from Nemo as .nmf or CSV.</source>
        <translation>%1 está en el formato cerrado de Nemo. Expórtelo desde Nemo como .nmf o CSV.</translation>
    </message>
    <message>
        <source>%1 is no table, Nemo log or track. Export it as CSV.</source>
        <translation>%1 no es una tabla, un registro de Nemo ni una traza. Expórtelo como CSV.</translation>
    </message>
    <message>
        <source>%1 has no column that is known to hold levels. Its columns are: %2.</source>
        <translation>%1 no tiene ninguna columna reconocible como de niveles. Sus columnas son: %2.</translation>
    </message>
    <message>
        <source>%1 holds positions but no levels. Open it together with a log.</source>
        <translation>%1 contiene posiciones, pero no niveles. Ábralo junto con un registro.</translation>
    </message>
    <message>
        <source>%1 holds no measurements of GSM, UMTS or LTE.</source>
        <translation>%1 no contiene mediciones de GSM, UMTS ni LTE.</translation>
    </message>
    <message>
        <source>%1 has no row with a level that can be read; %2 were skipped. Check line %3 against the header.</source>
        <translation>%1 no tiene ninguna fila con un nivel legible; se omitieron %2. Compare la línea %3 con la cabecera.</translation>
    </message>
    <message>
        <source>No more than %1 logs open together.</source>
        <translation>No se pueden abrir más de %1 registros a la vez.</translation>
    </message>
    <message>
        <source>%1 holds no position with a time.</source>
        <translation>%1 no contiene ninguna posición con hora.</translation>
    </message>
    <message>
        <source>%1 holds no sites. It needs columns of latitude and longitude in degrees.</source>
        <translation>%1 no contiene emplazamientos. Requiere columnas de latitud y longitud en grados.</translation>
    </message>
    <message>
        <source>These logs are no tables, so they have no columns to assign.</source>
        <translation>Estos registros no son tablas, así que no tienen columnas que asignar.</translation>
    </message>
    <message>
        <source>No sample passes the filters.</source>
        <translation>Ninguna muestra pasa los filtros.</translation>
    </message>
    <message>
        <source>Bins of distance or of a grid need positions, and these samples have none. Bin by time.</source>
        <translation>Los bins por distancia o cuadrícula requieren posiciones, y estas muestras no las tienen. Agrupe por tiempo.</translation>
    </message>
    <message>
        <source>A comparison needs two different logs.</source>
        <translation>Una comparación requiere dos registros distintos.</translation>
    </message>
    <message>
        <source>No sample has a position, so there is nothing to put on a map. Export CSV, or add a track.</source>
        <translation>Ninguna muestra tiene posición, así que no hay nada que poner en un mapa. Exporte a CSV o añada una traza.</translation>
    </message>
    <message>
        <source>%1 is neither an MBTiles file of pictures nor an http address with {z}, {x} and {y}.</source>
        <translation>%1 no es un archivo MBTiles de imágenes ni una dirección http con {z}, {x} e {y}.</translation>
    </message>
    <message>
        <source>Some map tiles did not come: %1</source>
        <translation>No llegaron algunas teselas del mapa: %1</translation>
    </message>
    <message>
        <source>%1: rows that cannot be read are left out: %2, the first in line %3.</source>
        <translation>%1: se omiten las filas ilegibles: %2, la primera en la línea %3.</translation>
    </message>
    <message>
        <source>%1 is no log that can be read, and is left out.</source>
        <translation>%1 no es un registro legible y se omite.</translation>
    </message>
    <message>
        <source>%1: the level is taken from “%2”, but “%3” could be it too.</source>
        <translation>%1: el nivel se toma de «%2», pero también podría ser «%3».</translation>
    </message>
    <message>
        <source>%1 has no header, and is read as you assigned a table of as many columns.</source>
        <translation>%1 no tiene cabecera, y se lee con la asignación que usted hizo para una tabla con igual número de columnas.</translation>
    </message>
    <message>
        <source>%1: “%2” is about %3, which is no level in dBm. It is shown as relative decibels.</source>
        <translation>%1: «%2» ronda %3, que no es un nivel en dBm. Se muestra en decibelios relativos.</translation>
    </message>
    <message>
        <source>%1: “%2” is about %3, and is taken as GSM’s codes, where 0 is −110 dBm.</source>
        <translation>%1: «%2» ronda %3 y se toma como códigos de GSM, donde 0 es −110 dBm.</translation>
    </message>
    <message>
        <source>%1: “%2” names no unit, and is taken as metres. For kilometres, assign it as distance_km.</source>
        <translation>%1: «%2» no indica unidad y se toma como metros. Para kilómetros, asígnela como distance_km.</translation>
    </message>
    <message>
        <source>%1: “%2” names no unit, and is taken as milliseconds.</source>
        <translation>%1: «%2» no indica unidad y se toma como milisegundos.</translation>
    </message>
    <message>
        <source>%1: its dates could have the day or the month first. The day is taken as first.</source>
        <translation>%1: sus fechas podrían empezar por el día o por el mes. Se supone que empiezan por el día.</translation>
    </message>
    <message>
        <source>%1: its dates could have the day or the month first. The month is taken as first.</source>
        <translation>%1: sus fechas podrían empezar por el día o por el mes. Se supone que empiezan por el mes.</translation>
    </message>
    <message>
        <source>%1 is placed on %2 with its clock taken as %3 hours ahead of the track’s.</source>
        <translation>%1 se sitúa sobre %2 suponiendo que su reloj va %3 horas por delante del de la traza.</translation>
    </message>
    <message>
        <source>%1 has no times that fall within a track.</source>
        <translation>%1 no tiene horas que caigan dentro de una traza.</translation>
    </message>
    <message>
        <source>%1: values that no receiver reports are left out: %2.</source>
        <translation>%1: se omiten los valores que ningún receptor informa: %2.</translation>
    </message>
    <message>
        <source>%1: positions that are not in degrees are left out: %2.</source>
        <translation>%1: se omiten las posiciones que no están en grados: %2.</translation>
    </message>
    <message>
        <source>%1: sites with no position are left out: %2, the first in line %3.</source>
        <translation>%1: se omiten los emplazamientos sin posición: %2, el primero en la línea %3.</translation>
    </message>
    <message>
        <source>The log has no positions, so its distance from a site is not known.</source>
        <translation>El registro no tiene posiciones, así que se desconoce su distancia a un emplazamiento.</translation>
    </message>
    <message>
        <source>Sites that lie too far from the route to be its cells are not used: %1. Check their latitude and longitude.</source>
        <translation>No se usan los emplazamientos demasiado alejados de la ruta para ser sus celdas: %1. Compruebe su latitud y su longitud.</translation>
    </message>
    <message>
        <source>No site has the PCI or the identity of a cell in the log. For path loss, give one site’s position.</source>
        <translation>Ningún emplazamiento tiene el PCI o la identidad de una celda del registro. Para la pérdida de trayecto, indique la posición de un emplazamiento.</translation>
    </message>
    <message>
        <source>%1 of %2 samples are of cells with no site, and are not in the path loss.</source>
        <translation>%1 de %2 muestras son de celdas sin emplazamiento y no entran en la pérdida de trayecto.</translation>
    </message>
    <message>
        <source>These samples have no %1. They have: %2.</source>
        <translation>Estas muestras no tienen %1. Tienen: %2.</translation>
    </message>
    <message>
        <source>%1 rows have a second serving cell, as of 5G beside LTE. Filter by technology or carrier to see it.</source>
        <translation>%1 filas tienen una segunda celda servidora, como 5G junto a LTE. Filtre por tecnología o portadora para verla.</translation>
    </message>
    <message>
        <source>The path-loss fit is poor: distance explains %1 % of the variance, and the exponent is %2 ± %3.</source>
        <translation>El ajuste de la pérdida de trayecto es malo: la distancia explica el %1 % de la varianza, y el exponente es %2 ± %3.</translation>
    </message>
    <message>
        <source>The weakest levels are cut off, as by a receiver’s floor or by handovers. That biases the exponent and the shadowing.</source>
        <translation>Los niveles más débiles están truncados, por ejemplo por el piso de un receptor o por traspasos. Eso sesga el exponente y el sombreado.</translation>
    </message>
    <message>
        <source>The path-loss fit mixes %1 carriers. Filter by carrier for one of them.</source>
        <translation>El ajuste de la pérdida de trayecto mezcla %1 portadoras. Filtre por portadora para ver una de ellas.</translation>
    </message>
    <message>
        <source>It ends after %1 of %2 cells.</source>
        <translation>Termina tras %1 de %2 campos.</translation>
    </message>
    <message>
        <source>It has %1 cells, and the header %2.</source>
        <translation>Tiene %1 campos, y la cabecera %2.</translation>
    </message>
    <message>
        <source>It repeats the header.</source>
        <translation>Repite la cabecera.</translation>
    </message>
    <message>
        <source>It holds totals.</source>
        <translation>Contiene totales.</translation>
    </message>
    <message>
        <source>Its “%1” holds no time that can be read.</source>
        <translation>Su «%1» no contiene una hora legible.</translation>
    </message>
    <message>
        <source>Its “%1” is no number.</source>
        <translation>Su «%1» no es un número.</translation>
    </message>
    <message>
        <source>It is of a radio system that is not read: %1.</source>
        <translation>Es de un sistema de radio que no se lee: %1.</translation>
    </message>
    <message>
        <source>The %1 record has fewer fields than it counts.</source>
        <translation>La entrada %1 tiene menos campos de los que declara.</translation>
    </message>
    <message>
        <source>Its checksum is wrong.</source>
        <translation>Su suma de verificación es errónea.</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2. Install Fadescope again.</source>
        <translation>No se puede iniciar %1: %2. Vuelva a instalar Fadescope.</translation>
    </message>
    <message>
        <source>A report needs a recording, logs or a matrix, and none is open.</source>
        <translation>Un informe necesita una grabación, registros o una matriz, y no hay nada abierto.</translation>
    </message>
    <message>
        <source>%1 holds no recordings or logs. Check the folder.</source>
        <translation>%1 no contiene grabaciones ni registros. Compruebe la carpeta.</translation>
    </message>
    <message>
        <source>%1: the command ended with status %2 and no result. %3</source>
        <translation>%1: el comando terminó con estado %2 y sin resultado. %3</translation>
    </message>
    <message>
        <source>Files that failed: %1 of %2. Their lines say why.</source>
        <translation>Archivos con error: %1 de %2. Sus líneas indican el motivo.</translation>
    </message>
</context>
<context>
    <name>OptionValue</name>
    <message>
        <source>an unambiguous number: write decimals with a point, and no thousands separator</source>
        <translation>un número inequívoco: escriba los decimales con punto y sin separador de miles</translation>
    </message>
    <message>
        <source>a number such as 2.4M, 433.92MHz or 5ms</source>
        <translation>un número como 2.4M, 433.92MHz o 5ms</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>un número mayor que cero</translation>
    </message>
    <message>
        <source>a number of zero or more</source>
        <translation>un número igual o mayor que cero</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 o más</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>a fraction such as 4/16</source>
        <translation>una fracción como 4/16</translation>
    </message>
    <message>
        <source>“%1” is not %2.</source>
        <translation>«%1» no es %2.</translation>
    </message>
    <message>
        <source>%1. All but en are machine-translated</source>
        <translation>%1. Todos salvo en son traducciones automáticas</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno de estos: %1</translation>
    </message>
</context>
<context>
    <name>Parameters</name>
    <message>
        <source>Free space</source>
        <translation>Espacio libre</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>Dos rayos</translation>
    </message>
    <message>
        <source>Log-distance</source>
        <translation>Log-distancia</translation>
    </message>
    <message>
        <source>Microcell</source>
        <translation>Microcelda</translation>
    </message>
    <message>
        <source>Okumura-Hata</source>
        <translation>Okumura-Hata</translation>
    </message>
    <message>
        <source>COST-231</source>
        <translation>COST-231</translation>
    </message>
    <message>
        <source>Erceg (SUI)</source>
        <translation>Erceg (SUI)</translation>
    </message>
    <message>
        <source>Multi-floor</source>
        <translation>Multiplanta</translation>
    </message>
    <message>
        <source>JTC indoor</source>
        <translation>JTC interior</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>Tabiques</translation>
    </message>
    <message>
        <source>Femtocell</source>
        <translation>Femtocelda</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>The path-loss model</source>
        <translation>El modelo de pérdida de trayecto</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>Further models for the curves against distance</source>
        <translation>Otros modelos para las curvas frente a la distancia</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>The carrier’s frequency</source>
        <translation>La frecuencia de la portadora</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>From the transmitter to the receiver</source>
        <translation>Del transmisor al receptor</translation>
    </message>
    <message>
        <source>Base height</source>
        <translation>Altura base</translation>
    </message>
    <message>
        <source>Of the base station’s antenna, over the ground</source>
        <translation>De la antena de la estación base, sobre el suelo</translation>
    </message>
    <message>
        <source>Mobile height</source>
        <translation>Altura móvil</translation>
    </message>
    <message>
        <source>Of the mobile’s antenna, over the ground</source>
        <translation>De la antena del móvil, sobre el suelo</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>Urban is a small or medium city. For COST-231, a large city is a metropolitan centre</source>
        <translation>Urbano es una ciudad pequeña o mediana. En COST-231, una gran ciudad es un centro metropolitano</translation>
    </message>
    <message>
        <source>Urban</source>
        <translation>Urbano</translation>
    </message>
    <message>
        <source>Large city</source>
        <translation>Gran ciudad</translation>
    </message>
    <message>
        <source>Suburban</source>
        <translation>Suburbano</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abierto</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>A: hills and trees. B: in between. C: flat, with few trees</source>
        <translation>A: colinas y árboles. B: intermedio. C: llano, con pocos árboles</translation>
    </message>
    <message>
        <source>A: hilly</source>
        <translation>A: colinas</translation>
    </message>
    <message>
        <source>B: in between</source>
        <translation>B: intermedio</translation>
    </message>
    <message>
        <source>C: flat</source>
        <translation>C: llano</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Edificio</translation>
    </message>
    <message>
        <source>The kind of building</source>
        <translation>El tipo de edificio</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>Residencial</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>Oficina</translation>
    </message>
    <message>
        <source>Commercial</source>
        <translation>Comercial</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>The office was measured at 2.4 GHz, the meeting room at 5.1 GHz and the home at 5.2 GHz</source>
        <translation>La oficina se midió a 2.4 GHz, la sala de reuniones a 5.1 GHz y la casa a 5.2 GHz</translation>
    </message>
    <message>
        <source>Office, in sight</source>
        <translation>Oficina, con visión</translation>
    </message>
    <message>
        <source>Office, hidden</source>
        <translation>Oficina, sin visión</translation>
    </message>
    <message>
        <source>Meeting room, in sight</source>
        <translation>Sala, con visión</translation>
    </message>
    <message>
        <source>Meeting room, hidden</source>
        <translation>Sala, sin visión</translation>
    </message>
    <message>
        <source>Home, in sight</source>
        <translation>Casa, con visión</translation>
    </message>
    <message>
        <source>Home, hidden</source>
        <translation>Casa, sin visión</translation>
    </message>
    <message>
        <source>Home, room above</source>
        <translation>Casa, cuarto encima</translation>
    </message>
    <message>
        <source>Home, other room upstairs</source>
        <translation>Casa, otro cuarto arriba</translation>
    </message>
    <message>
        <source>Loss at 1 m</source>
        <translation>Pérdida a 1 m</translation>
    </message>
    <message>
        <source>Without it, that of free space</source>
        <translation>Si se omite, la del espacio libre</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>n: the loss grows by 10·n dB for each tenfold distance</source>
        <translation>n: la pérdida crece 10·n dB por década de distancia</translation>
    </message>
    <message>
        <source>Far exponent</source>
        <translation>Exp. lejano</translation>
    </message>
    <message>
        <source>The exponent beyond the break</source>
        <translation>El exponente más allá del punto de quiebre</translation>
    </message>
    <message>
        <source>Floors</source>
        <translation>Plantas</translation>
    </message>
    <message>
        <source>The floors between the antennas</source>
        <translation>Las plantas entre las antenas</translation>
    </message>
    <message>
        <source>Loss a floor</source>
        <translation>Pérd./planta</translation>
    </message>
    <message>
        <source>Without it, from 10 dB at 900 MHz to 16 dB at 1.7 GHz</source>
        <translation>Si se omite, de 10 dB a 900 MHz hasta 16 dB a 1.7 GHz</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérd. trayecto</translation>
    </message>
    <message>
        <source>A known loss, in place of a model</source>
        <translation>Una pérdida conocida, en lugar de un modelo</translation>
    </message>
    <message>
        <source>The number of %1</source>
        <translation>El número de %1</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Ligeros</translation>
    </message>
    <message>
        <source>soft partitions</source>
        <translation>tabiques ligeros</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Macizos</translation>
    </message>
    <message>
        <source>hard partitions</source>
        <translation>tabiques macizos</translation>
    </message>
    <message>
        <source>Plywood</source>
        <translation>Contrachap.</translation>
    </message>
    <message>
        <source>walls of dry plywood</source>
        <translation>paredes de contrachapado seco</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Hormigón</translation>
    </message>
    <message>
        <source>concrete walls</source>
        <translation>paredes de hormigón</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>windows in brick walls</source>
        <translation>ventanas en paredes de ladrillo</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Vidrio</translation>
    </message>
    <message>
        <source>glass walls with metal frames</source>
        <translation>paredes de vidrio con marco metálico</translation>
    </message>
    <message>
        <source>Office wall</source>
        <translation>Pared oficina</translation>
    </message>
    <message>
        <source>office walls</source>
        <translation>paredes de oficina</translation>
    </message>
    <message>
        <source>Office door</source>
        <translation>Puerta oficina</translation>
    </message>
    <message>
        <source>metal doors in office walls</source>
        <translation>puertas metálicas en paredes de oficina</translation>
    </message>
    <message>
        <source>Cinder</source>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>cinder walls</source>
        <translation>paredes de bloque de escoria</translation>
    </message>
    <message>
        <source>Door in brick</source>
        <translation>Puerta ladrillo</translation>
    </message>
    <message>
        <source>metal doors in brick walls</source>
        <translation>puertas metálicas en paredes de ladrillo</translation>
    </message>
    <message>
        <source>Brick</source>
        <translation>Ladrillo</translation>
    </message>
    <message>
        <source>brick walls beside a metal door</source>
        <translation>paredes de ladrillo junto a una puerta metálica</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>σ sombreado</translation>
    </message>
    <message>
        <source>The standard deviation of the local mean: about 8 dB outdoors and 4 dB indoors</source>
        <translation>La desviación estándar de la media local: unos 8 dB en exteriores y 4 dB en interiores</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Fiabilidad</translation>
    </message>
    <message>
        <source>The share of places that is to be served</source>
        <translation>La proporción de lugares que se quiere cubrir</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Se cuenta</translation>
    </message>
    <message>
        <source>Where the reliability is counted</source>
        <translation>Dónde se cuenta la fiabilidad</translation>
    </message>
    <message>
        <source>At the edge</source>
        <translation>En el borde</translation>
    </message>
    <message>
        <source>Over the area</source>
        <translation>En el área</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Margen de desvan.</translation>
    </message>
    <message>
        <source>A known margin at the edge, in place of a reliability</source>
        <translation>Un margen conocido en el borde, en lugar de una fiabilidad</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>The transmitter’s whole output, in W or dBm</source>
        <translation>La potencia total de salida del transmisor, en W o dBm</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>Pérd. cable</translation>
    </message>
    <message>
        <source>Between the transmitter and its antenna</source>
        <translation>Entre el transmisor y su antena</translation>
    </message>
    <message>
        <source>Antenna gain</source>
        <translation>Ganancia Tx</translation>
    </message>
    <message>
        <source>Of the transmitter’s antenna, in dBi or dBd</source>
        <translation>De la antena del transmisor, en dBi o dBd</translation>
    </message>
    <message>
        <source>Receive gain</source>
        <translation>Ganancia Rx</translation>
    </message>
    <message>
        <source>Of the receiver’s antenna, in dBi or dBd</source>
        <translation>De la antena del receptor, en dBi o dBd</translation>
    </message>
    <message>
        <source>Feeder loss</source>
        <translation>Pérd. aliment.</translation>
    </message>
    <message>
        <source>Between the antenna and the receiver. The feeder is at 290 K</source>
        <translation>Entre la antena y el receptor. El alimentador está a 290 K</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>The least level that the receiver can use</source>
        <translation>El nivel mínimo que puede usar el receptor</translation>
    </message>
    <message>
        <source>Noise power</source>
        <translation>Pot. de ruido</translation>
    </message>
    <message>
        <source>A known noise power, in place of a noise figure and a bandwidth</source>
        <translation>Una potencia de ruido conocida, en lugar de una figura de ruido y un ancho de banda</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>A standard’s figures, for what is not given</source>
        <translation>Los valores de un estándar, para lo que no se indique</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>802.22 base</source>
        <translation>802.22 base</translation>
    </message>
    <message>
        <source>802.22 CPE</source>
        <translation>802.22 CPE</translation>
    </message>
    <message>
        <source>802.16m</source>
        <translation>802.16m</translation>
    </message>
    <message>
        <source>802.16e</source>
        <translation>802.16e</translation>
    </message>
    <message>
        <source>802.20 base</source>
        <translation>802.20 base</translation>
    </message>
    <message>
        <source>802.20 mobile</source>
        <translation>802.20 móvil</translation>
    </message>
    <message>
        <source>802.16h base</source>
        <translation>802.16h base</translation>
    </message>
    <message>
        <source>802.16h mobile</source>
        <translation>802.16h móvil</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Figura de ruido</translation>
    </message>
    <message>
        <source>Of the receiver alone</source>
        <translation>Solo del receptor</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>802.22’s channels occupy 5.625, 6.566 and 7.504 MHz</source>
        <translation>Los canales de 802.22 ocupan 5.625, 6.566 y 7.504 MHz</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>6 MHz</source>
        <translation>6 MHz</translation>
    </message>
    <message>
        <source>7 MHz</source>
        <translation>7 MHz</translation>
    </message>
    <message>
        <source>8 MHz</source>
        <translation>8 MHz</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Ancho de banda</translation>
    </message>
    <message>
        <source>The noise bandwidth: what the signal occupies, not the channel’s width</source>
        <translation>El ancho de banda de ruido: lo que ocupa la señal, no el ancho del canal</translation>
    </message>
    <message>
        <source>Required SNR</source>
        <translation>SNR requerida</translation>
    </message>
    <message>
        <source>Without it, that of the modulation, for a bit error rate of 2·10⁻⁴</source>
        <translation>Si se omite, la de la modulación, para una tasa de error de bit de 2·10⁻⁴</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulación</translation>
    </message>
    <message>
        <source>It sets the required SNR</source>
        <translation>Determina la SNR requerida</translation>
    </message>
    <message>
        <source>CDMA code</source>
        <translation>Código CDMA</translation>
    </message>
    <message>
        <source>QPSK</source>
        <translation>QPSK</translation>
    </message>
    <message>
        <source>16-QAM</source>
        <translation>16-QAM</translation>
    </message>
    <message>
        <source>64-QAM</source>
        <translation>64-QAM</translation>
    </message>
    <message>
        <source>Code rate</source>
        <translation>Tasa código</translation>
    </message>
    <message>
        <source>1/2</source>
        <translation>1/2</translation>
    </message>
    <message>
        <source>2/3</source>
        <translation>2/3</translation>
    </message>
    <message>
        <source>3/4</source>
        <translation>3/4</translation>
    </message>
    <message>
        <source>5/6</source>
        <translation>5/6</translation>
    </message>
    <message>
        <source>Propagation</source>
        <translation>Propagación</translation>
    </message>
    <message>
        <source>Noise alone, or 802.22’s multipath profile B</source>
        <translation>Solo ruido, o el perfil multitrayecto B de 802.22</translation>
    </message>
    <message>
        <source>AWGN</source>
        <translation>AWGN</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>Multitrayecto</translation>
    </message>
    <message>
        <source>Impl. margin</source>
        <translation>Margen impl.</translation>
    </message>
    <message>
        <source>The implementation margin: what a real demodulator needs beyond an ideal one</source>
        <translation>El margen de implementación: lo que un demodulador real necesita de más respecto a uno ideal</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Margen interf.</translation>
    </message>
    <message>
        <source>By how much interference may raise the noise</source>
        <translation>Cuánto puede elevar el ruido la interferencia</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>Rechazo</translation>
    </message>
    <message>
        <source>By how much the receiver suppresses the adjacent channel</source>
        <translation>Cuánto atenúa el receptor el canal adyacente</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>Nivel de bloqueo</translation>
    </message>
    <message>
        <source>The most that it stands beyond the adjacent channels</source>
        <translation>Lo máximo que soporta más allá de los canales adyacentes</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>A known CINR, in place of the measured one</source>
        <translation>Una CINR conocida, en lugar de la medida</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>One calibrated capture of a matched load; or a hot and a cold one, at one gain</source>
        <translation>Una captura calibrada de una carga adaptada; o una caliente y otra fría, con la misma ganancia</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Calibrado</translation>
    </message>
    <message>
        <source>Y-factor</source>
        <translation>Factor Y</translation>
    </message>
    <message>
        <source>ENR</source>
        <translation>ENR</translation>
    </message>
    <message>
        <source>The noise source’s excess noise ratio, less any loss behind it</source>
        <translation>La relación de ruido en exceso de la fuente de ruido, menos las pérdidas posteriores</translation>
    </message>
    <message>
        <source>Hot source</source>
        <translation>F. caliente</translation>
    </message>
    <message>
        <source>The hot source’s temperature, in place of an ENR</source>
        <translation>La temperatura de la fuente caliente, en lugar de una ENR</translation>
    </message>
    <message>
        <source>Cold source</source>
        <translation>F. fría</translation>
    </message>
    <message>
        <source>The temperature of the load, or of the noise source while it is off</source>
        <translation>La temperatura de la carga, o de la fuente de ruido apagada</translation>
    </message>
    <message>
        <source>Antenna temp.</source>
        <translation>Temp. antena</translation>
    </message>
    <message>
        <source>The antenna’s noise temperature: 290 K towards the ground, nearer 90 K towards the sky</source>
        <translation>La temperatura de ruido de la antena: 290 K hacia el suelo, más cerca de 90 K hacia el cielo</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Resource blocks: 6, 15, 25, 50, 75 or 100 for 1.4, 3, 5, 10, 15 or 20 MHz</source>
        <translation>Bloques de recursos: 6, 15, 25, 50, 75 o 100 para 1.4, 3, 5, 10, 15 o 20 MHz</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Puertos</translation>
    </message>
    <message>
        <source>Antenna ports: 1, 2 or 4</source>
        <translation>Puertos de antena: 1, 2 o 4</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>The share of the data elements that is in use</source>
        <translation>La proporción de elementos de datos en uso</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>The power of all other cells, over the same blocks</source>
        <translation>La potencia de todas las demás celdas, en los mismos bloques</translation>
    </message>
    <message>
        <source>EARFCN</source>
        <translation>EARFCN</translation>
    </message>
    <message>
        <source>The channel number, of the downlink or the uplink</source>
        <translation>El número de canal, del enlace descendente o del ascendente</translation>
    </message>
    <message>
        <source>A value, for its report code</source>
        <translation>Un valor, para obtener su código de informe</translation>
    </message>
    <message>
        <source>A report code, for the values that it stands for</source>
        <translation>Un código de informe, para obtener los valores que representa</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>RSRP code</source>
        <translation>Código RSRP</translation>
    </message>
    <message>
        <source>RSRQ code</source>
        <translation>Código RSRQ</translation>
    </message>
    <message>
        <source>SINR code</source>
        <translation>Código SINR</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>In m/s, km/h, mph or kn</source>
        <translation>En m/s, km/h, mph o kn</translation>
    </message>
    <message>
        <source>Max. Doppler</source>
        <translation>Doppler máx.</translation>
    </message>
    <message>
        <source>A known maximum Doppler shift, in place of a speed and a frequency</source>
        <translation>Un desplazamiento Doppler máximo conocido, en lugar de una velocidad y una frecuencia</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>The Doppler spectrum: classical outdoors, flat indoors</source>
        <translation>El espectro Doppler: clásico en exteriores, plano en interiores</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Clásico</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Fade level</source>
        <translation>Nivel desvan.</translation>
    </message>
    <message>
        <source>The level, relative to the RMS level, below which the signal is in a fade</source>
        <translation>El nivel, respecto al nivel RMS, por debajo del cual la señal está en un desvanecimiento</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Disp. retardo</translation>
    </message>
    <message>
        <source>RMS: 10 to 250 ns indoors, 0.25 to 2 µs in suburbs, 1 to 3 µs in cities</source>
        <translation>RMS: de 10 a 250 ns en interiores, de 0.25 a 2 µs en zonas suburbanas, de 1 a 3 µs en ciudades</translation>
    </message>
    <message>
        <source>Signal width</source>
        <translation>Ancho de señal</translation>
    </message>
    <message>
        <source>The signal’s bandwidth</source>
        <translation>El ancho de banda de la señal</translation>
    </message>
    <message>
        <source>Symbol time</source>
        <translation>Dur. símbolo</translation>
    </message>
    <message>
        <source>Without it, one over the signal’s bandwidth. An OFDM symbol is far longer</source>
        <translation>Si se omite, el inverso del ancho de banda de la señal. Un símbolo OFDM es mucho más largo</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informes</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Trayecto</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Paredes</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>Transmisor</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
</context>
<context>
    <name>PathLessons</name>
    <message>
        <source>A drive away from a 1 W transmitter</source>
        <translation>Alejándose de un transmisor de 1 W</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>Distancia (m)</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Nivel (dBm)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Path loss alone</source>
        <translation>Solo pérdida de trayecto</translation>
    </message>
    <message>
        <source>Five metres of it</source>
        <translation>Cinco metros del recorrido</translation>
    </message>
    <message>
        <source>Loss for ten times the distance</source>
        <translation>Pérdida por década de distancia</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>σ sombreado</translation>
    </message>
    <message>
        <source>Fast fading</source>
        <translation>Desvan. rápido</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Delay (ns)</source>
        <translation>Retardo (ns)</translation>
    </message>
    <message>
        <source>The profile’s taps</source>
        <translation>Los taps del perfil</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Disp. retardo</translation>
    </message>
    <message>
        <source>10, 50 and 90 % of %1 responses</source>
        <translation>10, 50 y 90 % de %1 respuestas</translation>
    </message>
    <message>
        <source>%1&#xa0;·&#xa0;%2&#xa0;·&#xa0;%3 ns</source>
        <translation>%1 · %2 · %3 ns</translation>
    </message>
    <message>
        <source>Coherence bandwidth, 1/(5τ)</source>
        <translation>Ancho de coherencia, 1/(5τ)</translation>
    </message>
    <message>
        <source>For the signal</source>
        <translation>Para la señal</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Selective</source>
        <translation>Selectivo</translation>
    </message>
    <message>
        <source>Places around a 3 W transmitter</source>
        <translation>Lugares en torno a un transmisor de 3 W</translation>
    </message>
    <message>
        <source>Local mean (dBm)</source>
        <translation>Media local (dBm)</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>Not served</source>
        <translation>No cubierto</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Places served (%)</source>
        <translation>Lugares cubiertos (%)</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Teoría</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Median range</source>
        <translation>Alcance mediano</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Margen de desvan.</translation>
    </message>
    <message>
        <source>Range with it</source>
        <translation>Alcance con margen</translation>
    </message>
    <message>
        <source>Area served within that</source>
        <translation>Área cubierta dentro de él</translation>
    </message>
    <message>
        <source>The channel at three places</source>
        <translation>El canal en tres lugares</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>Offset (MHz)</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Ganancia (dB)</translation>
    </message>
    <message>
        <source>The signal</source>
        <translation>La señal</translation>
    </message>
</context>
<context>
    <name>PathLossPage</name>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>La mediana, entre antenas isótropas.</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>Nivel recibido</translation>
    </message>
    <message>
        <source>The median, at the receiver’s input.</source>
        <translation>La mediana, en la entrada del receptor.</translation>
    </message>
    <message>
        <source>%1 (out of range)</source>
        <translation>%1 (fuera de rango)</translation>
    </message>
    <message>
        <source>The path loss by this model.</source>
        <translation>La pérdida de trayecto según este modelo.</translation>
    </message>
    <message>
        <source>Distance (dotted: outside the model’s range)</source>
        <translation>Distancia (punteado: fuera del rango del modelo)</translation>
    </message>
    <message>
        <source>Loss (dB)</source>
        <translation>Pérdida (dB)</translation>
    </message>
    <message>
        <source>Shadowing: ±%1</source>
        <translation>Sombreado: ±%1</translation>
    </message>
    <message>
        <source>Threshold: %1</source>
        <translation>Umbral: %1</translation>
    </message>
    <message>
        <source>Median: %1</source>
        <translation>Mediana: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>PdfText</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
</context>
<context>
    <name>PlanCommand</name>
    <message>
        <source>The shortest schedule that measures every pair, and its cost</source>
        <translation>El programa más corto que mide todos los pares, y su costo</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Base stations and relays, up to %1</source>
        <translation>Estaciones base y repetidores, hasta %1</translation>
    </message>
    <message>
        <source>The most in one symbol</source>
        <translation>El máximo en un símbolo</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Write who sends in which symbol and band as CSV</source>
        <translation>Escribe quién emite en cada símbolo y banda como CSV</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>A cell and a cluster</source>
        <translation>Una celda y un clúster</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Symbol %1</source>
        <translation>Símbolo %1</translation>
    </message>
    <message>
        <source>The first senders; --json lists all</source>
        <translation>Los primeros emisores; --json los lista todos</translation>
    </message>
    <message>
        <source>Senders</source>
        <translation>Emisores</translation>
    </message>
</context>
<context>
    <name>Reach</name>
    <message>
        <source>Allowed loss</source>
        <translation>Pérdida admisible</translation>
    </message>
    <message>
        <source>The path loss that brings the level down to the threshold.</source>
        <translation>La pérdida de trayecto que baja el nivel hasta el umbral.</translation>
    </message>
    <message>
        <source>Link margin</source>
        <translation>Margen del enlace</translation>
    </message>
    <message>
        <source>The median level over the threshold, at this distance.</source>
        <translation>El exceso del nivel mediano sobre el umbral, a esta distancia.</translation>
    </message>
    <message>
        <source>Served at this distance</source>
        <translation>Cubierto a esta distancia</translation>
    </message>
    <message>
        <source>The share of places at this distance where shadowing leaves the level over the threshold.</source>
        <translation>La proporción de lugares a esta distancia donde el sombreado deja el nivel por encima del umbral.</translation>
    </message>
    <message>
        <source>Served within it</source>
        <translation>Cubierto hasta ella</translation>
    </message>
    <message>
        <source>The same share over the whole disc. Near the middle it extends the model past its range.</source>
        <translation>La misma proporción en todo el disco. Cerca del centro extiende el modelo fuera de su rango.</translation>
    </message>
    <message>
        <source>No distance from 10 cm to 10¹³ m gives this loss.</source>
        <translation>Ninguna distancia de 10 cm a 10¹³ m da esta pérdida.</translation>
    </message>
    <message>
        <source>Median range</source>
        <translation>Alcance mediano</translation>
    </message>
    <message>
        <source>The greatest distance at which half of the places are served.</source>
        <translation>La mayor distancia a la que se cubre la mitad de los lugares.</translation>
    </message>
    <message>
        <source>Range for %1 of the area</source>
        <translation>Alcance para el %1 del área</translation>
    </message>
    <message>
        <source>The radius of the disc of which this share is served.</source>
        <translation>El radio del disco del que se cubre esta proporción.</translation>
    </message>
    <message>
        <source>Fade margin for %1</source>
        <translation>Margen de desvan. para %1</translation>
    </message>
    <message>
        <source>What the median level needs over the threshold, to serve this share of places.</source>
        <translation>Cuánto debe superar el nivel mediano al umbral para cubrir esta proporción de lugares.</translation>
    </message>
    <message>
        <source>Range for %1</source>
        <translation>Alcance para %1</translation>
    </message>
    <message>
        <source>The greatest distance at which this share of the places is served.</source>
        <translation>La mayor distancia a la que se cubre esta proporción de los lugares.</translation>
    </message>
</context>
<context>
    <name>ReceiverPages</name>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>The least level at the input, with an antenna at 290 K.</source>
        <translation>El nivel mínimo en la entrada, con una antena a 290 K.</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Piso de ruido</translation>
    </message>
    <message>
        <source>The thermal noise in the bandwidth, raised by the noise figure.</source>
        <translation>El ruido térmico en el ancho de banda, incrementado en la figura de ruido.</translation>
    </message>
    <message>
        <source>Adjacent-channel excess</source>
        <translation>Exceso del canal adyacente</translation>
    </message>
    <message>
        <source>By how much the adjacent channel may be stronger than the wanted one.</source>
        <translation>Cuánto más fuerte que el deseado puede ser el canal adyacente.</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>Nivel de bloqueo</translation>
    </message>
    <message>
        <source>The most that the receiver stands beyond the adjacent channels.</source>
        <translation>Lo máximo que soporta el receptor más allá de los canales adyacentes.</translation>
    </message>
    <message>
        <source>Blocking range</source>
        <translation>Rango de bloqueo</translation>
    </message>
    <message>
        <source>The blocking level over the sensitivity.</source>
        <translation>El nivel de bloqueo respecto a la sensibilidad.</translation>
    </message>
    <message>
        <source>Receiver temperature</source>
        <translation>Temp. del receptor</translation>
    </message>
    <message>
        <source>The noise figure as a temperature.</source>
        <translation>La figura de ruido como temperatura.</translation>
    </message>
    <message>
        <source>System temperature</source>
        <translation>Temp. del sistema</translation>
    </message>
    <message>
        <source>Of antenna, feeder and receiver, referred to the antenna’s terminals.</source>
        <translation>De antena, alimentador y receptor, referida a los terminales de la antena.</translation>
    </message>
    <message>
        <source>Noise density</source>
        <translation>Densidad de ruido</translation>
    </message>
    <message>
        <source>At the antenna’s terminals.</source>
        <translation>En los terminales de la antena.</translation>
    </message>
    <message>
        <source>Noise power</source>
        <translation>Pot. de ruido</translation>
    </message>
    <message>
        <source>In the bandwidth, at the antenna’s terminals.</source>
        <translation>En el ancho de banda, en los terminales de la antena.</translation>
    </message>
    <message>
        <source>Over “290 K plus NF”</source>
        <translation>Sobre «290 K más NF»</translation>
    </message>
    <message>
        <source>That rule holds only for an antenna at 290 K, with no feeder.</source>
        <translation>Esa regla solo vale para una antena a 290 K, sin alimentador.</translation>
    </message>
    <message>
        <source>Modulation
and code rate</source>
        <translation>Modulación
y tasa de código</translation>
    </message>
    <message>
        <source>AWGN:
C/N (dB)</source>
        <translation>AWGN:
C/N (dB)</translation>
    </message>
    <message>
        <source>AWGN:
sensitivity (dBm)</source>
        <translation>AWGN:
sensib. (dBm)</translation>
    </message>
    <message>
        <source>Multipath:
C/N (dB)</source>
        <translation>Multitrayecto:
C/N (dB)</translation>
    </message>
    <message>
        <source>Multipath:
sensitivity (dBm)</source>
        <translation>Multitrayecto:
sensib. (dBm)</translation>
    </message>
    <message>
        <source>AWGN: adjacent
excess (dB)</source>
        <translation>AWGN: exceso
adyacente (dB)</translation>
    </message>
    <message>
        <source>Noise against the noise figure</source>
        <translation>Ruido frente a la figura de ruido</translation>
    </message>
    <message>
        <source>Noise figure (dB)</source>
        <translation>Figura de ruido (dB)</translation>
    </message>
    <message>
        <source>Noise density (dBm/MHz)</source>
        <translation>Densidad de ruido (dBm/MHz)</translation>
    </message>
    <message>
        <source>This antenna and feeder</source>
        <translation>Esta antena y alimentador</translation>
    </message>
    <message>
        <source>290 K plus NF</source>
        <translation>290 K más NF</translation>
    </message>
</context>
<context>
    <name>RecordCommand</name>
    <message>
        <source>Record a live source as SigMF, for --duration or until Ctrl-C</source>
        <translation>Graba una fuente en vivo como SigMF, durante --duration o hasta Ctrl-C</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>The recording. Its samples go into FILE.sigmf-data</source>
        <translation>La grabación. Sus muestras van a FILE.sigmf-data</translation>
    </message>
    <message>
        <source>Replace a recording of that name</source>
        <translation>Reemplaza una grabación con ese nombre</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli record demo:radio --out demo.sigmf-meta --duration 2
  fadescope-cli record soapy:driver=rtlsdr --center 433.92M --gain 30 --trigger=-25 --out keys.sigmf-meta</source>
        <translation>Ejemplos:
  fadescope-cli record demo:radio --out demo.sigmf-meta --duration 2
  fadescope-cli record soapy:driver=rtlsdr --center 433.92M --gain 30 --trigger=-25 --out keys.sigmf-meta</translation>
    </message>
    <message>
        <source>Trigger (--duration then limits what is recorded)</source>
        <translation>Disparo (--duration limita entonces lo grabado)</translation>
    </message>
    <message>
        <source>Record only around the times when 64 samples of the whole band reach this: dBm if calibrated, else dBFS</source>
        <translation>Graba solo en torno a los instantes en que 64 muestras de toda la banda alcanzan este nivel: dBm si hay calibración; si no, dBFS</translation>
    </message>
    <message>
        <source>What is kept from before (default: 100ms)</source>
        <translation>Lo que se conserva de antes (por defecto: 100ms)</translation>
    </message>
    <message>
        <source>How long it goes on after the level has fallen (default: 500ms)</source>
        <translation>Cuánto continúa después de caer el nivel (por defecto: 500ms)</translation>
    </message>
    <message>
        <source>End after so many (default: go on)</source>
        <translation>Termina tras este número (por defecto: continúa)</translation>
    </message>
    <message>
        <source>A recording holds the whole band. Choose the channel when you analyze it.</source>
        <translation>Una grabación contiene toda la banda. Elija el canal al analizarla.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>Disparos</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>Muestras perdidas</translation>
    </message>
    <message>
        <source>Recorded %1</source>
        <translation>Se grabó %1</translation>
    </message>
</context>
<context>
    <name>ReportCommand</name>
    <message>
        <source>Write a report to hand on: a PDF, or one HTML file</source>
        <translation>Escribir un informe para entregar: un PDF o un único archivo HTML</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli report demo:drive --out drive.pdf
  fadescope-cli report capture.sigmf-meta --full-scale -20 --out capture.html
  fadescope-cli report monday.fadescope --language de --out monday.pdf</source>
        <translation>Ejemplos:
  fadescope-cli report demo:drive --out drive.pdf
  fadescope-cli report capture.sigmf-meta --full-scale -20 --out capture.html
  fadescope-cli report monday.fadescope --language de --out monday.pdf</translation>
    </message>
</context>
<context>
    <name>ResultTables</name>
    <message>
        <source>Frequency (MHz)</source>
        <translation>Frecuencia (MHz)</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>Offset (kHz)</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation>Inicio (s)</translation>
    </message>
    <message>
        <source>Duration (ms)</source>
        <translation>Duración (ms)</translation>
    </message>
    <message>
        <source>Width (kHz)</source>
        <translation>Ancho (kHz)</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>CINR (dB)</source>
        <translation>CINR (dB)</translation>
    </message>
    <message>
        <source>Duty (%)</source>
        <translation>Ciclo (%)</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulsos</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Saturada</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Δ (kHz)</source>
        <translation>Δ (kHz)</translation>
    </message>
    <message>
        <source>Δ (dB)</source>
        <translation>Δ (dB)</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Promedio</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Ret. máx.</translation>
    </message>
    <message>
        <source>Min hold</source>
        <translation>Ret. mín.</translation>
    </message>
    <message>
        <source>Density (%1/Hz)</source>
        <translation>Densidad (%1/Hz)</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>Media móvil</translation>
    </message>
    <message>
        <source>Level over the mean (dB)</source>
        <translation>Nivel sobre la media (dB)</translation>
    </message>
    <message>
        <source>Measured (%)</source>
        <translation>Medido (%)</translation>
    </message>
    <message>
        <source>Rayleigh (%)</source>
        <translation>Rayleigh (%)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Offset (Hz)</source>
        <translation>Offset (Hz)</translation>
    </message>
</context>
<context>
    <name>RouteMap</name>
    <message>
        <source>under %1</source>
        <translation>menos de %1</translation>
    </message>
    <message>
        <source>%1 and up</source>
        <translation>%1 o más</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Other or none</source>
        <translation>Otra o ninguna</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Sin %1</translation>
    </message>
    <message>
        <source>Serving cell</source>
        <translation>Celda servidora</translation>
    </message>
    <message>
        <source>Other cells</source>
        <translation>Otras celdas</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Se desconoce</translation>
    </message>
    <message>
        <source>Change of %1 (dB)</source>
        <translation>Cambio de %1 (dB)</translation>
    </message>
</context>
<context>
    <name>SamplePreview</name>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Of full scale</source>
        <translation>Del fondo de escala</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>Offset (kHz)</translation>
    </message>
    <message>
        <source>Offset, of the rate</source>
        <translation>Offset, relativo a la tasa</translation>
    </message>
    <message>
        <source>Level (dBFS)</source>
        <translation>Nivel (dBFS)</translation>
    </message>
    <message>
        <source>Choose a sample type.</source>
        <translation>Elija un tipo de muestra.</translation>
    </message>
    <message>
        <source>Too few samples to show.</source>
        <translation>Muy pocas muestras que mostrar.</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>In the middle of the file, the mean is %1 and the peak %2.</source>
        <translation>En la mitad del archivo, la media es %1 y el pico %2.</translation>
    </message>
</context>
<context>
    <name>SimulateCommand</name>
    <message>
        <source>Send a signal through a simulated channel, into a file</source>
        <translation>Envía una señal por un canal simulado y la guarda en un archivo</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>NAME.sigmf-meta, with the true values; or raw .cf32, .cs16, .cs8, .cu8</source>
        <translation>NAME.sigmf-meta, con los valores reales; o en bruto: .cf32, .cs16, .cs8, .cu8</translation>
    </message>
    <message>
        <source>Sample rate (default: 100k; 1.92M for lte, 11.2M for wimax; or the input’s)</source>
        <translation>Tasa de muestreo (por defecto: 100k; 1.92M para lte, 11.2M para wimax; o la de la entrada)</translation>
    </message>
    <message>
        <source>Length (default: 10s; 1s of cells; or the input’s)</source>
        <translation>Duración (por defecto: 10s; 1s para celdas; o la de la entrada)</translation>
    </message>
    <message>
        <source>The carrier’s frequency (default: 900M)</source>
        <translation>La frecuencia de la portadora (por defecto: 900M)</translation>
    </message>
    <message>
        <source>The same seed gives the same samples (default: 1)</source>
        <translation>La misma semilla da las mismas muestras (por defecto: 1)</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli simulate --out rice.sigmf-meta --rate 20k --duration 60 --doppler 80 --k-factor 4 --snr 25
  fadescope-cli simulate --out eva.sigmf-meta --rate 10M --duration 1 --signal sounding --profile EVA</source>
        <translation>Ejemplos:
  fadescope-cli simulate --out rice.sigmf-meta --rate 20k --duration 60 --doppler 80 --k-factor 4 --snr 25
  fadescope-cli simulate --out eva.sigmf-meta --rate 10M --duration 1 --signal sounding --profile EVA</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>%1 (default: tone)</source>
        <translation>%1 (por defecto: tone)</translation>
    </message>
    <message>
        <source>Of QPSK, OFDM and bursts (default: a quarter of the rate)</source>
        <translation>De QPSK, OFDM y ráfagas (por defecto: un cuarto de la tasa)</translation>
    </message>
    <message>
        <source>Their timing (default: 1ms:5ms)</source>
        <translation>Su temporización (por defecto: 1ms:5ms)</translation>
    </message>
    <message>
        <source>LENGTH:PERIOD, such as 1ms:5ms</source>
        <translation>LENGTH:PERIOD, como 1ms:5ms</translation>
    </message>
    <message>
        <source>What sounds: zc:LENGTH:ROOT (default: zc:511:25), pn:ORDER or a file</source>
        <translation>La señal de sondeo: zc:LENGTH:ROOT (por defecto: zc:511:25), pn:ORDER o un archivo</translation>
    </message>
    <message>
        <source>A recording to send, over and over</source>
        <translation>Una grabación que se envía repetidamente</translation>
    </message>
    <message>
        <source>The input’s sample type, if its name does not say</source>
        <translation>El tipo de muestra de la entrada, si su nombre no lo indica</translation>
    </message>
    <message>
        <source>The mean level at the start (default: -20)</source>
        <translation>El nivel medio al inicio (por defecto: -20)</translation>
    </message>
    <message>
        <source>Cells, for the signals lte and wimax</source>
        <translation>Celdas, para las señales lte y wimax</translation>
    </message>
    <message>
        <source>NUMBER[:DB[:DELAY]],… of each PCI or preamble index, with its level and timing (default: 1)</source>
        <translation>NUMBER[:DB[:DELAY]],… de cada PCI o índice de preámbulo, con su nivel y su retardo (por defecto: 1)</translation>
    </message>
    <message>
        <source>up to 16 cells, such as 301,302:-6,88:-10:2us</source>
        <translation>una lista de hasta 16 celdas, como 301,302:-6,88:-10:2us</translation>
    </message>
    <message>
        <source>The share that carries traffic (default: 0.5)</source>
        <translation>La proporción que lleva tráfico (por defecto: 0.5)</translation>
    </message>
    <message>
        <source>LTE’s bandwidth (default: the widest that the rate holds)</source>
        <translation>Ancho de banda de LTE (por defecto: el mayor que admita la tasa)</translation>
    </message>
    <message>
        <source>LTE’s antenna ports: 1 (default), 2 or 4</source>
        <translation>Puertos de antena de LTE: 1 (por defecto), 2 o 4</translation>
    </message>
    <message>
        <source>fdd (default) or tdd</source>
        <translation>fdd (por defecto) o tdd</translation>
    </message>
    <message>
        <source>LTE’s cyclic prefix: normal (default) or extended</source>
        <translation>Prefijo cíclico de LTE: normal (por defecto) o extended</translation>
    </message>
    <message>
        <source>How fast the cells run ahead of the sample clock</source>
        <translation>A qué ritmo se adelantan las celdas al reloj de muestreo</translation>
    </message>
    <message>
        <source>Fast fading (none, unless one of these is given)</source>
        <translation>Desvanecimiento rápido (ninguno, salvo que se indique una de estas opciones)</translation>
    </message>
    <message>
        <source>The maximum Doppler shift (default: 50, or the profile’s)</source>
        <translation>El desplazamiento Doppler máximo (por defecto: 50, o el del perfil)</translation>
    </message>
    <message>
        <source>The same as a speed, such as 100km/h</source>
        <translation>Lo mismo en forma de velocidad, como 100km/h</translation>
    </message>
    <message>
        <source>Rice’s K: a ratio, or with dB behind it</source>
        <translation>K de Rice: un cociente, o seguido de dB</translation>
    </message>
    <message>
        <source>Of the direct ray to the direction of travel (default: 90)</source>
        <translation>Del rayo directo respecto a la dirección de avance (por defecto: 90)</translation>
    </message>
    <message>
        <source>Of two rays, the second against the first (default: -3)</source>
        <translation>Con dos rayos, el segundo respecto al primero (por defecto: -3)</translation>
    </message>
    <message>
        <source>classical (default, or the profile’s) or flat</source>
        <translation>classical (por defecto, o el del perfil) o flat</translation>
    </message>
    <message>
        <source>Taps: DELAY:DB,… or a table of delay_ns and power_db, or one of %1</source>
        <translation>Taps: DELAY:DB,… o una tabla de delay_ns y power_db, o uno de estos: %1</translation>
    </message>
    <message>
        <source>Shadowing, and path loss while moving away</source>
        <translation>Sombreado, y pérdida de trayecto al alejarse</translation>
    </message>
    <message>
        <source>Its standard deviation</source>
        <translation>Su desviación estándar</translation>
    </message>
    <message>
        <source>Where its correlation is 1/e (default: 20)</source>
        <translation>Distancia a la que su correlación es 1/e (por defecto: 20)</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
    <message>
        <source>Over the whole sampled band (default: no noise)</source>
        <translation>En toda la banda muestreada (por defecto: sin ruido)</translation>
    </message>
    <message>
        <source>The tuning offset</source>
        <translation>El offset de sintonía</translation>
    </message>
    <message>
        <source>A tone, qpsk or ofdm, so many dB under the signal</source>
        <translation>Un tono (tone), qpsk u ofdm, tantos dB por debajo de la señal</translation>
    </message>
    <message>
        <source>OFFSET:DB, such as 20k:10</source>
        <translation>OFFSET:DB, como 20k:10</translation>
    </message>
    <message>
        <source>Round and clip as a converter of so many bits</source>
        <translation>Redondea y satura como un conversor de tantos bits</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>%1 of %2, at %3</source>
        <translation>%1 de tipo %2, a %3</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se escribió %1</translation>
    </message>
    <message>
        <source>Write a plan, and what each station of a network hears as SigMF</source>
        <translation>Escribe un plan y, como SigMF, lo que recibe cada estación de una red</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Gets sounding.json, the recordings, stations.csv and truth.csv</source>
        <translation>Recibe sounding.json, las grabaciones, stations.csv y truth.csv</translation>
    </message>
    <message>
        <source>cell (three sectors and 21 relays; the default), cluster (19 cells, 133 stations), or a table</source>
        <translation>cell (tres sectores y 21 repetidores; por defecto), cluster (19 celdas, 133 estaciones) o una tabla</translation>
    </message>
    <message>
        <source>Of the schedule, in the report period (default: 8)</source>
        <translation>Del programa, en el período de informe (por defecto: 8)</translation>
    </message>
    <message>
        <source>α of the average over them, 1/16 to 16/16 (default: 4/16)</source>
        <translation>α del promedio entre ellas, de 1/16 a 16/16 (por defecto: 4/16)</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Propagación</translation>
    </message>
    <message>
        <source>Default: 3.5G</source>
        <translation>Por defecto: 3.5G</translation>
    </message>
    <message>
        <source>Of the path loss beyond 100 m (default: 3.8)</source>
        <translation>De la pérdida de trayecto más allá de 100 m (por defecto: 3.8)</translation>
    </message>
    <message>
        <source>Its standard deviation (default: 8)</source>
        <translation>Su desviación estándar (por defecto: 8)</translation>
    </message>
    <message>
        <source>The multipath, as simulate takes it, or none (default: SUI-3)</source>
        <translation>El multitrayecto, como en simulate, o none (por defecto: SUI-3)</translation>
    </message>
    <message>
        <source>Default: 7</source>
        <translation>Por defecto: 7</translation>
    </message>
    <message>
        <source>Default: 1</source>
        <translation>Por defecto: 1</translation>
    </message>
    <message>
        <source>Wrote %1, and a recording for each station</source>
        <translation>Se escribió %1, y una grabación por estación</translation>
    </message>
</context>
<context>
    <name>SoundingLesson</name>
    <message>
        <source>Slots (one at a time: %1)</source>
        <translation>Ranuras (de una en una: %1)</translation>
    </message>
    <message>
        <source>Six fit into a frame of 5 ms.</source>
        <translation>Caben seis en una trama de 5 ms.</translation>
    </message>
    <message>
        <source>Pairs measured, of %1</source>
        <translation>Pares medidos, de %1</translation>
    </message>
    <message>
        <source>Each direction counts.</source>
        <translation>Cada sentido cuenta.</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>Bajo el ruido</translation>
    </message>
    <message>
        <source>Their sounding signals have a CINR below 0 dB.</source>
        <translation>Sus señales de sondeo tienen una CINR inferior a 0 dB.</translation>
    </message>
    <message>
        <source>Who sends when</source>
        <translation>Quién emite y cuándo</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estación</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Símbolo</translation>
    </message>
    <message>
        <source>Slots needed</source>
        <translation>Ranuras necesarias</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estaciones</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Ranuras</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>De una en una</translation>
    </message>
    <message>
        <source>Published bound</source>
        <translation>Cota publicada</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>What each listener measures</source>
        <translation>Lo que mide cada receptor</translation>
    </message>
    <message>
        <source>True level (dBm)</source>
        <translation>Nivel real (dBm)</translation>
    </message>
    <message>
        <source>Burst RSSI (dBm)</source>
        <translation>RSSI de ráfaga (dBm)</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
</context>
<context>
    <name>SoundingPages</name>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
    <message>
        <source>Methods compared</source>
        <translation>Comparación de métodos</translation>
    </message>
    <message>
        <source>A cell and a cluster</source>
        <translation>Una celda y un clúster</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informes</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Predicción</translation>
    </message>
    <message>
        <source>Against the simulation</source>
        <translation>Frente a la simulación</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>No link has one end sending and the other listening. Click a station on the plan.</source>
        <translation>Ningún enlace tiene un extremo emitiendo y el otro escuchando. Haga clic en una estación del plano.</translation>
    </message>
    <message>
        <source>The Request</source>
        <translation>La solicitud</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Any REP-REQ or REP-RSP, in hexadecimal</source>
        <translation>Cualquier REP-REQ o REP-RSP, en hexadecimal</translation>
    </message>
    <message>
        <source>Pick a report, or type a message</source>
        <translation>Elija un informe o escriba un mensaje</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>SoundingText</name>
    <message>
        <source>Time (ms)</source>
        <translation>Tiempo (ms)</translation>
    </message>
    <message>
        <source>With reciprocity</source>
        <translation>Con reciprocidad</translation>
    </message>
    <message>
        <source>Without reciprocity</source>
        <translation>Sin reciprocidad</translation>
    </message>
    <message>
        <source>Published bound</source>
        <translation>Cota publicada</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>De una en una</translation>
    </message>
    <message>
        <source>By preambles</source>
        <translation>Por preámbulos</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estaciones</translation>
    </message>
    <message>
        <source>Senders in a symbol</source>
        <translation>Emisores por símbolo</translation>
    </message>
    <message>
        <source>At most. Each has a band of 18 subcarriers.</source>
        <translation>Como máximo. Cada uno tiene una banda de 18 subportadoras.</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Ranuras</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1, el mínimo</translation>
    </message>
    <message>
        <source>%1 (at least %2)</source>
        <translation>%1 (al menos %2)</translation>
    </message>
    <message>
        <source>A slot is a sounding symbol and a silent one. Each station sends in a different set of them.</source>
        <translation>Una ranura es un símbolo de sondeo y otro de silencio. Cada estación emite en un conjunto distinto de ellas.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Tramas</translation>
    </message>
    <message>
        <source>A frame’s relay zone has six slots.</source>
        <translation>La zona de repetidores de una trama tiene seis ranuras.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>A frame lasts 5 ms.</source>
        <translation>Una trama dura 5 ms.</translation>
    </message>
    <message>
        <source>One-off</source>
        <translation>Puntual</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 bits</translation>
    </message>
    <message>
        <source>In each frame, 28 bits, and 12 for each symbol and 44 for each sender in it.</source>
        <translation>En cada trama, 28 bits, más 12 por símbolo y 44 por cada emisor en él.</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periódica</translation>
    </message>
    <message>
        <source>%1 bits in all</source>
        <translation>%1 bits en total</translation>
    </message>
    <message>
        <source>A periodic allocation is commanded in its first and its last round, however long it runs.</source>
        <translation>Una asignación periódica se ordena en su primera y su última ronda, dure lo que dure.</translation>
    </message>
    <message>
        <source>Of %1 Mbit/s</source>
        <translation>De %1 Mbit/s</translation>
    </message>
    <message>
        <source>The one-off commands once a second, against the downlink with an FFT of 512 and QPSK ½, in frames that favour the uplink or the downlink.</source>
        <translation>Los comandos puntuales una vez por segundo, frente al enlace descendente con FFT de 512 y QPSK ½, en tramas que favorecen el enlace ascendente o el descendente.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>Repetidores</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>Sector, slot</source>
        <translation>Sector, ranura</translation>
    </message>
    <message>
        <source>Sector, zone</source>
        <translation>Sector, zona</translation>
    </message>
    <message>
        <source>Cell, slot</source>
        <translation>Celda, ranura</translation>
    </message>
    <message>
        <source>Measured against simulated, over the %1 signals with a CINR of 10 dB or more.</source>
        <translation>Lo medido frente a lo simulado, en las %1 señales con una CINR de 10 dB o más.</translation>
    </message>
    <message>
        <source>Worst error</source>
        <translation>Peor error</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>Error RMS</translation>
    </message>
    <message>
        <source>Stations sending</source>
        <translation>Estaciones emitiendo</translation>
    </message>
    <message>
        <source>Links not measured</source>
        <translation>Enlaces sin medir</translation>
    </message>
    <message>
        <source>Their own signal is under the noise, or a report is missing. The figures below leave them out.</source>
        <translation>Su propia señal está bajo el ruido, o falta un informe. Los resultados siguientes los excluyen.</translation>
    </message>
    <message>
        <source>Worst CINR, one channel</source>
        <translation>Peor CINR, un canal</translation>
    </message>
    <message>
        <source>Predicted from the measured gains, with every sender’s power on the whole channel.</source>
        <translation>Prevista a partir de las ganancias medidas, con la potencia de cada emisor en todo el canal.</translation>
    </message>
    <message>
        <source>Worst CINR, segments</source>
        <translation>Peor CINR, segmentos</translation>
    </message>
    <message>
        <source>With each sender’s power on the third of the carriers that is suggested for it.</source>
        <translation>Con la potencia de cada emisor en el tercio de las portadoras que se le sugiere.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>CINR (dB)</source>
        <translation>CINR (dB)</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Interferente</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segmento</translation>
    </message>
    <message>
        <source>Then (dB)</source>
        <translation>Con él (dB)</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estación</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>2.6 CINR (dB)</source>
        <translation>2.6 CINR (dB)</translation>
    </message>
    <message>
        <source>2.7 RSSI (dBm)</source>
        <translation>2.7 RSSI (dBm)</translation>
    </message>
    <message>
        <source>1.9 Report period</source>
        <translation>1.9 Período de informe</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 tramas</translation>
    </message>
    <message>
        <source>1.10 Start frame</source>
        <translation>1.10 Trama inicial</translation>
    </message>
    <message>
        <source>1.11 CINR</source>
        <translation>1.11 CINR</translation>
    </message>
    <message>
        <source>α = %1</source>
        <translation>α = %1</translation>
    </message>
    <message>
        <source>1.12 RSSI</source>
        <translation>1.12 RSSI</translation>
    </message>
    <message>
        <source>α = %1, allocated subcarriers</source>
        <translation>α = %1, subportadoras asignadas</translation>
    </message>
    <message>
        <source>α = %1, all subcarriers</source>
        <translation>α = %1, todas las subportadoras</translation>
    </message>
</context>
<context>
    <name>SourceOptions</name>
    <message>
        <source>Source (an option overrides the file)</source>
        <translation>Fuente (una opción prevalece sobre el archivo)</translation>
    </message>
    <message>
        <source>Sample type: cf32, cs16, cs8, cu8, or a SigMF name such as ci16_le</source>
        <translation>Tipo de muestra: cf32, cs16, cs8, cu8, o un nombre SigMF como ci16_le</translation>
    </message>
    <message>
        <source>Sample rate, such as 2.4M</source>
        <translation>Tasa de muestreo, como 2.4M</translation>
    </message>
    <message>
        <source>Centre frequency, such as 433.92M</source>
        <translation>Frecuencia central, como 433.92M</translation>
    </message>
    <message>
        <source>A file’s samples</source>
        <translation>Las muestras de un archivo</translation>
    </message>
    <message>
        <source>Which of its channels, variables or recordings, from 1</source>
        <translation>Cuál de sus canales, variables o grabaciones, desde 1</translation>
    </message>
    <message>
        <source>A header before them</source>
        <translation>Una cabecera que las precede</translation>
    </message>
    <message>
        <source>The low bits that are in use, such as 12 of cs16</source>
        <translation>Los bits bajos en uso, como 12 de cs16</translation>
    </message>
    <message>
        <source>Q comes before I</source>
        <translation>Q va antes que I</translation>
    </message>
    <message>
        <source>All of I comes before all of Q</source>
        <translation>Todo I va antes que todo Q</translation>
    </message>
    <message>
        <source>Subtract their mean</source>
        <translation>Resta su media</translation>
    </message>
    <message>
        <source>Radio (--rate, --center and --gain tune it too)</source>
        <translation>Radio (--rate, --center y --gain también la ajustan)</translation>
    </message>
    <message>
        <source>The input</source>
        <translation>La entrada</translation>
    </message>
    <message>
        <source>The analog filter</source>
        <translation>El filtro analógico</translation>
    </message>
    <message>
        <source>The gain of single stages, such as LNA=24,VGA=20</source>
        <translation>La ganancia de cada etapa, como LNA=24,VGA=20</translation>
    </message>
    <message>
        <source>NAME=DB, such as LNA=24</source>
        <translation>NAME=DB, como LNA=24</translation>
    </message>
    <message>
        <source>Automatic gain. Levels cannot be calibrated then</source>
        <translation>Ganancia automática. Con ella no se pueden calibrar los niveles</translation>
    </message>
    <message>
        <source>The correction of its clock</source>
        <translation>La corrección de su reloj</translation>
    </message>
    <message>
        <source>The silence after which it counts as lost (default: 3s; 10s for a pipe)</source>
        <translation>El silencio tras el cual se da por perdida (por defecto: 3s; 10s para una tubería)</translation>
    </message>
    <message>
        <source>%1 is a recording, and has no radio to set.</source>
        <translation>%1 es una grabación y no tiene radio que ajustar.</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>Qué medir</translation>
    </message>
    <message>
        <source>Start of the selection, such as 250ms</source>
        <translation>Inicio de la selección, como 250ms</translation>
    </message>
    <message>
        <source>Length of the selection (default: to the end)</source>
        <translation>Duración de la selección (por defecto: hasta el final)</translation>
    </message>
    <message>
        <source>One channel, such as --channel=-100k:20k (default: the whole band)</source>
        <translation>Un canal, como --channel=-100k:20k (por defecto: toda la banda)</translation>
    </message>
    <message>
        <source>OFFSET:WIDTH, such as 100k:20k</source>
        <translation>OFFSET:WIDTH, como 100k:20k</translation>
    </message>
    <message>
        <source>Threads to use (default: all cores). Results do not depend on it</source>
        <translation>Hilos que se usan (por defecto: todos los núcleos). No afecta a los resultados</translation>
    </message>
    <message>
        <source>Calibration (without one, levels are in dBFS)</source>
        <translation>Calibración (sin ella, los niveles están en dBFS)</translation>
    </message>
    <message>
        <source>The level at the antenna that gives 0 dBFS</source>
        <translation>El nivel en la antena que da 0 dBFS</translation>
    </message>
    <message>
        <source>The converter’s bits, clip level and input resistance</source>
        <translation>Los bits, el nivel de saturación y la resistencia de entrada del conversor</translation>
    </message>
    <message>
        <source>BITS:VOLTS:OHMS, such as 12:1:50</source>
        <translation>BITS:VOLTS:OHMS, como 12:1:50</translation>
    </message>
    <message>
        <source>A table of full-scale levels over frequency and gain</source>
        <translation>Una tabla de niveles de fondo de escala según frecuencia y ganancia</translation>
    </message>
    <message>
        <source>The analog gain, for --adc or --calibration. A radio is set to it</source>
        <translation>La ganancia analógica, para --adc o --calibration. Una radio se ajusta a ella</translation>
    </message>
    <message>
        <source>Use neither the recording’s own calibration nor the radio’s stored one</source>
        <translation>No usa la calibración de la grabación ni la guardada para la radio</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>FFT size (default: 4096; less for a short selection, more for a narrow channel)</source>
        <translation>Tamaño de la FFT (por defecto: 4096; menor para una selección corta, mayor para un canal estrecho)</translation>
    </message>
    <message>
        <source>Overlap of the frames, from 0 to 0.95 (default: 0.5)</source>
        <translation>Solape de las tramas, de 0 a 0.95 (por defecto: 0.5)</translation>
    </message>
    <message>
        <source>%1 (default: hann)</source>
        <translation>%1 (por defecto: hann)</translation>
    </message>
    <message>
        <source>Distance to the adjacent channels (default: the channel’s width)</source>
        <translation>Distancia a los canales adyacentes (por defecto: el ancho del canal)</translation>
    </message>
    <message>
        <source>RSSI, bursts and CINR</source>
        <translation>RSSI, ráfagas y CINR</translation>
    </message>
    <message>
        <source>exact (default), or IEEE 802.16’s abs-mean</source>
        <translation>exact (por defecto), o abs-mean de IEEE 802.16</translation>
    </message>
    <message>
        <source>burst, spectral or moments (default: the one that suits the signal)</source>
        <translation>burst, spectral o moments (por defecto: el adecuado para la señal)</translation>
    </message>
    <message>
        <source>The longest pause inside a burst (default: chosen from the signal)</source>
        <translation>La pausa más larga dentro de una ráfaga (por defecto: según la señal)</translation>
    </message>
    <message>
        <source>The time that each RSSI report covers (default: 5ms)</source>
        <translation>El tiempo que abarca cada informe de RSSI (por defecto: 5ms)</translation>
    </message>
    <message>
        <source>α of the running statistics, 1/16 to 16/16 (default: 4/16)</source>
        <translation>α de las estadísticas móviles, de 1/16 a 16/16 (por defecto: 4/16)</translation>
    </message>
</context>
<context>
    <name>SurveyCommand</name>
    <message>
        <source>Read drive-test logs: levels, cells, path loss, and where the problems are</source>
        <translation>Lee registros de drive test: niveles, celdas, pérdida de trayecto y dónde están los problemas</translation>
    </message>
    <message>
        <source>Tables, Nemo logs, GPX or NMEA tracks and site tables, packed or not; or demo:drive</source>
        <translation>Tablas, registros de Nemo, trazas GPX o NMEA y tablas de emplazamientos, comprimidos o no; o demo:drive</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Write the table of cells as CSV</source>
        <translation>Escribe la tabla de celdas como CSV</translation>
    </message>
    <message>
        <source>Write every sample or bin as .csv, .geojson or .kml</source>
        <translation>Escribe cada muestra o bin como .csv, .geojson o .kml</translation>
    </message>
    <message>
        <source>a name that ends in .csv, .geojson or .kml</source>
        <translation>un nombre terminado en .csv, .geojson o .kml</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli survey demo:drive
  fadescope-cli survey monday.nmf tuesday.nmf --sites cells.csv --bin grid:50m --export route.kml
  fadescope-cli survey odd.csv --map rsrp=Pegel --map time=1</source>
        <translation>Ejemplos:
  fadescope-cli survey demo:drive
  fadescope-cli survey monday.nmf tuesday.nmf --sites cells.csv --bin grid:50m --export route.kml
  fadescope-cli survey odd.csv --map rsrp=Pegel --map time=1</translation>
    </message>
    <message>
        <source>%1 logs</source>
        <translation>%1 registros</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>The second log against the first</source>
        <translation>El segundo registro frente al primero</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>Filas omitidas</translation>
    </message>
</context>
<context>
    <name>SurveyDisplay</name>
    <message>
        <source>CDF</source>
        <translation>CDF</translation>
    </message>
    <message>
        <source>Share below (%)</source>
        <translation>Proporción por debajo (%)</translation>
    </message>
    <message>
        <source>These samples have no values.</source>
        <translation>Estas muestras no tienen valores.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Proporción (%)</translation>
    </message>
    <message>
        <source>In steps of %1</source>
        <translation>En pasos de %1</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>Path loss needs each sample’s distance from its site. Add a site table, type the site’s position, or right-click the map where it stands.</source>
        <translation>La pérdida de trayecto requiere la distancia de cada muestra a su emplazamiento. Añada una tabla de emplazamientos, escriba la posición del emplazamiento o haga clic derecho en su lugar del mapa.</translation>
    </message>
    <message>
        <source>These samples all lie at about one distance.</source>
        <translation>Todas estas muestras están casi a la misma distancia.</translation>
    </message>
    <message>
        <source>Distance from the site</source>
        <translation>Distancia al emplazamiento</translation>
    </message>
    <message>
        <source>One in %1</source>
        <translation>Una de cada %1</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>±σ</source>
        <translation>±σ</translation>
    </message>
    <message>
        <source>Fit, n = %1</source>
        <translation>Ajuste, n = %1</translation>
    </message>
    <message>
        <source>Receiver’s floor</source>
        <translation>Piso del receptor</translation>
    </message>
    <message>
        <source>CDF of both</source>
        <translation>CDF de ambos</translation>
    </message>
    <message>
        <source>Neither log has this metric.</source>
        <translation>Ninguno de los registros tiene esta métrica.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
</context>
<context>
    <name>SurveyOptions</name>
    <message>
        <source>Reading logs</source>
        <translation>Lectura de registros</translation>
    </message>
    <message>
        <source>A table of sites</source>
        <translation>Una tabla de emplazamientos</translation>
    </message>
    <message>
        <source>The one site of every sample, in degrees</source>
        <translation>El emplazamiento único de todas las muestras, en grados</translation>
    </message>
    <message>
        <source>latitude and longitude, such as 48.15,11.2</source>
        <translation>una latitud y una longitud, como 48.15,11.2</translation>
    </message>
    <message>
        <source>Read a column, by name or number, as time, latitude, longitude, rsrp, rsrq, sinr, rssi, level, loss, distance, pci, channel, cell_id, technology, n1_pci, n1_rsrp and so on, or ignore it</source>
        <translation>Lee una columna, por nombre o número, como time, latitude, longitude, rsrp, rsrq, sinr, rssi, level, loss, distance, pci, channel, cell_id, technology, n1_pci, n1_rsrp, etc., o la ignora (ignore)</translation>
    </message>
    <message>
        <source>a known field and a column, such as rsrp=Level</source>
        <translation>un campo conocido y una columna, como rsrp=Level</translation>
    </message>
    <message>
        <source>Where a date could be either</source>
        <translation>Cuando una fecha es ambigua</translation>
    </message>
    <message>
        <source>That of every row: %1</source>
        <translation>La de todas las filas: %1</translation>
    </message>
    <message>
        <source>The log’s clock less the track’s (default: the time zone at which they overlap)</source>
        <translation>El reloj del registro menos el de la traza (por defecto: la zona horaria en que coinciden)</translation>
    </message>
    <message>
        <source>Filters and bins</source>
        <translation>Filtros y bins</translation>
    </message>
    <message>
        <source>From the start of the first log</source>
        <translation>Desde el inicio del primer registro</translation>
    </message>
    <message>
        <source>How long from there</source>
        <translation>Cuánto tiempo desde ahí</translation>
    </message>
    <message>
        <source>An EARFCN or the like</source>
        <translation>Un EARFCN o similar</translation>
    </message>
    <message>
        <source>CHANNEL/PCI, or a PCI</source>
        <translation>CHANNEL/PCI, o un PCI</translation>
    </message>
    <message>
        <source>Average by time, distance or grid, such as time:5s or grid:50m</source>
        <translation>Promedia por tiempo, distancia o cuadrícula, como time:5s o grid:50m</translation>
    </message>
    <message>
        <source>KIND:SIZE, such as grid:50m</source>
        <translation>KIND:SIZE, como grid:50m</translation>
    </message>
    <message>
        <source>What a bin is the mean of (default: db)</source>
        <translation>Qué se promedia en un bin (por defecto: db)</translation>
    </message>
    <message>
        <source>For path loss, KML’s colours and --compare (default: the commonest level)</source>
        <translation>Para la pérdida de trayecto, los colores del KML y --compare (por defecto: el nivel más común)</translation>
    </message>
    <message>
        <source>Compare the second log with the first</source>
        <translation>Compara el segundo registro con el primero</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Coverage is weak below this (default: −110 RSRP, −100 RSCP and RxLev)</source>
        <translation>La cobertura es débil por debajo de este valor (por defecto: −110 RSRP, −100 RSCP y RxLev)</translation>
    </message>
    <message>
        <source>A signal is strong from so much over that (default: 15)</source>
        <translation>Una señal es fuerte a partir de este margen sobre el anterior (por defecto: 15)</translation>
    </message>
    <message>
        <source>Quality is poor below this (default: 0)</source>
        <translation>La calidad es mala por debajo de este valor (por defecto: 0)</translation>
    </message>
    <message>
        <source>The same without a SINR (default: −15 RSRQ, −14 Ec/No)</source>
        <translation>Lo mismo sin SINR (por defecto: −15 RSRQ, −14 Ec/No)</translation>
    </message>
    <message>
        <source>So many cells within the window are pollution (default: 4 UMTS, else 3)</source>
        <translation>Este número de celdas dentro de la ventana es polución (por defecto: 4 en UMTS; si no, 3)</translation>
    </message>
    <message>
        <source>Below the best cell (default: 6)</source>
        <translation>Por debajo de la mejor celda (por defecto: 6)</translation>
    </message>
    <message>
        <source>A handover back within this time (default: 5)</source>
        <translation>Un traspaso de vuelta dentro de este tiempo (por defecto: 5)</translation>
    </message>
    <message>
        <source>Times the distance of the nearest masts (default: 3 within 1 km, else 2)</source>
        <translation>Veces la distancia de las torres más cercanas (por defecto: 3 hasta 1 km; si no, 2)</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>Modelos de planificación</translation>
    </message>
    <message>
        <source>Default: the channel’s</source>
        <translation>Por defecto: la del canal</translation>
    </message>
    <message>
        <source>Default: the sites’, or 30</source>
        <translation>Por defecto: la de los emplazamientos, o 30</translation>
    </message>
    <message>
        <source>Default: 1.5</source>
        <translation>Por defecto: 1.5</translation>
    </message>
    <message>
        <source>For RSRP, of one resource element (default: what fits each model)</source>
        <translation>Para RSRP, de un elemento de recurso (por defecto: la que se ajuste a cada modelo)</translation>
    </message>
</context>
<context>
    <name>SurveyTables</name>
    <message>
        <source>Metric</source>
        <translation>Métrica</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Mín.</translation>
    </message>
    <message>
        <source>5 %</source>
        <translation>5 %</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>95 %</source>
        <translation>95 %</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Máx.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Meets it (%)</source>
        <translation>Cumple (%)</translation>
    </message>
    <message>
        <source>At most (%)</source>
        <translation>A lo sumo (%)</translation>
    </message>
    <message>
        <source>At least (%)</source>
        <translation>Al menos (%)</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Tech.</source>
        <translation>Tecn.</translation>
    </message>
    <message>
        <source>Serves</source>
        <translation>Sirve</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>5 % (%1)</source>
        <translation>5 % (%1)</translation>
    </message>
    <message>
        <source>Median (%1)</source>
        <translation>Mediana (%1)</translation>
    </message>
    <message>
        <source>Quality (dB)</source>
        <translation>Calidad (dB)</translation>
    </message>
    <message>
        <source>SINR (dB)</source>
        <translation>SINR (dB)</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>Within %1 dB</source>
        <translation>Dentro de %1 dB</translation>
    </message>
    <message>
        <source>Handovers</source>
        <translation>Traspasos</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Emplaz.</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>Distancia (m)</translation>
    </message>
    <message>
        <source>#</source>
        <translation>#</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>At its worst</source>
        <translation>En el peor punto</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longitud (m)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Error σ (dB)</source>
        <translation>σ error (dB)</translation>
    </message>
    <message>
        <source>Mean error (dB)</source>
        <translation>Error medio (dB)</translation>
    </message>
    <message>
        <source>RMS error (dB)</source>
        <translation>Error RMS (dB)</translation>
    </message>
    <message>
        <source>EIRP that fits (dBm)</source>
        <translation>EIRP ajustada (dBm)</translation>
    </message>
    <message>
        <source>In its range</source>
        <translation>En su rango</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecto</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitidas</translation>
    </message>
    <message>
        <source>With a position</source>
        <translation>Con posición</translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation>%1 entradas</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Leída como</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Why it is skipped</source>
        <translation>Por qué se omite</translation>
    </message>
</context>
<context>
    <name>SurveyText</name>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>RSCP</source>
        <translation>RSCP</translation>
    </message>
    <message>
        <source>RxLev</source>
        <translation>RxLev</translation>
    </message>
    <message>
        <source>Wi-Fi RSSI</source>
        <translation>RSSI Wi-Fi</translation>
    </message>
    <message>
        <source>LoRa RSSI</source>
        <translation>RSSI LoRa</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>UMTS RSSI</source>
        <translation>RSSI UMTS</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>Ec/No</source>
        <translation>Ec/No</translation>
    </message>
    <message>
        <source>RxQual</source>
        <translation>RxQual</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocida</translation>
    </message>
    <message>
        <source>GSM</source>
        <translation>GSM</translation>
    </message>
    <message>
        <source>UMTS</source>
        <translation>UMTS</translation>
    </message>
    <message>
        <source>LTE</source>
        <translation>LTE</translation>
    </message>
    <message>
        <source>5G</source>
        <translation>5G</translation>
    </message>
    <message>
        <source>Wi-Fi</source>
        <translation>Wi-Fi</translation>
    </message>
    <message>
        <source>LoRa</source>
        <translation>LoRa</translation>
    </message>
    <message>
        <source>No service</source>
        <translation>Sin servicio</translation>
    </message>
    <message>
        <source>Weak coverage</source>
        <translation>Cobertura débil</translation>
    </message>
    <message>
        <source>Poor quality</source>
        <translation>Mala calidad</translation>
    </message>
    <message>
        <source>Pilot pollution</source>
        <translation>Polución de pilotos</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>Ping-pong</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>Sobrealcance</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>The median of the bins.</source>
        <translation>La mediana de los bins.</translation>
    </message>
    <message>
        <source>The median of the serving or best cell, one sample a row or scan.</source>
        <translation>La mediana de la celda servidora o de la mejor, con una muestra por fila o escaneo.</translation>
    </message>
    <message>
        <source>%1, median</source>
        <translation>%1, mediana</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>The share whose level is not weak for its technology. No service counts as not covered.</source>
        <translation>La proporción cuyo nivel no es débil para su tecnología. La falta de servicio cuenta como sin cobertura.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Stretches with a problem, by the thresholds that are set.</source>
        <translation>Tramos con un problema, según los umbrales establecidos.</translation>
    </message>
    <message>
        <source>Path-loss exponent</source>
        <translation>Exponente de pérdida</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>From each position to the next.</source>
        <translation>De cada posición a la siguiente.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>One a row or scan.</source>
        <translation>Una por fila o escaneo.</translation>
    </message>
    <message>
        <source>Rows read</source>
        <translation>Filas leídas</translation>
    </message>
    <message>
        <source>Of a Nemo log: scans and measurements.</source>
        <translation>En un registro de Nemo: escaneos y mediciones.</translation>
    </message>
    <message>
        <source>Rows skipped</source>
        <translation>Filas omitidas</translation>
    </message>
    <message>
        <source>Each is listed with its line and the reason.</source>
        <translation>Cada una se lista con su línea y el motivo.</translation>
    </message>
    <message>
        <source>With a position</source>
        <translation>Con posición</translation>
    </message>
    <message>
        <source>Their own, or a track’s at their time.</source>
        <translation>La propia, o la de una traza a esa hora.</translation>
    </message>
    <message>
        <source>One a row or scan, after the filters.</source>
        <translation>Una por fila o escaneo, tras los filtros.</translation>
    </message>
    <message>
        <source>Bins, mean in mW</source>
        <translation>Bins, media en mW</translation>
    </message>
    <message>
        <source>Bins, mean in dB</source>
        <translation>Bins, media en dB</translation>
    </message>
    <message>
        <source>Rayleigh fading puts the two means 2.5 dB apart.</source>
        <translation>El desvanecimiento Rayleigh separa las dos medias 2.5 dB.</translation>
    </message>
    <message>
        <source>Samples in which the phone had no network.</source>
        <translation>Muestras en que el teléfono no tenía red.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>In UTC.</source>
        <translation>En UTC.</translation>
    </message>
    <message>
        <source>By the logger’s clock.</source>
        <translation>Según el reloj del registrador.</translation>
    </message>
    <message>
        <source>Handovers</source>
        <translation>Traspasos</translation>
    </message>
    <message>
        <source>Changes of the serving cell.</source>
        <translation>Cambios de celda servidora.</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Emplazamientos</translation>
    </message>
    <message>
        <source>The rows of the site table.</source>
        <translation>Las filas de la tabla de emplazamientos.</translation>
    </message>
    <message>
        <source>Logged pollution</source>
        <translation>Polución registrada</translation>
    </message>
    <message>
        <source>%1 of %2 found</source>
        <translation>%1 de %2 hallados</translation>
    </message>
    <message>
        <source>Nemo’s own events that follow a scan which is polluted by the thresholds here.</source>
        <translation>Los eventos del propio Nemo que siguen a un escaneo con polución según estos umbrales.</translation>
    </message>
    <message>
        <source>The interval is for 95 %, from a jackknife over 16 stretches of the log.</source>
        <translation>El intervalo es del 95 %, por jackknife sobre 16 tramos del registro.</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Least squares of the level against 10·log₁₀ d. %1</source>
        <translation>Mínimos cuadrados del nivel frente a 10·log₁₀ d. %1</translation>
    </message>
    <message>
        <source>Loss at 1 m</source>
        <translation>Pérdida a 1 m</translation>
    </message>
    <message>
        <source>Level at 1 m</source>
        <translation>Nivel a 1 m</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>σ sombreado</translation>
    </message>
    <message>
        <source>The RMS of the residuals. %1</source>
        <translation>El valor RMS de los residuos. %1</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>The share of the level’s variance that distance explains.</source>
        <translation>La proporción de la varianza del nivel que explica la distancia.</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Distancias</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>From the serving cell’s site.</source>
        <translation>Desde el emplazamiento de la celda servidora.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Those with a level and a distance.</source>
        <translation>Con nivel y distancia.</translation>
    </message>
    <message>
        <source>Models at</source>
        <translation>Modelos a</translation>
    </message>
    <message>
        <source>The setting, or the commonest channel’s frequency.</source>
        <translation>El valor indicado, o la frecuencia del canal más común.</translation>
    </message>
    <message>
        <source>Over the squares of %1 that both drives went through.</source>
        <translation>En las cuadrículas de %1 por las que pasaron ambos recorridos.</translation>
    </message>
    <message>
        <source>Median before</source>
        <translation>Mediana antes</translation>
    </message>
    <message>
        <source>Of all of the first log.</source>
        <translation>De todo el primer registro.</translation>
    </message>
    <message>
        <source>Median after</source>
        <translation>Mediana después</translation>
    </message>
    <message>
        <source>Of all of the second log.</source>
        <translation>De todo el segundo registro.</translation>
    </message>
    <message>
        <source>Squares in common</source>
        <translation>Cuadrículas comunes</translation>
    </message>
    <message>
        <source>Mean change</source>
        <translation>Cambio medio</translation>
    </message>
    <message>
        <source>Up by 3 dB or more</source>
        <translation>Sube 3 dB o más</translation>
    </message>
    <message>
        <source>Down by over 3 dB</source>
        <translation>Baja más de 3 dB</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>durante %1</translation>
    </message>
    <message>
        <source>%1 cells, with %2</source>
        <translation>%1 celdas, con %2</translation>
    </message>
    <message>
        <source>%1× back from %2</source>
        <translation>%1× de vuelta desde %2</translation>
    </message>
    <message>
        <source>%1 from its site</source>
        <translation>a %1 de su emplazamiento</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1, por %2</translation>
    </message>
    <message>
        <source>site %1</source>
        <translation>emplaz. %1</translation>
    </message>
    <message>
        <source>next %1 at %2</source>
        <translation>siguiente: %1 con %2</translation>
    </message>
</context>
<context>
    <name>SweepReport</name>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Spectrum sweeps, with no samples.</source>
        <translation>Barridos de espectro, sin muestras.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>The lower edge of the first bin.</source>
        <translation>El borde inferior del primer bin.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>The upper edge of the last.</source>
        <translation>El borde superior del último.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>As the file gives them.</source>
        <translation>Tal como los da el archivo.</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Barridos</translation>
    </message>
    <message>
        <source>One ends where a segment comes again.</source>
        <translation>Uno termina donde se repite un segmento.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>From the first sweep to the last.</source>
        <translation>Del primer barrido al último.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Grabado</translation>
    </message>
    <message>
        <source>By the recorder’s clock.</source>
        <translation>Según el reloj del grabador.</translation>
    </message>
    <message>
        <source>Channel power</source>
        <translation>Potencia de canal</translation>
    </message>
    <message>
        <source>The sum of the mean powers of its bins, over %1. The recorder’s window is not known, and is not allowed for.</source>
        <translation>La suma de las potencias medias de sus bins, en %1. La ventana del grabador se desconoce y no se tiene en cuenta.</translation>
    </message>
    <message>
        <source>Its highest</source>
        <translation>Su máximo</translation>
    </message>
    <message>
        <source>In any one sweep.</source>
        <translation>En un solo barrido.</translation>
    </message>
    <message>
        <source>Strongest bin</source>
        <translation>Bin más fuerte</translation>
    </message>
    <message>
        <source>In the channel, and in the mean over the sweeps.</source>
        <translation>En el canal, y en la media de los barridos.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>En</translation>
    </message>
    <message>
        <source>The middle of that bin.</source>
        <translation>El centro de ese bin.</translation>
    </message>
    <message>
        <source>Median bin</source>
        <translation>Bin mediano</translation>
    </message>
    <message>
        <source>The floor, where most of the channel is empty.</source>
        <translation>El piso, si la mayor parte del canal está vacía.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Frequency (MHz)</source>
        <translation>Frecuencia (MHz)</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Nivel (%1)</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Ret. máx.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Power (%1)</source>
        <translation>Potencia (%1)</translation>
    </message>
    <message>
        <source>Waterfall</source>
        <translation>Cascada</translation>
    </message>
    <message>
        <source>not swept</source>
        <translation>sin barrer</translation>
    </message>
    <message>
        <source>%1 s · %2 MHz · %3</source>
        <translation>%1 s · %2 MHz · %3</translation>
    </message>
</context>
<context>
    <name>WindowOptions</name>
    <message>
        <source>A recording or demo:NAME; or live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, -, replay:FILE, demo:radio, demo:channel; or logs, tracks and site tables; or a matrix, a network or a sounding; or a workspace</source>
        <translation>Una grabación o demo:NAME; o en vivo: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, -, replay:FILE, demo:radio, demo:channel; o registros, trazas y tablas de emplazamientos; o una matriz, una red o un sondeo; o un espacio de trabajo</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Write a report, and exit</source>
        <translation>Escribir un informe y salir</translation>
    </message>
    <message>
        <source>a name that ends in .pdf or .html</source>
        <translation>un nombre que termine en .pdf o .html</translation>
    </message>
    <message>
        <source>Its title, such as the customer and the site</source>
        <translation>Su título, como el cliente y el emplazamiento</translation>
    </message>
    <message>
        <source>Leave out any of: %1</source>
        <translation>Omitir cualquiera de: %1</translation>
    </message>
    <message>
        <source>Print its name and its warnings as one JSON object</source>
        <translation>Imprimir su nombre y sus advertencias como un objeto JSON</translation>
    </message>
    <message>
        <source>A report is of one recording. “fadescope-cli batch report” takes several.</source>
        <translation>Un informe es de una sola grabación. «fadescope-cli batch report» admite varias.</translation>
    </message>
    <message>
        <source>--cell and --carrier are for IQ. A log takes --only-cell and --only-carrier.</source>
        <translation>--cell y --carrier son para IQ. Un registro admite --only-cell y --only-carrier.</translation>
    </message>
    <message>
        <source>A workspace brings its own sources and settings, and takes no others.</source>
        <translation>Un espacio de trabajo trae sus propias fuentes y ajustes, y no admite otros.</translation>
    </message>
    <message>
        <source>This workspace starts a radio or calls a host, which only the window does, after asking.</source>
        <translation>Este espacio de trabajo inicia una radio o llama a un host, y eso solo lo hace la ventana, tras preguntar.</translation>
    </message>
</context>
<context>
    <name>Worksheet</name>
    <message>
        <source>&gt; 99.99 %</source>
        <translation>&gt; 99.99 %</translation>
    </message>
</context>
<context>
    <name>ZoneOptions</name>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>512, 1024 or 2048, for 21, 45 or 96 senders (default: 512)</source>
        <translation>512, 1024 o 2048, para 21, 45 o 96 emisores (por defecto: 512)</translation>
    </message>
    <message>
        <source>Measure every pair both ways</source>
        <translation>Mide cada par en ambos sentidos</translation>
    </message>
    <message>
        <source>802.16j uplink sounding: plan, simulate, measure, and its messages</source>
        <translation>Sondeo del enlace ascendente de 802.16j: planificación, simulación, medición y sus mensajes</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli sounding plan --stations 133 --fft 512
  fadescope-cli sounding simulate --network cluster --out cluster
  fadescope-cli sounding measure cluster --csv pairs.csv
  fadescope-cli sounding decode 24 01 03 09 01 18</source>
        <translation>Ejemplos:
  fadescope-cli sounding plan --stations 133 --fft 512
  fadescope-cli sounding simulate --network cluster --out cluster
  fadescope-cli sounding measure cluster --csv pairs.csv
  fadescope-cli sounding decode 24 01 03 09 01 18</translation>
    </message>
</context>
<context>
    <name>fadescope::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>fadescope::AnswerList</name>
    <message>
        <source>Answers</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>How the answer is worked out</source>
        <translation>Cómo se calcula el resultado</translation>
    </message>
    <message>
        <source>Click an answer to see its formula.</source>
        <translation>Haga clic en un resultado para ver su fórmula.</translation>
    </message>
</context>
<context>
    <name>fadescope::Axis</name>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Frequency (%1)</source>
        <translation>Frecuencia (%1)</translation>
    </message>
    <message>
        <source>Offset (%1)</source>
        <translation>Offset (%1)</translation>
    </message>
    <message>
        <source>MHz</source>
        <translation>MHz</translation>
    </message>
    <message>
        <source>kHz</source>
        <translation>kHz</translation>
    </message>
</context>
<context>
    <name>fadescope::BurstPlot</name>
    <message>
        <source>RSSI per burst</source>
        <translation>RSSI por ráfaga</translation>
    </message>
    <message>
        <source>CINR per burst</source>
        <translation>CINR por ráfaga</translation>
    </message>
    <message>
        <source>RSSI (%1)</source>
        <translation>RSSI (%1)</translation>
    </message>
    <message>
        <source>CINR (dB)</source>
        <translation>CINR (dB)</translation>
    </message>
    <message>
        <source>No bursts</source>
        <translation>Sin ráfagas</translation>
    </message>
    <message>
        <source>Not measurable: there is no noise between the bursts.</source>
        <translation>No medible: no hay ruido entre las ráfagas.</translation>
    </message>
    <message>
        <source>Burst %1 · RSSI %2 · CINR %3</source>
        <translation>Ráfaga %1 · RSSI %2 · CINR %3</translation>
    </message>
</context>
<context>
    <name>fadescope::BurstsView</name>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Burst table</source>
        <translation>Tabla de ráfagas</translation>
    </message>
    <message>
        <source>No bursts: nothing here turns on and off above the noise. A signal that never stops is measured in the Signal view.</source>
        <translation>Sin ráfagas: aquí nada se enciende y se apaga por encima del ruido. Una señal continua se mide en la vista Señal.</translation>
    </message>
    <message>
        <source>Running statistics of the bursts</source>
        <translation>Estadísticas móviles de las ráfagas</translation>
    </message>
    <message>
        <source>Click a row, a box or a dot to pick a burst. Double-click a row to zoom to it.</source>
        <translation>Haga clic en una fila, un recuadro o un punto para elegir una ráfaga. Doble clic en una fila la amplía.</translation>
    </message>
    <message>
        <source>Open an IQ recording or a live radio to list its bursts, each with its RSSI and CINR.</source>
        <translation>Abra una grabación IQ o una radio en vivo para listar sus ráfagas, cada una con su RSSI y su CINR.</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Anotaciones</translation>
    </message>
    <message>
        <source>None of the file’s annotations lies in the selection.</source>
        <translation>Ninguna de las anotaciones del archivo está en la selección.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Detectadas</translation>
    </message>
    <message>
        <source>Annotated in the file</source>
        <translation>Anotadas en el archivo</translation>
    </message>
</context>
<context>
    <name>fadescope::CalibrateDialog</name>
    <message>
        <source>Calibrate</source>
        <translation>Calibrar</translation>
    </message>
    <message>
        <source>Feed a plain tone of known level, a little to one side of the centre. The point is stored for this radio, centre and gain. Retune and calibrate again for more points: levels between them are interpolated.</source>
        <translation>Inyecte un tono puro de nivel conocido, un poco a un lado del centro. El punto se guarda para esta radio, este centro y esta ganancia. Resintonice y vuelva a calibrar para obtener más puntos: los niveles intermedios se interpolan.</translation>
    </message>
    <message>
        <source>such as -70</source>
        <translation>p. ej. -70</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>&amp;Level at the connector (dBm)</source>
        <translation>&amp;Nivel en el conector (dBm)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Give the generator’s level, less the loss of cables and attenuators.</source>
        <translation>Indique el nivel del generador, menos la pérdida de cables y atenuadores.</translation>
    </message>
</context>
<context>
    <name>fadescope::CalibrationSection</name>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>Calibrate…</source>
        <translation>Calibrar…</translation>
    </message>
    <message>
        <source>dBm at 0 dBFS</source>
        <translation>dBm a 0 dBFS</translation>
    </message>
    <message>
        <source>such as 12</source>
        <translation>p. ej. 12</translation>
    </message>
    <message>
        <source>such as 1 V</source>
        <translation>p. ej. 1 V</translation>
    </message>
    <message>
        <source>such as 50 Ω</source>
        <translation>p. ej. 50 Ω</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Full-scale level</source>
        <translation>Fondo de escala</translation>
    </message>
    <message>
        <source>ADC model</source>
        <translation>Modelo de ADC</translation>
    </message>
    <message>
        <source>Table file</source>
        <translation>Archivo de tabla</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>How levels relative to full scale become levels at the antenna.</source>
        <translation>Cómo se convierten los niveles relativos al fondo de escala en niveles en la antena.</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Nivel (dBm)</translation>
    </message>
    <message>
        <source>The level at the antenna connector that reads 0 dBFS.</source>
        <translation>El nivel en el conector de antena que da 0 dBFS.</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>The converter’s resolution.</source>
        <translation>La resolución del conversor.</translation>
    </message>
    <message>
        <source>Clip level</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>The voltage at which the converter clips.</source>
        <translation>La tensión a la que satura el conversor.</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Resistencia</translation>
    </message>
    <message>
        <source>The converter’s input resistance.</source>
        <translation>La resistencia de entrada del conversor.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>A file of full-scale levels over frequency and gain.</source>
        <translation>Un archivo de niveles de fondo de escala según frecuencia y ganancia.</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Gan. (dB)</translation>
    </message>
    <message>
        <source>The analog gain from the antenna connector to the converter.</source>
        <translation>La ganancia analógica desde el conector de antena hasta el conversor.</translation>
    </message>
    <message>
        <source>Measure a tone of known level, and store the result for this radio</source>
        <translation>Medir un tono de nivel conocido y guardar el resultado para esta radio</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Del archivo</translation>
    </message>
    <message>
        <source>Radio’s own</source>
        <translation>De la radio</translation>
    </message>
    <message>
        <source>0 dBFS is %1</source>
        <translation>0 dBFS es %1</translation>
    </message>
    <message>
        <source>Not calibrated yet</source>
        <translation>Aún sin calibrar</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Open a Calibration Table</source>
        <translation>Abrir una tabla de calibración</translation>
    </message>
    <message>
        <source>Calibration tables (*.json);;All files (*)</source>
        <translation>Tablas de calibración (*.json);;Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>fadescope::CellFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>Cancelado. Cambie un ajuste o vuelva a abrir la vista.</translation>
    </message>
    <message>
        <source>Searching for cells…</source>
        <translation>Buscando celdas…</translation>
    </message>
</context>
<context>
    <name>fadescope::CellSection</name>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>LTE</source>
        <translation>LTE</translation>
    </message>
    <message>
        <source>802.16e</source>
        <translation>802.16e</translation>
    </message>
    <message>
        <source>The cell’s</source>
        <translation>El de la celda</translation>
    </message>
    <message>
        <source>%1 blocks</source>
        <translation>%1 bloques</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Estándar</translation>
    </message>
    <message>
        <source>The air interface to search for.</source>
        <translation>La interfaz de aire que se busca.</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>The resource blocks over which LTE is measured, from the middle of the carrier.</source>
        <translation>Los bloques de recursos en que se mide LTE, desde el centro de la portadora.</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefijo</translation>
    </message>
    <message>
        <source>The cyclic prefix of 802.16. Mobile WiMAX has 1/8.</source>
        <translation>El prefijo cíclico de 802.16. WiMAX móvil usa 1/8.</translation>
    </message>
    <message>
        <source>Series file</source>
        <translation>Arch. series</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>The path of a table of 802.16 series. Of the FFT sizes 512 and 2048, only the first is built in.</source>
        <translation>La ruta de una tabla de series 802.16. De los tamaños de FFT 512 y 2048 solo viene incorporada la primera serie.</translation>
    </message>
    <message>
        <source>Subcarriers</source>
        <translation>Subport.</translation>
    </message>
    <message>
        <source>such as 86:935:3</source>
        <translation>p. ej. 86:935:3</translation>
    </message>
    <message>
        <source>Burst RSSI of these 802.16 subcarriers, counted from the lowest: FIRST:LAST:STEP, and more after a comma.</source>
        <translation>RSSI de ráfaga de estas subportadoras 802.16, contadas desde la más baja: PRIMERA:ÚLTIMA:PASO, y más tras una coma.</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>Símbolos</translation>
    </message>
    <message>
        <source>0, the preamble</source>
        <translation>0, el preámbulo</translation>
    </message>
    <message>
        <source>And of these symbols of each frame, such as 1:12.</source>
        <translation>Y de estos símbolos de cada trama, como 1:12.</translation>
    </message>
    <message>
        <source>“%1” is no list of numbers up to %2, such as 86:935:3 or 1:12, 20.</source>
        <translation>«%1» no es una lista de números hasta %2, como 86:935:3 o 1:12, 20.</translation>
    </message>
</context>
<context>
    <name>fadescope::CellsView</name>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Level and SINR over time, and the channel</source>
        <translation>Nivel y SINR en el tiempo, y el canal</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>En el tiempo</translation>
    </message>
    <message>
        <source>Every level of every cell</source>
        <translation>Todos los niveles de cada celda</translation>
    </message>
    <message>
        <source>Over frequency</source>
        <translation>En frecuencia</translation>
    </message>
    <message>
        <source>The same for each part of the band</source>
        <translation>Lo mismo para cada parte de la banda</translation>
    </message>
    <message>
        <source>Measures how this cell’s channel fades, in the Fading view</source>
        <translation>Mide cómo se desvanece el canal de esta celda, en la vista Desvanecimiento</translation>
    </message>
    <message>
        <source>Open a recording or a live radio on an LTE or 802.16 carrier to list its cells.</source>
        <translation>Abra una grabación o una radio en vivo en una portadora LTE u 802.16 para listar sus celdas.</translation>
    </message>
    <message>
        <source>Fading of %1</source>
        <translation>Desvan. de %1</translation>
    </message>
</context>
<context>
    <name>fadescope::ChannelSection</name>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Whole band</source>
        <translation>Toda la banda</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>whole band</source>
        <translation>toda la banda</translation>
    </message>
    <message>
        <source>the width</source>
        <translation>el ancho</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>RSSI, bursts, CINR and fading are measured in this band alone. Dragging on the spectrum sets it too.</source>
        <translation>El RSSI, las ráfagas, la CINR y el desvanecimiento se miden solo en esta banda. También se ajusta arrastrando sobre el espectro.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>From the recording’s centre. You may also type the radio frequency.</source>
        <translation>Desde el centro de la grabación. También puede escribir la frecuencia de radio.</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>From this channel’s centre to its neighbours’.</source>
        <translation>Del centro de este canal al de sus vecinos.</translation>
    </message>
</context>
<context>
    <name>fadescope::ChartPlot</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>fadescope::ColumnsDialog</name>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Say what the columns of %1 hold. Tables with the same header will be read the same way.</source>
        <translation>Indique qué contienen las columnas de %1. Las tablas con la misma cabecera se leerán igual.</translation>
    </message>
    <message>
        <source>As the dates show</source>
        <translation>Según las fechas</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Día primero</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mes primero</translation>
    </message>
    <message>
        <source>As the columns show</source>
        <translation>Según las columnas</translation>
    </message>
    <message>
        <source>&amp;Dates:</source>
        <translation>&amp;Fechas:</translation>
    </message>
    <message>
        <source>&amp;Technology:</source>
        <translation>&amp;Tecnología:</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>RSCP</source>
        <translation>RSCP</translation>
    </message>
    <message>
        <source>Ec/No</source>
        <translation>Ec/No</translation>
    </message>
    <message>
        <source>RxLev</source>
        <translation>RxLev</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Distance in km</source>
        <translation>Distancia en km</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Tecnología</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>PCI or code</source>
        <translation>PCI o código</translation>
    </message>
    <message>
        <source>Cell identity</source>
        <translation>ID de celda</translation>
    </message>
    <message>
        <source>Is serving</source>
        <translation>Es servidora</translation>
    </message>
    <message>
        <source>Neighbour %1 PCI</source>
        <translation>PCI de vecina %1</translation>
    </message>
    <message>
        <source>Neighbour %1 level</source>
        <translation>Nivel de vecina %1</translation>
    </message>
    <message>
        <source>Choose the column of the level: RSRP, RSSI, RSCP, RxLev, Level or Path loss.</source>
        <translation>Elija la columna del nivel: RSRP, RSSI, RSCP, RxLev, Nivel o Pérdida de trayecto.</translation>
    </message>
    <message>
        <source>A position needs both a latitude and a longitude.</source>
        <translation>Una posición requiere tanto latitud como longitud.</translation>
    </message>
</context>
<context>
    <name>fadescope::DriveHistory</name>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinas</translation>
    </message>
    <message>
        <source>Band: best cell</source>
        <translation>Franja: mejor celda</translation>
    </message>
    <message>
        <source>Band: serving cell</source>
        <translation>Franja: celda servidora</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
</context>
<context>
    <name>fadescope::Exporter</name>
    <message>
        <source>PNG pictures</source>
        <translation>Imágenes PNG</translation>
    </message>
    <message>
        <source>PDF documents</source>
        <translation>Documentos PDF</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>Tablas CSV</translation>
    </message>
    <message>
        <source>Folders of soundings</source>
        <translation>Carpetas de sondeos</translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation>Archivos JSON</translation>
    </message>
    <message>
        <source>SigMF recordings</source>
        <translation>Grabaciones SigMF</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>Archivos %1</translation>
    </message>
    <message>
        <source>Web pages</source>
        <translation>Páginas web</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Espacios de trabajo</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>Cancelado. Cambie un ajuste o vuelva a abrir la vista.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingSection</name>
    <message>
        <source>Fading</source>
        <translation>Desvanecimiento</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Portadora</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>A cell</source>
        <translation>Una celda</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Clásico</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Take from</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>A carrier, the mean power of a modulated signal, the RSSI of successive bursts, or the pilots of an LTE or 802.16 cell.</source>
        <translation>Una portadora, la potencia media de una señal modulada, el RSSI de ráfagas sucesivas, o los pilotos de una celda LTE u 802.16.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>the strongest</source>
        <translation>la más fuerte</translation>
    </message>
    <message>
        <source>Its PCI, or the index of its preamble.</source>
        <translation>Su PCI, o el índice de su preámbulo.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>The table’s column of levels.</source>
        <translation>La columna de niveles de la tabla.</translation>
    </message>
    <message>
        <source>Row rate</source>
        <translation>Filas/s</translation>
    </message>
    <message>
        <source>from the times</source>
        <translation>según tiempos</translation>
    </message>
    <message>
        <source>Rows a second, in place of the table’s times.</source>
        <translation>Filas por segundo, en lugar de los tiempos de la tabla.</translation>
    </message>
    <message>
        <source>Filter width</source>
        <translation>Ancho filtro</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>The band that is taken as the carrier with its Doppler spread.</source>
        <translation>La banda que se toma como la portadora con su dispersión Doppler.</translation>
    </message>
    <message>
        <source>Its offset</source>
        <translation>Su offset</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>That band’s middle, from the source’s centre.</source>
        <translation>El centro de esa banda, respecto al centro de la fuente.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>se desconoce</translation>
    </message>
    <message>
        <source>Such as 50 km/h. With the frequency, it makes the local mean 40 wavelengths.</source>
        <translation>Por ejemplo, 50 km/h. Con la frecuencia, fija la media local en 40 longitudes de onda.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>the source’s</source>
        <translation>de la fuente</translation>
    </message>
    <message>
        <source>The carrier’s frequency, which turns a Doppler shift into a speed.</source>
        <translation>La frecuencia de la portadora, que convierte un desplazamiento Doppler en velocidad.</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>Media local</translation>
    </message>
    <message>
        <source>Off leaves the shadowing in the statistics.</source>
        <translation>Con «No», el sombreado queda en las estadísticas.</translation>
    </message>
    <message>
        <source>Its window</source>
        <translation>Su ventana</translation>
    </message>
    <message>
        <source>The time over which the local mean is taken.</source>
        <translation>El tiempo en que se calcula la media local.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>The Doppler spectrum that is assumed where there are only levels.</source>
        <translation>El espectro Doppler que se supone cuando solo hay niveles.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>For delays: the waveform that is sent over and over. zc:LENGTH:ROOT, pn:ORDER, or the path of a file that holds one period.</source>
        <translation>Para los retardos: la forma de onda que se envía repetidamente. zc:LENGTH:ROOT, pn:ORDER, o la ruta de un archivo con un período.</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingView</name>
    <message>
        <source>Fading</source>
        <translation>Desvanecimiento</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>The envelope with its local mean, and the two plots that say most</source>
        <translation>La envolvente con su media local, y los dos gráficos más informativos</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribución</translation>
    </message>
    <message>
        <source>The Rayleigh plot, and the densities of envelope and power</source>
        <translation>El gráfico de Rayleigh, y las densidades de envolvente y potencia</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>Caídas</translation>
    </message>
    <message>
        <source>How often fades come, and how long they last</source>
        <translation>Con qué frecuencia hay desvanecimientos y cuánto duran</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>Doppler</translation>
    </message>
    <message>
        <source>The Doppler spectrum and the autocorrelation</source>
        <translation>El espectro Doppler y la autocorrelación</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Sombreado</translation>
    </message>
    <message>
        <source>The local mean against a normal curve</source>
        <translation>La media local frente a una curva normal</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Retardos</translation>
    </message>
    <message>
        <source>Delay spread and coherence bandwidth, from a known waveform</source>
        <translation>Dispersión del retardo y ancho de banda de coherencia, con una forma de onda conocida</translation>
    </message>
    <message>
        <source>Raw samples</source>
        <translation>En bruto</translation>
    </message>
    <message>
        <source>The envelope of all that is in the channel, whatever it is</source>
        <translation>La envolvente de todo lo que hay en el canal, sea lo que sea</translation>
    </message>
    <message>
        <source>Open a recording, a live radio or a table of levels to see how it fades.</source>
        <translation>Abra una grabación, una radio en vivo o una tabla de niveles para ver cómo se desvanece.</translation>
    </message>
    <message>
        <source>Time below the RMS level</source>
        <translation>Tiempo bajo el nivel RMS</translation>
    </message>
    <message>
        <source>This is every sample as it is, with its noise and its pauses. Noise and OFDM follow the dashed curve with no fading at all.</source>
        <translation>Son todas las muestras tal cual, con su ruido y sus pausas. El ruido y OFDM siguen la curva a trazos sin desvanecimiento alguno.</translation>
    </message>
    <message>
        <source>A table of levels has no samples.</source>
        <translation>Una tabla de niveles no tiene muestras.</translation>
    </message>
</context>
<context>
    <name>fadescope::FigureList</name>
    <message>
        <source>&amp;Copy These Figures</source>
        <translation>&amp;Copiar estos resultados</translation>
    </message>
</context>
<context>
    <name>fadescope::FormDialog</name>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>A number is not valid. Write them like 2.4M, 100ms or -40.</source>
        <translation>Un número no es válido. Escríbalos como 2.4M, 100ms o -40.</translation>
    </message>
</context>
<context>
    <name>fadescope::GridPlot</name>
    <message>
        <source>hatched: %1</source>
        <translation>rayado: %1</translation>
    </message>
    <message>
        <source>Drag: pan</source>
        <translation>Arrastrar: desplazar</translation>
    </message>
    <message>
        <source>Wheel: zoom</source>
        <translation>Rueda: zoom</translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation>No hay nada que mostrar.</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
</context>
<context>
    <name>fadescope::Headline</name>
    <message>
        <source>Main results</source>
        <translation>Resultados principales</translation>
    </message>
    <message>
        <source>%1 · clipped</source>
        <translation>%1 · saturado</translation>
    </message>
</context>
<context>
    <name>fadescope::HistoryPlot</name>
    <message>
        <source>RSSI history</source>
        <translation>Historial de RSSI</translation>
    </message>
    <message>
        <source>Envelope of the samples</source>
        <translation>Envolvente de las muestras</translation>
    </message>
    <message>
        <source>RSSI (%1)</source>
        <translation>RSSI (%1)</translation>
    </message>
    <message>
        <source>Every sample is zero.</source>
        <translation>Todas las muestras son cero.</translation>
    </message>
    <message>
        <source>Mean over %1</source>
        <translation>Media en %1</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>Pause to zoom</source>
        <translation>Pause para ampliar</translation>
    </message>
    <message>
        <source>Wheel: zoom · Double-click: reset</source>
        <translation>Rueda: zoom · Doble clic: restablecer</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>Media móvil</translation>
    </message>
    <message>
        <source>%1 · RSSI %2</source>
        <translation>%1 · RSSI %2</translation>
    </message>
</context>
<context>
    <name>fadescope::InterferenceView</name>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>Peores pares</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>Conflictos de PCI</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Victims against interferers, and the worst pairs</source>
        <translation>Víctimas frente a interferentes, y los peores pares</translation>
    </message>
    <message>
        <source>Overlapping cells whose codes clash</source>
        <translation>Celdas solapadas cuyos códigos chocan</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>The stations, each link’s CINR, and suggested segments</source>
        <translation>Las estaciones, la CINR de cada enlace y los segmentos sugeridos</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Who sounds in which symbol and band, and what it costs</source>
        <translation>Quién sondea en cada símbolo y banda, y cuánto cuesta</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>REP-REQ and REP-RSP</source>
        <translation>REP-REQ y REP-RSP</translation>
    </message>
    <message>
        <source>Open drive-test logs with neighbours, a recording of several cells, a table of pairs, or a network to sound, to see who interferes with whom.</source>
        <translation>Abra registros de drive test con vecinas, una grabación de varias celdas, una tabla de pares o una red que sondear, para ver quién interfiere a quién.</translation>
    </message>
    <message>
        <source>No pair has this measure.</source>
        <translation>Ningún par tiene esta medida.</translation>
    </message>
    <message>
        <source>No two cells that overlap have PCIs that are equal, or equal modulo 3.</source>
        <translation>No hay dos celdas solapadas con PCI iguales, ni iguales módulo 3.</translation>
    </message>
    <message>
        <source>All &amp;Pairs as CSV…</source>
        <translation>Todos los &amp;pares como CSV…</translation>
    </message>
    <message>
        <source>Each &amp;Band’s Levels as CSV…</source>
        <translation>Niveles de cada &amp;banda como CSV…</translation>
    </message>
    <message>
        <source>The &amp;Network as CSV…</source>
        <translation>La &amp;red como CSV…</translation>
    </message>
    <message>
        <source>The Plan and its &amp;Recordings…</source>
        <translation>El p&amp;lan y sus grabaciones…</translation>
    </message>
</context>
<context>
    <name>fadescope::LessonsView</name>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source> %1  %2</source>
        <translation> %1  %2</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Keep this run of the simulator. The sliders still act</source>
        <translation>Conservar esta ejecución del simulador. Los deslizadores siguen actuando</translation>
    </message>
    <message>
        <source>Full screen, in large type (F11). Page Up and Page Down change the lesson, and Esc ends it</source>
        <translation>Pantalla completa, con letra grande (F11). Re Pág y Av Pág cambian de lección, y Esc sale</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Try: %1</source>
        <translation>Pruebe: %1</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulando…</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Presentar</translation>
    </message>
</context>
<context>
    <name>fadescope::LiveActions</name>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Ctrl+Backspace</source>
        <translation>Ctrl+Backspace</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Go &amp;Live…</source>
        <translation>Conectar en &amp;vivo…</translation>
    </message>
    <message>
        <source>Live…</source>
        <translation>En vivo…</translation>
    </message>
    <message>
        <source>Watch a radio, a stream or the simulated radio</source>
        <translation>Observar una radio, un flujo o la radio simulada</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Let go of the radio. Its last stretch stays open</source>
        <translation>Liberar la radio. Su último tramo queda abierto</translation>
    </message>
    <message>
        <source>Zoom into the last stretch. A recording or a log goes on</source>
        <translation>Ampliar el último tramo. La grabación o el registro continúan</translation>
    </message>
    <message>
        <source>Reset the S&amp;tatistics</source>
        <translation>Reiniciar las &amp;estadísticas</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Start the averages, the holds and the burst table afresh</source>
        <translation>Reiniciar los promedios, las retenciones y la tabla de ráfagas</translation>
    </message>
    <message>
        <source>Save the samples as SigMF, at once or on a trigger</source>
        <translation>Guardar las muestras como SigMF, de inmediato o con un disparo</translation>
    </message>
    <message>
        <source>Log RSSI, CINR and the position to a CSV file</source>
        <translation>Registrar RSSI, CINR y la posición en un archivo CSV</translation>
    </message>
    <message>
        <source>&amp;Calibrate on a Tone…</source>
        <translation>&amp;Calibrar con un tono…</translation>
    </message>
    <message>
        <source>&amp;Open What Was Recorded</source>
        <translation>A&amp;brir lo grabado</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>Re&amp;anudar</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>End the &amp;Recording</source>
        <translation>Terminar la &amp;grabación</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>&amp;Grabar…</translation>
    </message>
    <message>
        <source>End Recording</source>
        <translation>Fin de grabación</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Grabar…</translation>
    </message>
    <message>
        <source>End the Lo&amp;g</source>
        <translation>Terminar el &amp;registro</translation>
    </message>
    <message>
        <source>Lo&amp;g Levels…</source>
        <translation>&amp;Registrar niveles…</translation>
    </message>
    <message>
        <source>End Log</source>
        <translation>Fin de registro</translation>
    </message>
    <message>
        <source>Log…</source>
        <translation>Registrar…</translation>
    </message>
    <message>
        <source>The simulated radio has a tone of −70 dBm. Set its antenna to “Generator”.</source>
        <translation>La radio simulada tiene un tono de −70 dBm. Ponga su antena en «Generator».</translation>
    </message>
</context>
<context>
    <name>fadescope::LiveBadge</name>
    <message>
        <source>State of the live source</source>
        <translation>Estado de la fuente en vivo</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
</context>
<context>
    <name>fadescope::LogDialog</name>
    <message>
        <source>Log Levels</source>
        <translation>Registrar niveles</translation>
    </message>
    <message>
        <source>Each interval adds a row with the channel’s RSSI and CINR to a CSV file, and the position if gpsd has one. A log that exists is added to.</source>
        <translation>Cada intervalo añade a un archivo CSV una fila con el RSSI y la CINR del canal, y la posición si gpsd la tiene. Si el registro ya existe, se le añaden las filas.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registrar</translation>
    </message>
    <message>
        <source>Also log the LTE or 802.16 &amp;cells</source>
        <translation>Registrar también las &amp;celdas LTE u 802.16</translation>
    </message>
    <message>
        <source>no positions</source>
        <translation>sin posiciones</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>Tablas CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Interval</source>
        <translation>&amp;Intervalo</translation>
    </message>
    <message>
        <source>&amp;gpsd</source>
        <translation>&amp;gpsd</translation>
    </message>
    <message>
        <source>The log needs a name.</source>
        <translation>El registro necesita un nombre.</translation>
    </message>
    <message>
        <source>The interval is %1 or more.</source>
        <translation>El intervalo debe ser de %1 o más.</translation>
    </message>
</context>
<context>
    <name>fadescope::MainWindow</name>
    <message>
        <source>Fadescope</source>
        <translation>Fadescope</translation>
    </message>
    <message>
        <source>Saved %1. Ctrl+Shift+O opens it.</source>
        <translation>Se guardó %1. Ctrl+Mayús+O lo abre.</translation>
    </message>
    <message>
        <source>%1 Trying again…</source>
        <translation>%1 Reintentando…</translation>
    </message>
    <message>
        <source>The source has stalled: no samples are coming. The plots show the last that came.</source>
        <translation>La fuente se ha atascado: no llegan muestras. Los gráficos muestran las últimas que llegaron.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Drawing the timeline</source>
        <translation>Dibujando la línea de tiempo</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Midiendo</translation>
    </message>
    <message>
        <source>Measuring the box</source>
        <translation>Midiendo el recuadro</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>Open a Recording or Logs</source>
        <translation>Abrir una grabación o registros</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Recordings (*.sigmf-meta *.sigmf *.wav *.sdriq *.iq.tar *.meta *.npy *.npz *.mat *.coco *.gz *.zst)</source>
        <translation>Grabaciones (*.sigmf-meta *.sigmf *.wav *.sdriq *.iq.tar *.meta *.npy *.npz *.mat *.coco *.gz *.zst)</translation>
    </message>
    <message>
        <source>Logs, sites and tracks (*.csv *.tsv *.txt *.log *.xlsx *.nmf *.fmt *.zip *.gz *.gpx *.nmea)</source>
        <translation>Registros, emplazamientos y trazas (*.csv *.tsv *.txt *.log *.xlsx *.nmf *.fmt *.zip *.gz *.gpx *.nmea)</translation>
    </message>
    <message>
        <source>Matrices, networks and soundings (*.csv *.tsv *.xlsx *.json)</source>
        <translation>Matrices, redes y sondeos (*.csv *.tsv *.xlsx *.json)</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Espacios de trabajo</translation>
    </message>
    <message>
        <source>Raw IQ (*.cf32 *.cs16 *.cs8 *.cu8 *.cfile *.complex* *.raw *.bin *.iq)</source>
        <translation>IQ en bruto (*.cf32 *.cs16 *.cs8 *.cu8 *.cfile *.complex* *.raw *.bin *.iq)</translation>
    </message>
    <message>
        <source>%1 – Fadescope</source>
        <translation>%1 – Fadescope</translation>
    </message>
    <message>
        <source>A window shows one recording, so only %1 is opened.</source>
        <translation>Una ventana muestra una sola grabación, así que solo se abre %1.</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>El idioma cambiará en el próximo inicio.</translation>
    </message>
    <message>
        <source>A file is still being saved. Wait for it, or cancel it, and then close the window.</source>
        <translation>Aún se está guardando un archivo. Espere a que termine, o cancélelo, y luego cierre la ventana.</translation>
    </message>
    <message>
        <source>Measuring the cells</source>
        <translation>Midiendo las celdas</translation>
    </message>
    <message>
        <source>Making the matrix</source>
        <translation>Creando la matriz</translation>
    </message>
    <message>
        <source>Measuring the fading</source>
        <translation>Midiendo el desvanecimiento</translation>
    </message>
    <message>
        <source>Reading the logs</source>
        <translation>Leyendo los registros</translation>
    </message>
    <message>
        <source>Measuring the route</source>
        <translation>Midiendo la ruta</translation>
    </message>
    <message>
        <source>Reading the sweeps</source>
        <translation>Leyendo los barridos</translation>
    </message>
    <message>
        <source>Open a Workspace</source>
        <translation>Abrir un espacio de trabajo</translation>
    </message>
    <message>
        <source>This workspace starts the live source %1. Start it?</source>
        <translation>Este espacio de trabajo inicia la fuente en vivo %1. ¿Iniciarla?</translation>
    </message>
</context>
<context>
    <name>fadescope::MapPanel</name>
    <message>
        <source>Show &amp;All of the Route</source>
        <translation>Mostrar &amp;toda la ruta</translation>
    </message>
    <message>
        <source>Put the &amp;Site Here</source>
        <translation>Poner el &amp;emplazamiento aquí</translation>
    </message>
</context>
<context>
    <name>fadescope::MatrixFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>Cancelado. Cambie un ajuste o vuelva a abrir la vista.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Add a Table of Sites</source>
        <translation>Añadir una tabla de emplazamientos</translation>
    </message>
</context>
<context>
    <name>fadescope::MatrixSection</name>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Sites…</source>
        <translation>Emplaz.…</translation>
    </message>
    <message>
        <source>Base stations</source>
        <translation>Estaciones base</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>Repetidores</translation>
    </message>
    <message>
        <source>As clicked</source>
        <translation>Las marcadas</translation>
    </message>
    <message>
        <source>A table of sites gives the cells their PCIs and places</source>
        <translation>Una tabla de emplazamientos da a las celdas sus PCI y ubicaciones</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>What the colours show, and what the pairs are ranked by.</source>
        <translation>Lo que muestran los colores y el criterio con que se ordenan los pares.</translation>
    </message>
    <message>
        <source>C/I under</source>
        <translation>C/I bajo</translation>
    </message>
    <message>
        <source>The threshold of the probability.</source>
        <translation>El umbral de la probabilidad.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>By cluster, cells that disturb each other lie side by side.</source>
        <translation>Por clúster, las celdas que se perturban entre sí quedan juntas.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Portadora</translation>
    </message>
    <message>
        <source>Only cells on one carrier interfere.</source>
        <translation>Solo se interfieren las celdas de una misma portadora.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Emiten</translation>
    </message>
    <message>
        <source>The stations that send together. Click one on the Network page to change it.</source>
        <translation>Las estaciones que emiten a la vez. Haga clic en una en la página Red para cambiarla.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>the table’s</source>
        <translation>el de la tabla</translation>
    </message>
</context>
<context>
    <name>fadescope::Menus</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>&amp;En vivo</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Si&amp;mulate…</source>
        <translation>Si&amp;mular…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Open a &amp;Demo</source>
        <translation>Abrir una &amp;demo</translation>
    </message>
    <message>
        <source>Save &amp;Workspace…</source>
        <translation>Guardar espacio de &amp;trabajo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>In&amp;forme…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Save Selection as SigMF…</source>
        <translation>&amp;Guardar selección como SigMF…</translation>
    </message>
    <message>
        <source>All Figures as &amp;JSON…</source>
        <translation>Todos los resultados como &amp;JSON…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>Reset &amp;Zoom</source>
        <translation>Restablecer &amp;zoom</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Outline &amp;Bursts</source>
        <translation>Marcar &amp;ráfagas</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>I&amp;dioma</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Medir</translation>
    </message>
    <message>
        <source>&amp;All of the Recording</source>
        <translation>&amp;Toda la grabación</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>The Stretch in &amp;View</source>
        <translation>El tramo &amp;visible</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>The &amp;Whole Band</source>
        <translation>Toda la &amp;banda</translation>
    </message>
    <message>
        <source>Ctrl+Shift+W</source>
        <translation>Ctrl+Shift+W</translation>
    </message>
    <message>
        <source>Marker to &amp;Highest Peak</source>
        <translation>Marcador al pico más &amp;alto</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Delta Marker to &amp;Next Peak</source>
        <translation>Marcador delta al &amp;siguiente pico</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Clear &amp;Markers and Box</source>
        <translation>Borrar &amp;marcadores y recuadro</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Measure A&amp;gain</source>
        <translation>Medir de &amp;nuevo</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Ratón y teclas</translation>
    </message>
    <message>
        <source>&amp;About Fadescope</source>
        <translation>&amp;Acerca de Fadescope</translation>
    </message>
    <message>
        <source>About Fadescope</source>
        <translation>Acerca de Fadescope</translation>
    </message>
    <message>
        <source>Fadescope %1 measures RSSI, bursts, CINR and fading in IQ recordings and live radios.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It uses Qt, QCustomPlot, FFTW, Highway, Boost, SoapySDR and ZeroMQ.</source>
        <translation>Fadescope %1 mide RSSI, ráfagas, CINR y desvanecimiento en grabaciones IQ y radios en vivo.

Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, y se ofrece sin garantía. Usa Qt, QCustomPlot, FFTW, Highway, Boost, SoapySDR y ZeroMQ.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Simulate…</source>
        <translation>Simular…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Write a PDF or a web page of what is open, to hand on</source>
        <translation>Escribir un PDF o una página web de lo que está abierto, para entregar</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Wheel, or + and −</source>
        <translation>Rueda, o + y −</translation>
    </message>
    <message>
        <source>Zoom upright</source>
        <translation>Zoom vertical</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or the wheel on the left axis</source>
        <translation>Ctrl+rueda, o la rueda sobre el eje izquierdo</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Drag a zoomed plot, or the arrow keys</source>
        <translation>Arrastrar un gráfico ampliado, o las flechas</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Restablecer el zoom</translation>
    </message>
    <message>
        <source>Double-click, or Home</source>
        <translation>Doble clic, o Inicio</translation>
    </message>
    <message>
        <source>Select a stretch</source>
        <translation>Seleccionar un tramo</translation>
    </message>
    <message>
        <source>Drag on the timeline</source>
        <translation>Arrastrar en la línea de tiempo</translation>
    </message>
    <message>
        <source>Choose a channel</source>
        <translation>Elegir un canal</translation>
    </message>
    <message>
        <source>Drag on the spectrum; with Shift when zoomed</source>
        <translation>Arrastrar en el espectro; con Mayús si hay zoom</translation>
    </message>
    <message>
        <source>Measure a box</source>
        <translation>Medir un recuadro</translation>
    </message>
    <message>
        <source>Drag on the waterfall; with Shift when zoomed</source>
        <translation>Arrastrar en la cascada; con Mayús si hay zoom</translation>
    </message>
    <message>
        <source>Marker; delta marker</source>
        <translation>Marcador; marcador delta</translation>
    </message>
    <message>
        <source>Click; Shift+click on the spectrum</source>
        <translation>Clic; Mayús+clic en el espectro</translation>
    </message>
    <message>
        <source>Copy or export</source>
        <translation>Copiar o exportar</translation>
    </message>
    <message>
        <source>Right-click a plot or a table</source>
        <translation>Clic derecho en un gráfico o una tabla</translation>
    </message>
    <message>
        <source>How a figure is obtained</source>
        <translation>Cómo se obtiene un resultado</translation>
    </message>
    <message>
        <source>Rest the mouse on it</source>
        <translation>Dejar el puntero encima</translation>
    </message>
    <message>
        <source>Mouse and Keys</source>
        <translation>Ratón y teclas</translation>
    </message>
</context>
<context>
    <name>fadescope::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>fadescope::MethodSection</name>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Abs-mean</source>
        <translation>Media abs.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Ráfaga</translation>
    </message>
    <message>
        <source>Spectral</source>
        <translation>Espectral</translation>
    </message>
    <message>
        <source>Moments</source>
        <translation>Momentos</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>The mean power, or IEEE 802.16’s estimate from absolute values.</source>
        <translation>La potencia media, o la estimación de IEEE 802.16 a partir de valores absolutos.</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Automatic takes the method that suits the signal.</source>
        <translation>Automático toma el método adecuado para la señal.</translation>
    </message>
    <message>
        <source>Averaging α</source>
        <translation>α promedio</translation>
    </message>
    <message>
        <source>The weight of each new report in the running mean and deviation.</source>
        <translation>El peso de cada nuevo informe en la media y la desviación móviles.</translation>
    </message>
    <message>
        <source>Report time</source>
        <translation>Dur. informe</translation>
    </message>
    <message>
        <source>The time that each RSSI report covers.</source>
        <translation>El tiempo que abarca cada informe de RSSI.</translation>
    </message>
    <message>
        <source>Burst gap</source>
        <translation>Pausa máx.</translation>
    </message>
    <message>
        <source>The longest pause inside one burst.</source>
        <translation>La pausa más larga dentro de una ráfaga.</translation>
    </message>
</context>
<context>
    <name>fadescope::NetworkPlot</name>
    <message>
        <source>Click: send or not</source>
        <translation>Clic: emitir o no</translation>
    </message>
    <message>
        <source>Click: send or not · Shift+drag: move</source>
        <translation>Clic: emitir o no · Mayús+arrastrar: mover</translation>
    </message>
    <message>
        <source>Click: send or not · Drag: move</source>
        <translation>Clic: emitir o no · Arrastrar: mover</translation>
    </message>
    <message>
        <source>%1 km east, %2 km north</source>
        <translation>%1 km al este, %2 km al norte</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
</context>
<context>
    <name>fadescope::PlanForm</name>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>necesario</translation>
    </message>
</context>
<context>
    <name>fadescope::PlanningView</name>
    <message>
        <source>Planning</source>
        <translation>Planificación</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Keeps the noise that is measured now, also when another source is opened.</source>
        <translation>Conserva el ruido que se mide ahora, aunque se abra otra fuente.</translation>
    </message>
    <message>
        <source>Hot: %1. Take Again</source>
        <translation>Caliente: %1. Repetir</translation>
    </message>
    <message>
        <source>Take This as the Hot Capture</source>
        <translation>Tomar como captura caliente</translation>
    </message>
    <message>
        <source>Cold: %1. Take Again</source>
        <translation>Fría: %1. Repetir</translation>
    </message>
    <message>
        <source>Take This as the Cold Capture</source>
        <translation>Tomar como captura fría</translation>
    </message>
</context>
<context>
    <name>fadescope::Plot</name>
    <message>
        <source>Samples missing</source>
        <translation>Faltan muestras</translation>
    </message>
    <message>
        <source>Drag: pan · Shift+drag: %1</source>
        <translation>Arrastrar: desplazar · Mayús+arrastrar: %1</translation>
    </message>
    <message>
        <source>Drag: %1 · Wheel: zoom</source>
        <translation>Arrastrar: %1 · Rueda: zoom</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation>&amp;Restablecer zoom</translation>
    </message>
</context>
<context>
    <name>fadescope::ProbabilityPlot</name>
    <message>
        <source>Rayleigh plot of the samples</source>
        <translation>Gráfico de Rayleigh de las muestras</translation>
    </message>
    <message>
        <source>CCDF</source>
        <translation>CCDF</translation>
    </message>
    <message>
        <source>Envelope relative to its RMS level (dB)</source>
        <translation>Envolvente respecto a su nivel RMS (dB)</translation>
    </message>
    <message>
        <source>Power over the mean (dB)</source>
        <translation>Potencia sobre la media (dB)</translation>
    </message>
    <message>
        <source>Time below this level (%)</source>
        <translation>Tiempo bajo este nivel (%)</translation>
    </message>
    <message>
        <source>Time above this level (%)</source>
        <translation>Tiempo sobre este nivel (%)</translation>
    </message>
    <message>
        <source>Every sample is zero.</source>
        <translation>Todas las muestras son cero.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Rayleigh: 1 − exp(−ρ²)</source>
        <translation>Rayleigh: 1 − exp(−ρ²)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Below %1 for %2 of the time</source>
        <translation>Por debajo de %1 el %2 del tiempo</translation>
    </message>
    <message>
        <source>Above %1 for %2 of the time</source>
        <translation>Por encima de %1 el %2 del tiempo</translation>
    </message>
</context>
<context>
    <name>fadescope::QuantityEdit</name>
    <message>
        <source>%1: “%2” is not a number such as %3.</source>
        <translation>%1: «%2» no es un número como %3.</translation>
    </message>
    <message>
        <source>%1: “%2” must be above zero, such as %3.</source>
        <translation>%1: «%2» debe ser mayor que cero, como %3.</translation>
    </message>
    <message>
        <source>%1: “%2” must be zero or more, such as %3.</source>
        <translation>%1: «%2» debe ser cero o más, como %3.</translation>
    </message>
</context>
<context>
    <name>fadescope::RadioDialog</name>
    <message>
        <source>Go Live</source>
        <translation>Conectar en vivo</translation>
    </message>
    <message>
        <source>Choose what to watch. A radio can be tuned while it runs.</source>
        <translation>Elija qué observar. Una radio se puede sintonizar en marcha.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Simulated radio: a busy 868 MHz band, with no hardware</source>
        <translation>Radio simulada: una banda de 868 MHz concurrida, sin hardware</translation>
    </message>
    <message>
        <source>An rtl_tcp server</source>
        <translation>Un servidor rtl_tcp</translation>
    </message>
    <message>
        <source>&amp;Host and port</source>
        <translation>&amp;Host y puerto</translation>
    </message>
    <message>
        <source>GNU Radio, through a ZeroMQ PUB or PUSH sink</source>
        <translation>GNU Radio, mediante un sumidero ZeroMQ PUB o PUSH</translation>
    </message>
    <message>
        <source>A SoapySDR server, or a radio by its arguments</source>
        <translation>Un servidor SoapySDR, o una radio por sus argumentos</translation>
    </message>
    <message>
        <source>&amp;Arguments</source>
        <translation>Ar&amp;gumentos</translation>
    </message>
    <message>
        <source>A recording, replayed at its own speed</source>
        <translation>Una grabación, reproducida a su propia velocidad</translation>
    </message>
    <message>
        <source>Looking for radios…</source>
        <translation>Buscando radios…</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fuentes</translation>
    </message>
    <message>
        <source>&amp;Search Again</source>
        <translation>&amp;Buscar de nuevo</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Sample &amp;type</source>
        <translation>&amp;Tipo de muestra</translation>
    </message>
    <message>
        <source>Sample &amp;rate</source>
        <translation>Tasa de &amp;muestreo</translation>
    </message>
    <message>
        <source>C&amp;entre</source>
        <translation>C&amp;entro</translation>
    </message>
    <message>
        <source>No radio is plugged in, or its driver is missing.</source>
        <translation>No hay ninguna radio conectada, o falta su controlador.</translation>
    </message>
    <message>
        <source>Radios found: %1</source>
        <translation>Radios encontradas: %1</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>según el archivo</translation>
    </message>
    <message>
        <source>as the radio is set</source>
        <translation>según la radio</translation>
    </message>
    <message>
        <source>such as 2.4M</source>
        <translation>p. ej. 2.4M</translation>
    </message>
    <message>
        <source>2.048 MS/s</source>
        <translation>2.048 MS/s</translation>
    </message>
    <message>
        <source>optional, such as 433.92M</source>
        <translation>opcional, p. ej. 433.92M</translation>
    </message>
    <message>
        <source>Choose the recording.</source>
        <translation>Elija la grabación.</translation>
    </message>
    <message>
        <source>The address is needed.</source>
        <translation>Se requiere la dirección.</translation>
    </message>
    <message>
        <source>The stream does not say its sample rate, so it is needed.</source>
        <translation>El flujo no informa de su tasa de muestreo, así que hay que indicarla.</translation>
    </message>
</context>
<context>
    <name>fadescope::RadioSection</name>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>se desconoce</translation>
    </message>
    <message>
        <source>Automatic gain</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>The frequency in the middle of the band.</source>
        <translation>La frecuencia en el centro de la banda.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tasa</translation>
    </message>
    <message>
        <source>The sample rate, which is the width of the band.</source>
        <translation>La tasa de muestreo, que es el ancho de la banda.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>The bandwidth of the analog filter.</source>
        <translation>El ancho de banda del filtro analógico.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antena</translation>
    </message>
    <message>
        <source>The input.</source>
        <translation>La entrada.</translation>
    </message>
    <message>
        <source>Clock (ppm)</source>
        <translation>Reloj (ppm)</translation>
    </message>
    <message>
        <source>The correction of the radio’s clock, in parts per million.</source>
        <translation>La corrección del reloj de la radio, en partes por millón.</translation>
    </message>
    <message>
        <source>AGC</source>
        <translation>AGC</translation>
    </message>
    <message>
        <source>The gain follows the signal, so levels cannot be compared or calibrated.</source>
        <translation>La ganancia sigue a la señal, así que los niveles no se pueden comparar ni calibrar.</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Gan. (dB)</translation>
    </message>
    <message>
        <source>Of all stages together.</source>
        <translation>De todas las etapas juntas.</translation>
    </message>
    <message>
        <source>This source is tuned elsewhere. The fields below only say how.</source>
        <translation>Esta fuente se sintoniza en otro lugar. Los campos siguientes solo indican cómo.</translation>
    </message>
    <message>
        <source>%1 (dB)</source>
        <translation>%1 (dB)</translation>
    </message>
    <message>
        <source>The gain of the stage %1 alone.</source>
        <translation>La ganancia de la etapa %1 sola.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>auto</translation>
    </message>
</context>
<context>
    <name>fadescope::RecordDialog</name>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>The whole band is saved as SigMF, at %1 MB a second. Retunes and gaps go into its metadata.</source>
        <translation>Toda la banda se guarda como SigMF, a %1 MB por segundo. Las resintonías y los huecos van a sus metadatos.</translation>
    </message>
    <message>
        <source>Re&amp;place the recording of that name</source>
        <translation>&amp;Reemplazar la grabación con ese nombre</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>until you stop it</source>
        <translation>hasta que la detenga</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>De inmediato</translation>
    </message>
    <message>
        <source>Whenever the level is reached</source>
        <translation>Cada vez que se alcance el nivel</translation>
    </message>
    <message>
        <source>Once, when the level is reached</source>
        <translation>Una vez, al alcanzarse el nivel</translation>
    </message>
    <message>
        <source>The RSSI of the whole band, over 64 samples</source>
        <translation>El RSSI de toda la banda, en 64 muestras</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>SigMF recordings (*.sigmf-meta)</source>
        <translation>Grabaciones SigMF (*.sigmf-meta)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Inicio</translation>
    </message>
    <message>
        <source>&amp;Level (%1)</source>
        <translation>&amp;Nivel (%1)</translation>
    </message>
    <message>
        <source>Keep &amp;before</source>
        <translation>Conservar an&amp;tes</translation>
    </message>
    <message>
        <source>Keep &amp;after</source>
        <translation>Conservar des&amp;pués</translation>
    </message>
    <message>
        <source>Len&amp;gth</source>
        <translation>&amp;Duración</translation>
    </message>
    <message>
        <source>The recording needs a name.</source>
        <translation>La grabación necesita un nombre.</translation>
    </message>
    <message>
        <source>A recording of that name exists. Choose another name, or replace it.</source>
        <translation>Ya existe una grabación con ese nombre. Elija otro nombre o reemplácela.</translation>
    </message>
    <message>
        <source>The trigger needs a level.</source>
        <translation>El disparo necesita un nivel.</translation>
    </message>
</context>
<context>
    <name>fadescope::ResultWidget</name>
    <message>
        <source>No samples are coming</source>
        <translation>No llegan muestras</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Sin medir</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Export as &amp;PNG…</source>
        <translation>Exportar como &amp;PNG…</translation>
    </message>
    <message>
        <source>Export as P&amp;DF…</source>
        <translation>Exportar como P&amp;DF…</translation>
    </message>
    <message>
        <source>Export as CS&amp;V…</source>
        <translation>Exportar como CS&amp;V…</translation>
    </message>
</context>
<context>
    <name>fadescope::RouteSettings</name>
    <message>
        <source>Logs</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Columnas…</translation>
    </message>
    <message>
        <source>Say which column is which</source>
        <translation>Indicar qué es cada columna</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Add logs, a table of sites, or a GPX or NMEA track</source>
        <translation>Añadir registros, una tabla de emplazamientos o una traza GPX o NMEA</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>The drive that the other is held against.</source>
        <translation>El recorrido con el que se compara el otro.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>The map shows this one’s values less the first’s.</source>
        <translation>El mapa muestra los valores de este menos los del primero.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métrica</translation>
    </message>
    <message>
        <source>For the map, the plots and the path loss.</source>
        <translation>Para el mapa, los gráficos y la pérdida de trayecto.</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Color por</translation>
    </message>
    <message>
        <source>Serving cell</source>
        <translation>Celda servidora</translation>
    </message>
    <message>
        <source>What the map’s colours stand for.</source>
        <translation>Lo que representan los colores del mapa.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Only this log’s samples count.</source>
        <translation>Solo cuentan las muestras de este registro.</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Tecnología</translation>
    </message>
    <message>
        <source>Only samples of this technology count.</source>
        <translation>Solo cuentan las muestras de esta tecnología.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Portadora</translation>
    </message>
    <message>
        <source>Only samples on this channel count.</source>
        <translation>Solo cuentan las muestras de este canal.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Only samples that this cell serves count.</source>
        <translation>Solo cuentan las muestras a las que sirve esta celda.</translation>
    </message>
    <message>
        <source>Bin by</source>
        <translation>Bins por</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Bins of distance or of a grid keep a stop at a red light from dominating.</source>
        <translation>Los bins por distancia o cuadrícula evitan que predomine una parada en un semáforo.</translation>
    </message>
    <message>
        <source>Bin size</source>
        <translation>Tamaño bin</translation>
    </message>
    <message>
        <source>5 s</source>
        <translation>5 s</translation>
    </message>
    <message>
        <source>How long a bin is.</source>
        <translation>La duración de un bin.</translation>
    </message>
    <message>
        <source>25 m</source>
        <translation>25 m</translation>
    </message>
    <message>
        <source>How long or wide a bin is.</source>
        <translation>El largo o el ancho de un bin.</translation>
    </message>
    <message>
        <source>Mean of</source>
        <translation>Media de</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>Decibelios</translation>
    </message>
    <message>
        <source>Milliwatts</source>
        <translation>Milivatios</translation>
    </message>
    <message>
        <source>Rayleigh fading puts the two 2.5 dB apart.</source>
        <translation>El desvanecimiento Rayleigh separa las dos 2.5 dB.</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>Mapa base</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>OpenStreetMap</source>
        <translation>OpenStreetMap</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>Servidor teselas</translation>
    </message>
    <message>
        <source>MBTiles file…</source>
        <translation>Archivo MBTiles…</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Teselas</translation>
    </message>
    <message>
        <source>A server that is asked for tiles learns where you drove.</source>
        <translation>Un servidor al que se piden teselas sabe por dónde ha circulado usted.</translation>
    </message>
    <message>
        <source>https://…/{z}/{x}/{y}.png</source>
        <translation>https://…/{z}/{x}/{y}.png</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>With {z}, {x} and {y}; or the path of an MBTiles file.</source>
        <translation>Con {z}, {x} e {y}; o la ruta de un archivo MBTiles.</translation>
    </message>
    <message>
        <source>Open Map Tiles</source>
        <translation>Abrir teselas de mapa</translation>
    </message>
    <message>
        <source>MBTiles (*.mbtiles)</source>
        <translation>MBTiles (*.mbtiles)</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Umbrales</translation>
    </message>
    <message>
        <source>Weak under</source>
        <translation>Débil bajo</translation>
    </message>
    <message>
        <source>by technology</source>
        <translation>por tecnología</translation>
    </message>
    <message>
        <source>Usually −110 dBm for RSRP, −100 for RSCP and RxLev, −80 for Wi-Fi and −120 for LoRa.</source>
        <translation>Normalmente −110 dBm para RSRP, −100 para RSCP y RxLev, −80 para Wi-Fi y −120 para LoRa.</translation>
    </message>
    <message>
        <source>Strong from</source>
        <translation>Fuerte desde</translation>
    </message>
    <message>
        <source>15 dB over that</source>
        <translation>15 dB más</translation>
    </message>
    <message>
        <source>Poor quality is a finding only where the signal is strong.</source>
        <translation>La mala calidad solo es un hallazgo donde la señal es fuerte.</translation>
    </message>
    <message>
        <source>Poor SINR</source>
        <translation>SINR mala</translation>
    </message>
    <message>
        <source>0 dB</source>
        <translation>0 dB</translation>
    </message>
    <message>
        <source>Quality is poor below this.</source>
        <translation>La calidad es mala por debajo de este valor.</translation>
    </message>
    <message>
        <source>Poor RSRQ</source>
        <translation>RSRQ malo</translation>
    </message>
    <message>
        <source>−15; Ec/No −14</source>
        <translation>−15; Ec/No −14</translation>
    </message>
    <message>
        <source>For samples without a SINR.</source>
        <translation>Para muestras sin SINR.</translation>
    </message>
    <message>
        <source>Polluters</source>
        <translation>Polución</translation>
    </message>
    <message>
        <source>3; UMTS 4</source>
        <translation>3; UMTS 4</translation>
    </message>
    <message>
        <source>So many cells of one carrier, close to the best, are pilot pollution.</source>
        <translation>Este número de celdas de una portadora, próximas a la mejor, es polución de pilotos.</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Dentro de</translation>
    </message>
    <message>
        <source>6 dB</source>
        <translation>6 dB</translation>
    </message>
    <message>
        <source>How close to the best cell.</source>
        <translation>La proximidad a la mejor celda.</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>Ping-pong</translation>
    </message>
    <message>
        <source>A handover back to the last cell within this time.</source>
        <translation>Un traspaso de vuelta a la celda anterior dentro de este tiempo.</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>Sobrealcance</translation>
    </message>
    <message>
        <source>3; past 1 km 2</source>
        <translation>3; tras 1 km 2</translation>
    </message>
    <message>
        <source>A cell’s distance over that of the three nearest other masts. It needs a site table.</source>
        <translation>La distancia de una celda dividida entre la de las otras tres torres más cercanas. Requiere una tabla de emplazamientos.</translation>
    </message>
    <message>
        <source>Site and models</source>
        <translation>Emplazamiento y modelos</translation>
    </message>
    <message>
        <source>latitude, longitude</source>
        <translation>latitud, longitud</translation>
    </message>
    <message>
        <source>One site at</source>
        <translation>Emplaz. en</translation>
    </message>
    <message>
        <source>In degrees, such as 48.15, 11.2. It takes the place of a site table.</source>
        <translation>En grados, como 48.15, 11.2. Sustituye a una tabla de emplazamientos.</translation>
    </message>
    <message>
        <source>A site needs a latitude and a longitude in degrees, such as 48.15, 11.2.</source>
        <translation>Un emplazamiento requiere una latitud y una longitud en grados, como 48.15, 11.2.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>the channel’s</source>
        <translation>la del canal</translation>
    </message>
    <message>
        <source>The planning models need it.</source>
        <translation>Los modelos de planificación la necesitan.</translation>
    </message>
    <message>
        <source>Mast height</source>
        <translation>Altura torre</translation>
    </message>
    <message>
        <source>the sites’, or 30 m</source>
        <translation>de la tabla, o 30 m</translation>
    </message>
    <message>
        <source>For the planning models.</source>
        <translation>Para los modelos de planificación.</translation>
    </message>
    <message>
        <source>Own height</source>
        <translation>Altura Rx</translation>
    </message>
    <message>
        <source>1.5 m</source>
        <translation>1.5 m</translation>
    </message>
    <message>
        <source>Of the receiving antenna.</source>
        <translation>De la antena receptora.</translation>
    </message>
    <message>
        <source>EIRP</source>
        <translation>EIRP</translation>
    </message>
    <message>
        <source>what fits</source>
        <translation>la que ajuste</translation>
    </message>
    <message>
        <source>For RSRP, of one resource element. Without it, each model is moved to the levels’ mean.</source>
        <translation>Para RSRP, de un elemento de recurso. Si se omite, cada modelo se desplaza a la media de los niveles.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 logs</source>
        <translation>%1 registros</translation>
    </message>
    <message>
        <source>%1 rows, no sites</source>
        <translation>%1 filas, sin emplaz.</translation>
    </message>
    <message>
        <source>%1 rows, %2 sites</source>
        <translation>%1 filas, %2 emplaz.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
</context>
<context>
    <name>fadescope::RouteView</name>
    <message>
        <source>Route</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>Route map</source>
        <translation>Mapa de la ruta</translation>
    </message>
    <message>
        <source>Map of the change</source>
        <translation>Mapa del cambio</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>Percentiles</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>Modelos de planificación</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>Filas omitidas</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The route, its history, and where the problems are</source>
        <translation>La ruta, su historial y dónde están los problemas</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>CDF, histogram, percentiles and coverage</source>
        <translation>CDF, histograma, percentiles y cobertura</translation>
    </message>
    <message>
        <source>A row for each cell. Double-click one to see only its samples</source>
        <translation>Una fila por celda. Haga doble clic en una para ver solo sus muestras</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>Level against distance, with the fit and the planning models</source>
        <translation>Nivel frente a distancia, con el ajuste y los modelos de planificación</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Two drives over the same ground</source>
        <translation>Dos recorridos por la misma zona</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importación</translation>
    </message>
    <message>
        <source>How each log was read, and which rows were skipped</source>
        <translation>Cómo se leyó cada registro y qué filas se omitieron</translation>
    </message>
    <message>
        <source>Open or drop drive-test logs, with a table of sites if you have one, to see the route and its problems.</source>
        <translation>Abra o suelte registros de drive test, con una tabla de emplazamientos si la tiene, para ver la ruta y sus problemas.</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Run the cursor along the route</source>
        <translation>Recorrer la ruta con el cursor</translation>
    </message>
    <message>
        <source>No problem is found by these thresholds.</source>
        <translation>No se encuentra ningún problema con estos umbrales.</translation>
    </message>
    <message>
        <source>Residuals to Fading</source>
        <translation>Residuos a Desvanecimiento</translation>
    </message>
    <message>
        <source>What is left of the levels when the fit is taken off</source>
        <translation>Lo que queda de los niveles al restar el ajuste</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Give the frequency to see the planning models here.</source>
        <translation>Indique la frecuencia para ver aquí los modelos de planificación.</translation>
    </message>
    <message>
        <source>After against before</source>
        <translation>Después frente a antes</translation>
    </message>
    <message>
        <source>No row was skipped.</source>
        <translation>No se omitió ninguna fila.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>En total</translation>
    </message>
    <message>
        <source>(Rest the mouse here for %1 more.)</source>
        <translation>(Deje el puntero aquí para ver %1 más.)</translation>
    </message>
    <message>
        <source>The two drives have no ground in common.</source>
        <translation>Los dos recorridos no tienen ninguna zona en común.</translation>
    </message>
    <message>
        <source>A comparison needs two different logs. Add another.</source>
        <translation>Una comparación requiere dos registros distintos. Añada otro.</translation>
    </message>
    <message>
        <source>These samples name no cell.</source>
        <translation>Estas muestras no indican ninguna celda.</translation>
    </message>
    <message>
        <source>Point at the route or the history, or click a finding. The wheel zooms, and a double click shows all.</source>
        <translation>Señale la ruta o el historial, o haga clic en un hallazgo. La rueda amplía, y un doble clic lo muestra todo.</translation>
    </message>
    <message>
        <source>This log has no positions. Add a GPX or NMEA track to see it on a map.</source>
        <translation>Este registro no tiene posiciones. Añada una traza GPX o NMEA para verlo en un mapa.</translation>
    </message>
    <message>
        <source>Samples as &amp;CSV…</source>
        <translation>Muestras como &amp;CSV…</translation>
    </message>
    <message>
        <source>Route as &amp;GeoJSON…</source>
        <translation>Ruta como &amp;GeoJSON…</translation>
    </message>
    <message>
        <source>Route as &amp;KML…</source>
        <translation>Ruta como &amp;KML…</translation>
    </message>
</context>
<context>
    <name>fadescope::SelectionSection</name>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>0 s</source>
        <translation>0 s</translation>
    </message>
    <message>
        <source>to the end</source>
        <translation>hasta el final</translation>
    </message>
    <message>
        <source>Every view measures this stretch. Dragging on the timeline sets it too.</source>
        <translation>Todas las vistas miden este tramo. También se ajusta arrastrando en la línea de tiempo.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
</context>
<context>
    <name>fadescope::SignalView</name>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Power over the mean</source>
        <translation>Potencia sobre la media</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Picos</translation>
    </message>
    <message>
        <source>CCDF</source>
        <translation>CCDF</translation>
    </message>
    <message>
        <source>Open an IQ recording or a live radio to see its spectrum, waterfall and RSSI.</source>
        <translation>Abra una grabación IQ o una radio en vivo para ver su espectro, su cascada y su RSSI.</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marcador</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>Estadísticas móviles</translation>
    </message>
    <message>
        <source>Peak table</source>
        <translation>Tabla de picos</translation>
    </message>
    <message>
        <source>No peak stands above the noise.</source>
        <translation>Ningún pico sobresale del ruido.</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulateDialog</name>
    <message>
        <source>Simulate</source>
        <translation>Simular</translation>
    </message>
    <message>
        <source>Send a signal through a channel. Run live, it has sliders for speed, frequency, K and SNR. Saved as SigMF, it keeps its true values. The same seed gives the same samples.</source>
        <translation>Envíe una señal por un canal. En vivo, tiene deslizadores de velocidad, frecuencia, K y SNR. Guardada como SigMF, conserva sus valores reales. La misma semilla da las mismas muestras.</translation>
    </message>
    <message>
        <source>Run Live</source>
        <translation>Ejecutar en vivo</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>QPSK</source>
        <translation>QPSK</translation>
    </message>
    <message>
        <source>OFDM</source>
        <translation>OFDM</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Sounding sequence</source>
        <translation>Secuencia de sondeo</translation>
    </message>
    <message>
        <source>Your recording</source>
        <translation>Su grabación</translation>
    </message>
    <message>
        <source>LTE cells</source>
        <translation>Celdas LTE</translation>
    </message>
    <message>
        <source>802.16 cells</source>
        <translation>Celdas 802.16</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Tasa de muestreo</translation>
    </message>
    <message>
        <source>the recording’s</source>
        <translation>la de la grabación</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Ancho de banda</translation>
    </message>
    <message>
        <source>a quarter of the rate</source>
        <translation>un cuarto de la tasa</translation>
    </message>
    <message>
        <source>zc:LENGTH:ROOT, pn:ORDER, or the path of a file that holds one period</source>
        <translation>zc:LENGTH:ROOT, pn:ORDER, o la ruta de un archivo con un período</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Secuencia</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>1, 2:-6, 43:-10</source>
        <translation>1, 2:-6, 43:-10</translation>
    </message>
    <message>
        <source>The PCI or preamble index of each, and after colons its level in dB and its delay</source>
        <translation>El PCI o índice de preámbulo de cada una y, separados por dos puntos, su nivel en dB y su retardo</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Their load</source>
        <translation>Su carga</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Length of a file</source>
        <translation>Duración del archivo</translation>
    </message>
    <message>
        <source>60 s</source>
        <translation>60 s</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
    <message>
        <source>SNR (dB)</source>
        <translation>SNR (dB)</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>sin ruido</translation>
    </message>
    <message>
        <source>Tuning offset</source>
        <translation>Offset de sintonía</translation>
    </message>
    <message>
        <source>Converter bits</source>
        <translation>Bits del conversor</translation>
    </message>
    <message>
        <source>no rounding</source>
        <translation>sin redondeo</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>900 MHz</source>
        <translation>900 MHz</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>the profile’s Doppler</source>
        <translation>el Doppler del perfil</translation>
    </message>
    <message>
        <source>Fast fading</source>
        <translation>Desvan. rápido</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Rayleigh</source>
        <translation>Rayleigh</translation>
    </message>
    <message>
        <source>Rice</source>
        <translation>Rice</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>Dos rayos</translation>
    </message>
    <message>
        <source>Rice K (dB)</source>
        <translation>K de Rice (dB)</translation>
    </message>
    <message>
        <source>the profile’s</source>
        <translation>según el perfil</translation>
    </message>
    <message>
        <source>Doppler spectrum</source>
        <translation>Espectro Doppler</translation>
    </message>
    <message>
        <source>Classical, or the profile’s</source>
        <translation>Clásico, o el del perfil</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Clásico</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Taps</source>
        <translation>Taps</translation>
    </message>
    <message>
        <source>one: flat fading</source>
        <translation>uno: desvan. plano</translation>
    </message>
    <message>
        <source>A standard profile; your own, such as 0:0, 100ns:-13.8; or the path of a table of delay_ns and power_db</source>
        <translation>Un perfil estándar; uno propio, como 0:0, 100ns:-13.8; o la ruta de una tabla de delay_ns y power_db</translation>
    </message>
    <message>
        <source>Shadowing σ (dB)</source>
        <translation>σ sombreado (dB)</translation>
    </message>
    <message>
        <source>Its correlation</source>
        <translation>Su correlación</translation>
    </message>
    <message>
        <source>20 m</source>
        <translation>20 m</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdida de trayecto</translation>
    </message>
    <message>
        <source>Moving away from</source>
        <translation>Alejándose desde</translation>
    </message>
    <message>
        <source>1 km</source>
        <translation>1 km</translation>
    </message>
    <message>
        <source>Interferer, C/I (dB)</source>
        <translation>Interferente, C/I (dB)</translation>
    </message>
    <message>
        <source>Its offset</source>
        <translation>Su offset</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>Choose the recording to send.</source>
        <translation>Elija la grabación que se enviará.</translation>
    </message>
    <message>
        <source>List up to 16 cells, such as 1, 2:-6, 43:-10:2us, with a load of up to 100 %.</source>
        <translation>Indique hasta 16 celdas, como 1, 2:-6, 43:-10:2us, con una carga de hasta el 100 %.</translation>
    </message>
    <message>
        <source>A converter has 2 to 24 bits.</source>
        <translation>Un conversor tiene de 2 a 24 bits.</translation>
    </message>
    <message>
        <source>Shadowing goes up to 30 dB, and is correlated over 0.1 m at least.</source>
        <translation>El sombreado llega hasta 30 dB, y su distancia de correlación es de al menos 0.1 m.</translation>
    </message>
    <message>
        <source>K goes up to 60 dB, and the other ratios from −100 to 100 dB.</source>
        <translation>K llega hasta 60 dB, y las demás relaciones van de −100 a 100 dB.</translation>
    </message>
    <message>
        <source>The speed or the sample rate is beyond what can be simulated.</source>
        <translation>La velocidad o la tasa de muestreo excede lo que se puede simular.</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulatorControl</name>
    <message>
        <source>Simulating</source>
        <translation>Simulando</translation>
    </message>
    <message>
        <source>Save the Simulation</source>
        <translation>Guardar la simulación</translation>
    </message>
    <message>
        <source>SigMF recordings (*.sigmf-meta)</source>
        <translation>Grabaciones SigMF (*.sigmf-meta)</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulatorSection</name>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulador</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Rice K</source>
        <translation>K de Rice</translation>
    </message>
    <message>
        <source>no direct ray</source>
        <translation>sin rayo directo</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>sin ruido</translation>
    </message>
</context>
<context>
    <name>fadescope::SoundingSection</name>
    <message>
        <source>Sounding</source>
        <translation>Sondeo</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Propia</translation>
    </message>
    <message>
        <source>One cell</source>
        <translation>Una celda</translation>
    </message>
    <message>
        <source>19 cells</source>
        <translation>19 celdas</translation>
    </message>
    <message>
        <source>IQ</source>
        <translation>IQ</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informes</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Un sentido</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Ambos sentidos</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Three sectors with 21 relays, or 133 stations. For your own, open a table with the columns name, kind, x_m, y_m and power_dbm.</source>
        <translation>Tres sectores con 21 repetidores, o 133 estaciones. Para una red propia, abra una tabla con las columnas name, kind, x_m, y_m y power_dbm.</translation>
    </message>
    <message>
        <source>Matrix from</source>
        <translation>Matriz de</translation>
    </message>
    <message>
        <source>The measured bands, or the stations’ REP-RSP messages, in steps of 1 dB.</source>
        <translation>Las bandas medidas, o los mensajes REP-RSP de las estaciones, en pasos de 1 dB.</translation>
    </message>
    <message>
        <source>Plan for</source>
        <translation>Plan para</translation>
    </message>
    <message>
        <source>The Schedule page can be for any number of stations.</source>
        <translation>La página Programa admite cualquier número de estaciones.</translation>
    </message>
    <message>
        <source>this network</source>
        <translation>esta red</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>For 21, 45 or 96 senders in a symbol.</source>
        <translation>Para 21, 45 o 96 emisores por símbolo.</translation>
    </message>
    <message>
        <source>Each pair</source>
        <translation>Cada par</translation>
    </message>
    <message>
        <source>With reciprocity, one way is enough.</source>
        <translation>Con reciprocidad, basta un sentido.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>How often the schedule runs in the report period.</source>
        <translation>Cuántas veces se ejecuta el programa en el período de informe.</translation>
    </message>
    <message>
        <source>Averaging α</source>
        <translation>α promedio</translation>
    </message>
    <message>
        <source>The weight of each new round.</source>
        <translation>El peso de cada nueva ronda.</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Of the path loss beyond 100 m.</source>
        <translation>De la pérdida de trayecto más allá de 100 m.</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Sombreado</translation>
    </message>
    <message>
        <source>Its standard deviation.</source>
        <translation>Su desviación estándar.</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>Multitray.</translation>
    </message>
    <message>
        <source>The taps between any two stations.</source>
        <translation>Los taps entre dos estaciones cualesquiera.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Another gives other shadows, echoes and noise.</source>
        <translation>Otra da otras sombras, otros ecos y otro ruido.</translation>
    </message>
    <message>
        <source>%1 takes a number from 0 to %2.</source>
        <translation>%1 admite un número de 0 a %2.</translation>
    </message>
</context>
<context>
    <name>fadescope::SourceDialog</name>
    <message>
        <source>such as 2.4M</source>
        <translation>p. ej. 2.4M</translation>
    </message>
    <message>
        <source>optional, such as 433.92M</source>
        <translation>opcional, p. ej. 433.92M</translation>
    </message>
    <message>
        <source>Remove the &amp;DC offset</source>
        <translation>Eliminar el offset de &amp;DC</translation>
    </message>
    <message>
        <source>Describe the Recording</source>
        <translation>Describir la grabación</translation>
    </message>
    <message>
        <source>This file has no known header, and its name gives no sample type.</source>
        <translation>Este archivo no tiene una cabecera conocida, y su nombre no indica el tipo de muestra.</translation>
    </message>
    <message>
        <source>Its bytes look like the type below. Check that against the preview.</source>
        <translation>Sus bytes parecen del tipo indicado abajo. Compruébelo en la vista previa.</translation>
    </message>
    <message>
        <source>Its bytes look like none of the usual types.</source>
        <translation>Sus bytes no se parecen a ninguno de los tipos habituales.</translation>
    </message>
    <message>
        <source>Neither this file nor its name gives the sample rate. Times, frequencies and the noise density depend on it.</source>
        <translation>Ni este archivo ni su nombre indican la tasa de muestreo. De ella dependen los tiempos, las frecuencias y la densidad de ruido.</translation>
    </message>
    <message>
        <source>What you enter here overrides the file and its name.</source>
        <translation>Lo que introduzca aquí prevalece sobre el archivo y su nombre.</translation>
    </message>
    <message>
        <source>%1: real, with no Q</source>
        <translation>%1: real, sin Q</translation>
    </message>
    <message>
        <source>I, then Q</source>
        <translation>I, luego Q</translation>
    </message>
    <message>
        <source>Q, then I (swapped)</source>
        <translation>Q, luego I (invertido)</translation>
    </message>
    <message>
        <source>All of I, then all of Q</source>
        <translation>Todo I, luego todo Q</translation>
    </message>
    <message>
        <source>All of Q, then all of I</source>
        <translation>Todo Q, luego todo I</translation>
    </message>
    <message>
        <source>All of the type’s</source>
        <translation>Todos los del tipo</translation>
    </message>
    <message>
        <source>The low 12 (bladeRF, Pluto)</source>
        <translation>Los 12 bajos (bladeRF, Pluto)</translation>
    </message>
    <message>
        <source>The low %1</source>
        <translation>Los %1 bajos</translation>
    </message>
    <message>
        <source> bytes</source>
        <translation> bytes</translation>
    </message>
    <message>
        <source>Sample &amp;type</source>
        <translation>&amp;Tipo de muestra</translation>
    </message>
    <message>
        <source>Sample &amp;rate</source>
        <translation>Tasa de &amp;muestreo</translation>
    </message>
    <message>
        <source>C&amp;entre</source>
        <translation>C&amp;entro</translation>
    </message>
    <message>
        <source>&amp;Stream</source>
        <translation>&amp;Flujo</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>&amp;Orden</translation>
    </message>
    <message>
        <source>&amp;Bits in use</source>
        <translation>&amp;Bits en uso</translation>
    </message>
    <message>
        <source>&amp;Header to skip</source>
        <translation>&amp;Cabecera a omitir</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>cu8: 8-bit unsigned (RTL-SDR)</source>
        <translation>cu8: 8 bits sin signo (RTL-SDR)</translation>
    </message>
    <message>
        <source>cs8: 8-bit signed (HackRF)</source>
        <translation>cs8: 8 bits con signo (HackRF)</translation>
    </message>
    <message>
        <source>cs16: 16-bit signed (USRP, bladeRF, Airspy)</source>
        <translation>cs16: 16 bits con signo (USRP, bladeRF, Airspy)</translation>
    </message>
    <message>
        <source>cf32: 32-bit float (GNU Radio, Gqrx)</source>
        <translation>cf32: flotante de 32 bits (GNU Radio, Gqrx)</translation>
    </message>
    <message>
        <source>There is no preview of this layout.</source>
        <translation>No hay vista previa de esta disposición.</translation>
    </message>
    <message>
        <source>The sample type and the rate are needed.</source>
        <translation>Se requieren el tipo de muestra y la tasa.</translation>
    </message>
    <message>
        <source>Write numbers such as 2.4M, 250k or 1920000.</source>
        <translation>Escriba números como 2.4M, 250k o 1920000.</translation>
    </message>
    <message>
        <source>That makes %1 samples, lasting %2.</source>
        <translation>Resultan %1 muestras, que duran %2.</translation>
    </message>
</context>
<context>
    <name>fadescope::SourceSection</name>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Correct the format, the sample rate or the centre</source>
        <translation>Corregir el formato, la tasa de muestreo o el centro</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>Entrada estándar</translation>
    </message>
    <message>
        <source>Simulated radio</source>
        <translation>Radio simulada</translation>
    </message>
    <message>
        <source>Replay of %1</source>
        <translation>Reproducción de %1</translation>
    </message>
</context>
<context>
    <name>fadescope::SpectrumPlot</name>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Δ</source>
        <translation>Δ</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Nivel (%1)</translation>
    </message>
    <message>
        <source>Click: marker · %1</source>
        <translation>Clic: marcador · %1</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>canal</translation>
    </message>
    <message>
        <source>RBW %1</source>
        <translation>RBW %1</translation>
    </message>
    <message>
        <source>Min hold</source>
        <translation>Ret. mín.</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Ret. máx.</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Promedio</translation>
    </message>
    <message>
        <source>%1 · average %2</source>
        <translation>%1 · promedio %2</translation>
    </message>
    <message>
        <source>Marker to &amp;Highest Peak</source>
        <translation>Marcador al pico más &amp;alto</translation>
    </message>
    <message>
        <source>Delta Marker to &amp;Next Peak</source>
        <translation>Marcador delta al &amp;siguiente pico</translation>
    </message>
    <message>
        <source>Clear &amp;Markers</source>
        <translation>Borrar &amp;marcadores</translation>
    </message>
    <message>
        <source>Measure the &amp;Whole Band</source>
        <translation>Medir toda la &amp;banda</translation>
    </message>
</context>
<context>
    <name>fadescope::SpectrumSection</name>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Máx.</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Mín.</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>Hann</translation>
    </message>
    <message>
        <source>Hamming</source>
        <translation>Hamming</translation>
    </message>
    <message>
        <source>Blackman</source>
        <translation>Blackman</translation>
    </message>
    <message>
        <source>Blackman-Harris</source>
        <translation>Blackman-Harris</translation>
    </message>
    <message>
        <source>Flat top</source>
        <translation>Flat top</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rectangular</translation>
    </message>
    <message>
        <source>RBW</source>
        <translation>RBW</translation>
    </message>
    <message>
        <source>The resolution bandwidth, and the FFT size that gives it.</source>
        <translation>El ancho de banda de resolución, y el tamaño de FFT que lo da.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>Levels are right with each. They differ in how a strong signal leaks.</source>
        <translation>Los niveles son correctos con todas. Difieren en la fuga espectral de una señal fuerte.</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Solape</translation>
    </message>
    <message>
        <source>Of successive FFT frames. More is smoother, and slower.</source>
        <translation>De tramas FFT sucesivas. Cuanto mayor, más suave y más lento.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Retener</translation>
    </message>
    <message>
        <source>The highest and the lowest level that each bin had in any frame.</source>
        <translation>El nivel más alto y el más bajo que tuvo cada bin en cualquier trama.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>fadescope::StartPage</name>
    <message>
        <source>A busy band</source>
        <translation>Una banda concurrida</translation>
    </message>
    <message>
        <source>A data link, two sensors and a remote control, each burst with its RSSI and CINR.</source>
        <translation>Un enlace de datos, dos sensores y un control remoto; cada ráfaga con su RSSI y su CINR.</translation>
    </message>
    <message>
        <source>Neighbouring channels</source>
        <translation>Canales vecinos</translation>
    </message>
    <message>
        <source>A weak signal beside one 30 dB stronger. Drag over it on the spectrum.</source>
        <translation>Una señal débil junto a otra 30 dB más fuerte. Arrastre sobre ella en el espectro.</translation>
    </message>
    <message>
        <source>Rayleigh fading</source>
        <translation>Desvanecimiento Rayleigh</translation>
    </message>
    <message>
        <source>An 880 MHz carrier with no line of sight, received in a car at 100 km/h.</source>
        <translation>Una portadora de 880 MHz sin línea de vista, recibida en un vehículo a 100 km/h.</translation>
    </message>
    <message>
        <source>LTE cells</source>
        <translation>Celdas LTE</translation>
    </message>
    <message>
        <source>Three on one carrier, each with its RSRP, SINR and delay profile.</source>
        <translation>Tres en una portadora, cada una con su RSRP, SINR y perfil de retardo.</translation>
    </message>
    <message>
        <source>A drive test</source>
        <translation>Un drive test</translation>
    </message>
    <message>
        <source>A phone’s log in a small LTE network, with its map, path loss and problems.</source>
        <translation>Registro de un teléfono en una red LTE pequeña, con mapa, pérdidas y problemas.</translation>
    </message>
    <message>
        <source>A live radio</source>
        <translation>Una radio en vivo</translation>
    </message>
    <message>
        <source>To tune and record.</source>
        <translation>Sintonice y grabe.</translation>
    </message>
    <message>
        <source>802.16 cells</source>
        <translation>Celdas 802.16</translation>
    </message>
    <message>
        <source>Three, by preamble.</source>
        <translation>Tres, por preámbulo.</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>By sounding.</source>
        <translation>Por sondeo.</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planificación</translation>
    </message>
    <message>
        <source>Path loss and budgets.</source>
        <translation>Pérdidas y balances.</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulador</translation>
    </message>
    <message>
        <source>A channel with sliders.</source>
        <translation>Un canal ajustable.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Ten, for a projector.</source>
        <translation>Diez, para proyectar.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>Abrir archivos…</translation>
    </message>
    <message>
        <source>Watch a Radio…</source>
        <translation>Observar una radio…</translation>
    </message>
    <message>
        <source>or drop files here: IQ recordings, sweeps, drive-test logs or matrices</source>
        <translation>o suelte archivos aquí: grabaciones IQ, barridos, registros de drive test o matrices</translation>
    </message>
    <message>
        <source>any that SoapySDR drives, an rtl_tcp server, or GNU Radio</source>
        <translation>cualquiera compatible con SoapySDR, un servidor rtl_tcp o GNU Radio</translation>
    </message>
    <message>
        <source>Try a demo</source>
        <translation>Pruebe una demo</translation>
    </message>
    <message>
        <source>Fadescope</source>
        <translation>Fadescope</translation>
    </message>
    <message>
        <source>RSSI, bursts, CINR and fading, measured from IQ recordings and live radios</source>
        <translation>RSSI, ráfagas, CINR y desvanecimiento, medidos en grabaciones IQ y radios en vivo</translation>
    </message>
    <message>
        <source>Go on where you left off</source>
        <translation>Continuar donde lo dejó</translation>
    </message>
    <message>
        <source>The last source, with its settings</source>
        <translation>La última fuente, con sus ajustes</translation>
    </message>
</context>
<context>
    <name>fadescope::SurveyFeed</name>
    <message>
        <source>Cancelled. Change a setting to measure again.</source>
        <translation>Cancelado. Cambie un ajuste para volver a medir.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Add Logs, Sites or Tracks</source>
        <translation>Añadir registros, emplazamientos o trazas</translation>
    </message>
</context>
<context>
    <name>fadescope::SweepPage</name>
    <message>
        <source>choose a channel</source>
        <translation>elegir un canal</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Barridos</translation>
    </message>
    <message>
        <source>the lowest</source>
        <translation>la más baja</translation>
    </message>
    <message>
        <source>the highest</source>
        <translation>la más alta</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Its lower edge. Drag over the spectrum to set both.</source>
        <translation>Su borde inferior. Arrastre sobre el espectro para fijar ambos.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Its upper edge.</source>
        <translation>Su borde superior.</translation>
    </message>
</context>
<context>
    <name>fadescope::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Selected: rows %1 to %2</source>
        <translation>Selección: filas %1 a %2</translation>
    </message>
    <message>
        <source>This log has no times</source>
        <translation>Este registro no tiene tiempos</translation>
    </message>
    <message>
        <source>Selected: all %1</source>
        <translation>Selección: todo (%1)</translation>
    </message>
    <message>
        <source>Drag to measure a stretch</source>
        <translation>Arrastre para medir un tramo</translation>
    </message>
    <message>
        <source>Selected: %1 to %2 (%3)</source>
        <translation>Selección: %1 a %2 (%3)</translation>
    </message>
    <message>
        <source>Drag its edges or its middle · Double-click: all</source>
        <translation>Arrastre sus bordes o su centro · Doble clic: todo</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Fila %1</translation>
    </message>
    <message>
        <source>Measure &amp;All of It</source>
        <translation>Medir &amp;todo</translation>
    </message>
</context>
<context>
    <name>fadescope::View</name>
    <message>
        <source>Burst %1</source>
        <translation>Ráfaga %1</translation>
    </message>
    <message>
        <source>Your box</source>
        <translation>Su recuadro</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Try a Demo</source>
        <translation>Probar una demo</translation>
    </message>
</context>
<context>
    <name>fadescope::WatchSection</name>
    <message>
        <source>Averaging</source>
        <translation>Promediado</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>Últ. %1</translation>
    </message>
    <message>
        <source>Since the reset</source>
        <translation>Desde el reinicio</translation>
    </message>
    <message>
        <source>Figures of</source>
        <translation>Abarca</translation>
    </message>
    <message>
        <source>The time that RSSI, CINR, the spectrum and the Rayleigh plot cover. The holds and the bursts count from the last reset.</source>
        <translation>El tiempo que abarcan el RSSI, la CINR, el espectro y el gráfico de Rayleigh. Las retenciones y las ráfagas cuentan desde el último reinicio.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>How far the waterfall and the RSSI history reach back.</source>
        <translation>Hasta dónde se remontan la cascada y el historial de RSSI.</translation>
    </message>
</context>
<context>
    <name>fadescope::WaterfallPlot</name>
    <message>
        <source>Waterfall</source>
        <translation>Cascada</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Nivel (%1)</translation>
    </message>
    <message>
        <source>RBW %1</source>
        <translation>RBW %1</translation>
    </message>
    <message>
        <source>Pause to zoom, or to measure a box</source>
        <translation>Pause para ampliar o medir un recuadro</translation>
    </message>
    <message>
        <source>measure a box</source>
        <translation>medir un recuadro</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Anotaciones</translation>
    </message>
    <message>
        <source>%1 · %2 · %3</source>
        <translation>%1 · %2 · %3</translation>
    </message>
</context>
<context>
    <name>fadescope::Workbench</name>
    <message>
        <source>The measurement did not finish, so the plots may show only a part of the selection. Press F5 to measure again.</source>
        <translation>La medición no terminó, así que los gráficos pueden mostrar solo una parte de la selección. Pulse F5 para volver a medir.</translation>
    </message>
</context>
</TS>
