<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>AnalyzeCommand</name>
    <message>
        <source>Measure RSSI, spectrum, bursts, CINR and the envelope’s distribution</source>
        <translation>RSSI, Spektrum, Bursts, CINR und die Verteilung der Hüllkurve messen</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Write the bursts, or the --table, as CSV</source>
        <translation>Die Bursts oder die Tabelle aus --table als CSV schreiben</translation>
    </message>
    <message>
        <source>Save the selection as SigMF, with its bursts as annotations</source>
        <translation>Die Auswahl als SigMF speichern, mit ihren Bursts als Annotationen</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze g001_433.92M_250k.cu8 --csv bursts.csv
  fadescope-cli analyze capture.bin --format cs16 --rate 2.4M --channel=-100k:20k --json
  fadescope-cli analyze rtl_tcp://127.0.0.1:1234 --center 868.3M --gain 30 --duration 10
  fadescope-cli analyze demo:radio --interval 1 --csv levels.csv</source>
        <translation>Beispiele:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze g001_433.92M_250k.cu8 --csv bursts.csv
  fadescope-cli analyze capture.bin --format cs16 --rate 2.4M --channel=-100k:20k --json
  fadescope-cli analyze rtl_tcp://127.0.0.1:1234 --center 868.3M --gain 30 --duration 10
  fadescope-cli analyze demo:radio --interval 1 --csv levels.csv</translation>
    </message>
    <message>
        <source>A live source is saved with “fadescope-cli record”.</source>
        <translation>Eine Live-Quelle wird mit „fadescope-cli record“ gespeichert.</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>%1 (%2, over %3)</source>
        <translation>%1 (%2, über %3)</translation>
    </message>
    <message>
        <source>not measurable: %1</source>
        <translation>nicht messbar: %1</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Bursts: none</source>
        <translation>Bursts: keine</translation>
    </message>
    <message>
        <source>Bursts: %1</source>
        <translation>Bursts: %1</translation>
    </message>
    <message>
        <source>Annotations: %1</source>
        <translation>Annotationen: %1</translation>
    </message>
</context>
<context>
    <name>BatchCommand</name>
    <message>
        <source>Run a command on many files, on all cores, with a JSON line for each</source>
        <translation>Einen Befehl auf viele Dateien anwenden, auf allen Kernen, mit je einer JSON-Zeile</translation>
    </message>
    <message>
        <source>Files and folders, and any options of the command</source>
        <translation>Dateien und Ordner sowie beliebige Optionen des Befehls</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Stapel</translation>
    </message>
    <message>
        <source>Files at a time (default: one for each core)</source>
        <translation>Dateien zugleich (Standard: eine je Kern)</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli batch analyze captures/ --full-scale -20 &gt; results.jsonl
  fadescope-cli batch report logs/ --out &apos;reports/{name}.pdf&apos;</source>
        <translation>Beispiele:
  fadescope-cli batch analyze captures/ --full-scale -20 &gt; results.jsonl
  fadescope-cli batch report logs/ --out &apos;reports/{name}.pdf&apos;</translation>
    </message>
    <message>
        <source>Documents, pictures and workspaces passed over: %1</source>
        <translation>Übergangene Dokumente, Bilder und Arbeitsbereiche: %1</translation>
    </message>
    <message>
        <source>A batch takes files, and no live source.</source>
        <translation>Ein Stapel nimmt Dateien, keine Live-Quelle.</translation>
    </message>
    <message>
        <source>A batch gives one line for each file.</source>
        <translation>Ein Stapel liefert eine Zeile je Datei.</translation>
    </message>
    <message>
        <source>Each file needs an output of its own. Put {name} into the output’s name, and give no two files of one name.</source>
        <translation>Jede Datei braucht eine eigene Ausgabe. Setzen Sie {name} in den Namen der Ausgabe, und geben Sie keine zwei Dateien gleichen Namens an.</translation>
    </message>
</context>
<context>
    <name>CalcCommand</name>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Show each formula with its numbers</source>
        <translation>Jede Formel mit ihren Zahlen zeigen</translation>
    </message>
    <message>
        <source>Write the table, or the curves, as CSV</source>
        <translation>Die Tabelle oder die Kurven als CSV schreiben</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli calc %1 %2</source>
        <translation>Beispiel:
  fadescope-cli calc %1 %2</translation>
    </message>
    <message>
        <source>Plan: path loss, coverage, link budgets, LTE levels and receiver criteria</source>
        <translation>Planen: Pfadverlust, Versorgung, Linkbudgets, LTE-Pegel und Empfängerkriterien</translation>
    </message>
    <message>
        <source>For the Y-factor: the capture with the noise source off. SOURCE is the hot one</source>
        <translation>Für den Y-Faktor: die Aufnahme bei ausgeschalteter Rauschquelle. SOURCE ist die heiße</translation>
    </message>
    <message>
        <source>note: %1 plays no part here.</source>
        <translation>Hinweis: %1 spielt hier keine Rolle.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
</context>
<context>
    <name>Calculators</name>
    <message>
        <source>from %1 on</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Doppler, coherence, crossing rate and fade duration; flat or selective, slow or fast</source>
        <translation>Doppler, Kohärenz, Einbruchrate und Einbruchdauer; flach oder selektiv, langsam oder schnell</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>A measurement against a receiver: the best modulation, and pass or fail</source>
        <translation>Eine Messung, an einem Empfänger geprüft: die beste Modulation, und ob sie besteht</translation>
    </message>
    <message>
        <source>Link budget</source>
        <translation>Linkbudget</translation>
    </message>
    <message>
        <source>The levels from the transmitter to the noise floor, the margin, and the range</source>
        <translation>Die Pegel vom Sender bis zum Grundrauschen, die Reserve und die Reichweite</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Fading-Reserve</translation>
    </message>
    <message>
        <source>The margin against shadowing, and the share of the edge and of the area that it serves</source>
        <translation>Die Reserve gegen Abschattung und der damit versorgte Anteil von Rand und Fläche</translation>
    </message>
    <message>
        <source>LTE</source>
        <translation>LTE</translation>
    </message>
    <message>
        <source>The RSRP, RSSI, RSRQ and SINR to expect of an LTE cell</source>
        <translation>RSRP, RSSI, RSRQ und SINR, die von einer LTE-Zelle zu erwarten sind</translation>
    </message>
    <message>
        <source>EARFCN</source>
        <translation>EARFCN</translation>
    </message>
    <message>
        <source>From an LTE channel number to its frequency, and back</source>
        <translation>Von der LTE-Kanalnummer zur Frequenz und zurück</translation>
    </message>
    <message>
        <source>Report codes</source>
        <translation>Report-Codes</translation>
    </message>
    <message>
        <source>From LTE’s RSRP, RSRQ and SINR to their codes, and back</source>
        <translation>Von RSRP, RSRQ und SINR bei LTE zu ihren Codes und zurück</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Rauschzahl</translation>
    </message>
    <message>
        <source>A receiver’s noise figure, from a calibrated capture of a load or by Y-factor</source>
        <translation>Die Rauschzahl eines Empfängers, aus einer kalibrierten Aufnahme am Abschluss oder per Y-Faktor</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>The loss by one model or several; with a power and a threshold, the range</source>
        <translation>Der Verlust nach einem oder mehreren Modellen; mit Leistung und Schwelle auch die Reichweite</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Sensitivity for every modulation and code rate; selectivity and blocking</source>
        <translation>Empfindlichkeit für jede Modulation und Coderate; Selektivität und Blocking</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>The noise temperature of antenna, feeder and receiver together</source>
        <translation>Die Rauschtemperatur von Antenne, Zuleitung und Empfänger zusammen</translation>
    </message>
</context>
<context>
    <name>CalibrateCommand</name>
    <message>
        <source>Measure a tone of known level, and store the point by device, frequency and gain</source>
        <translation>Einen Ton bekannten Pegels messen und den Punkt nach Gerät, Frequenz und Verstärkung speichern</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>The tone’s level at the antenna connector</source>
        <translation>Der Pegel des Tons am Antennenanschluss</translation>
    </message>
    <message>
        <source>The table to add the point to (default: the radio’s own)</source>
        <translation>Die Tabelle, die den Punkt aufnimmt (Standard: die des Empfängers)</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli calibrate demo:radio --antenna Generator --gain 30 --level=-70</source>
        <translation>Beispiel:
  fadescope-cli calibrate demo:radio --antenna Generator --gain 30 --level=-70</translation>
    </message>
    <message>
        <source>Stored in</source>
        <translation>Gespeichert in</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>whenever this radio is opened</source>
        <translation>bei jedem Öffnen dieses Empfängers</translation>
    </message>
    <message>
        <source>with --calibration FILE</source>
        <translation>mit --calibration FILE</translation>
    </message>
    <message>
        <source>Calibrated %1</source>
        <translation>%1 kalibriert</translation>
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
        <translation>CINR, Reuse 1</translation>
    </message>
    <message>
        <source>%1 per block</source>
        <translation>%1 je Block</translation>
    </message>
    <message>
        <source>%1 per carrier</source>
        <translation>%1 je Träger</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>Offset (MHz)</translation>
    </message>
    <message>
        <source>Delays of %1</source>
        <translation>Laufzeiten von %1</translation>
    </message>
    <message>
        <source>No path stands out of the noise.</source>
        <translation>Kein Pfad ragt aus dem Rauschen.</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>Frequenzgang</translation>
    </message>
</context>
<context>
    <name>CellOptions</name>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>lte or wimax (default: each)</source>
        <translation>lte oder wimax (Standard: beide)</translation>
    </message>
    <message>
        <source>LTE’s measurement bandwidth (default: the cell’s, or what the recording holds of it)</source>
        <translation>LTE-Messbandbreite (Standard: die der Zelle, soweit die Aufnahme sie enthält)</translation>
    </message>
    <message>
        <source>A table of further 802.16 series, for the FFT of 512 or 2048</source>
        <translation>Eine Tabelle weiterer 802.16-Folgen, für die FFT-Länge 512 oder 2048</translation>
    </message>
    <message>
        <source>802.16’s cyclic prefix: 1/4, 1/8 (default), 1/16 or 1/32</source>
        <translation>Zyklisches Präfix bei 802.16: 1/4, 1/8 (Standard), 1/16 oder 1/32</translation>
    </message>
    <message>
        <source>Burst RSSI of these 802.16 subcarriers, counted from the lowest: FIRST[:LAST[:STEP]],…</source>
        <translation>Burst-RSSI dieser 802.16-Unterträger, vom untersten an gezählt: FIRST[:LAST[:STEP]],…</translation>
    </message>
    <message>
        <source>subcarriers up to 2047, such as 86:935:3</source>
        <translation>Unterträger bis 2047, etwa 86:935:3</translation>
    </message>
    <message>
        <source>And of these symbols of each frame (default: 0, the preamble)</source>
        <translation>Und dieser Symbole jedes Frames (Standard: 0, die Präambel)</translation>
    </message>
    <message>
        <source>symbols, such as 1:12</source>
        <translation>Symbole, etwa 1:12</translation>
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
        <translation>Präambel %1</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>Preamble RSSI</source>
        <translation>Präambel-RSSI</translation>
    </message>
    <message>
        <source>No LTE or 802.16 cell was found. Check the sample rate, and that the carrier’s centre is in the band.</source>
        <translation>Keine LTE- oder 802.16-Zelle gefunden. Prüfen Sie die Abtastrate und ob die Trägermitte im Band liegt.</translation>
    </message>
    <message>
        <source>%1, code %2</source>
        <translation>%1, Code %2</translation>
    </message>
    <message>
        <source>hidden by noise</source>
        <translation>im Rauschen</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Those that their pilots confirm.</source>
        <translation>Die durch ihre Piloten bestätigten.</translation>
    </message>
    <message>
        <source>PCI</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>The strongest, or the one picked in the table.</source>
        <translation>Die stärkste oder die in der Tabelle gewählte.</translation>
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
        <translation>Präambel</translation>
    </message>
    <message>
        <source>The cell’s own power on one resource element of port 0, free of noise and other cells. Its code needs a calibration.</source>
        <translation>Die eigene Leistung der Zelle auf einem Ressourcenelement von Port 0, ohne Rauschen und andere Zellen. Der Code erfordert eine Kalibrierung.</translation>
    </message>
    <message>
        <source>Pilot method: the RSRP over the noise and interference on the same elements.</source>
        <translation>Pilotverfahren: RSRP im Verhältnis zu Rauschen und Interferenz auf denselben Elementen.</translation>
    </message>
    <message>
        <source>N·RSRP/RSSI, for N resource blocks.</source>
        <translation>N·RSRP/RSSI, für N Ressourcenblöcke.</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>All the power in those resource blocks, in the symbols that carry the reference signal.</source>
        <translation>Die gesamte Leistung in diesen Ressourcenblöcken, in den Symbolen mit Referenzsignal.</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>%1 resource blocks</source>
        <translation>%1 Ressourcenblöcke</translation>
    </message>
    <message>
        <source>The cell’s bandwidth, what the recording holds of it, or what was asked for.</source>
        <translation>Die Bandbreite der Zelle, der in der Aufnahme enthaltene Teil davon oder die Vorgabe.</translation>
    </message>
    <message>
        <source>The power that this cell alone gives during its preamble. Its code needs a calibration.</source>
        <translation>Die Leistung, die diese Zelle allein während ihrer Präambel liefert. Der Code erfordert eine Kalibrierung.</translation>
    </message>
    <message>
        <source>CINR, reuse 3</source>
        <translation>CINR, Reuse 3</translation>
    </message>
    <message>
        <source>Pilot method: against the noise and interference on its own segment’s carriers. Data carriers are sent 9 dB weaker.</source>
        <translation>Pilotverfahren: gegen Rauschen und Interferenz auf den Trägern des eigenen Segments. Die Träger mit Daten werden 9 dB schwächer gesendet.</translation>
    </message>
    <message>
        <source>CINR, reuse 1</source>
        <translation>CINR, Reuse 1</translation>
    </message>
    <message>
        <source>Against the noise and interference on the carriers of all three segments.</source>
        <translation>Gegen Rauschen und Interferenz auf den Trägern aller drei Segmente.</translation>
    </message>
    <message>
        <source>Chosen subcarriers</source>
        <translation>Gewählte Träger</translation>
    </message>
    <message>
        <source>Their burst RSSI over the chosen symbols of every frame, from all sources.</source>
        <translation>Ihr Burst-RSSI über die gewählten Symbole jedes Frames, aus allen Quellen.</translation>
    </message>
    <message>
        <source>By absolute mean</source>
        <translation>Per Betragsmittel</translation>
    </message>
    <message>
        <source>The same from the mean of |I| and |Q|, which is right where they are Gaussian.</source>
        <translation>Dasselbe aus dem Mittel von |I| und |Q|; richtig, wenn diese gaußverteilt sind.</translation>
    </message>
    <message>
        <source>802.16’s running mean over the frames, with the α of the side bar.</source>
        <translation>Das laufende Mittel nach 802.16 über die Frames, mit dem α der Seitenleiste.</translation>
    </message>
    <message>
        <source>The deviation of the linear values, in decibels.</source>
        <translation>Die Streuung der linearen Werte, in Dezibel.</translation>
    </message>
    <message>
        <source>RSSI mean</source>
        <translation>RSSI-Mittel</translation>
    </message>
    <message>
        <source>RSSI deviation</source>
        <translation>RSSI-Streuung</translation>
    </message>
    <message>
        <source>CINR mean</source>
        <translation>CINR-Mittel</translation>
    </message>
    <message>
        <source>CINR deviation</source>
        <translation>CINR-Streuung</translation>
    </message>
    <message>
        <source>Cell ID</source>
        <translation>Zell-ID</translation>
    </message>
    <message>
        <source>%1, segment %2</source>
        <translation>%1, Segment %2</translation>
    </message>
    <message>
        <source>Both follow from the preamble’s index.</source>
        <translation>Beide folgen aus dem Index der Präambel.</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>The sender’s own size and sample rate.</source>
        <translation>FFT-Länge und Abtastrate des Senders.</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>From one preamble to the next.</source>
        <translation>Von einer Präambel zur nächsten.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>%1, normal prefix</source>
        <translation>%1, normales Präfix</translation>
    </message>
    <message>
        <source>%1, extended prefix</source>
        <translation>%1, erweitertes Präfix</translation>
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
        <translation>Aus der Lage der Synchronisationssignale.</translation>
    </message>
    <message>
        <source>MIB</source>
        <translation>MIB</translation>
    </message>
    <message>
        <source>not decoded</source>
        <translation>nicht decodiert</translation>
    </message>
    <message>
        <source>The cell is too weak for it. Its reference signals confirm it all the same.</source>
        <translation>Dafür ist die Zelle zu schwach. Ihre Referenzsignale bestätigen sie dennoch.</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>%1, %2 blocks</source>
        <translation>%1, %2 Blöcke</translation>
    </message>
    <message>
        <source>From the MIB.</source>
        <translation>Aus dem MIB.</translation>
    </message>
    <message>
        <source>Antenna ports</source>
        <translation>Antennenports</translation>
    </message>
    <message>
        <source>From the MIB’s check sum.</source>
        <translation>Aus der Prüfsumme des MIB.</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>Frame-Nummer</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 bei %2 s</translation>
    </message>
    <message>
        <source>The system frame number, and where that frame starts.</source>
        <translation>Die System Frame Number und der Beginn dieses Frames.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>The middle of the band or of the channel; elsewhere, the nearest 100 kHz.</source>
        <translation>Die Mitte des Bands oder des Kanals; sonst das nächste Vielfache von 100 kHz.</translation>
    </message>
    <message>
        <source>Frequency error</source>
        <translation>Frequenzfehler</translation>
    </message>
    <message>
        <source>How far above that it is received. Nearly all of it is the receiver’s.</source>
        <translation>Wie weit darüber der Träger empfangen wird. Fast alles davon stammt vom Empfänger.</translation>
    </message>
    <message>
        <source>Clock error</source>
        <translation>Taktfehler</translation>
    </message>
    <message>
        <source>How fast the cell’s frames run ahead of the sample clock.</source>
        <translation>Wie schnell die Frames der Zelle dem Abtasttakt vorauseilen.</translation>
    </message>
    <message>
        <source>RMS delay spread</source>
        <translation>RMS-Delay-Spread</translation>
    </message>
    <message>
        <source>Of the mean power delay profile, above the noise.</source>
        <translation>Des mittleren Leistungsverzögerungsprofils, oberhalb des Rauschens.</translation>
    </message>
    <message>
        <source>Heard for</source>
        <translation>Empfangsdauer</translation>
    </message>
    <message>
        <source>The levels are means over this time.</source>
        <translation>Die Pegel sind Mittelwerte über diese Zeit.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>Laufende Statistik</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segment</translation>
    </message>
    <message>
        <source>Duplex</source>
        <translation>Duplex</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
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
        <translation>Reuse 1 (dB)</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>Offset (kHz)</translation>
    </message>
    <message>
        <source>Spread (ns)</source>
        <translation>Spread (ns)</translation>
    </message>
</context>
<context>
    <name>CellsCommand</name>
    <message>
        <source>Find the LTE and 802.16 cells on the air, and measure each</source>
        <translation>Die empfangbaren LTE- und 802.16-Zellen finden und einzeln messen</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Write a row for each cell as CSV</source>
        <translation>Eine Zeile je Zelle als CSV schreiben</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli cells demo:lte
  fadescope-cli cells capture.cu8 --rate 1.92M --json
  fadescope-cli cells demo:wimax --subcarriers 100:117 --symbols 1:12
  fadescope-cli cells rtl_tcp://127.0.0.1:1234 --center 806M --rate 1.92M --interval 1 --csv drive.csv</source>
        <translation>Beispiele:
  fadescope-cli cells demo:lte
  fadescope-cli cells capture.cu8 --rate 1.92M --json
  fadescope-cli cells demo:wimax --subcarriers 100:117 --symbols 1:12
  fadescope-cli cells rtl_tcp://127.0.0.1:1234 --center 806M --rate 1.92M --interval 1 --csv drive.csv</translation>
    </message>
    <message>
        <source>Cells: %1</source>
        <translation>Zellen: %1</translation>
    </message>
    <message>
        <source>Strongest: %1</source>
        <translation>Stärkste: %1</translation>
    </message>
</context>
<context>
    <name>ChannelPage</name>
    <message>
        <source>Maximum Doppler</source>
        <translation>Max. Doppler</translation>
    </message>
    <message>
        <source>The shift of a ray from straight ahead.</source>
        <translation>Die Verschiebung eines Strahls genau von vorn.</translation>
    </message>
    <message>
        <source>RMS Doppler spread</source>
        <translation>RMS-Doppler-Spread</translation>
    </message>
    <message>
        <source>The standard deviation of the Doppler spectrum.</source>
        <translation>Die Standardabweichung des Dopplerspektrums.</translation>
    </message>
    <message>
        <source>Coherence time</source>
        <translation>Kohärenzzeit</translation>
    </message>
    <message>
        <source>The lag at which the envelope’s autocovariance has fallen to a half.</source>
        <translation>Der Zeitversatz, bei dem die Autokovarianz der Hüllkurve auf die Hälfte gefallen ist.</translation>
    </message>
    <message>
        <source>Time in a fade</source>
        <translation>Zeit im Einbruch</translation>
    </message>
    <message>
        <source>The share of the time that a Rayleigh envelope is below the fade level.</source>
        <translation>Der Zeitanteil, in dem eine Rayleigh-Hüllkurve unter dem Einbruchpegel liegt.</translation>
    </message>
    <message>
        <source>Crossing rate</source>
        <translation>Einbruchrate</translation>
    </message>
    <message>
        <source>How often a fade begins.</source>
        <translation>Wie oft ein Einbruch beginnt.</translation>
    </message>
    <message>
        <source>Fade duration</source>
        <translation>Einbruchdauer</translation>
    </message>
    <message>
        <source>How long a fade lasts, on average.</source>
        <translation>Wie lange ein Einbruch im Mittel dauert.</translation>
    </message>
    <message>
        <source>Coherence bandwidth</source>
        <translation>Kohärenzbandbreite</translation>
    </message>
    <message>
        <source>Frequencies closer than about this fade together.</source>
        <translation>Frequenzen mit kleinerem Abstand als etwa diesem brechen gemeinsam ein.</translation>
    </message>
    <message>
        <source>Over frequency</source>
        <translation>Über der Frequenz</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>flach</translation>
    </message>
    <message>
        <source>selective</source>
        <translation>selektiv</translation>
    </message>
    <message>
        <source>The signal is narrower than the coherence bandwidth, and fades as a whole.</source>
        <translation>Das Signal ist schmaler als die Kohärenzbandbreite und bricht als Ganzes ein.</translation>
    </message>
    <message>
        <source>The signal is wider than the coherence bandwidth. Remedies: an equaliser, spreading, OFDM, directional antennas.</source>
        <translation>Das Signal ist breiter als die Kohärenzbandbreite. Abhilfe: Entzerrer, Spreizung, OFDM, Richtantennen.</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Über der Zeit</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>langsam</translation>
    </message>
    <message>
        <source>fast</source>
        <translation>schnell</translation>
    </message>
    <message>
        <source>A symbol is shorter than the coherence time, and meets one state of the channel.</source>
        <translation>Ein Symbol ist kürzer als die Kohärenzzeit und trifft auf einen einzigen Kanalzustand.</translation>
    </message>
    <message>
        <source>The channel changes within a symbol. Remedies: shorter symbols, coding, interleaving, diversity.</source>
        <translation>Der Kanal ändert sich innerhalb eines Symbols. Abhilfe: kürzere Symbole, Codierung, Interleaving, Diversity.</translation>
    </message>
    <message>
        <source>Fade level, relative to the RMS level (dB)</source>
        <translation>Einbruchpegel relativ zum RMS-Pegel (dB)</translation>
    </message>
    <message>
        <source>Nothing moves, so the level never changes.</source>
        <translation>Nichts bewegt sich, daher ändert sich der Pegel nie.</translation>
    </message>
    <message>
        <source>Fades a second</source>
        <translation>Einbrüche pro Sekunde</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>Mittlere Dauer</translation>
    </message>
</context>
<context>
    <name>Chapters</name>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>Drive-test report</source>
        <translation>Messfahrtbericht</translation>
    </message>
    <message>
        <source>The worst stretch starts at %1. %2: %3.</source>
        <translation>Der schlechteste Abschnitt beginnt bei %1. %2: %3.</translation>
    </message>
    <message>
        <source>It lasts %1, and the problem shows on %2 of it.</source>
        <translation>Er dauert %1, und das Problem zeigt sich auf %2 davon.</translation>
    </message>
    <message>
        <source>Its cell is %1.</source>
        <translation>Seine Zelle ist %1.</translation>
    </message>
    <message>
        <source>The cell that most often competes with it there is %1.</source>
        <translation>Am häufigsten konkurriert dort die Zelle %1 mit ihr.</translation>
    </message>
    <message>
        <source>It is worst at %1, %2.</source>
        <translation>Am schlechtesten ist er bei %1, %2.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>No problem is found by these thresholds.</source>
        <translation>Mit diesen Schwellen wird kein Problem gefunden.</translation>
    </message>
    <message>
        <source>From the worst</source>
        <translation>Die schwersten zuerst</translation>
    </message>
    <message>
        <source>The worst stretch</source>
        <translation>Der schlechteste Abschnitt</translation>
    </message>
    <message>
        <source>The level is under its threshold in the table of percentiles.</source>
        <translation>Der Pegel liegt unter seiner Schwelle in der Tabelle der Perzentile.</translation>
    </message>
    <message>
        <source>The SINR, or else the RSRQ or Ec/No, is under its threshold, while the level is %1 or more over its own.</source>
        <translation>Das SINR, sonst RSRQ oder Ec/No, liegt unter seiner Schwelle, während der Pegel %1 oder mehr über seiner eigenen liegt.</translation>
    </message>
    <message>
        <source>Too many cells of one carrier lie within %1 of the best. The least number is: %2.</source>
        <translation>Zu viele Zellen eines Trägers liegen höchstens %1 unter der besten. Die Mindestzahl ist: %2.</translation>
    </message>
    <message>
        <source>3, and 4 for UMTS</source>
        <translation>3, bei UMTS 4</translation>
    </message>
    <message>
        <source>A handover back to the last cell within %1.</source>
        <translation>Ein Handover zurück zur letzten Zelle innerhalb von %1.</translation>
    </message>
    <message>
        <source>A cell serves beyond the nearest other masts. The least ratio of the distances is: %1.</source>
        <translation>Eine Zelle versorgt über die nächsten anderen Masten hinaus. Das kleinste Verhältnis der Entfernungen ist: %1.</translation>
    </message>
    <message>
        <source>3, and 2 where those masts are over 1 km away</source>
        <translation>3, und 2, wo diese Masten über 1 km entfernt sind</translation>
    </message>
    <message>
        <source>Order of the findings</source>
        <translation>Reihenfolge der Befunde</translation>
    </message>
    <message>
        <source>By the length of route that has the problem, which counts more where it is deep.</source>
        <translation>Nach der Länge der Strecke mit dem Problem, die umso mehr zählt, je schwerer es ist.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>Perzentile</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>Planungsmodelle</translation>
    </message>
    <message>
        <source>After against before</source>
        <translation>Nachher gegen vorher</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Bin size</source>
        <translation>Bin-Größe</translation>
    </message>
    <message>
        <source>The samples are filtered or binned, as “Source and calibration” says.</source>
        <translation>Die Messpunkte sind gefiltert oder zusammengefasst, wie „Quelle und Kalibrierung“ angibt.</translation>
    </message>
    <message>
        <source>Source and calibration</source>
        <translation>Quelle und Kalibrierung</translation>
    </message>
    <message>
        <source>Levels are as the logger wrote them. Fadescope adds no calibration.</source>
        <translation>Die Pegel sind so, wie das Messgerät sie geschrieben hat. Fadescope fügt keine Kalibrierung hinzu.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Insgesamt</translation>
    </message>
    <message>
        <source>Filters and bins</source>
        <translation>Filter und Bins</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The values are as the table gives them.</source>
        <translation>Die Werte sind so, wie die Tabelle sie angibt.</translation>
    </message>
    <message>
        <source>This sounding is simulated, and no measurement of a real network.</source>
        <translation>Dieses Sounding ist simuliert und keine Messung eines echten Netzes.</translation>
    </message>
    <message>
        <source>The levels are those of the stations’ calibrated recordings.</source>
        <translation>Die Pegel stammen aus den kalibrierten Aufnahmen der Stationen.</translation>
    </message>
    <message>
        <source>Interference report</source>
        <translation>Interferenzbericht</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>The worst pair of cells: %1.</source>
        <translation>Das schlechteste Zellpaar: %1.</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>Only the cells of carrier %1 count here.</source>
        <translation>Hier zählen nur die Zellen des Trägers %1.</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>Schlechteste Paare</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI-Konflikte</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Signal report</source>
        <translation>Signalbericht</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>The source is live. This report is of its last stretch.</source>
        <translation>Die Quelle ist live. Dieser Bericht gilt für ihren letzten Abschnitt.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>There is no calibration. Levels are in dBFS, relative to the converter’s full scale, and do not give the power at the antenna.</source>
        <translation>Es gibt keine Kalibrierung. Die Pegel sind in dBFS, bezogen auf die Vollaussteuerung des Wandlers, und geben nicht die Leistung an der Antenne an.</translation>
    </message>
    <message>
        <source>Unit of levels</source>
        <translation>Einheit der Pegel</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Vollaussteuerung</translation>
    </message>
    <message>
        <source>the user’s value</source>
        <translation>Angabe des Benutzers</translation>
    </message>
    <message>
        <source>a converter of %1 bits, %2, %3</source>
        <translation>Wandler mit %1 Bit, %2, %3</translation>
    </message>
    <message>
        <source>the source’s own, or its stored table</source>
        <translation>die Quelle selbst oder ihre gespeicherte Tabelle</translation>
    </message>
    <message>
        <source>the recording’s metadata</source>
        <translation>Metadaten der Aufnahme</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>Laufende Statistik</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Marked box</source>
        <translation>Markierter Bereich</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Bursts</translation>
    </message>
    <message>
        <source>Running statistics of the bursts</source>
        <translation>Laufende Statistik der Bursts</translation>
    </message>
    <message>
        <source>Burst table</source>
        <translation>Burst-Tabelle</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Annotationen</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>Fading</translation>
    </message>
    <message>
        <source>Cells on the air: %1. The strongest is %2.</source>
        <translation>Empfangene Zellen: %1. Die stärkste ist %2.</translation>
    </message>
    <message>
        <source>Strongest: %1</source>
        <translation>Stärkste: %1</translation>
    </message>
    <message>
        <source>from %1 on</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Fading report</source>
        <translation>Fading-Bericht</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>%1, %2 wide</source>
        <translation>%1, %2 breit</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Was gemessen wird</translation>
    </message>
    <message>
        <source>By the user’s calibration, 0 dB in the file is %1.</source>
        <translation>Nach der Kalibrierung des Benutzers entsprechen 0 dB in der Datei %1.</translation>
    </message>
    <message>
        <source>There is no calibration. Levels are in decibels of no known reference.</source>
        <translation>Es gibt keine Kalibrierung. Die Pegel sind in Dezibel ohne bekannten Bezug.</translation>
    </message>
    <message>
        <source>Sweep report</source>
        <translation>Sweep-Bericht</translation>
    </message>
</context>
<context>
    <name>CheckPage</name>
    <message>
        <source>Criterion</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Margin (dB)</source>
        <translation>Reserve (dB)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The CINR is not measurable: %1.</source>
        <translation>Das CINR ist nicht messbar: %1.</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>As given.</source>
        <translation>Wie angegeben.</translation>
    </message>
    <message>
        <source>Best in AWGN</source>
        <translation>Beste bei AWGN</translation>
    </message>
    <message>
        <source>Best in multipath</source>
        <translation>Beste bei Mehrwege</translation>
    </message>
    <message>
        <source>Margin in AWGN</source>
        <translation>Reserve bei AWGN</translation>
    </message>
    <message>
        <source>Margin in multipath</source>
        <translation>Reserve bei Mehrwege</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>The most bits a symbol at a bit error rate of 2·10⁻⁴, by IEEE 802.22’s table.</source>
        <translation>Die meisten Bits pro Symbol bei einer Bitfehlerrate von 2·10⁻⁴, nach der Tabelle von IEEE 802.22.</translation>
    </message>
    <message>
        <source>The CINR over what that scheme needs; with none, over what the sturdiest needs.</source>
        <translation>Das CINR über dem Bedarf dieses Verfahrens; passt keines, über dem Bedarf des robustesten.</translation>
    </message>
    <message>
        <source>What each scheme needs</source>
        <translation>Bedarf jedes Verfahrens</translation>
    </message>
    <message>
        <source>Required C/N (dB)</source>
        <translation>Nötiges C/N (dB)</translation>
    </message>
    <message>
        <source>AWGN</source>
        <translation>AWGN</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>Mehrwege</translation>
    </message>
    <message>
        <source>CINR: %1</source>
        <translation>CINR: %1</translation>
    </message>
    <message>
        <source>Level over sensitivity</source>
        <translation>Pegel über Empfindlichkeit</translation>
    </message>
    <message>
        <source>it needs a noise figure</source>
        <translation>die Rauschzahl fehlt</translation>
    </message>
    <message>
        <source>it needs a calibration</source>
        <translation>die Kalibrierung fehlt</translation>
    </message>
    <message>
        <source>the signal cannot be told from the noise</source>
        <translation>das Signal hebt sich nicht vom Rauschen ab</translation>
    </message>
    <message>
        <source>Adjacent-channel excess</source>
        <translation>Nachbarkanal-Überhöhung</translation>
    </message>
    <message>
        <source>it needs a rejection</source>
        <translation>die Unterdrückung fehlt</translation>
    </message>
    <message>
        <source>it needs a channel</source>
        <translation>der Kanal fehlt</translation>
    </message>
    <message>
        <source>the neighbours lie outside the band</source>
        <translation>die Nachbarkanäle liegen außerhalb des Bands</translation>
    </message>
    <message>
        <source>one neighbour lies outside the band</source>
        <translation>ein Nachbarkanal liegt außerhalb des Bands</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>Blocking-Pegel</translation>
    </message>
    <message>
        <source>it needs a blocking level</source>
        <translation>der Blocking-Pegel fehlt</translation>
    </message>
    <message>
        <source>the band ends at the neighbours</source>
        <translation>das Band endet an den Nachbarkanälen</translation>
    </message>
    <message>
        <source>it comes in bursts; select one</source>
        <translation>das Signal kommt in Bursts; wählen Sie einen aus</translation>
    </message>
    <message>
        <source>the samples are clipped</source>
        <translation>die Samples sind übersteuert</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>nicht bewertet</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NICHT ERFÜLLT</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>Not judged: %1.</source>
        <translation>Nicht bewertet: %1.</translation>
    </message>
    <message>
        <source>Measured %1, against a limit of %2.</source>
        <translation>Gemessen: %1, bei einem Grenzwert von %2.</translation>
    </message>
    <message>
        <source>  its margin</source>
        <translation>  Reserve</translation>
    </message>
    <message>
        <source>Zero or more passes.</source>
        <translation>Ab null gilt es als erfüllt.</translation>
    </message>
    <message>
        <source>not judged: %1</source>
        <translation>nicht bewertet: %1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Fadescope measures RSSI, bursts, CINR and fading in IQ recordings, live radios and drive-test logs.</source>
        <translation>Fadescope misst RSSI, Bursts, CINR und Fading in IQ-Aufnahmen, an Live-Empfängern und in Messfahrt-Logs.</translation>
    </message>
    <message>
        <source>Try:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze --help

Numbers take SI suffixes (2.4M, 433.92MHz, 5ms).
Exit status: 0 done, 1 bad input, 2 bad usage.</source>
        <translation>Zum Ausprobieren:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze --help

Zahlen dürfen SI-Suffixe haben (2.4M, 433.92MHz, 5ms).
Exit-Status: 0 fertig, 1 fehlerhafte Eingabe, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>With any command</source>
        <translation>Bei jedem Befehl</translation>
    </message>
    <message>
        <source>measure radio recordings, live radios and drive tests</source>
        <translation>Funkaufnahmen, Live-Empfänger und Messfahrten auswerten</translation>
    </message>
</context>
<context>
    <name>Composer</name>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1: die ersten %2 von %3</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennwert</translation>
    </message>
    <message>
        <source>How it is obtained</source>
        <translation>Wie er ermittelt wird</translation>
    </message>
    <message>
        <source>%1 · made on %2 with Fadescope %3.</source>
        <translation>%1 · erstellt am %2 mit Fadescope %3.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>… and %1 more, which --json lists.</source>
        <translation>… und %1 weitere, die --json auflistet.</translation>
    </message>
    <message>
        <source>A recording (SigMF, WAV, raw IQ, sdriq, iq.tar, NumPy, MATLAB, CSV and more), or demo:NAME (%1); or live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, - (standard input), replay:FILE, demo:radio, demo:channel</source>
        <translation>Eine Aufnahme (SigMF, WAV, Roh-IQ, sdriq, iq.tar, NumPy, MATLAB, CSV u. a.) oder demo:NAME (%1); oder live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, - (Standardeingabe), replay:FILE, demo:radio, demo:channel</translation>
    </message>
    <message>
        <source>Print one JSON object, and nothing else</source>
        <translation>Ein JSON-Objekt ausgeben und sonst nichts</translation>
    </message>
</context>
<context>
    <name>DecodeCommand</name>
    <message>
        <source>What a REP-REQ or a REP-RSP says</source>
        <translation>Was ein REP-REQ oder ein REP-RSP besagt</translation>
    </message>
    <message>
        <source>Its bytes, such as 24 01 03 09 01 18</source>
        <translation>Seine Bytes, etwa 24 01 03 09 01 18</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Decodiert</translation>
    </message>
</context>
<context>
    <name>DevicesCommand</name>
    <message>
        <source>List the radios that SoapySDR finds, each with the SOURCE that opens it</source>
        <translation>Die von SoapySDR gefundenen Empfänger auflisten, jeweils mit der SOURCE zum Öffnen</translation>
    </message>
    <message>
        <source>Narrows the search, such as driver=rtlsdr; or remote=HOST for a SoapySDRServer</source>
        <translation>Grenzt die Suche ein, etwa driver=rtlsdr; oder remote=HOST für einen SoapySDRServer</translation>
    </message>
    <message>
        <source>“fadescope-cli info SOURCE” shows what a radio can be set to.</source>
        <translation>„fadescope-cli info SOURCE“ zeigt, was sich an einem Empfänger einstellen lässt.</translation>
    </message>
    <message>
        <source>No radio was found. Check its cable, and that its SoapySDR module is installed.</source>
        <translation>Kein Empfänger gefunden. Prüfen Sie sein Kabel und ob sein SoapySDR-Modul installiert ist.</translation>
    </message>
    <message>
        <source>Simulated radio</source>
        <translation>Simulierter Empfänger</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
</context>
<context>
    <name>EncodeCommand</name>
    <message>
        <source>A REP-REQ or a REP-RSP in hexadecimal, with the elements that are given</source>
        <translation>Ein REP-REQ oder REP-RSP in Hexadezimalform, mit den angegebenen Elementen</translation>
    </message>
    <message>
        <source>1.9: the report period</source>
        <translation>1.9: die Report-Periode</translation>
    </message>
    <message>
        <source>1.10: its low eight bits are sent</source>
        <translation>1.10: die unteren acht Bits werden gesendet</translation>
    </message>
    <message>
        <source>1.11: asks for the CINR, averaged with 1/16 to 16/16</source>
        <translation>1.11: fordert das CINR an, gemittelt mit 1/16 bis 16/16</translation>
    </message>
    <message>
        <source>1.12: the same for the RSSI</source>
        <translation>1.12: dasselbe für den RSSI</translation>
    </message>
    <message>
        <source>1.12 (default: allocated)</source>
        <translation>1.12 (Standard: allocated)</translation>
    </message>
    <message>
        <source>2.6: in dB, one for each signal; sent from −10 to 53</source>
        <translation>2.6: in dB, eines je Signal; gesendet von −10 bis 53</translation>
    </message>
    <message>
        <source>2.7: in dBm, such as --rssi=-80,-91; sent from −123 to −20</source>
        <translation>2.7: in dBm, etwa --rssi=-80,-91; gesendet von −123 bis −20</translation>
    </message>
    <message>
        <source>Give the elements of either a REP-REQ or a REP-RSP.</source>
        <translation>Geben Sie die Elemente entweder eines REP-REQ oder eines REP-RSP an.</translation>
    </message>
    <message>
        <source>--cinr and --rssi need equally many values.</source>
        <translation>--cinr und --rssi brauchen gleich viele Werte.</translation>
    </message>
</context>
<context>
    <name>FadeMarginPage</name>
    <message>
        <source>Fade margin</source>
        <translation>Fading-Reserve</translation>
    </message>
    <message>
        <source>The median level over the threshold, at the cell’s edge.</source>
        <translation>Der Medianpegel über der Schwelle, am Zellrand.</translation>
    </message>
    <message>
        <source>Served at the edge</source>
        <translation>Versorgt am Rand</translation>
    </message>
    <message>
        <source>The share of places on the edge where shadowing leaves the level over the threshold.</source>
        <translation>Der Anteil der Orte am Rand, an denen der Pegel trotz Abschattung über der Schwelle bleibt.</translation>
    </message>
    <message>
        <source>Served over the area</source>
        <translation>Versorgt in der Fläche</translation>
    </message>
    <message>
        <source>The same share over the whole cell, by Jakes’s formula.</source>
        <translation>Derselbe Anteil in der ganzen Zelle, nach der Formel von Jakes.</translation>
    </message>
    <message>
        <source>Range that is left</source>
        <translation>Restreichweite</translation>
    </message>
    <message>
        <source>The cell’s radius with this margin, against that with none.</source>
        <translation>Der Zellradius mit dieser Reserve, bezogen auf den ohne.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>Fade margin at the edge (dB)</source>
        <translation>Fading-Reserve am Rand (dB)</translation>
    </message>
    <message>
        <source>Places served (%)</source>
        <translation>Versorgte Orte (%)</translation>
    </message>
    <message>
        <source>At the edge</source>
        <translation>Am Rand</translation>
    </message>
    <message>
        <source>Over the area</source>
        <translation>In der Fläche</translation>
    </message>
</context>
<context>
    <name>FadingCharts</name>
    <message>
        <source>Delays need a known waveform. In the side bar, name a reference or take them from a cell.</source>
        <translation>Laufzeiten erfordern eine bekannte Signalform. Geben Sie in der Seitenleiste eine Referenz an oder wählen Sie eine Zelle als Basis.</translation>
    </message>
    <message>
        <source>Power delay profile</source>
        <translation>Leistungsverzögerungsprofil</translation>
    </message>
    <message>
        <source>Delay (ns)</source>
        <translation>Verzögerung (ns)</translation>
    </message>
    <message>
        <source>Power (dB)</source>
        <translation>Leistung (dB)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Mittl. Verzögerung</translation>
    </message>
    <message>
        <source>Delay spread of each response</source>
        <translation>Delay-Spread je Impulsantwort</translation>
    </message>
    <message>
        <source>RMS delay spread (ns)</source>
        <translation>RMS-Delay-Spread (ns)</translation>
    </message>
    <message>
        <source>Responses below (%)</source>
        <translation>Antworten darunter (%)</translation>
    </message>
    <message>
        <source>The waveform is too narrow to show any spread.</source>
        <translation>Das Signal ist zu schmalbandig, um einen Spread zu zeigen.</translation>
    </message>
    <message>
        <source>Noise hides the weaker paths.</source>
        <translation>Rauschen verdeckt die schwächeren Pfade.</translation>
    </message>
    <message>
        <source>Of the mean profile</source>
        <translation>Des mittleren Profils</translation>
    </message>
    <message>
        <source>Correlation over frequency</source>
        <translation>Korrelation über der Frequenz</translation>
    </message>
    <message>
        <source>Spacing (MHz)</source>
        <translation>Abstand (MHz)</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>A half: %1</source>
        <translation>Halbwert: %1</translation>
    </message>
    <message>
        <source>1/(5τ)</source>
        <translation>1/(5τ)</translation>
    </message>
    <message>
        <source>The channel</source>
        <translation>Der Kanal</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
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
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Pegel (%1)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>Lokales Mittel</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Rayleigh plot</source>
        <translation>Rayleigh-Diagramm</translation>
    </message>
    <message>
        <source>Level relative to the RMS level (dB)</source>
        <translation>Pegel relativ zum RMS-Pegel (dB)</translation>
    </message>
    <message>
        <source>Time below (%)</source>
        <translation>Zeit darunter (%)</translation>
    </message>
    <message>
        <source>95 % band</source>
        <translation>95-%-Band</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>Unter dem Rauschen</translation>
    </message>
    <message>
        <source>Density of the power</source>
        <translation>Dichte der Leistung</translation>
    </message>
    <message>
        <source>Density of the envelope</source>
        <translation>Dichte der Hüllkurve</translation>
    </message>
    <message>
        <source>Power over its mean</source>
        <translation>Leistung / Mittelwert</translation>
    </message>
    <message>
        <source>Envelope over its RMS value</source>
        <translation>Hüllkurve / RMS-Wert</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Two rays are two lines, with no spread between them.</source>
        <translation>Zwei Strahlen sind zwei Linien, ohne Verbreiterung dazwischen.</translation>
    </message>
    <message>
        <source>There is no fast fading to measure.</source>
        <translation>Es gibt kein schnelles Fading zu messen.</translation>
    </message>
    <message>
        <source>Fade duration</source>
        <translation>Einbruchdauer</translation>
    </message>
    <message>
        <source>Crossing rate</source>
        <translation>Einbruchrate</translation>
    </message>
    <message>
        <source>Threshold relative to the RMS level (dB)</source>
        <translation>Schwelle relativ zum RMS-Pegel (dB)</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>Mittlere Dauer</translation>
    </message>
    <message>
        <source>Fades a second</source>
        <translation>Einbrüche pro Sekunde</translation>
    </message>
    <message>
        <source>There are too few fades above the noise to count.</source>
        <translation>Über dem Rauschen liegen zu wenige Einbrüche zum Zählen.</translation>
    </message>
    <message>
        <source>Theory: %1</source>
        <translation>Theorie: %1</translation>
    </message>
    <message>
        <source>Doppler spectrum</source>
        <translation>Dopplerspektrum</translation>
    </message>
    <message>
        <source>Doppler shift (Hz)</source>
        <translation>Dopplerverschiebung (Hz)</translation>
    </message>
    <message>
        <source>Density (dB/Hz)</source>
        <translation>Dichte (dB/Hz)</translation>
    </message>
    <message>
        <source>Levels alone have no phase, and so no Doppler spectrum.</source>
        <translation>Pegel allein haben keine Phase und daher kein Dopplerspektrum.</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <source>Autocorrelation of the envelope</source>
        <translation>Autokorrelation der Hüllkurve</translation>
    </message>
    <message>
        <source>Lag (ms)</source>
        <translation>Zeitversatz (ms)</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>Coherence time: %1</source>
        <translation>Kohärenzzeit: %1</translation>
    </message>
    <message>
        <source>No shadowing is taken out, so the mean is that of the whole record.</source>
        <translation>Es wird keine Abschattung herausgerechnet, daher gilt das Mittel der ganzen Messung.</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Abschattung</translation>
    </message>
    <message>
        <source>Local mean, from its average in dB</source>
        <translation>Lokales Mittel, relativ zu seinem Durchschnitt in dB</translation>
    </message>
    <message>
        <source>Density (1/dB)</source>
        <translation>Dichte (1/dB)</translation>
    </message>
    <message>
        <source>There is no shadowing to speak of.</source>
        <translation>Es gibt keine nennenswerte Abschattung.</translation>
    </message>
    <message>
        <source>Shadowing needs a record of 200 wavelengths.</source>
        <translation>Abschattung erfordert eine Messung über 200 Wellenlängen.</translation>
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
        <translation>Die Art des Fadings in einem Signal oder Pegel-Log bestimmen und es messen</translation>
    </message>
    <message>
        <source>%1; or a table of times and levels</source>
        <translation>%1; oder eine Tabelle mit Zeiten und Pegeln</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Write the statistics of every threshold as CSV</source>
        <translation>Die Statistik jeder Schwelle als CSV schreiben</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli fading demo:fading
  fadescope-cli fading drive.csv --column rssi --speed 50km/h --center 900M
  fadescope-cli fading sounding.cf32 --rate 20M --reference zc:511:25</source>
        <translation>Beispiele:
  fadescope-cli fading demo:fading
  fadescope-cli fading drive.csv --column rssi --speed 50km/h --center 900M
  fadescope-cli fading sounding.cf32 --rate 20M --reference zc:511:25</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Pegel</translation>
    </message>
</context>
<context>
    <name>FadingOptions</name>
    <message>
        <source>Fading (what is not given is found from the signal)</source>
        <translation>Fading (was nicht angegeben ist, wird aus dem Signal bestimmt)</translation>
    </message>
    <message>
        <source>A log’s column of levels, by its name or its number</source>
        <translation>Die Pegelspalte eines Logs, nach Name oder Nummer</translation>
    </message>
    <message>
        <source>Such as 50km/h. With --center, the local mean is 40 wavelengths</source>
        <translation>Etwa 50km/h. Mit --center umfasst das lokale Mittel 40 Wellenlängen</translation>
    </message>
    <message>
        <source>The window that parts shadowing from fast fading</source>
        <translation>Das Fenster, das Abschattung und schnelles Fading trennt</translation>
    </message>
    <message>
        <source>Take the envelope from the carrier, the power, the bursts or a cell</source>
        <translation>Die Hüllkurve aus dem Träger, der Leistung, den Bursts oder einer Zelle gewinnen</translation>
    </message>
    <message>
        <source>Take it from the pilots of this PCI or preamble index</source>
        <translation>Sie aus den Piloten dieser PCI oder dieses Präambelindex gewinnen</translation>
    </message>
    <message>
        <source>Take this band as the carrier and its Doppler spread</source>
        <translation>Dieses Band als Träger samt Doppler-Spread verwenden</translation>
    </message>
    <message>
        <source>OFFSET:WIDTH, such as 12k:200</source>
        <translation>OFFSET:WIDTH, etwa 12k:200</translation>
    </message>
    <message>
        <source>The Doppler spectrum to assume of levels alone: classical (default) or flat</source>
        <translation>Das bei reinen Pegeln angenommene Dopplerspektrum: classical (Standard) oder flat</translation>
    </message>
    <message>
        <source>The waveform that is sent over and over, for delays: zc:LENGTH:ROOT, pn:ORDER or a file</source>
        <translation>Die ständig wiederholte Signalform, für Laufzeiten: zc:LENGTH:ROOT, pn:ORDER oder eine Datei</translation>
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
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>−∞ dB</source>
        <translation>−∞ dB</translation>
    </message>
    <message>
        <source>K under %1</source>
        <translation>K unter %1</translation>
    </message>
    <message>
        <source>K = %1 (%2 to %3)</source>
        <translation>K = %1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>m = %1 (%2 to %3)</source>
        <translation>m = %1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>β = %1 (%2 to %3)</source>
        <translation>β = %1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>σ = %1 dB (%2 to %3)</source>
        <translation>σ = %1 dB (%2 bis %3)</translation>
    </message>
    <message>
        <source>Noise, not fading</source>
        <translation>Rauschen, kein Fading</translation>
    </message>
    <message>
        <source>Modulation, not fading</source>
        <translation>Modulation, kein Fading</translation>
    </message>
    <message>
        <source>Steady bursts: no fading in %1</source>
        <translation>Konstante Bursts: kein Fading in %1</translation>
    </message>
    <message>
        <source>A steady signal: no fading in %1</source>
        <translation>Ein konstantes Signal: kein Fading in %1</translation>
    </message>
    <message>
        <source>Two rays, %1 apart, that beat at %2</source>
        <translation>Zwei Strahlen, %1 auseinander, mit einer Schwebung von %2</translation>
    </message>
    <message>
        <source>Shadowing of %1; the record shows no fast fading</source>
        <translation>Abschattung von %1; die Messung zeigt kein schnelles Fading</translation>
    </message>
    <message>
        <source>The level varies by %1, but the record is too short to tell how</source>
        <translation>Der Pegel schwankt um %1, doch die Messung ist zu kurz, um die Art zu bestimmen</translation>
    </message>
    <message>
        <source>Fading, nearest to %1</source>
        <translation>Fading, am ehesten %1</translation>
    </message>
    <message>
        <source>%1 fading</source>
        <translation>%1-Fading</translation>
    </message>
    <message>
        <source>maximum Doppler %1</source>
        <translation>max. Doppler %1</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>with %1 of shadowing</source>
        <translation>mit %1 Abschattung</translation>
    </message>
    <message>
        <source>delay spread %1</source>
        <translation>Delay-Spread %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Against fast fading: coding, interleaving, hopping, diversity.</source>
        <translation>Gegen schnelles Fading: Codierung, Interleaving, Frequenzsprung, Diversity.</translation>
    </message>
    <message>
        <source>Against shadowing: a fade margin, more power, smaller cells.</source>
        <translation>Gegen Abschattung: Fading-Reserve, mehr Leistung, kleinere Zellen.</translation>
    </message>
    <message>
        <source>Against delay spread: an equaliser, spreading, OFDM, directional antennas.</source>
        <translation>Gegen Delay-Spread: Entzerrer, Spreizung, OFDM, Richtantennen.</translation>
    </message>
    <message>
        <source>Slower fading would need a longer record to show.</source>
        <translation>Langsameres Fading würde sich erst in einer längeren Messung zeigen.</translation>
    </message>
    <message>
        <source>Record for longer, or move faster.</source>
        <translation>Nehmen Sie länger auf oder bewegen Sie sich schneller.</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>Fading</translation>
    </message>
    <message>
        <source>The simplest model that the data do not reject by enough to matter.</source>
        <translation>Das einfachste Modell, dem die Daten nicht wesentlich widersprechen.</translation>
    </message>
    <message>
        <source>Rice K</source>
        <translation>Rice-K</translation>
    </message>
    <message>
        <source>The direct ray’s power over that of all others, by maximum likelihood.</source>
        <translation>Die Leistung des direkten Strahls im Verhältnis zu der aller anderen, nach Maximum Likelihood.</translation>
    </message>
    <message>
        <source>Maximum Doppler</source>
        <translation>Max. Doppler</translation>
    </message>
    <message>
        <source>Half the width of the Doppler spectrum; of levels alone, from how fast they change.</source>
        <translation>Die halbe Breite des Dopplerspektrums; bei reinen Pegeln aus deren Änderungstempo.</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>Abschattung σ</translation>
    </message>
    <message>
        <source>The standard deviation of the slow part of the level, in dB.</source>
        <translation>Die Standardabweichung des langsamen Pegelanteils, in dB.</translation>
    </message>
    <message>
        <source>Margin for 99 %</source>
        <translation>Reserve für 99 %</translation>
    </message>
    <message>
        <source>How far the fast fading dips under the local mean, for 1 % of the time.</source>
        <translation>Wie weit das schnelle Fading in 1 % der Zeit unter das lokale Mittel fällt.</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>Zwei Strahlen</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Abschattung</translation>
    </message>
    <message>
        <source>Too short</source>
        <translation>Zu kurz</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Konstant</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>no direct ray</source>
        <translation>kein Direktstrahl</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>Doppler</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Delay-Spread</translation>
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
        <translation>Zuerst der simulierte Wert, dann der gemessene.</translation>
    </message>
    <message>
        <source>a carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>the signal’s power</source>
        <translation>Signalleistung</translation>
    </message>
    <message>
        <source>the bursts</source>
        <translation>Bursts</translation>
    </message>
    <message>
        <source>the pilots of cell %1</source>
        <translation>Piloten der Zelle %1</translation>
    </message>
    <message>
        <source>the sounding</source>
        <translation>Sounding</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>What gave the envelope.</source>
        <translation>Woraus die Hüllkurve gewonnen wurde.</translation>
    </message>
    <message>
        <source>Mean level</source>
        <translation>Mittlerer Pegel</translation>
    </message>
    <message>
        <source>The mean of the linear power.</source>
        <translation>Das Mittel der linearen Leistung.</translation>
    </message>
    <message>
        <source>Tuning offset</source>
        <translation>Frequenzablage</translation>
    </message>
    <message>
        <source>The middle of the Doppler spectrum, from the source’s centre. It does not count as spread.</source>
        <translation>Die Mitte des Dopplerspektrums, bezogen auf die Mitte der Quelle. Sie zählt nicht zum Spread.</translation>
    </message>
    <message>
        <source>Filtered to</source>
        <translation>Gefiltert auf</translation>
    </message>
    <message>
        <source>The band that was measured. Noise outside it would add false crossings.</source>
        <translation>Das gemessene Band. Rauschen außerhalb würde falsche Durchgänge hinzufügen.</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>Lokales Mittel</translation>
    </message>
    <message>
        <source>whole record</source>
        <translation>ganze Messung</translation>
    </message>
    <message>
        <source>The window that parts shadowing from fast fading: 40 wavelengths, or down to 10 under rough shadowing. With no shadowing to take out, it is the whole record.</source>
        <translation>Das Fenster, das Abschattung und schnelles Fading trennt: 40 Wellenlängen, bei unruhiger Abschattung bis hinab zu 10. Gibt es keine Abschattung herauszurechnen, ist es die ganze Messung.</translation>
    </message>
    <message>
        <source>Independent samples</source>
        <translation>Unabhängige Werte</translation>
    </message>
    <message>
        <source>What the correlated samples are worth. Tests and intervals count these.</source>
        <translation>Was die korrelierten Samples wert sind. Tests und Intervalle rechnen mit dieser Zahl.</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>passt</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>passt nicht</translation>
    </message>
    <message>
        <source>fits roughly</source>
        <translation>passt grob</translation>
    </message>
    <message>
        <source>%1 ✓</source>
        <translation>%1 ✓</translation>
    </message>
    <message>
        <source>It %1: the distribution is missed by up to %2 % of the time, which chance would exceed in %3 % of records (Kolmogorov-Smirnov). Intervals hold 95 %.</source>
        <translation>Das Modell %1: Die Verteilung wird um bis zu %2 % der Zeit verfehlt, was der Zufall in %3 % der Messungen überträfe (Kolmogorow-Smirnow). Die Intervalle gelten für 95 %.</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>klassisch</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>flach</translation>
    </message>
    <message>
        <source>RMS Doppler</source>
        <translation>RMS-Doppler</translation>
    </message>
    <message>
        <source>The standard deviation of the Doppler spectrum.</source>
        <translation>Die Standardabweichung des Dopplerspektrums.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1, angenommen</translation>
    </message>
    <message>
        <source>nearer %1</source>
        <translation>eher %1</translation>
    </message>
    <message>
        <source>Classical has horns at its edges, and is usual outdoors. Levels alone cannot tell.</source>
        <translation>Das klassische hat Spitzen an den Rändern und ist im Freien üblich. Pegel allein verraten es nicht.</translation>
    </message>
    <message>
        <source>Coherence time</source>
        <translation>Kohärenzzeit</translation>
    </message>
    <message>
        <source>The lag at which the envelope’s autocovariance has fallen to a half.</source>
        <translation>Der Zeitversatz, bei dem die Autokovarianz der Hüllkurve auf die Hälfte gefallen ist.</translation>
    </message>
    <message>
        <source>Fades under −10 dB</source>
        <translation>Einbrüche &lt; −10 dB</translation>
    </message>
    <message>
        <source>Counted downward crossings. Under ten of them give no figure.</source>
        <translation>Gezählte Abwärtsdurchgänge. Weniger als zehn ergeben keinen Wert.</translation>
    </message>
    <message>
        <source>Their duration</source>
        <translation>Ihre Dauer</translation>
    </message>
    <message>
        <source>The time below, over the number of fades.</source>
        <translation>Die Zeit darunter, geteilt durch die Zahl der Einbrüche.</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>%1; in all %2</source>
        <translation>%1; gesamt %2</translation>
    </message>
    <message>
        <source>Under the local mean, by the best model; counted in the record: %1. “In all” is under the whole record’s mean, shadowing included.</source>
        <translation>Unter dem lokalen Mittel, nach dem besten Modell; in der Messung gezählt: %1. „Gesamt“ gilt unter dem Mittel der ganzen Messung, einschließlich Abschattung.</translation>
    </message>
    <message>
        <source>too few such fades</source>
        <translation>zu wenige solcher Einbrüche</translation>
    </message>
    <message>
        <source>RMS delay spread</source>
        <translation>RMS-Delay-Spread</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>The second central moment of the profile above the noise, less the waveform’s own.</source>
        <translation>Das zweite zentrale Moment des Profils über dem Rauschen, abzüglich dessen der Signalform.</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Mittl. Verzögerung</translation>
    </message>
    <message>
        <source>After the first tap that shows.</source>
        <translation>Nach dem ersten sichtbaren Tap.</translation>
    </message>
    <message>
        <source>Coherence, measured</source>
        <translation>Kohärenz, gemessen</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>The spacing at which the correlation of the complex gain has fallen to a half.</source>
        <translation>Der Abstand, bei dem die Korrelation des komplexen Übertragungsfaktors auf die Hälfte gefallen ist.</translation>
    </message>
    <message>
        <source>Coherence, 1/(5τ)</source>
        <translation>Kohärenz, 1/(5τ)</translation>
    </message>
    <message>
        <source>The rule of thumb.</source>
        <translation>Die Faustregel.</translation>
    </message>
    <message>
        <source>For this signal</source>
        <translation>Für dieses Signal</translation>
    </message>
    <message>
        <source>selective</source>
        <translation>selektiv</translation>
    </message>
    <message>
        <source>Selective if it is wider than 1/(5τ).</source>
        <translation>Selektiv, wenn es breiter als 1/(5τ) ist.</translation>
    </message>
    <message>
        <source>CINR (pilot)</source>
        <translation>CINR (Pilot)</translation>
    </message>
    <message>
        <source>The power that the taps explain, over all the rest in the waveform’s band.</source>
        <translation>Die durch die Taps erklärte Leistung im Verhältnis zu allem Übrigen im Band des Signals.</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Impulsantworten</translation>
    </message>
    <message>
        <source>The periods of the reference that were measured.</source>
        <translation>Die gemessenen Perioden der Referenz.</translation>
    </message>
    <message>
        <source>hidden by noise</source>
        <translation>im Rauschen</translation>
    </message>
    <message>
        <source>Clock error</source>
        <translation>Taktfehler</translation>
    </message>
    <message>
        <source>%1 ppm</source>
        <translation>%1 ppm</translation>
    </message>
    <message>
        <source>By how much the sender’s sample clock is ahead. It has been taken out.</source>
        <translation>Um wie viel der Abtasttakt des Senders vorgeht. Das ist herausgerechnet.</translation>
    </message>
    <message>
        <source>True · measured</source>
        <translation>Wahr · gemessen</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Laufzeiten</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Doppler and fades</source>
        <translation>Doppler und Einbrüche</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Fading-Reserve</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Threshold (dB)</source>
        <translation>Schwelle (dB)</translation>
    </message>
    <message>
        <source>Time below (%)</source>
        <translation>Zeit darunter (%)</translation>
    </message>
    <message>
        <source>Fades (/s)</source>
        <translation>Einbrüche (/s)</translation>
    </message>
    <message>
        <source>Duration (ms)</source>
        <translation>Dauer (ms)</translation>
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
        <translation>(Leistung in den Bursts − Grundrauschen) / Grundrauschen, wobei dieses im selben Band in den Pausen gemessen wird. Störungen, die nur während eines Bursts auftreten, bleiben unerkannt.</translation>
    </message>
    <message>
        <source>(Power in the signal’s band − floor) / floor, with the floor taken beside it. For a carrier, the noise is that of the whole channel. It is blind to co-channel interference.</source>
        <translation>(Leistung im Signalband − Grundrauschen) / Grundrauschen, wobei dieses daneben gemessen wird. Bei einem Träger zählt das Rauschen des ganzen Kanals. Gleichkanalstörungen bleiben unerkannt.</translation>
    </message>
    <message>
        <source>From the second and fourth moments (M2M4), with the noise of the whole channel. It needs a constant envelope and a steady level.</source>
        <translation>Aus dem zweiten und vierten Moment (M2M4), mit dem Rauschen des ganzen Kanals. Erfordert eine konstante Hüllkurve und einen stabilen Pegel.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The sample type by its SigMF name, and the kind of file.</source>
        <translation>Der Sample-Typ mit seinem SigMF-Namen und die Art der Datei.</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>From the file, its name, or you.</source>
        <translation>Aus der Datei, ihrem Namen oder Ihrer Angabe.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>From the file, its name, or you. Without it, frequencies are offsets.</source>
        <translation>Aus der Datei, ihrem Namen oder Ihrer Angabe. Ohne sie sind Frequenzen Offsets.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Whole IQ samples in the file.</source>
        <translation>Vollständige IQ-Samples in der Datei.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Samples divided by the sample rate.</source>
        <translation>Samples geteilt durch die Abtastrate.</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>Verlorene Samples</translation>
    </message>
    <message>
        <source>Missing from the stream, and left out of every figure.</source>
        <translation>Sie fehlen im Stream und gehen in keinen Messwert ein.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgenommen</translation>
    </message>
    <message>
        <source>The file gives %1.</source>
        <translation>Die Datei nennt %1.</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Streams</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Umstimmungen</translation>
    </message>
    <message>
        <source>The centre is that at the start of the selection.</source>
        <translation>Die Mitte ist die am Beginn der Auswahl.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Latitude and longitude, as the file gives them.</source>
        <translation>Breite und Länge laut Datei.</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Annotationen</translation>
    </message>
    <message>
        <source>Boxes that the file’s author marked.</source>
        <translation>Vom Autor der Datei markierte Boxen.</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>%1, %2 wide</source>
        <translation>%1, %2 breit</translation>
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
        <translation>Bursts</translation>
    </message>
    <message>
        <source>Noise density</source>
        <translation>Rauschdichte</translation>
    </message>
    <message>
        <source>Spectrum peak</source>
        <translation>Spektrum-Peak</translation>
    </message>
    <message>
        <source>%1 in the channel</source>
        <translation>%1 im Kanal</translation>
    </message>
    <message>
        <source>Not measurable: %1.</source>
        <translation>Nicht messbar: %1.</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, in %2</translation>
    </message>
    <message>
        <source>Transmissions that start or stop, found in time and frequency above the idle floor.</source>
        <translation>Aussendungen, die beginnen oder enden, gefunden in Zeit und Frequenz über dem Grundrauschen der Pausen.</translation>
    </message>
    <message>
        <source>RSSI, exact</source>
        <translation>RSSI, exakt</translation>
    </message>
    <message>
        <source>Mean |x|² over the selection and the channel, averaged in linear power.</source>
        <translation>Mittleres |x|² über Auswahl und Kanal, als lineare Leistung gemittelt.</translation>
    </message>
    <message>
        <source>RSSI, abs-mean</source>
        <translation>RSSI, Betragsm.</translation>
    </message>
    <message>
        <source>IEEE 802.16’s estimate from the mean absolute value of I and Q. It is true for Gaussian signals only.</source>
        <translation>Die Schätzung nach IEEE 802.16 aus dem mittleren Betrag von I und Q. Sie stimmt nur für gaußverteilte Signale.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Abs-mean less exact: 0 dB for noise and OFDM, +1.05 dB for a tone.</source>
        <translation>Betragsmittel minus exakt: 0 dB für Rauschen und OFDM, +1.05 dB für einen Ton.</translation>
    </message>
    <message>
        <source>Peak sample</source>
        <translation>Spitzenwert</translation>
    </message>
    <message>
        <source>The power of the strongest single sample.</source>
        <translation>Die Leistung des stärksten einzelnen Samples.</translation>
    </message>
    <message>
        <source>Peak to average</source>
        <translation>Crestfaktor</translation>
    </message>
    <message>
        <source>The peak over the exact RSSI.</source>
        <translation>Der Spitzenwert über dem exakten RSSI.</translation>
    </message>
    <message>
        <source>IEEE 802.16’s recursion in linear power, with α = %1/16, over reports of %2.</source>
        <translation>Die Rekursion nach IEEE 802.16 in linearer Leistung, mit α = %1/16, über Reports von %2.</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>Laufendes Mittel</translation>
    </message>
    <message>
        <source>This is its last value.</source>
        <translation>Dies ist der letzte Wert.</translation>
    </message>
    <message>
        <source>Running deviation</source>
        <translation>Laufende Streuung</translation>
    </message>
    <message>
        <source>This is the linear deviation, given as a level.</source>
        <translation>Dies ist die lineare Streuung, als Pegel angegeben.</translation>
    </message>
    <message>
        <source>Report code</source>
        <translation>Report-Code</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -123 dBm (0x00) to -40 dBm (0x53).</source>
        <translation>Das laufende Mittel in Schritten von 1 dB, von -123 dBm (0x00) bis -40 dBm (0x53).</translation>
    </message>
    <message>
        <source>The lowest level that a tenth of the band sits at, in the average spectrum or between the bursts.</source>
        <translation>Der niedrigste Pegel, auf dem ein Zehntel des Bands liegt, im mittleren Spektrum oder zwischen den Bursts.</translation>
    </message>
    <message>
        <source>Of the average spectrum, corrected for a tone that lies between bins.</source>
        <translation>Des mittleren Spektrums, korrigiert für einen Ton zwischen den Bins.</translation>
    </message>
    <message>
        <source>Peak frequency</source>
        <translation>Peak-Frequenz</translation>
    </message>
    <message>
        <source>Interpolated between bins.</source>
        <translation>Zwischen den Bins interpoliert.</translation>
    </message>
    <message>
        <source>Occupied width</source>
        <translation>Belegte Bandbr.</translation>
    </message>
    <message>
        <source>The bandwidth that holds 99 % of the channel’s power, noise included.</source>
        <translation>Die Bandbreite, die 99 % der Kanalleistung enthält, einschließlich Rauschen.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>The resolution bandwidth: the noise bandwidth of one bin. FFT %1, %2 window, %3 frames averaged.</source>
        <translation>Die Auflösebandbreite: die Rauschbandbreite eines Bins. FFT %1, Fenster %2, %3 Frames gemittelt.</translation>
    </message>
    <message>
        <source>The power in a neighbour of the same width, relative to the channel’s.</source>
        <translation>Die Leistung in einem gleich breiten Nachbarkanal, relativ zur Kanalleistung.</translation>
    </message>
    <message>
        <source>Channel power</source>
        <translation>Kanalleistung</translation>
    </message>
    <message>
        <source>The average spectrum’s density, integrated over the channel.</source>
        <translation>Die Dichte des mittleren Spektrums, über den Kanal integriert.</translation>
    </message>
    <message>
        <source>Lower adjacent</source>
        <translation>Unterer Nachbar</translation>
    </message>
    <message>
        <source>Upper adjacent</source>
        <translation>Oberer Nachbar</translation>
    </message>
    <message>
        <source>The noise is counted over %1.</source>
        <translation>Das Rauschen wird über %1 gezählt.</translation>
    </message>
    <message>
        <source>CINR, burst</source>
        <translation>CINR, Burst</translation>
    </message>
    <message>
        <source>CINR, spectral</source>
        <translation>CINR, spektral</translation>
    </message>
    <message>
        <source>CINR, moments</source>
        <translation>CINR, Momente</translation>
    </message>
    <message>
        <source>not measurable</source>
        <translation>nicht messbar</translation>
    </message>
    <message>
        <source>IEEE 802.16’s running mean over the bursts in order of time, in linear units, with α = %1/16.</source>
        <translation>Das laufende Mittel nach IEEE 802.16 über die Bursts in zeitlicher Folge, linear, mit α = %1/16.</translation>
    </message>
    <message>
        <source>The linear deviation that goes with the running mean, in decibels.</source>
        <translation>Die zum laufenden Mittel gehörende lineare Streuung, in Dezibel.</translation>
    </message>
    <message>
        <source>Mean RSSI</source>
        <translation>Mittlerer RSSI</translation>
    </message>
    <message>
        <source>RSSI deviation</source>
        <translation>RSSI-Streuung</translation>
    </message>
    <message>
        <source>Mean CINR</source>
        <translation>Mittleres CINR</translation>
    </message>
    <message>
        <source>CINR deviation</source>
        <translation>CINR-Streuung</translation>
    </message>
    <message>
        <source>CINR code</source>
        <translation>CINR-Code</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -10 dB (0x00) to 53 dB (0x3F).</source>
        <translation>Das laufende Mittel in Schritten von 1 dB, von -10 dB (0x00) bis 53 dB (0x3F).</translation>
    </message>
    <message>
        <source>RSSI code</source>
        <translation>RSSI-Code</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -123 dBm (0x00) to -20 dBm (0x67).</source>
        <translation>Das laufende Mittel in Schritten von 1 dB, von -123 dBm (0x00) bis -20 dBm (0x67).</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>%1 (Rayleigh %2)</source>
        <translation>%1 (Rayleigh %2)</translation>
    </message>
    <message>
        <source>The share of the time that the envelope spends this far below its RMS level, and what Rayleigh fading gives.</source>
        <translation>Der Zeitanteil, in dem die Hüllkurve so weit unter ihrem RMS-Pegel liegt, und der Wert bei Rayleigh-Fading.</translation>
    </message>
    <message>
        <source>Exceeded %1</source>
        <translation>Überschritten %1</translation>
    </message>
    <message>
        <source>The power over the mean that this share of the samples exceeds. It needs ten such samples.</source>
        <translation>Die Leistung über dem Mittel, die dieser Anteil der Samples überschreitet. Erfordert zehn solche Samples.</translation>
    </message>
    <message>
        <source>Of the average spectrum. On a peak it is corrected for a tone that lies between bins.</source>
        <translation>Des mittleren Spektrums. Auf einem Peak korrigiert für einen Ton zwischen den Bins.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>The delta marker less the marker. Shift+click on the spectrum places it.</source>
        <translation>Delta-Marker minus Marker. Umschalt+Klick ins Spektrum setzt ihn.</translation>
    </message>
    <message>
        <source>Δ frequency</source>
        <translation>Δ Frequenz</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Umschalt+Klick</translation>
    </message>
    <message>
        <source>Δ level</source>
        <translation>Δ Pegel</translation>
    </message>
    <message>
        <source>From the edges of the box.</source>
        <translation>Aus den Rändern der Box.</translation>
    </message>
    <message>
        <source>Burst RSSI</source>
        <translation>Burst-RSSI</translation>
    </message>
    <message>
        <source>The mean power inside the box during its pulses, noise included.</source>
        <translation>Die mittlere Leistung in der Box während ihrer Pulse, einschließlich Rauschen.</translation>
    </message>
    <message>
        <source>The mean power inside the box, noise included.</source>
        <translation>Die mittlere Leistung in der Box, einschließlich Rauschen.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
</context>
<context>
    <name>InfoCommand</name>
    <message>
        <source>Say what a recording holds, or what a radio can be set to</source>
        <translation>Zeigen, was eine Aufnahme enthält oder was sich an einem Empfänger einstellen lässt</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli info g001_433.92M_250k.cu8</source>
        <translation>Beispiel:
  fadescope-cli info g001_433.92M_250k.cu8</translation>
    </message>
</context>
<context>
    <name>IntervalOptions</name>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>Print a JSON line for each interval; --csv then keeps a log of levels</source>
        <translation>Je Intervall eine JSON-Zeile ausgeben; --csv führt dann ein Pegel-Log</translation>
    </message>
    <message>
        <source>Where positions come from (default for a log: this computer’s gpsd, if it runs)</source>
        <translation>Woher die Positionen kommen (Standard für ein Log: der gpsd dieses Rechners, falls er läuft)</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>Machine-translated from English.</source>
        <translation>Maschinell aus dem Englischen übersetzt.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>%1 (default: signal)</source>
        <translation>%1 (Standard: signal)</translation>
    </message>
    <message>
        <source>system, light or dark, for this run</source>
        <translation>system, light oder dark, für diesen Lauf</translation>
    </message>
    <message>
        <source>The window’s size (default: as it was left, or 1366x768)</source>
        <translation>Die Fenstergröße (Standard: wie zuletzt, sonst 1366x768)</translation>
    </message>
    <message>
        <source>WIDTHxHEIGHT, such as 1920x1080</source>
        <translation>WIDTHxHEIGHT, etwa 1920x1080</translation>
    </message>
    <message>
        <source>Save the window once the analysis is done, and exit</source>
        <translation>Das Fenster nach der Analyse als Bild speichern und beenden</translation>
    </message>
    <message>
        <source>analyzer of radio recordings, live radios and drive tests</source>
        <translation>Analysator für Funkaufnahmen, Live-Empfänger und Messfahrten</translation>
    </message>
    <message>
        <source>Fadescope’s window: RSSI, bursts, CINR and fading of an IQ recording or a live radio.</source>
        <translation>Das Fenster von Fadescope: RSSI, Bursts, CINR und Fading einer IQ-Aufnahme oder eines Live-Empfängers.</translation>
    </message>
    <message>
        <source>There is no display. Use --screenshot, or fadescope-cli analyze.</source>
        <translation>Es gibt kein Display. Verwenden Sie --screenshot oder fadescope-cli analyze.</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>%1 (theory: %2)</source>
        <translation>%1 (Theorie: %2)</translation>
    </message>
    <message>
        <source>Measured on this run of the simulator.</source>
        <translation>In diesem Lauf des Simulators gemessen.</translation>
    </message>
    <message>
        <source>LTE under load</source>
        <translation>LTE unter Last</translation>
    </message>
    <message>
        <source>RSRP is the power of one reference element, which is always sent. RSSI is all power in the band. RSRQ is their ratio, and SINR sets RSRP against what disturbs it. The neighbour and the noise are relative to RSRP.</source>
        <translation>RSRP ist die Leistung eines Referenzelements, das immer gesendet wird. RSSI ist die gesamte Leistung im Band. RSRQ ist ihr Verhältnis, und SINR setzt RSRP ins Verhältnis zu allem, was stört. Nachbar und Rauschen sind auf RSRP bezogen.</translation>
    </message>
    <message>
        <source>RSRQ has fallen from −3 to −11 dB. Has the link become worse?</source>
        <translation>RSRQ ist von −3 auf −11 dB gefallen. Ist die Verbindung schlechter geworden?</translation>
    </message>
    <message>
        <source>Not if the cell only got busy: its own data raise the RSSI and leave the SINR alone. A neighbour lowers both.</source>
        <translation>Nicht, wenn nur die Last der Zelle gestiegen ist: Ihre eigenen Daten heben den RSSI und lassen das SINR unberührt. Ein Nachbar senkt beides, RSRQ und SINR.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>Nachbar</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>What an RSSI meter measures</source>
        <translation>Was ein RSSI-Messer misst</translation>
    </message>
    <message>
        <source>A meter reads all that is in its band: the signal, the noise at −100 dBm, and any interferer. A cheap one averages absolute values in place of squares, and assumes that they are Gaussian.</source>
        <translation>Ein Pegelmesser erfasst alles in seinem Band: das Signal, das Rauschen bei −100 dBm und jeden Störer. Ein billiger mittelt Beträge statt Quadrate und nimmt an, die Werte seien gaußverteilt.</translation>
    </message>
    <message>
        <source>What does it read of a signal as strong as the noise? Which signal does the cheap meter get right?</source>
        <translation>Was zeigt er bei einem Signal an, das so stark ist wie das Rauschen? Welches Signal misst der billige richtig?</translation>
    </message>
    <message>
        <source>3 dB too much; and it never reads under the noise. OFDM, which is Gaussian. A tone reads 1.05 dB high.</source>
        <translation>3 dB zu viel; und nie weniger als das Rauschen. OFDM, denn es ist gaußverteilt. Ein Ton wird 1.05 dB zu hoch angezeigt.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>tone</source>
        <translation>Ton</translation>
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
        <translation>Sein Pegel</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Störer</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>How rays add</source>
        <translation>Wie sich Strahlen addieren</translation>
    </message>
    <message>
        <source>Each ray is an arrow that turns as the receiver moves, at a rate set by where it comes from. The antenna gives their sum. Where the arrows curl back to the start, the signal fades.</source>
        <translation>Jeder Strahl ist ein Zeiger, der sich mit der Bewegung des Empfängers dreht, je nach Einfallsrichtung verschieden schnell. Die Antenne liefert ihre Summe. Wo die Zeiger zum Anfang zurückführen, bricht das Signal ein.</translation>
    </message>
    <message>
        <source>How many equal rays does it take before the curve lies on Rayleigh’s?</source>
        <translation>Wie viele gleich starke Strahlen braucht es, bis die Kurve auf der Rayleigh-Kurve liegt?</translation>
    </message>
    <message>
        <source>About six. Two equal rays fade even more deeply than Rayleigh, and one strong ray keeps the sum from zero.</source>
        <translation>Etwa sechs. Zwei gleiche Strahlen brechen sogar tiefer ein als Rayleigh, und ein starker Strahl hält die Summe von null fern.</translation>
    </message>
    <message>
        <source>Rays</source>
        <translation>Strahlen</translation>
    </message>
    <message>
        <source>Further rays</source>
        <translation>Weitere Strahlen</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>Sichtverbindung</translation>
    </message>
    <message>
        <source>A direct ray moves the cloud of scattered rays away from zero, so deep fades become rare. K is its power over that of all the others. With none, Rice fading is Rayleigh fading.</source>
        <translation>Ein direkter Strahl schiebt die Wolke der gestreuten Strahlen von null weg, sodass tiefe Einbrüche selten werden. K ist seine Leistung im Verhältnis zu der aller anderen. Ohne ihn wird Rice-Fading zu Rayleigh-Fading.</translation>
    </message>
    <message>
        <source>At what K has the margin for 99 % fallen from Rayleigh’s 20 dB to 10 dB? Can a short drive tell K = −5 dB from no direct ray?</source>
        <translation>Bei welchem K ist die Reserve für 99 % von 20 dB (Rayleigh) auf 10 dB gefallen? Kann eine kurze Fahrt K = −5 dB von fehlendem Direktstrahl unterscheiden?</translation>
    </message>
    <message>
        <source>At about 7 dB. No: the interval then reaches down to zero, and the two hardly differ.</source>
        <translation>Bei etwa 7 dB. Nein: Das Intervall reicht dann bis null, und beide unterscheiden sich kaum.</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>Wellenlängen</translation>
    </message>
    <message>
        <source>Speed and Doppler</source>
        <translation>Tempo und Doppler</translation>
    </message>
    <message>
        <source>Speed does not change how deep the fades are, only how often they come and how long they last. The start is a well-known indoor exercise: a flat spectrum up to 10 Hz, and a threshold of −10 dB.</source>
        <translation>Die Geschwindigkeit ändert nicht die Tiefe der Einbrüche, nur ihre Häufigkeit und Dauer. Ausgangspunkt ist eine bekannte Übungsaufgabe für Innenräume: ein flaches Spektrum bis 10 Hz und eine Schwelle von −10 dB.</translation>
    </message>
    <message>
        <source>The printed answer is 4.14 fades a second of 23 ms. The simulator disagrees. Which is right?</source>
        <translation>Die gedruckte Lösung lautet 4.14 Einbrüche pro Sekunde von je 23 ms. Der Simulator widerspricht. Wer hat recht?</translation>
    </message>
    <message>
        <source>The simulator: 5.86 /s and 16.2 ms. The exercise puts the RMS spread B = 5.77 Hz into √(2π)·fₘ·ρ·exp(−ρ²), where the greatest shift belongs. With B, the factor is 2√π.</source>
        <translation>Der Simulator: 5.86 /s und 16.2 ms. Die Aufgabe setzt den RMS-Spread B = 5.77 Hz in √(2π)·fₘ·ρ·exp(−ρ²) ein, wo die größte Verschiebung hingehört. Mit B lautet der Faktor 2√π.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>klassisch</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>flach</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>Diversity</translation>
    </message>
    <message>
        <source>Antennas that stand apart seldom fade together. Selection takes the best of them. Maximum-ratio combining turns them into phase and adds their signal-to-noise ratios. The theory is for independent antennas.</source>
        <translation>Räumlich getrennte Antennen brechen selten gleichzeitig ein. Die Auswahl nimmt die beste. Maximum-Ratio-Combining dreht sie in Phase und addiert ihre Signal-Rausch-Verhältnisse. Die Theorie gilt für unabhängige Antennen.</translation>
    </message>
    <message>
        <source>What does a second antenna gain at 1 %, and how close may it stand?</source>
        <translation>Was bringt eine zweite Antenne bei 1 %, und wie nah darf sie stehen?</translation>
    </message>
    <message>
        <source>10.2 dB by selection and 11.7 dB by combining. Most of that is there at 0.2 wavelengths, and all at 0.4.</source>
        <translation>10.2 dB durch Auswahl und 11.7 dB durch Combining. Das meiste davon ist bei 0.2 Wellenlängen erreicht, alles bei 0.4.</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>Antennen</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>%1 λ</source>
        <translation>%1 λ</translation>
    </message>
    <message>
        <source>Three scales of loss</source>
        <translation>Drei Skalen der Dämpfung</translation>
    </message>
    <message>
        <source>The level falls with distance: path loss. Buildings and hills lift and lower it over tens of metres: shadowing. Rays add and cancel within half a wavelength: fast fading. Add them one at a time.</source>
        <translation>Der Pegel fällt mit der Entfernung: Pfadverlust. Gebäude und Hügel heben und senken ihn über einige zehn Meter: Abschattung. Strahlen verstärken und löschen sich innerhalb einer halben Wellenlänge: schnelles Fading. Nehmen Sie eines nach dem anderen hinzu.</translation>
    </message>
    <message>
        <source>With all three, can a place 500 m away be weaker than one at 1500 m? Which of them does a step aside cure?</source>
        <translation>Kann mit allen dreien ein Ort in 500 m schwächer sein als einer in 1500 m? Wogegen hilft ein Schritt zur Seite?</translation>
    </message>
    <message>
        <source>Yes, often: the path loss between them is about 17 dB, and fades reach 30 dB. Only the fast fading.</source>
        <translation>Ja, oft: Der Pfadverlust zwischen beiden beträgt etwa 17 dB, und Einbrüche erreichen 30 dB. Nur gegen das schnelle Fading.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>+ shadowing</source>
        <translation>+ Abschattung</translation>
    </message>
    <message>
        <source>+ fast fading</source>
        <translation>+ schnelles Fading</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>Abschattung σ</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Delay-Spread</translation>
    </message>
    <message>
        <source>Echoes that come late add differently at each frequency. A signal narrower than the coherence bandwidth fades as a whole; a wider one is distorted. Each run sounds 1000 places of a JTC residential channel.</source>
        <translation>Späte Echos addieren sich bei jeder Frequenz anders. Ein Signal, das schmaler als die Kohärenzbandbreite ist, bricht als Ganzes ein; ein breiteres wird verzerrt. Jeder Lauf vermisst 1000 Orte eines JTC-Kanals für Wohngebäude.</translation>
    </message>
    <message>
        <source>Profile A has an RMS spread of 19.6 ns. Is that what one place shows?</source>
        <translation>Profil A hat einen RMS-Spread von 19.6 ns. Zeigt das auch ein einzelner Ort?</translation>
    </message>
    <message>
        <source>Seldom: a tenth of the places have under 6.8 ns, and a tenth over 43 ns, where the first tap has faded.</source>
        <translation>Selten: Ein Zehntel der Orte hat unter 6.8 ns und ein Zehntel über 43 ns, nämlich dort, wo der erste Tap eingebrochen ist.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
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
        <translation>Signalbreite</translation>
    </message>
    <message>
        <source>Fade margin and range</source>
        <translation>Fading-Reserve und Reichweite</translation>
    </message>
    <message>
        <source>A 3 W transmitter loses 30 dB in the first metre and 40 dB for each tenfold distance. The noise is at −120 dBm. At the median range only half of the places are served; serving more takes a margin.</source>
        <translation>Ein 3-W-Sender verliert 30 dB auf dem ersten Meter und 40 dB je zehnfacher Entfernung. Das Rauschen liegt bei −120 dBm. Bei der Median-Reichweite ist nur die Hälfte der Orte versorgt; für mehr braucht es eine Reserve.</translation>
    </message>
    <message>
        <source>What is the range for an SNR of 18 dB, and for 14 dB? What is left of the first for 95 % of the places?</source>
        <translation>Wie groß ist die Reichweite für ein SNR von 18 dB und für 14 dB? Was bleibt von der ersten für 95 % der Orte?</translation>
    </message>
    <message>
        <source>467 m and 588 m. With σ = 8 dB the margin is 13.2 dB, which leaves 219 m: under a quarter of the area.</source>
        <translation>467 m und 588 m. Mit σ = 8 dB beträgt die Reserve 13.2 dB, womit 219 m bleiben: weniger als ein Viertel der Fläche.</translation>
    </message>
    <message>
        <source>Required SNR</source>
        <translation>Nötiges SNR</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Versorg.-Grad</translation>
    </message>
    <message>
        <source>Sounding a network</source>
        <translation>Sounding eines Netzes</translation>
    </message>
    <message>
        <source>Stations send a known signal, each on its own band, while all the others listen. Nobody hears while sending. So each station gets its own pattern of symbols, and any two then have one in which only one of them sends.</source>
        <translation>Stationen senden ein bekanntes Signal, jede in ihrem eigenen Band, während alle anderen hören. Wer sendet, hört nichts. Darum erhält jede Station ihr eigenes Muster von Symbolen, und für je zwei gibt es dann eines, in dem nur eine von ihnen sendet.</translation>
    </message>
    <message>
        <source>How many symbols do 32 stations need? What does it cost to hear every pair both ways?</source>
        <translation>Wie viele Symbole brauchen 32 Stationen? Was kostet es, jedes Paar in beiden Richtungen zu hören?</translation>
    </message>
    <message>
        <source>Five, as they give 2⁵ patterns. Both ways, no pattern may hold another, which takes seven.</source>
        <translation>Fünf, denn sie ergeben 2⁵ Muster. Für beide Richtungen darf kein Muster ein anderes enthalten, was sieben erfordert.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Each pair</source>
        <translation>Jedes Paar</translation>
    </message>
    <message>
        <source>one way</source>
        <translation>einseitig</translation>
    </message>
    <message>
        <source>both ways</source>
        <translation>beidseitig</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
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
        <translation>Die Leistung, die eine isotrope Antenne für dieselbe Feldstärke bräuchte.</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>Der Median, zwischen isotropen Antennen.</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>Empfangspegel</translation>
    </message>
    <message>
        <source>The median, at the receiver’s input.</source>
        <translation>Der Median, am Empfängereingang.</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Grundrauschen</translation>
    </message>
    <message>
        <source>Of antenna, feeder and receiver, at the receiver’s input.</source>
        <translation>Von Antenne, Zuleitung und Empfänger, am Empfängereingang.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>The noise, the required SNR, the implementation margin and the allowance.</source>
        <translation>Rauschen, nötiges SNR, Implementierungsreserve und Störzuschlag.</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>The median level over the noise floor.</source>
        <translation>Der Medianpegel über dem Grundrauschen.</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>Kabel</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Funkfeld</translation>
    </message>
    <message>
        <source>Feeder</source>
        <translation>Zuleitung</translation>
    </message>
    <message>
        <source>Level diagram</source>
        <translation>Pegeldiagramm</translation>
    </message>
    <message>
        <source>The level behind each stage</source>
        <translation>Der Pegel hinter jeder Stufe</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Pegel (dBm)</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Margin: %1</source>
        <translation>Reserve: %1</translation>
    </message>
    <message>
        <source>Needed over the noise: %1</source>
        <translation>Nötig über dem Rauschen: %1</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
</context>
<context>
    <name>LiveRun</name>
    <message>
        <source>warning: the radio has stalled.</source>
        <translation>Warnung: Der Empfänger stockt.</translation>
    </message>
    <message>
        <source>Ctrl-C ends</source>
        <translation>Strg+C beendet</translation>
    </message>
</context>
<context>
    <name>LiveText</name>
    <message>
        <source>Connecting</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Stalled</source>
        <translation>Stockt</translation>
    </message>
    <message>
        <source>Radio lost</source>
        <translation>Empfänger getrennt</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Beendet</translation>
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
        <translation>Warten auf den Trigger</translation>
    </message>
    <message>
        <source>Waiting (%1)</source>
        <translation>Warten (%1)</translation>
    </message>
    <message>
        <source>Recording (%1)</source>
        <translation>Aufnahme (%1)</translation>
    </message>
    <message>
        <source>Log row %1, with position</source>
        <translation>Log-Zeile %1, mit Position</translation>
    </message>
    <message>
        <source>Log row %1, no position</source>
        <translation>Log-Zeile %1, ohne Position</translation>
    </message>
    <message>
        <source>About %1 samples lost</source>
        <translation>Etwa %1 Samples verloren</translation>
    </message>
    <message>
        <source>%1 samples lost</source>
        <translation>%1 Samples verloren</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Centres</source>
        <translation>Mittenfrequenzen</translation>
    </message>
    <message>
        <source>Sample rates</source>
        <translation>Abtastraten</translation>
    </message>
    <message>
        <source>Bandwidths</source>
        <translation>Bandbreiten</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>Verstärkungen</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>Stufe %1</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>Antennen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Tone at</source>
        <translation>Ton bei</translation>
    </message>
    <message>
        <source>Tone reads</source>
        <translation>Ton gemessen</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>0 dBFS is</source>
        <translation>0 dBFS entspricht</translation>
    </message>
</context>
<context>
    <name>LtePages</name>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>Der Median, zwischen isotropen Antennen.</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>The power of one reference element. The cell’s power is spread evenly over 12 a block.</source>
        <translation>Die Leistung eines Referenzelements. Die Leistung der Zelle verteilt sich gleichmäßig auf 12 je Block.</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>All power in the symbols that carry reference signals. Noise and interference add in watts.</source>
        <translation>Die gesamte Leistung in den Symbolen mit Referenzsignalen. Rauschen und Interferenz addieren sich in Watt.</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>The blocks times RSRP, over RSSI.</source>
        <translation>Blöcke mal RSRP, geteilt durch RSSI.</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>RSRP over the noise and the interference on one element.</source>
        <translation>RSRP im Verhältnis zu Rauschen und Interferenz auf einem Element.</translation>
    </message>
    <message>
        <source>It needs a noise figure or an interference.</source>
        <translation>Erfordert eine Rauschzahl oder eine Interferenz.</translation>
    </message>
    <message>
        <source>%1 (band %2)</source>
        <translation>%1 (Band %2)</translation>
    </message>
    <message>
        <source>EARFCN of %1</source>
        <translation>EARFCN von %1</translation>
    </message>
    <message>
        <source>in no band</source>
        <translation>in keinem Band</translation>
    </message>
    <message>
        <source>The nearest channel in each band that holds the frequency.</source>
        <translation>Der nächste Kanal in jedem Band, das die Frequenz enthält.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>From (MHz)</source>
        <translation>Von (MHz)</translation>
    </message>
    <message>
        <source>To (MHz)</source>
        <translation>Bis (MHz)</translation>
    </message>
    <message>
        <source>First EARFCN</source>
        <translation>Erste EARFCN</translation>
    </message>
    <message>
        <source>Last EARFCN</source>
        <translation>Letzte EARFCN</translation>
    </message>
    <message>
        <source>Of the frequency</source>
        <translation>Zur Frequenz</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>%1 from (%2)</source>
        <translation>%1 ab (%2)</translation>
    </message>
    <message>
        <source>%1 code</source>
        <translation>%1-Code</translation>
    </message>
    <message>
        <source>As a terminal reports it, from 0 to %1 (3GPP TS 36.133).</source>
        <translation>Wie ihn ein Endgerät meldet, von 0 bis %1 (3GPP TS 36.133).</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 ab</translation>
    </message>
    <message>
        <source>The least value that gives this code.</source>
        <translation>Der kleinste Wert, der diesen Code ergibt.</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 unter</translation>
    </message>
    <message>
        <source>The least value that gives the next code.</source>
        <translation>Der kleinste Wert, der den nächsten Code ergibt.</translation>
    </message>
    <message>
        <source>both (TDD)</source>
        <translation>beide (TDD)</translation>
    </message>
    <message>
        <source>uplink</source>
        <translation>Uplink</translation>
    </message>
    <message>
        <source>downlink</source>
        <translation>Downlink</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>The channel’s centre.</source>
        <translation>Die Kanalmitte.</translation>
    </message>
    <message>
        <source>The E-UTRA operating band.</source>
        <translation>Das E-UTRA-Betriebsband.</translation>
    </message>
    <message>
        <source>Each direction of an FDD band has numbers of its own.</source>
        <translation>Jede Richtung eines FDD-Bands hat eigene Nummern.</translation>
    </message>
    <message>
        <source>The other direction, at the band’s usual duplex spacing.</source>
        <translation>Die Gegenrichtung, im üblichen Duplexabstand des Bands.</translation>
    </message>
    <message>
        <source>Paired EARFCN</source>
        <translation>Gepaarte EARFCN</translation>
    </message>
    <message>
        <source>Paired frequency</source>
        <translation>Gepaarte Frequenz</translation>
    </message>
    <message>
        <source>RSRQ under load</source>
        <translation>RSRQ unter Last</translation>
    </message>
    <message>
        <source>Load (%)</source>
        <translation>Last (%)</translation>
    </message>
    <message>
        <source>RSRQ (dB)</source>
        <translation>RSRQ (dB)</translation>
    </message>
    <message>
        <source>This link</source>
        <translation>Dieser Link</translation>
    </message>
    <message>
        <source>With no noise or interference</source>
        <translation>Ohne Rauschen und Interferenz</translation>
    </message>
    <message>
        <source>Levels against the loss</source>
        <translation>Pegel über dem Pfadverlust</translation>
    </message>
    <message>
        <source>Path loss (dB)</source>
        <translation>Pfadverlust (dB)</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Pegel (dBm)</translation>
    </message>
</context>
<context>
    <name>MapPainter</name>
    <message>
        <source>%1° E</source>
        <translation>%1° O</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>%1° W</translation>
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
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Victim</source>
        <translation>Opfer</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Störer</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>under the noise</source>
        <translation>unter dem Rauschen</translation>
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
        <translation>Anteil darunter (%)</translation>
    </message>
    <message>
        <source>heard in %1 of %2</source>
        <translation>empfangen in %1 von %2</translation>
    </message>
    <message>
        <source>normal, σ %1</source>
        <translation>normal, σ %1</translation>
    </message>
    <message>
        <source>One of the two serves the other, so they have no C/I.</source>
        <translation>Eine der beiden versorgt die andere, daher haben sie kein C/I.</translation>
    </message>
    <message>
        <source>The interferer is under the noise.</source>
        <translation>Der Störer liegt unter dem Rauschen.</translation>
    </message>
    <message>
        <source>The source has no distribution of C/I for this pair.</source>
        <translation>Die Quelle hat für dieses Paar keine C/I-Verteilung.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>East (km)</source>
        <translation>Ost (km)</translation>
    </message>
    <message>
        <source>North (km)</source>
        <translation>Nord (km)</translation>
    </message>
    <message>
        <source>both</source>
        <translation>beide</translation>
    </message>
    <message>
        <source>heard</source>
        <translation>empfangen</translation>
    </message>
    <message>
        <source>under %1 dB</source>
        <translation>unter %1 dB</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Add a table of sites to see where the two stand.</source>
        <translation>Fügen Sie eine Standorttabelle hinzu, um zu sehen, wo die beiden stehen.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Segment %1</source>
        <translation>Segment %1</translation>
    </message>
    <message>
        <source>Which station sends</source>
        <translation>Welche Station sendet</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Sounding symbol; six to a frame</source>
        <translation>Sounding-Symbol; sechs je Frame</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>ungenutzt</translation>
    </message>
    <message>
        <source>Station %1 sends in symbol %2</source>
        <translation>Station %1 sendet in Symbol %2</translation>
    </message>
</context>
<context>
    <name>MatrixCommand</name>
    <message>
        <source>Who interferes with whom: from logs, cells, a table or a sounding</source>
        <translation>Wer wen stört: aus Logs, Zellen, einer Tabelle oder einem Sounding</translation>
    </message>
    <message>
        <source>Drive-test logs; a recording or a live source with cells; a table of pairs or a square; a sounding’s folder; or demo:drive, demo:lte, demo:sounding, demo:cluster</source>
        <translation>Messfahrt-Logs; eine Aufnahme oder Live-Quelle mit Zellen; eine Paartabelle oder quadratische Matrix; ein Sounding-Ordner; oder demo:drive, demo:lte, demo:sounding, demo:cluster</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>One EARFCN or the like, of a log or a table</source>
        <translation>Eine EARFCN o. Ä. aus einem Log oder einer Tabelle</translation>
    </message>
    <message>
        <source>One of a log’s: %1</source>
        <translation>Bei einem Log eine von: %1</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli matrix demo:drive
  fadescope-cli matrix scanner.nmf --sites cells.csv --threshold 3 --csv pairs.csv
  fadescope-cli matrix capture.sigmf-meta --measure mean-ci</source>
        <translation>Beispiele:
  fadescope-cli matrix demo:drive
  fadescope-cli matrix scanner.nmf --sites cells.csv --threshold 3 --csv pairs.csv
  fadescope-cli matrix capture.sigmf-meta --measure mean-ci</translation>
    </message>
</context>
<context>
    <name>MatrixOptions</name>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>%1 (default: probability; of a sounding, path-gain)</source>
        <translation>%1 (Standard: probability; bei einem Sounding path-gain)</translation>
    </message>
    <message>
        <source>The C/I below which a sample counts (default: 6, or a table’s own)</source>
        <translation>Das C/I, unter dem ein Messpunkt zählt (Standard: 6 oder der Wert der Tabelle)</translation>
    </message>
    <message>
        <source>name, severity or cluster (default: name)</source>
        <translation>name, severity oder cluster (Standard: name)</translation>
    </message>
</context>
<context>
    <name>MatrixOutput</name>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Write a row for each pair as CSV, the worst first</source>
        <translation>Eine Zeile je Paar als CSV schreiben, die schlechtesten zuerst</translation>
    </message>
    <message>
        <source>Write the measure as a square CSV, a row for each victim</source>
        <translation>Das Maß als quadratische CSV schreiben, eine Zeile je Opfer</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>The stations of a sounding that send together: bases (the default), relays, or their names</source>
        <translation>Die gemeinsam sendenden Stationen eines Soundings: bases (Standard), relays oder ihre Namen</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>%1, a row for each victim</source>
        <translation>%1, eine Zeile je Opfer</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>Schlechteste Paare</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI-Konflikte</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Links</translation>
    </message>
</context>
<context>
    <name>MatrixText</name>
    <message>
        <source>Victim</source>
        <translation>Opfer</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Störer</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinl.</translation>
    </message>
    <message>
        <source>Mean C/I</source>
        <translation>Mittleres C/I</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>Empfangspegel</translation>
    </message>
    <message>
        <source>Path gain</source>
        <translation>Pfadgewinn</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Sounding CINR</source>
        <translation>Sounding-CINR</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>By severity</source>
        <translation>Nach Schwere</translation>
    </message>
    <message>
        <source>By cluster</source>
        <translation>Nach Cluster</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>Kollision</translation>
    </message>
    <message>
        <source>Confusion</source>
        <translation>Verwechslung</translation>
    </message>
    <message>
        <source>Mod 6</source>
        <translation>Mod 6</translation>
    </message>
    <message>
        <source>Mod 3</source>
        <translation>Mod 3</translation>
    </message>
    <message>
        <source>C/I under %1 dB (%)</source>
        <translation>C/I unter %1 dB (%)</translation>
    </message>
    <message>
        <source>A probability is a share of all samples that the victim serves. A neighbour that is not reported counts as harmless.</source>
        <translation>Eine Wahrscheinlichkeit ist ein Anteil aller Messpunkte, die das Opfer versorgt. Ein nicht gemeldeter Nachbar gilt als harmlos.</translation>
    </message>
    <message>
        <source>A probability is a share of the readings in which the victim was heard, as if it served.</source>
        <translation>Eine Wahrscheinlichkeit ist ein Anteil der Messungen, in denen das Opfer empfangen wurde, so als würde es versorgen.</translation>
    </message>
    <message>
        <source>A probability is a share of the bands in which the pair was sounded. C is a relay’s parent, or a base station’s weakest relay.</source>
        <translation>Eine Wahrscheinlichkeit ist ein Anteil der Bänder, in denen das Paar vermessen wurde. C ist die übergeordnete Station eines Relais oder das schwächste Relais einer Basisstation.</translation>
    </message>
    <message>
        <source>Probabilities are the table’s own. For another threshold, they follow a normal law with its mean and deviation.</source>
        <translation>Die Wahrscheinlichkeiten stammen aus der Tabelle. Für eine andere Schwelle folgen sie einer Normalverteilung mit deren Mittel und Streuung.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>Wahrscheinl. (%)</translation>
    </message>
    <message>
        <source>under the noise</source>
        <translation>unter dem Rauschen</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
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
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>Pegel %1</translation>
    </message>
    <message>
        <source>mean C/I %1</source>
        <translation>mittleres C/I %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>All that serve, or are heard on a serving cell’s carrier.</source>
        <translation>Alle, die versorgen oder auf dem Träger einer versorgenden Zelle empfangen werden.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Those that were observed. Each direction counts.</source>
        <translation>Die beobachteten. Jede Richtung zählt.</translation>
    </message>
    <message>
        <source>Worst: victim ← interferer</source>
        <translation>Schlechtestes: Opfer ← Störer</translation>
    </message>
    <message>
        <source>By the chosen measure. Probabilities rank by the samples that they stand for.</source>
        <translation>Nach dem gewählten Maß. Wahrscheinlichkeiten werden nach der Zahl der Messpunkte gereiht, für die sie stehen.</translation>
    </message>
    <message>
        <source>C/I under %1 dB</source>
        <translation>C/I unter %1 dB</translation>
    </message>
    <message>
        <source>Of that pair.</source>
        <translation>Dieses Paars.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Relays, and sectors of base stations.</source>
        <translation>Relais und Sektoren von Basisstationen.</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>Unter dem Rauschen</translation>
    </message>
    <message>
        <source>Pairs whose sounding signals have a CINR below 0 dB.</source>
        <translation>Paare, deren Sounding-Signale ein CINR unter 0 dB haben.</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI-Konflikte</translation>
    </message>
    <message>
        <source>Cells that overlap, and whose codes are equal, or equal modulo 3 or 6.</source>
        <translation>Überlappende Zellen, deren Codes gleich oder modulo 3 oder 6 gleich sind.</translation>
    </message>
    <message>
        <source>σ (dB)</source>
        <translation>σ (dB)</translation>
    </message>
    <message>
        <source>Threshold (dB)</source>
        <translation>Schwelle (dB)</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Mit</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
</context>
<context>
    <name>MeasureCommand</name>
    <message>
        <source>The matrix, and the links’ CINR, from a plan and its recordings or reports</source>
        <translation>Die Matrix und das CINR der Links, aus einem Plan und seinen Aufnahmen oder Reports</translation>
    </message>
    <message>
        <source>A sounding’s folder, or its sounding.json</source>
        <translation>Ein Sounding-Ordner oder seine sounding.json</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Write each band’s RSSI and CINR at each listener as CSV</source>
        <translation>RSSI und CINR jedes Bands an jeder hörenden Station als CSV schreiben</translation>
    </message>
    <message>
        <source>Write each station’s REP-RSP as CSV</source>
        <translation>Das REP-RSP jeder Station als CSV schreiben</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Read such reports in place of the recordings</source>
        <translation>Solche Reports statt der Aufnahmen lesen</translation>
    </message>
    <message>
        <source>The level at each antenna that gives 0 dBFS</source>
        <translation>Der Pegel an jeder Antenne, der 0 dBFS ergibt</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>--stream picks another.</source>
        <translation>--stream wählt einen anderen.</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Add --rate, such as --rate 2.4M.</source>
        <translation>Ergänzen Sie --rate, etwa --rate 2.4M.</translation>
    </message>
    <message>
        <source>For example: --format cs16 --rate 2.4M.</source>
        <translation>Zum Beispiel: --format cs16 --rate 2.4M.</translation>
    </message>
    <message>
        <source>For example: --format %1 --rate 2.4M.</source>
        <translation>Zum Beispiel: --format %1 --rate 2.4M.</translation>
    </message>
    <message>
        <source>Add --gain.</source>
        <translation>Ergänzen Sie --gain.</translation>
    </message>
    <message>
        <source>Add --center.</source>
        <translation>Ergänzen Sie --center.</translation>
    </message>
    <message>
        <source>--timeout allows a longer silence.</source>
        <translation>--timeout erlaubt eine längere Pause.</translation>
    </message>
    <message>
        <source>--overwrite replaces it.</source>
        <translation>--overwrite ersetzt sie.</translation>
    </message>
    <message>
        <source>Add --column.</source>
        <translation>Ergänzen Sie --column.</translation>
    </message>
    <message>
        <source>Add --map, such as --map rsrp=COLUMN.</source>
        <translation>Ergänzen Sie --map, etwa --map rsrp=COLUMN.</translation>
    </message>
    <message>
        <source>Add --full-scale.</source>
        <translation>Ergänzen Sie --full-scale.</translation>
    </message>
    <message>
        <source>Add --input.</source>
        <translation>Ergänzen Sie --input.</translation>
    </message>
    <message>
        <source>Add --full-scale, or --cold and --enr.</source>
        <translation>Ergänzen Sie --full-scale oder --cold und --enr.</translation>
    </message>
    <message>
        <source>Add --center and --gain.</source>
        <translation>Ergänzen Sie --center und --gain.</translation>
    </message>
</context>
<context>
    <name>MeterLessons</name>
    <message>
        <source>Load of the own cell (%); dots: measured</source>
        <translation>Last der eigenen Zelle (%); Punkte: gemessen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Pegel (dBm)</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Ratio (dB)</source>
        <translation>Verhältnis (dB)</translation>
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
        <translation>Was der Pegelmesser anzeigt</translation>
    </message>
    <message>
        <source>The signal’s true level (dBm)</source>
        <translation>Wahrer Signalpegel (dBm)</translation>
    </message>
    <message>
        <source>Reading (dBm)</source>
        <translation>Anzeige (dBm)</translation>
    </message>
    <message>
        <source>The signal alone</source>
        <translation>Das Signal allein</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Mittlere Leistung</translation>
    </message>
    <message>
        <source>Absolute mean</source>
        <translation>Betragsmittel</translation>
    </message>
    <message>
        <source>Over the signal by</source>
        <translation>Über dem Signal um</translation>
    </message>
    <message>
        <source>The absolute mean reads higher by</source>
        <translation>Das Betragsmittel liegt höher um</translation>
    </message>
    <message>
        <source>The values of one branch</source>
        <translation>Die Werte eines Zweigs</translation>
    </message>
    <message>
        <source>I, over its RMS value</source>
        <translation>I, bezogen auf den RMS-Wert</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>What the absolute mean assumes</source>
        <translation>Annahme des Betragsmittels</translation>
    </message>
</context>
<context>
    <name>MultipathLessons</name>
    <message>
        <source>The rays, end to end</source>
        <translation>Die Strahlen, aneinandergereiht</translation>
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
        <translation>Strahlen</translation>
    </message>
    <message>
        <source>Their sum</source>
        <translation>Ihre Summe</translation>
    </message>
    <message>
        <source>The level along the way</source>
        <translation>Der Pegel entlang des Wegs</translation>
    </message>
    <message>
        <source>Wavelengths from here</source>
        <translation>Wellenlängen ab hier</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Rayleigh</source>
        <translation>Rayleigh</translation>
    </message>
    <message>
        <source>Deepest fade</source>
        <translation>Tiefster Einbruch</translation>
    </message>
    <message>
        <source>Time under −10 dB (Rayleigh: 9.52 %)</source>
        <translation>Zeit unter −10 dB (Rayleigh: 9.52 %)</translation>
    </message>
    <message>
        <source>The received phasor</source>
        <translation>Der Empfangszeiger</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Direct ray</source>
        <translation>Direktstrahl</translation>
    </message>
    <message>
        <source>Rice, in theory</source>
        <translation>Rice, theoretisch</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Its 95 % interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>%1…%2</source>
        <translation>%1…%2</translation>
    </message>
    <message>
        <source>99 % margin</source>
        <translation>Reserve 99 %</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>−10 dB</source>
        <translation>−10 dB</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>With B for fₘ</source>
        <translation>Mit B statt fₘ</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>Doppler</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>Einbrüche</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>Wellenlängen</translation>
    </message>
    <message>
        <source>Level relative to one antenna’s mean (dB); dashed: theory</source>
        <translation>Pegel relativ zum Mittel einer Antenne (dB); gestrichelt: Theorie</translation>
    </message>
    <message>
        <source>%1 at 1 %</source>
        <translation>%1 bei 1 %</translation>
    </message>
    <message>
        <source>One antenna</source>
        <translation>Eine Antenne</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Maximum ratio</source>
        <translation>Maximum Ratio</translation>
    </message>
</context>
<context>
    <name>NoiseFigurePage</name>
    <message>
        <source>Noise density</source>
        <translation>Rauschdichte</translation>
    </message>
    <message>
        <source>The mean over the channel, or the middle of the band, without spurs.</source>
        <translation>Das Mittel über den Kanal oder die Bandmitte, ohne Störlinien.</translation>
    </message>
    <message>
        <source>Y-factor</source>
        <translation>Y-Faktor</translation>
    </message>
    <message>
        <source>The hot capture’s density over the cold one’s.</source>
        <translation>Die Dichte der heißen Aufnahme im Verhältnis zu der der kalten.</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Vollaussteuerung</translation>
    </message>
    <message>
        <source>The calibration that follows: the level that gives 0 dBFS at this gain.</source>
        <translation>Die daraus folgende Kalibrierung: der Pegel, der bei dieser Verstärkung 0 dBFS ergibt.</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Rauschzahl</translation>
    </message>
    <message>
        <source>By how much the receiver raises the noise of a source at 290 K.</source>
        <translation>Um wie viel der Empfänger das Rauschen einer Quelle von 290 K anhebt.</translation>
    </message>
    <message>
        <source>Scatter (95 %)</source>
        <translation>Streuung (95 %)</translation>
    </message>
    <message>
        <source>From the length of the capture alone. An error of the calibration or of the ENR adds to it.</source>
        <translation>Allein aus der Länge der Aufnahme. Ein Fehler der Kalibrierung oder des ENR kommt hinzu.</translation>
    </message>
    <message>
        <source>Noise temperature</source>
        <translation>Rauschtemperatur</translation>
    </message>
    <message>
        <source>The receiver’s own noise, as a temperature at its input.</source>
        <translation>Das Eigenrauschen des Empfängers, als Temperatur an seinem Eingang.</translation>
    </message>
    <message>
        <source>Noise against the source’s temperature</source>
        <translation>Rauschen über der Quellentemperatur</translation>
    </message>
    <message>
        <source>Temperature of the source (K)</source>
        <translation>Temperatur der Quelle (K)</translation>
    </message>
    <message>
        <source>All noise, at the input (K)</source>
        <translation>Gesamtrauschen am Eingang (K)</translation>
    </message>
    <message>
        <source>Source plus receiver</source>
        <translation>Quelle plus Empfänger</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>The receiver’s own noise</source>
        <translation>Eigenrauschen des Empfängers</translation>
    </message>
</context>
<context>
    <name>NoticeWording</name>
    <message>
        <source>There is no cell %1. They are numbered from 0 to %2.</source>
        <translation>Es gibt keine Zelle %1. Die Nummern reichen von 0 bis %2.</translation>
    </message>
    <message>
        <source>At %1 the band is too narrow for a cell. Record LTE at 1.92 MS/s or more, and 802.16 at its channel’s full width.</source>
        <translation>Bei %1 ist das Band zu schmal für eine Zelle. Nehmen Sie LTE mit mindestens 1.92 MS/s auf und 802.16 mit voller Kanalbreite.</translation>
    </message>
    <message>
        <source>%1 is too short to be sure of finding a cell. That takes 5 ms, and weak ones 80 ms.</source>
        <translation>%1 ist zu kurz, um eine Zelle sicher zu finden. Dazu braucht es 5 ms, bei schwachen 80 ms.</translation>
    </message>
    <message>
        <source>Cells are sought in recordings of up to %1.</source>
        <translation>Zellen werden in Aufnahmen bis %1 gesucht.</translation>
    </message>
    <message>
        <source>No LTE or 802.16 cell was found in %1.</source>
        <translation>In %1 wurde keine LTE- oder 802.16-Zelle gefunden.</translation>
    </message>
    <message>
        <source>Cell %1 was not found. These were: %2.</source>
        <translation>Zelle %1 wurde nicht gefunden. Gefunden wurden: %2.</translation>
    </message>
    <message>
        <source>Cell %1 is heard for too short a time to show its fading.</source>
        <translation>Zelle %1 wird zu kurz empfangen, um ihr Fading zu zeigen.</translation>
    </message>
    <message>
        <source>%1, line %2: a row needs an index from 0 to 113, and a series of 36, 71 or 142 hexadecimal digits for the FFT of 512, 1024 or 2048. A table has at most 1000 rows.</source>
        <translation>%1, Zeile %2: Eine Zeile braucht einen Index von 0 bis 113 und eine Folge von 36, 71 oder 142 Hexadezimalziffern für die FFT-Länge 512, 1024 oder 2048. Eine Tabelle hat höchstens 1000 Zeilen.</translation>
    </message>
    <message>
        <source>This cell has subcarriers 0 to %1, and symbols 0 to %2.</source>
        <translation>Diese Zelle hat die Unterträger 0 bis %1 und die Symbole 0 bis %2.</translation>
    </message>
    <message>
        <source>Subcarriers and symbols are measured in the frames of an 802.16 cell, and the strongest cell is none.</source>
        <translation>Unterträger und Symbole werden in den Frames einer 802.16-Zelle gemessen, und die stärkste Zelle ist keine solche.</translation>
    </message>
    <message>
        <source>The chosen subcarriers are not Gaussian, so their absolute-mean RSSI is %1 dB off the exact one.</source>
        <translation>Die gewählten Unterträger sind nicht gaußverteilt, daher weicht ihr Betragsmittel-RSSI um %1 dB vom exakten ab.</translation>
    </message>
    <message>
        <source>The cell or the recording has fewer than %1 resource blocks, so %2 are measured.</source>
        <translation>Die Zelle oder die Aufnahme hat weniger als %1 Ressourcenblöcke, daher werden %2 gemessen.</translation>
    </message>
    <message>
        <source>The MIB of cell %1 could not be decoded, so its bandwidth is not known. It is measured over %2 resource blocks.</source>
        <translation>Der MIB der Zelle %1 ließ sich nicht decodieren, daher ist ihre Bandbreite unbekannt. Sie wird über %2 Ressourcenblöcke gemessen.</translation>
    </message>
    <message>
        <source>This is the signal of cell %1, whose pilots show no plain fading. To see their level, take the envelope from a cell.</source>
        <translation>Dies ist das Signal der Zelle %1, deren Piloten kein eindeutiges Fading zeigen. Um ihren Pegel zu sehen, gewinnen Sie die Hüllkurve aus einer Zelle.</translation>
    </message>
    <message>
        <source>%1 is a log with no columns for cells. Choose a new name.</source>
        <translation>%1 ist ein Log ohne Spalten für Zellen. Wählen Sie einen neuen Namen.</translation>
    </message>
    <message>
        <source>%1 is nested more than %2 deep, or has more than %3 values beside its annotations. Check that it is the right file.</source>
        <translation>%1 ist tiefer als %2 Ebenen verschachtelt oder hat neben den Annotationen mehr als %3 Werte. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files. Unpack it, and open one of them.</source>
        <translation>%1 enthält mehr als %2 Dateien. Entpacken Sie das Archiv und öffnen Sie eine davon.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 GiB, or to more than %3 MiB at over %4 times its own size. If you trust it, unpack it yourself.</source>
        <translation>%1 ergibt entpackt mehr als %2 GiB, oder mehr als %3 MiB bei über dem %4-Fachen der eigenen Größe. Wenn Sie der Datei vertrauen, entpacken Sie sie selbst.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked into %2: %3. Make room there, or set TMPDIR to another folder.</source>
        <translation>%1 lässt sich nicht nach %2 entpacken: %3. Schaffen Sie dort Platz oder setzen Sie TMPDIR auf einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 claims %2 channels, and the most is %3.</source>
        <translation>%1 gibt %2 Kanäle an; höchstens %3 sind möglich.</translation>
    </message>
    <message>
        <source>%1 has %2 columns or more, and the most is %3. Export fewer.</source>
        <translation>%1 hat %2 oder mehr Spalten; höchstens %3 sind möglich. Exportieren Sie weniger.</translation>
    </message>
    <message>
        <source>%1 has no stream %2. It has %3.</source>
        <translation>%1 hat keinen Stream %2. Vorhanden: %3.</translation>
    </message>
    <message>
        <source>%1 holds nothing that could be samples.</source>
        <translation>%1 enthält nichts, was Samples sein könnten.</translation>
    </message>
    <message>
        <source>%1: unknown format. It is text, with no columns named I and Q. A log of levels is read as a drive test, or for its fading.</source>
        <translation>%1: unbekanntes Format. Es ist Text ohne Spalten namens I und Q. Ein Pegel-Log wird als Messfahrt oder für sein Fading gelesen.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a MATLAB file (%2). It may be cut short or damaged, or have a variable too large for memory. Save the samples again, alone.</source>
        <translation>%1 lässt sich nicht als MATLAB-Datei lesen (%2). Sie ist vielleicht abgeschnitten oder beschädigt oder hat eine Variable, die nicht in den Speicher passt. Speichern Sie die Samples noch einmal für sich allein.</translation>
    </message>
    <message>
        <source>%1: codes of %2 bits need a signed integer type that is at least as wide, and not %3.</source>
        <translation>%1: Codes mit %2 Bit brauchen einen mindestens ebenso breiten Ganzzahltyp mit Vorzeichen, nicht %3.</translation>
    </message>
    <message>
        <source>Real samples, streams, headers, bit depths, swapping and DC removal are for files only.</source>
        <translation>Reelle Samples, Streams, Header, Bittiefen, Vertauschen und DC-Entfernung gibt es nur für Dateien.</translation>
    </message>
    <message>
        <source>%1 has more than %2 bins in a sweep, or %3 levels in all. Cut it into shorter files.</source>
        <translation>%1 hat mehr als %2 Bins in einem Sweep oder %3 Pegel insgesamt. Teilen Sie die Datei in kürzere auf.</translation>
    </message>
    <message>
        <source>%1 holds spectrum sweeps, and no samples. Only its spectrum and its channel power can be measured.</source>
        <translation>%1 enthält Spektrum-Sweeps und keine Samples. Nur Spektrum und Kanalleistung lassen sich messen.</translation>
    </message>
    <message>
        <source>The channel and the selection hold no level. The sweeps cover %1 to %2, and last %3.</source>
        <translation>Kanal und Auswahl enthalten keinen Pegel. Die Sweeps reichen von %1 bis %2 und dauern %3.</translation>
    </message>
    <message>
        <source>The file holds %1 streams (%2). The first is measured.</source>
        <translation>Die Datei enthält %1 Streams (%2). Der erste wird gemessen.</translation>
    </message>
    <message>
        <source>The samples are real, and not IQ. Each signal shows on both sides of the centre, with half its power on each.</source>
        <translation>Die Samples sind reell, nicht IQ. Jedes Signal erscheint beiderseits der Mitte, jeweils mit halber Leistung.</translation>
    </message>
    <message>
        <source>The array has too many rows to be channels, so they are measured one after another.</source>
        <translation>Das Array hat zu viele Zeilen, als dass es Kanäle sein könnten; sie werden daher nacheinander gemessen.</translation>
    </message>
    <message>
        <source>The header fails its checksum, so its rate and centre may be wrong.</source>
        <translation>Die Prüfsumme des Headers stimmt nicht, daher können Rate und Mitte falsch sein.</translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged or cut short. What follows it is left out.</source>
        <translation>Der Header bei Byte %1 ist beschädigt oder abgeschnitten. Was folgt, wird ausgelassen.</translation>
    </message>
    <message>
        <source>The sample rate changes after %1 samples. The rest is left out.</source>
        <translation>Die Abtastrate ändert sich nach %1 Samples. Der Rest wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short (%2). Only what could be unpacked is measured, and its checksum is not confirmed.</source>
        <translation>%1 ist beschädigt oder abgeschnitten (%2). Gemessen wird nur, was sich entpacken ließ, und die Prüfsumme ist nicht bestätigt.</translation>
    </message>
    <message>
        <source>%1 is no recording that can be read, and is left out.</source>
        <translation>%1 ist keine lesbare Aufnahme und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, but are measured as if they were.</source>
        <translation>Die Zeilen haben keine gleichen Zeitabstände, werden aber so gemessen, als hätten sie sie.</translation>
    </message>
    <message>
        <source>%1 has %2 samples here, which is too short to say anything of fading.</source>
        <translation>%1 hat hier %2 Samples, zu wenig für eine Aussage über Fading.</translation>
    </message>
    <message>
        <source>%1 has no bursts here to take levels from.</source>
        <translation>%1 hat hier keine Bursts, aus denen sich Pegel gewinnen ließen.</translation>
    </message>
    <message>
        <source>The record is too short to tell the kind of fading: it is worth about %1 independent samples, and %2 are needed, or some 40 wavelengths of travel.</source>
        <translation>Die Messung ist zu kurz, um die Art des Fadings zu bestimmen: Sie entspricht etwa %1 unabhängigen Werten; nötig sind %2 oder rund 40 Wellenlängen Weg.</translation>
    </message>
    <message>
        <source>The record&apos;s rate of %1 a second is too slow to follow fast fading, so it gives no Doppler, crossing rate or fade duration. They need 6 samples a wavelength.</source>
        <translation>Die Rate der Messung von %1 pro Sekunde ist zu niedrig, um schnellem Fading zu folgen, und liefert daher weder Doppler noch Einbruchrate oder Einbruchdauer. Dafür sind 6 Werte je Wellenlänge nötig.</translation>
    </message>
    <message>
        <source>The levels come at too uneven times for a Doppler, a crossing rate or a fade duration.</source>
        <translation>Die Pegel kommen zu unregelmäßig für Doppler, Einbruchrate oder Einbruchdauer.</translation>
    </message>
    <message>
        <source>The table has no times, so it gives no Doppler, crossing rate or fade duration. Give its rate, or for distances the speed.</source>
        <translation>Die Tabelle hat keine Zeiten und liefert daher weder Doppler noch Einbruchrate oder Einbruchdauer. Geben Sie ihre Rate an oder bei Entfernungen die Geschwindigkeit.</translation>
    </message>
    <message>
        <source>No model fits well: the best misses the distribution by up to %1 % of the time.</source>
        <translation>Kein Modell passt gut: Das beste verfehlt die Verteilung um bis zu %1 % der Zeit.</translation>
    </message>
    <message>
        <source>The signal is only about %1 dB over the noise, which fills its fades.</source>
        <translation>Das Signal liegt nur etwa %1 dB über dem Rauschen, das seine Einbrüche auffüllt.</translation>
    </message>
    <message>
        <source>Only the first %1 are measured. Select another stretch to see the rest.</source>
        <translation>Nur die ersten %1 werden gemessen. Wählen Sie einen anderen Abschnitt, um den Rest zu sehen.</translation>
    </message>
    <message>
        <source>Only the last %1 of the stream are measured. Record it to measure all.</source>
        <translation>Nur die letzten %1 des Streams werden gemessen. Nehmen Sie ihn auf, um alles zu messen.</translation>
    </message>
    <message>
        <source>The levels are those of %1 bursts. They count as one transmitter’s, at one power, and bursts that were lost in a fade are missing.</source>
        <translation>Die Pegel stammen von %1 Bursts. Sie gelten als die eines Senders mit fester Leistung, und in einem Einbruch verlorene Bursts fehlen.</translation>
    </message>
    <message>
        <source>No signal stands above the floor. Noise has a Rayleigh envelope with no fading at all. For a weak carrier, choose a channel around it.</source>
        <translation>Kein Signal ragt über das Grundrauschen. Rauschen hat auch ganz ohne Fading eine Rayleigh-Hüllkurve. Legen Sie bei einem schwachen Träger einen Kanal um ihn.</translation>
    </message>
    <message>
        <source>The strongest signal is too near the noise for its fading to show.</source>
        <translation>Das stärkste Signal liegt zu nah am Rauschen, als dass sich sein Fading zeigte.</translation>
    </message>
    <message>
        <source>The signal is wider than a Doppler spread, and its mean power shows no fading. OFDM has a Rayleigh envelope with no fading at all.</source>
        <translation>Das Signal ist breiter als ein Doppler-Spread, und seine mittlere Leistung zeigt kein Fading. OFDM hat auch ganz ohne Fading eine Rayleigh-Hüllkurve.</translation>
    </message>
    <message>
        <source>The level is steady, and the frequency or the phase is modulated.</source>
        <translation>Der Pegel ist konstant, und die Frequenz oder die Phase ist moduliert.</translation>
    </message>
    <message>
        <source>The signal is switched on and off, and its pauses are no fades.</source>
        <translation>Das Signal wird ein- und ausgeschaltet, und seine Pausen sind keine Einbrüche.</translation>
    </message>
    <message>
        <source>The envelope changes in time with symbols or a tone, and its mean shows no fading.</source>
        <translation>Die Hüllkurve ändert sich im Takt von Symbolen oder eines Tons, und ihr Mittel zeigt kein Fading.</translation>
    </message>
    <message>
        <source>The signal comes in bursts, and its pauses are no fades. Their levels could show fading, but %1 are too few.</source>
        <translation>Das Signal kommt in Bursts, und seine Pausen sind keine Einbrüche. Die Burst-Pegel könnten Fading zeigen, doch %1 sind zu wenige.</translation>
    </message>
    <message>
        <source>The signal comes in bursts whose levels follow no model of fading. They may be from several transmitters.</source>
        <translation>Das Signal kommt in Bursts, deren Pegel keinem Fading-Modell folgen. Sie stammen vielleicht von mehreren Sendern.</translation>
    </message>
    <message>
        <source>%1 is no sequence. Write zc:LENGTH:ROOT, with a length from 31 to 65536, or pn:ORDER, with an order from 5 to 16.</source>
        <translation>%1 ist keine Sequenz. Schreiben Sie zc:LENGTH:ROOT mit einer Länge von 31 bis 65536 oder pn:ORDER mit einer Ordnung von 5 bis 16.</translation>
    </message>
    <message>
        <source>A Zadoff-Chu root must share no factor with the length, as %1 does with %2.</source>
        <translation>Eine Zadoff-Chu-Wurzel muss teilerfremd zur Länge sein; %1 und %2 sind es nicht.</translation>
    </message>
    <message>
        <source>The reference %1 is at %2, and the signal at %3. Resample one of them.</source>
        <translation>Die Referenz %1 hat %2, das Signal aber %3. Tasten Sie eines von beiden um.</translation>
    </message>
    <message>
        <source>The reference %1 has over %2 samples. Cut it to one period.</source>
        <translation>Die Referenz %1 hat über %2 Samples. Kürzen Sie sie auf eine Periode.</translation>
    </message>
    <message>
        <source>The reference fills no band, so it cannot show delays.</source>
        <translation>Die Referenz füllt kein Band und kann daher keine Laufzeiten zeigen.</translation>
    </message>
    <message>
        <source>The reference is not in the signal. Check its length and its root, and that it is sent without pauses at the recording’s sample rate.</source>
        <translation>Die Referenz ist nicht im Signal enthalten. Prüfen Sie Länge und Wurzel und ob sie ohne Pausen mit der Abtastrate der Aufnahme gesendet wird.</translation>
    </message>
    <message>
        <source>The echoes fill the reference’s whole period. Use a longer one.</source>
        <translation>Die Echos füllen die ganze Periode der Referenz. Verwenden Sie eine längere.</translation>
    </message>
    <message>
        <source>The signal holds %1 periods of the reference, and 4 are needed.</source>
        <translation>Das Signal enthält %1 Perioden der Referenz; nötig sind 4.</translation>
    </message>
    <message>
        <source>The signal reaches %1 from the centre, so the sample rate must be over %2.</source>
        <translation>Das Signal reicht bis %1 von der Mitte, daher muss die Abtastrate über %2 liegen.</translation>
    </message>
    <message>
        <source>At this sample rate the signal must be at least %1 wide.</source>
        <translation>Bei dieser Abtastrate muss das Signal mindestens %1 breit sein.</translation>
    </message>
    <message>
        <source>A burst must be shorter than its period, and at least 16 samples long.</source>
        <translation>Ein Burst muss kürzer als seine Periode und mindestens 16 Samples lang sein.</translation>
    </message>
    <message>
        <source>A tap is delayed by over %1. A delay with no unit is in seconds.</source>
        <translation>Ein Tap ist um mehr als %1 verzögert. Eine Verzögerung ohne Einheit gilt in Sekunden.</translation>
    </message>
    <message>
        <source>%1 is not 1 to 64 taps. Write them as DELAY:DB, such as 0:0,100ns:-13.8, or in a table with the columns delay_ns and power_db.</source>
        <translation>%1 ergibt nicht 1 bis 64 Taps. Schreiben Sie sie als DELAY:DB, etwa 0:0,100ns:-13.8, oder in eine Tabelle mit den Spalten delay_ns und power_db.</translation>
    </message>
    <message>
        <source>%1 is no profile and no file. The profiles are %2.</source>
        <translation>%1 ist weder ein Profil noch eine Datei. Die Profile sind %2.</translation>
    </message>
    <message>
        <source>The signal is a recording, and none is named.</source>
        <translation>Das Signal soll eine Aufnahme sein, doch es ist keine angegeben.</translation>
    </message>
    <message>
        <source>The fading “%1” does not go with these taps or this K factor.</source>
        <translation>Das Fading „%1“ passt nicht zu diesen Taps oder diesem K-Faktor.</translation>
    </message>
    <message>
        <source>%1 is of a type that cannot be written. End the name in .sigmf-meta, .cf32, .cs16, .cs8 or .cu8.</source>
        <translation>%1 hat einen Typ, der sich nicht schreiben lässt. Der Name muss auf .sigmf-meta, .cf32, .cs16, .cs8 oder .cu8 enden.</translation>
    </message>
    <message>
        <source>%1 would take %2 GB, and its disk has %3 GB free.</source>
        <translation>%1 würde %2 GB belegen, auf dem Datenträger sind aber nur %3 GB frei.</translation>
    </message>
    <message>
        <source>%1 samples are clipped. Lower the level.</source>
        <translation>%1 Samples sind übersteuert. Senken Sie den Pegel.</translation>
    </message>
    <message>
        <source>%1 is over %2 MiB, the limit for a log. Split it.</source>
        <translation>%1 ist größer als %2 MiB, die Grenze für ein Log. Teilen Sie es auf.</translation>
    </message>
    <message>
        <source>%1 holds no column of levels. It needs rows such as “0.001,-71.5”.</source>
        <translation>%1 enthält keine Pegelspalte. Nötig sind Zeilen wie „0.001,-71.5“.</translation>
    </message>
    <message>
        <source>%1 does not say which column holds the level. Choose one of: %2.</source>
        <translation>%1 gibt nicht an, welche Spalte den Pegel enthält. Wählen Sie eine von: %2.</translation>
    </message>
    <message>
        <source>%1 has no column “%2”. Choose one of: %3.</source>
        <translation>%1 hat keine Spalte „%2“. Wählen Sie eine von: %3.</translation>
    </message>
    <message>
        <source>%1 rows have no time or no level, and are left out. The first is line %2.</source>
        <translation>%1 Zeilen haben keine Zeit oder keinen Pegel und werden ausgelassen. Die erste ist Zeile %2.</translation>
    </message>
    <message>
        <source>The column “%1” names no unit, and is taken as linear power.</source>
        <translation>Die Spalte „%1“ nennt keine Einheit und wird als lineare Leistung gelesen.</translation>
    </message>
    <message>
        <source>The column “%1” names no unit, and is taken as decibels.</source>
        <translation>Die Spalte „%1“ nennt keine Einheit und wird als Dezibel gelesen.</translation>
    </message>
    <message>
        <source>A matrix has at most %1 cells and %2 pairs. Take one region at a time.</source>
        <translation>Eine Matrix hat höchstens %1 Zellen und %2 Paare. Nehmen Sie jeweils eine Region.</translation>
    </message>
    <message>
        <source>A square of %1 cells is too large to write; the most is %2. Export the pairs as CSV, or choose one carrier.</source>
        <translation>Eine quadratische Matrix mit %1 Zellen ist zu groß zum Schreiben; höchstens %2 sind möglich. Exportieren Sie die Paare als CSV oder wählen Sie einen Träger.</translation>
    </message>
    <message>
        <source>%1 holds no pair of cells with a value.</source>
        <translation>%1 enthält kein Zellpaar mit einem Wert.</translation>
    </message>
    <message>
        <source>%1 makes a matrix by itself. Only logs can be joined with other files.</source>
        <translation>%1 ergibt allein eine Matrix. Nur Logs lassen sich mit anderen Dateien verbinden.</translation>
    </message>
    <message>
        <source>This source has no measure “%1”. It has: %2.</source>
        <translation>Diese Quelle hat kein Maß „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>There is no carrier %1. There are: %2.</source>
        <translation>Es gibt keinen Träger %1. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>No sample has a named neighbour on its serving cell’s carrier, so there are no pairs. That takes a scanner’s log, or a phone’s with neighbours.</source>
        <translation>Kein Messpunkt hat einen benannten Nachbarn auf dem Träger seiner versorgenden Zelle, daher gibt es keine Paare. Dazu braucht es das Log eines Scanners oder eines Telefons mit Nachbarzellen.</translation>
    </message>
    <message>
        <source>Cells found: %1. A pair takes two on one carrier.</source>
        <translation>Gefundene Zellen: %1. Ein Paar erfordert zwei auf einem Träger.</translation>
    </message>
    <message>
        <source>The log names no carriers, so all its cells are taken to share one.</source>
        <translation>Das Log nennt keine Träger, daher wird für alle Zellen derselbe angenommen.</translation>
    </message>
    <message>
        <source>The table does not say what its values are, so they are read as “%1”. Choose the measure if they are another.</source>
        <translation>Die Tabelle gibt nicht an, was ihre Werte sind, daher werden sie als „%1“ gelesen. Wählen Sie das Maß, falls es ein anderes ist.</translation>
    </message>
    <message>
        <source>The table has no mean and deviation, so its probabilities stay at its own threshold.</source>
        <translation>Die Tabelle hat weder Mittel noch Streuung, daher gelten ihre Wahrscheinlichkeiten weiter für ihre eigene Schwelle.</translation>
    </message>
    <message>
        <source>%1: rows that repeat an earlier pair, or pair a cell with itself, are left out: %2.</source>
        <translation>%1: Zeilen, die ein früheres Paar wiederholen oder eine Zelle mit sich selbst paaren, werden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1: values that cannot be read, or are of a second threshold, are left out: %2, the first in line %3.</source>
        <translation>%1: Werte, die unlesbar sind oder zu einer zweiten Schwelle gehören, werden ausgelassen: %2, der erste in Zeile %3.</translation>
    </message>
    <message>
        <source>%1: probabilities below 0 or above 100 % are left out: %2.</source>
        <translation>%1: Wahrscheinlichkeiten unter 0 oder über 100 % werden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1 of %2 cells are not among the sites, so their PCIs and places are not known.</source>
        <translation>%1 von %2 Zellen fehlen unter den Standorten, daher sind ihre PCIs und Orte unbekannt.</translation>
    </message>
    <message>
        <source>%1 rounds take %2 frames, and a report period has at most 255. Take %3 rounds or fewer.</source>
        <translation>%1 Runden brauchen %2 Frames, eine Report-Periode hat aber höchstens 255. Nehmen Sie höchstens %3 Runden.</translation>
    </message>
    <message>
        <source>%1 needs the columns x_m and y_m, and may have name, kind, power_dbm, azimuth_deg and parent. It has: %2.</source>
        <translation>%1 braucht die Spalten x_m und y_m und darf name, kind, power_dbm, azimuth_deg und parent haben. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>%1, line %2: “%4” is no value for %3. Places are in metres with no mark for thousands, powers in dBm, azimuths in degrees, and a kind is base or relay.</source>
        <translation>%1, Zeile %2: „%4“ ist kein Wert für %3. Orte stehen in Metern ohne Tausendertrennzeichen, Leistungen in dBm, Azimute in Grad, und kind ist base oder relay.</translation>
    </message>
    <message>
        <source>%1: a network has 2 to %2 stations, within %3 of the first, and each within ±%4 dBm.</source>
        <translation>%1: Ein Netz hat 2 bis %2 Stationen, höchstens %3 von der ersten entfernt und jede innerhalb von ±%4 dBm.</translation>
    </message>
    <message>
        <source>%2: two stations are named “%1”. Rename one.</source>
        <translation>%2: Zwei Stationen heißen „%1“. Benennen Sie eine um.</translation>
    </message>
    <message>
        <source>There is no station named “%1”.</source>
        <translation>Es gibt keine Station namens „%1“.</translation>
    </message>
    <message>
        <source>%1 has relays, but no base station. Give one the kind “base”.</source>
        <translation>%1 hat Relais, aber keine Basisstation. Setzen Sie bei einer Station kind auf „base“.</translation>
    </message>
    <message>
        <source>%1: the parents of %2 go round in a circle, and reach no base station.</source>
        <translation>%1: Die übergeordneten Stationen von %2 bilden einen Kreis und erreichen keine Basisstation.</translation>
    </message>
    <message>
        <source>Stations are up to %1 apart, and the cyclic prefix covers %2. Between those further apart, levels read low.</source>
        <translation>Die Stationen liegen bis zu %1 auseinander, das zyklische Präfix deckt %2 ab. Zwischen weiter entfernten werden die Pegel zu niedrig gemessen.</translation>
    </message>
    <message>
        <source>%1 has another sample rate than its plan’s %2.</source>
        <translation>%1 hat eine andere Abtastrate als die %2 des Plans.</translation>
    </message>
    <message>
        <source>%1 is not calibrated, and a path gain needs its levels in dBm.</source>
        <translation>%1 ist nicht kalibriert, und ein Pfadgewinn erfordert Pegel in dBm.</translation>
    </message>
    <message>
        <source>%1 has no recording or report of any station of the plan. Recordings are named station-000.sigmf-meta and so on.</source>
        <translation>%1 enthält von keiner Station des Plans eine Aufnahme oder einen Report. Aufnahmen heißen station-000.sigmf-meta usw.</translation>
    </message>
    <message>
        <source>Stations with no recording or report: %1, such as %2. What only they heard is not measured.</source>
        <translation>Stationen ohne Aufnahme oder Report: %1, etwa %2. Was nur sie gehört haben, wird nicht gemessen.</translation>
    </message>
    <message>
        <source>%1 slots are missing or damaged in the recordings, and are left out.</source>
        <translation>%1 Slots fehlen in den Aufnahmen oder sind beschädigt und werden ausgelassen.</translation>
    </message>
    <message>
        <source>%1 reports have the highest RSSI code, so those signals may be stronger than −20 dBm.</source>
        <translation>%1 Reports haben den höchsten RSSI-Code, daher können diese Signale stärker als −20 dBm sein.</translation>
    </message>
    <message>
        <source>At byte offset %1: a byte is two hexadecimal digits, such as 24 or 0A.</source>
        <translation>Bei Byte-Offset %1: Ein Byte besteht aus zwei Hexadezimalziffern, etwa 24 oder 0A.</translation>
    </message>
    <message>
        <source>At byte offset %1: the message or its group ends where a type or a length belongs.</source>
        <translation>Bei Byte-Offset %1: Die Nachricht oder ihre Gruppe endet, wo ein Typ oder eine Länge stehen müsste.</translation>
    </message>
    <message>
        <source>At byte offset %1: a message is no longer than this.</source>
        <translation>Bei Byte-Offset %1: Länger darf eine Nachricht nicht sein.</translation>
    </message>
    <message>
        <source>At byte offset %1: type %2 is neither REP-REQ (36) nor REP-RSP (37).</source>
        <translation>Bei Byte-Offset %1: Typ %2 ist weder REP-REQ (36) noch REP-RSP (37).</translation>
    </message>
    <message>
        <source>At byte offset %1: a long length takes 1 to 4 bytes, and this one says %2.</source>
        <translation>Bei Byte-Offset %1: Ein langes Längenfeld hat 1 bis 4 Bytes, dieses gibt %2 an.</translation>
    </message>
    <message>
        <source>At byte offset %1: the length is %2, but the bytes left are %3.</source>
        <translation>Bei Byte-Offset %1: Die Länge ist %2, doch es bleiben %3 Bytes.</translation>
    </message>
    <message>
        <source>At byte offset %1: element 1.%2 has one byte, and its length says %3.</source>
        <translation>Bei Byte-Offset %1: Element 1.%2 hat ein Byte, seine Länge gibt aber %3 an.</translation>
    </message>
    <message>
        <source>At byte offset %1: element %2 comes a second time.</source>
        <translation>Bei Byte-Offset %1: Element %2 kommt ein zweites Mal vor.</translation>
    </message>
    <message>
        <source>At byte offset %1: element 1.%2 has a reserved bit set.</source>
        <translation>Bei Byte-Offset %1: In Element 1.%2 ist ein reserviertes Bit gesetzt.</translation>
    </message>
    <message>
        <source>At byte offset %1: code %2 is reserved. The highest is %3.</source>
        <translation>Bei Byte-Offset %1: Code %2 ist reserviert. Der höchste ist %3.</translation>
    </message>
    <message>
        <source>At byte offset %1: this report is of %2 signals, and the other of %3.</source>
        <translation>Bei Byte-Offset %1: Dieser Report umfasst %2 Signale, der andere %3.</translation>
    </message>
    <message>
        <source>At byte offset %1: element %2 is not of sounding, and is passed over.</source>
        <translation>Bei Byte-Offset %1: Element %2 gehört nicht zum Sounding und wird übergangen.</translation>
    </message>
    <message>
        <source>%1 reports %2 signals, but in this plan it hears %3.</source>
        <translation>%1 meldet %2 Signale, hört in diesem Plan aber %3.</translation>
    </message>
    <message>
        <source>Each station has one row, with its REP-RSP.</source>
        <translation>Jede Station hat eine Zeile mit ihrem REP-RSP.</translation>
    </message>
    <message>
        <source>%1 is no address. Write it as HOST:PORT, such as 127.0.0.1:1234.</source>
        <translation>%1 ist keine Adresse. Schreiben Sie sie als HOST:PORT, etwa 127.0.0.1:1234.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2. Check that the server runs, and its address and port.</source>
        <translation>%1 ist nicht erreichbar: %2. Prüfen Sie, ob der Server läuft, sowie Adresse und Port.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: the connection is refused or gets no answer. Start the flowgraph first, and check its address and port.</source>
        <translation>%1 ist nicht erreichbar: Die Verbindung wird abgelehnt oder bleibt ohne Antwort. Starten Sie zuerst den Flowgraph und prüfen Sie Adresse und Port.</translation>
    </message>
    <message>
        <source>%1 gave a wrong greeting: it is no %2 server. Check the port.</source>
        <translation>%1 hat eine falsche Begrüßung gesendet: Es ist kein %2-Server. Prüfen Sie den Port.</translation>
    </message>
    <message>
        <source>%1 gave no greeting. It is no %2 server, or another program is using it.</source>
        <translation>%1 hat keine Begrüßung gesendet. Es ist kein %2-Server, oder ein anderes Programm verwendet ihn.</translation>
    </message>
    <message>
        <source>Radio lost: %1 closed the connection. Check the server and its radio.</source>
        <translation>Empfänger getrennt: %1 hat die Verbindung geschlossen. Prüfen Sie den Server und seinen Empfänger.</translation>
    </message>
    <message>
        <source>%1 sent a message of %2 bytes that does not hold whole %3 samples. Give the sample format that it sends.</source>
        <translation>%1 hat eine Nachricht von %2 Bytes gesendet, die keine ganze Zahl von %3-Samples enthält. Geben Sie das gesendete Sample-Format an.</translation>
    </message>
    <message>
        <source>Standard input is a terminal. Pipe samples into it, as from “rtl_sdr -”.</source>
        <translation>Die Standardeingabe ist ein Terminal. Leiten Sie Samples per Pipe hinein, etwa aus „rtl_sdr -“.</translation>
    </message>
    <message>
        <source>Standard input does not say its sample format, so it has to be given: cu8 from rtl_sdr, cs8 from hackrf_transfer.</source>
        <translation>Die Standardeingabe nennt ihr Sample-Format nicht, es muss daher angegeben werden: cu8 bei rtl_sdr, cs8 bei hackrf_transfer.</translation>
    </message>
    <message>
        <source>%1: the stream does not say its sample rate, so it has to be given.</source>
        <translation>%1: Der Stream nennt seine Abtastrate nicht, sie muss daher angegeben werden.</translation>
    </message>
    <message>
        <source>%1 ended before it gave any samples to use.</source>
        <translation>%1 endete, bevor verwendbare Samples kamen.</translation>
    </message>
    <message>
        <source>%1: no such radio was found. Check its cable, that its SoapySDR module is installed, and that no other program is using it.</source>
        <translation>%1: Kein solcher Empfänger gefunden. Prüfen Sie sein Kabel, ob sein SoapySDR-Modul installiert ist und dass kein anderes Programm ihn verwendet.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check that no other program is using it.</source>
        <translation>%1 lässt sich nicht öffnen: %2. Stellen Sie sicher, dass kein anderes Programm das Gerät verwendet.</translation>
    </message>
    <message>
        <source>Radio lost: %1 failed (%2). Check its cable and its power.</source>
        <translation>Empfänger getrennt: %1 ist ausgefallen (%2). Prüfen Sie Kabel und Stromversorgung.</translation>
    </message>
    <message>
        <source>Radio lost: %1 has stalled, and sent nothing for %2. Check its cable, or its server.</source>
        <translation>Empfänger getrennt: %1 stockt und hat %2 lang nichts gesendet. Prüfen Sie sein Kabel oder seinen Server.</translation>
    </message>
    <message>
        <source>%1 has no setting “%2”.</source>
        <translation>%1 hat keine Einstellung „%2“.</translation>
    </message>
    <message>
        <source>%1 cannot be set to %2. It offers %3.</source>
        <translation>%1 lässt sich nicht auf %2 einstellen. Möglich: %3.</translation>
    </message>
    <message>
        <source>%1 refused the setting: %2.</source>
        <translation>%1 hat die Einstellung abgelehnt: %2.</translation>
    </message>
    <message>
        <source>%1 sends %2 samples, and no other format can be chosen.</source>
        <translation>%1 sendet %2-Samples; ein anderes Format ist nicht wählbar.</translation>
    </message>
    <message>
        <source>The level never reached the trigger, so nothing was recorded. The highest, over 64 samples, was %1.</source>
        <translation>Der Pegel hat die Triggerschwelle nie erreicht, daher wurde nichts aufgenommen. Der höchste, über 64 Samples, war %1.</translation>
    </message>
    <message>
        <source>At this sample rate, at most %1 can be kept from before the trigger.</source>
        <translation>Bei dieser Abtastrate sind höchstens %1 Vorlauf vor dem Trigger möglich.</translation>
    </message>
    <message>
        <source>%1 exists, and is not a log that this one can be added to. Choose another name.</source>
        <translation>%1 existiert und ist kein Log, an das sich dieses anhängen lässt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>A calibration needs a known centre and a fixed gain. Set both, with the AGC off.</source>
        <translation>Eine Kalibrierung erfordert eine bekannte Mittenfrequenz und eine feste Verstärkung. Stellen Sie beide ein, bei ausgeschalteter AGC.</translation>
    </message>
    <message>
        <source>No tone stands 20 dB above all else near it. Feed a plain carrier a little to one side of the centre.</source>
        <translation>Kein Ton liegt 20 dB über seiner Umgebung. Speisen Sie einen reinen Träger etwas neben der Mitte ein.</translation>
    </message>
    <message>
        <source>The tone’s level varies by %1 dB. Feed it by cable, with no modulation.</source>
        <translation>Der Pegel des Tons schwankt um %1 dB. Speisen Sie ihn per Kabel und ohne Modulation ein.</translation>
    </message>
    <message>
        <source>The tone is clipping, so it reads low. Reduce its level or the gain.</source>
        <translation>Der Ton übersteuert und wird daher zu niedrig gemessen. Senken Sie seinen Pegel oder die Verstärkung.</translation>
    </message>
    <message>
        <source>%1 samples were lost (gaps: %2). The figures leave the gaps out. A lower sample rate may help.</source>
        <translation>%1 Samples gingen verloren (Lücken: %2). Die Messwerte lassen die Lücken aus. Eine niedrigere Abtastrate kann helfen.</translation>
    </message>
    <message>
        <source>About %1 samples were lost, by the clock (gaps: %2). The figures leave the gaps out.</source>
        <translation>Laut Uhr gingen etwa %1 Samples verloren (Lücken: %2). Die Messwerte lassen die Lücken aus.</translation>
    </message>
    <message>
        <source>The stream is %1 behind the clock. Samples are held up or lost on the way, in places that the source does not tell; or its sample rate is lower than stated.</source>
        <translation>Der Stream liegt %1 hinter der Uhr. Samples werden unterwegs aufgehalten oder gehen verloren, an Stellen, die die Quelle nicht nennt; oder seine Abtastrate ist niedriger als angegeben.</translation>
    </message>
    <message>
        <source>The stream is %1 ahead of the clock. If it comes from a radio, its sample rate is higher than stated, and times and frequencies are wrong.</source>
        <translation>Der Stream ist der Uhr um %1 voraus. Kommt er von einem Empfänger, ist seine Abtastrate höher als angegeben, und Zeiten und Frequenzen sind falsch.</translation>
    </message>
    <message>
        <source>The sender changed its tuning (changes: %1). The figures are of the last one alone.</source>
        <translation>Die Gegenstelle hat ihre Abstimmung geändert (Änderungen: %1). Die Messwerte gelten nur für die letzte.</translation>
    </message>
    <message>
        <source>The AGC is on, so the gain follows the signal and levels cannot be compared or calibrated. Set a gain.</source>
        <translation>Die AGC ist an, die Verstärkung folgt also dem Signal, und Pegel lassen sich weder vergleichen noch kalibrieren. Stellen Sie eine Verstärkung ein.</translation>
    </message>
    <message>
        <source>The calibration table is for “%1”, and this radio is “%2”.</source>
        <translation>Die Kalibriertabelle gilt für „%1“, dieser Empfänger ist aber „%2“.</translation>
    </message>
    <message>
        <source>The radio runs at %1, where %2 was asked for.</source>
        <translation>Der Empfänger läuft mit %1, verlangt war %2.</translation>
    </message>
    <message>
        <source>%1 lies outside the tuner’s range. The server does not say whether it got there.</source>
        <translation>%1 liegt außerhalb des Tuner-Bereichs. Der Server meldet nicht, ob die Abstimmung gelungen ist.</translation>
    </message>
    <message>
        <source>The burst search could not keep up, and left out %1. All other figures hold every sample. Choose a channel, or a lower sample rate.</source>
        <translation>Die Burst-Suche kam nicht nach und hat %1 ausgelassen. Alle anderen Messwerte enthalten jedes Sample. Wählen Sie einen Kanal oder eine niedrigere Abtastrate.</translation>
    </message>
    <message>
        <source>Only the last %1 bursts are listed.</source>
        <translation>Nur die letzten %1 Bursts sind aufgeführt.</translation>
    </message>
    <message>
        <source>gpsd at %1 gives no position, so those columns are empty.</source>
        <translation>gpsd unter %1 liefert keine Position, daher sind diese Spalten leer.</translation>
    </message>
    <message>
        <source>%1: no such file. Check the name and the folder.</source>
        <translation>%1: Datei nicht gefunden. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2. Check its permissions and its disk.</source>
        <translation>%1 lässt sich nicht lesen: %2. Prüfen Sie Zugriffsrechte und Datenträger.</translation>
    </message>
    <message>
        <source>%1 is a folder or a device, not a file. Choose a recording.</source>
        <translation>%1 ist ein Ordner oder ein Gerät, keine Datei. Wählen Sie eine Aufnahme.</translation>
    </message>
    <message>
        <source>%1 is empty (0 bytes). Record or copy it again.</source>
        <translation>%1 ist leer (0 Bytes). Wiederholen Sie die Aufnahme oder das Kopieren.</translation>
    </message>
    <message>
        <source>%1 is truncated: it holds not one whole %2 sample. Record or copy it again.</source>
        <translation>%1 ist abgeschnitten: Die Datei enthält kein einziges ganzes %2-Sample. Wiederholen Sie die Aufnahme oder das Kopieren.</translation>
    </message>
    <message>
        <source>%1 is truncated: it ends inside its header, before any samples. Record or copy it again.</source>
        <translation>%1 ist abgeschnitten: Die Datei endet im Header, vor allen Samples. Wiederholen Sie die Aufnahme oder das Kopieren.</translation>
    </message>
    <message>
        <source>%1 became shorter while it was open. Open it again.</source>
        <translation>%1 wurde kürzer, während die Datei geöffnet war. Öffnen Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1: unknown format. It has no known header, and its name gives no sample type. If it holds raw IQ, give the format: cf32, cs16, cs8 or cu8.</source>
        <translation>%1: unbekanntes Format. Die Datei hat keinen bekannten Header, und ihr Name nennt keinen Sample-Typ. Enthält sie Roh-IQ, geben Sie das Format an: cf32, cs16, cs8 oder cu8.</translation>
    </message>
    <message>
        <source>%1: unknown format. It has no known header, and its name gives no sample type. Its bytes look like raw %2; if so, give that format.</source>
        <translation>%1: unbekanntes Format. Die Datei hat keinen bekannten Header, und ihr Name nennt keinen Sample-Typ. Ihre Bytes sehen nach rohem %2 aus; geben Sie in dem Fall dieses Format an.</translation>
    </message>
    <message>
        <source>%1 is in %2 format, which Fadescope does not read. Convert it to SigMF, WAV or raw IQ.</source>
        <translation>%1 hat das Format %2, das Fadescope nicht liest. Konvertieren Sie die Datei in SigMF, WAV oder Roh-IQ.</translation>
    </message>
    <message>
        <source>%1 holds samples of type %2, which Fadescope does not read. It takes integers of up to 32 bits, and floats of 32 or 64.</source>
        <translation>%1 enthält Samples vom Typ %2, den Fadescope nicht liest. Möglich sind Ganzzahlen bis 32 Bit und Gleitkommazahlen mit 32 oder 64.</translation>
    </message>
    <message>
        <source>%1: the sample rate is unknown. Neither the file nor its name gives it, so it has to be given.</source>
        <translation>%1: Die Abtastrate ist unbekannt. Weder die Datei noch ihr Name nennt sie, sie muss daher angegeben werden.</translation>
    </message>
    <message>
        <source>There is no demo named “%1”. The demos are: %2.</source>
        <translation>Es gibt keine Demo namens „%1“. Die Demos sind: %2.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, at: %2. Correct it, or copy it again.</source>
        <translation>%1 ist beschädigt oder unvollständig, bei: %2. Korrigieren Sie die Datei oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MiB, the limit for metadata. Check that it is the right file.</source>
        <translation>%1 ist größer als %2 MiB, die Grenze für Metadaten. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>%1: its samples should be in %2, which is missing. Keep both files in one folder.</source>
        <translation>%1: Die Samples müssten in %2 liegen, doch diese Datei fehlt. Halten Sie beide Dateien im selben Ordner.</translation>
    </message>
    <message>
        <source>%1 is metadata only: it comes with no samples to measure.</source>
        <translation>%1 besteht nur aus Metadaten: Es gibt keine Samples zu messen.</translation>
    </message>
    <message>
        <source>%1 names the data file “%2”, which is outside its folder. Only a plain file name is allowed there.</source>
        <translation>%1 nennt die Datendatei „%2“, die außerhalb des Ordners liegt. Dort ist nur ein einfacher Dateiname erlaubt.</translation>
    </message>
    <message>
        <source>%1 does not look like IQ: its channel count is %2, and IQ needs two. Record the baseband, not the demodulated audio.</source>
        <translation>%1 sieht nicht nach IQ aus: Die Kanalzahl ist %2, IQ braucht aber zwei. Nehmen Sie das Basisband auf, nicht das demodulierte Audio.</translation>
    </message>
    <message>
        <source>%1 has format version %2, which is newer than this Fadescope. Update Fadescope.</source>
        <translation>%1 hat die Formatversion %2, die neuer ist als dieses Fadescope. Aktualisieren Sie Fadescope.</translation>
    </message>
    <message>
        <source>%1: %2 samples a second is not a possible sample rate. Give the true one.</source>
        <translation>%1: %2 Samples pro Sekunde ist keine mögliche Abtastrate. Geben Sie die richtige an.</translation>
    </message>
    <message>
        <source>The FFT size must be an even number from %2 to %3, not %1.</source>
        <translation>Die FFT-Länge muss eine gerade Zahl von %2 bis %3 sein, nicht %1.</translation>
    </message>
    <message>
        <source>The overlap must be a fraction from 0 to 0.95, not %1.</source>
        <translation>Die Überlappung muss ein Anteil von 0 bis 0.95 sein, nicht %1.</translation>
    </message>
    <message>
        <source>α must be one of 1/16, 2/16 … 16/16, not %1.</source>
        <translation>α muss einer der Werte 1/16, 2/16 … 16/16 sein, nicht %1.</translation>
    </message>
    <message>
        <source>The ADC needs 1 to 32 bits, and a clip voltage and a resistance above zero.</source>
        <translation>Der ADC braucht 1 bis 32 Bit sowie eine Aussteuergrenze und einen Widerstand über null.</translation>
    </message>
    <message>
        <source>The gap that ends a burst cannot be negative.</source>
        <translation>Die Lücke, die einen Burst beendet, kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>The calibration table has no points.</source>
        <translation>Die Kalibriertabelle hat keine Punkte.</translation>
    </message>
    <message>
        <source>The calibration table depends on frequency, and the recording’s centre is unknown. Give the centre frequency.</source>
        <translation>Die Kalibriertabelle hängt von der Frequenz ab, und die Mitte der Aufnahme ist unbekannt. Geben Sie die Mittenfrequenz an.</translation>
    </message>
    <message>
        <source>The calibration table depends on gain. Give the gain that the recording was made with.</source>
        <translation>Die Kalibriertabelle hängt von der Verstärkung ab. Geben Sie die Verstärkung an, mit der aufgenommen wurde.</translation>
    </message>
    <message>
        <source>The channel from %1 to %2 does not fit the recording, which reaches %3 to each side of its centre. Give the channel as an offset and a width.</source>
        <translation>Der Kanal von %1 bis %2 passt nicht in die Aufnahme, die beiderseits ihrer Mitte %3 weit reicht. Geben Sie den Kanal als Offset und Breite an.</translation>
    </message>
    <message>
        <source>A channel of %1 cannot be filtered out of a recording only %2 long. Widen it to %3 or more.</source>
        <translation>Ein Kanal von %1 lässt sich aus einer nur %2 langen Aufnahme nicht herausfiltern. Verbreitern Sie ihn auf mindestens %3.</translation>
    </message>
    <message>
        <source>The selection that starts at %1 holds no samples. The recording is %2 long.</source>
        <translation>Die Auswahl ab %1 enthält keine Samples. Die Aufnahme ist %2 lang.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Check the folder and the free space.</source>
        <translation>%1 lässt sich nicht schreiben: %2. Prüfen Sie den Ordner und den freien Platz.</translation>
    </message>
    <message>
        <source>%1 is part of the open recording, and was not overwritten. Choose another name.</source>
        <translation>%1 gehört zur geöffneten Aufnahme und wurde nicht überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 exists, and was not overwritten. Choose another name.</source>
        <translation>%1 existiert und wurde nicht überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer threads.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Schließen Sie andere Programme oder verwenden Sie weniger Threads.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Ein unerwarteter Fehler ist aufgetreten: %1</translation>
    </message>
    <message>
        <source>Clipping: %1 samples (%2 %) are at the converter’s limit, so levels read low. Reduce the receiver’s gain.</source>
        <translation>Übersteuerung: %1 Samples (%2 %) liegen an der Grenze des Wandlers, daher werden Pegel zu niedrig gemessen. Senken Sie die Verstärkung des Empfängers.</translation>
    </message>
    <message>
        <source>Samples that are not a number, infinite or absurdly large were left out: %1.</source>
        <translation>Samples, die keine Zahl, unendlich oder absurd groß sind, wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The file ends in the middle of a sample, so it may be truncated. Bytes left out: %1.</source>
        <translation>Die Datei endet mitten in einem Sample und ist vielleicht abgeschnitten. Ausgelassene Bytes: %1.</translation>
    </message>
    <message>
        <source>The file is truncated: it holds %1 bytes of samples where it promises %2. What is there was measured.</source>
        <translation>Die Datei ist abgeschnitten: Sie enthält %1 Bytes an Samples statt der angekündigten %2. Das Vorhandene wurde gemessen.</translation>
    </message>
    <message>
        <source>The length in the file’s header is wrong. All of the samples in the file were read.</source>
        <translation>Die Länge im Header der Datei ist falsch. Alle Samples der Datei wurden gelesen.</translation>
    </message>
    <message>
        <source>This does not look like IQ: both channels hold the same signal, as in mono audio.</source>
        <translation>Das sieht nicht nach IQ aus: Beide Kanäle enthalten dasselbe Signal, wie bei Mono-Audio.</translation>
    </message>
    <message>
        <source>The recorder lost %1 samples. Times after a gap are early by that much.</source>
        <translation>Der Rekorder hat %1 Samples verloren. Zeiten nach einer Lücke sind um so viel zu früh.</translation>
    </message>
    <message>
        <source>The receiver’s centre, gain or antenna changed (changes: %1, the first at %2). All is measured as one, at the first centre. Select a stretch between changes to measure it at its own.</source>
        <translation>Mitte, Verstärkung oder Antenne des Empfängers haben sich geändert (Änderungen: %1, die erste bei %2). Alles wird als Ganzes bei der ersten Mitte gemessen. Wählen Sie einen Abschnitt zwischen Änderungen, um ihn bei seiner eigenen zu messen.</translation>
    </message>
    <message>
        <source>Annotations that are malformed or lie outside the recording were left out: %1.</source>
        <translation>Fehlerhafte oder außerhalb der Aufnahme liegende Annotationen wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>%1 % of the samples are impossible values. The file is probably not %2, and these figures then mean nothing.</source>
        <translation>%1 % der Samples sind unmögliche Werte. Die Datei ist wahrscheinlich nicht %2, und dann sind diese Messwerte bedeutungslos.</translation>
    </message>
    <message>
        <source>The absolute-mean RSSI holds for Gaussian signals only. On this one it is off by %1 dB.</source>
        <translation>Der Betragsmittel-RSSI gilt nur für gaußverteilte Signale. Bei diesem weicht er um %1 dB ab.</translation>
    </message>
    <message>
        <source>The samples (%1) are fewer than the FFT size (%2), so the resolution bandwidth is wider.</source>
        <translation>Die Zahl der Samples (%1) ist kleiner als die FFT-Länge (%2), daher ist die Auflösebandbreite größer.</translation>
    </message>
    <message>
        <source>A resolution bandwidth of %1 blurs this channel’s edges. RSSI holds, but channel power and the adjacent ratios may not. Use a larger FFT or a longer selection.</source>
        <translation>Eine Auflösebandbreite von %1 verwischt die Ränder dieses Kanals. Der RSSI stimmt, Kanalleistung und Nachbarkanalabstände aber vielleicht nicht. Verwenden Sie eine größere FFT oder eine längere Auswahl.</translation>
    </message>
    <message>
        <source>The spectrum’s floor is only the rounding of the samples, as beside a receiver’s filter. The noise density and the spectral CINR refer to it, not to the noise in the passband.</source>
        <translation>Das Grundrauschen des Spektrums ist nur die Rundung der Samples, wie neben dem Filter eines Empfängers. Rauschdichte und spektrales CINR beziehen sich darauf, nicht auf das Rauschen im Durchlassbereich.</translation>
    </message>
    <message>
        <source>The selection was cut at the end of the recording, at %1.</source>
        <translation>Die Auswahl wurde am Ende der Aufnahme abgeschnitten, bei %1.</translation>
    </message>
    <message>
        <source>The burst search stopped at its limit of %1 pulses, at %2. Select a later stretch to see the rest.</source>
        <translation>Die Burst-Suche hat an ihrer Grenze von %1 Pulsen angehalten, bei %2. Wählen Sie einen späteren Abschnitt, um den Rest zu sehen.</translation>
    </message>
    <message>
        <source>The recording holds only the stretches that a trigger caught, end to end. Its times and its mean level leave out what lay between them.</source>
        <translation>Die Aufnahme enthält nur die von einem Trigger erfassten Abschnitte, aneinandergereiht. Ihre Zeiten und ihr mittlerer Pegel lassen aus, was dazwischen lag.</translation>
    </message>
    <message>
        <source>%1 at a gain of %2 dB lies outside the calibration table, so levels are extrapolated.</source>
        <translation>%1 bei einer Verstärkung von %2 dB liegt außerhalb der Kalibriertabelle, daher werden die Pegel extrapoliert.</translation>
    </message>
    <message>
        <source>nothing stands above the floor: noise alone, or a signal that fills the band</source>
        <translation>nichts ragt über das Grundrauschen: nur Rauschen oder ein Signal, das das Band füllt</translation>
    </message>
    <message>
        <source>there are no bursts</source>
        <translation>es gibt keine Bursts</translation>
    </message>
    <message>
        <source>there is no noise between the bursts to compare them with</source>
        <translation>zwischen den Bursts gibt es kein Rauschen zum Vergleich</translation>
    </message>
    <message>
        <source>the signal fills the band, and leaves no floor beside it</source>
        <translation>das Signal füllt das Band und lässt daneben kein Grundrauschen frei</translation>
    </message>
    <message>
        <source>there is no signal of constant envelope and steady level</source>
        <translation>es gibt kein Signal mit konstanter Hüllkurve und stabilem Pegel</translation>
    </message>
    <message>
        <source>the noise is too small to measure</source>
        <translation>das Rauschen ist zu klein zum Messen</translation>
    </message>
    <message>
        <source>there are too few samples</source>
        <translation>es gibt zu wenige Samples</translation>
    </message>
    <message>
        <source>%1: a value is needed.</source>
        <translation>%1: Ein Wert ist erforderlich.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a value such as %3.</source>
        <translation>%1: „%2“ ist kein Wert wie %3.</translation>
    </message>
    <message>
        <source>%1: “%2” must be above zero.</source>
        <translation>%1: „%2“ muss größer als null sein.</translation>
    </message>
    <message>
        <source>%1: “%2” must be a whole number.</source>
        <translation>%1: „%2“ muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>%1: %2 must be above %3 and below %4.</source>
        <translation>%1: %2 muss über %3 und unter %4 liegen.</translation>
    </message>
    <message>
        <source>%1: %2 must be from %3 to %4.</source>
        <translation>%1: %2 muss im Bereich von %3 bis %4 liegen.</translation>
    </message>
    <message>
        <source>%1: “%2” is not one of %3.</source>
        <translation>%1: „%2“ ist keiner der Werte %3.</translation>
    </message>
    <message>
        <source>EARFCN: %1 lies in none of the bands that Fadescope knows.</source>
        <translation>EARFCN: %1 liegt in keinem Band, das Fadescope kennt.</translation>
    </message>
    <message>
        <source>%1: it must be colder than the hot source.</source>
        <translation>%1: Sie muss kälter als die heiße Quelle sein.</translation>
    </message>
    <message>
        <source>Open a recording or a live radio, or give a CINR.</source>
        <translation>Öffnen Sie eine Aufnahme oder einen Live-Empfänger oder geben Sie ein CINR an.</translation>
    </message>
    <message>
        <source>Open a capture of the receiver with a matched load on its input.</source>
        <translation>Öffnen Sie eine Aufnahme des Empfängers mit angepasstem Abschluss am Eingang.</translation>
    </message>
    <message>
        <source>The Y-factor needs two captures at one gain: one with the noise source on, and one with it off.</source>
        <translation>Der Y-Faktor erfordert zwei Aufnahmen bei gleicher Verstärkung: eine mit ein- und eine mit ausgeschalteter Rauschquelle.</translation>
    </message>
    <message>
        <source>%1 has no calibration, so its noise is known only in dBFS. Give the level of full scale, or measure by Y-factor.</source>
        <translation>%1 hat keine Kalibrierung, daher ist das Rauschen nur in dBFS bekannt. Geben Sie den Pegel der Vollaussteuerung an oder messen Sie per Y-Faktor.</translation>
    </message>
    <message>
        <source>%1 holds no noise to measure. Raise the gain, or record for longer.</source>
        <translation>%1 enthält kein messbares Rauschen. Erhöhen Sie die Verstärkung oder nehmen Sie länger auf.</translation>
    </message>
    <message>
        <source>The hot capture %1 is not clearly above the cold one %2: the difference is %3 dB. Check their order, the noise source, and that the AGC is off.</source>
        <translation>Die heiße Aufnahme %1 liegt nicht deutlich über der kalten %2: Die Differenz beträgt %3 dB. Prüfen Sie die Reihenfolge, die Rauschquelle und ob die AGC aus ist.</translation>
    </message>
    <message>
        <source>There is less noise than the source alone gives, which no receiver can do. Check the calibration, or the source’s ENR and temperature.</source>
        <translation>Das Rauschen ist geringer als das der Quelle allein, was kein Empfänger schafft. Prüfen Sie die Kalibrierung oder ENR und Temperatur der Quelle.</translation>
    </message>
    <message>
        <source>%1 is %2, and %3 holds %4. The answer is extrapolated.</source>
        <translation>%1 beträgt %2, %3 gilt aber nur %4. Das Ergebnis ist extrapoliert.</translation>
    </message>
    <message>
        <source>%1: %2 lies outside the distances for which %3 holds.</source>
        <translation>%1: %2 liegt außerhalb der Entfernungen, für die %3 gilt.</translation>
    </message>
    <message>
        <source>Hata gives no large-city correction between 200 and 400 MHz. The nearer one is used.</source>
        <translation>Hata gibt zwischen 200 und 400 MHz keine Großstadtkorrektur an. Die näher liegende wird verwendet.</translation>
    </message>
    <message>
        <source>COST-231 has no form for open areas. The answer is for a medium city, and so too high.</source>
        <translation>COST-231 hat keine Form für offenes Gelände. Das Ergebnis gilt für eine mittlere Stadt und ist daher zu hoch.</translation>
    </message>
    <message>
        <source>The antennas are too close for the model, which holds only in the far field.</source>
        <translation>Die Antennen stehen zu nah für das Modell, das nur im Fernfeld gilt.</translation>
    </message>
    <message>
        <source>The sensitivity is for %1, and the signal was measured over %2.</source>
        <translation>Die Empfindlichkeit gilt für %1, das Signal wurde aber über %2 gemessen.</translation>
    </message>
    <message>
        <source>%1 holds a signal as well as noise, which may raise the noise figure. Choose a quiet channel and stretch.</source>
        <translation>%1 enthält neben Rauschen auch ein Signal, was die Rauschzahl erhöhen kann. Wählen Sie einen ruhigen Kanal und Abschnitt.</translation>
    </message>
    <message>
        <source>The hot and the cold capture differ in frequency, rate or gain, so the Y-factor may be wrong.</source>
        <translation>Heiße und kalte Aufnahme unterscheiden sich in Frequenz, Rate oder Verstärkung, daher kann der Y-Faktor falsch sein.</translation>
    </message>
    <message>
        <source>The noise figure scatters by ±%1 dB. A longer capture, or a hotter source, makes it firmer.</source>
        <translation>Die Rauschzahl streut um ±%1 dB. Eine längere Aufnahme oder eine heißere Quelle macht sie genauer.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked (%2). Copy or save it again.</source>
        <translation>%1 lässt sich nicht entpacken (%2). Kopieren oder speichern Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 unpacks to over %2 MiB, or to over 10 000 files, which is the limit. Split it.</source>
        <translation>%1 ergibt entpackt über %2 MiB oder über 10 000 Dateien und überschreitet damit die Grenze. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
        <source>%1 is an old or an encrypted Excel file. Save it as .xlsx or CSV.</source>
        <translation>%1 ist eine alte oder verschlüsselte Excel-Datei. Speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 has a line of over %2 KiB, which is the limit. Is it a table?</source>
        <translation>%1 hat eine Zeile über der Grenze von %2 KiB. Ist es eine Tabelle?</translation>
    </message>
    <message>
        <source>%1 is in Nemo’s closed format. Export it from Nemo as .nmf or CSV.</source>
        <translation>%1 hat das geschlossene Nemo-Format. Exportieren Sie die Datei aus Nemo als .nmf oder CSV.</translation>
    </message>
    <message>
        <source>%1 is no table, Nemo log or track. Export it as CSV.</source>
        <translation>%1 ist weder Tabelle noch Nemo-Log noch Track. Exportieren Sie die Datei als CSV.</translation>
    </message>
    <message>
        <source>%1 has no column that is known to hold levels. Its columns are: %2.</source>
        <translation>%1 hat keine Spalte, die als Pegelspalte bekannt ist. Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>%1 holds positions but no levels. Open it together with a log.</source>
        <translation>%1 enthält Positionen, aber keine Pegel. Öffnen Sie die Datei zusammen mit einem Log.</translation>
    </message>
    <message>
        <source>%1 holds no measurements of GSM, UMTS or LTE.</source>
        <translation>%1 enthält keine Messungen von GSM, UMTS oder LTE.</translation>
    </message>
    <message>
        <source>%1 has no row with a level that can be read; %2 were skipped. Check line %3 against the header.</source>
        <translation>%1 hat keine Zeile mit lesbarem Pegel; %2 wurden übersprungen. Vergleichen Sie Zeile %3 mit der Kopfzeile.</translation>
    </message>
    <message>
        <source>No more than %1 logs open together.</source>
        <translation>Höchstens %1 Logs lassen sich zusammen öffnen.</translation>
    </message>
    <message>
        <source>%1 holds no position with a time.</source>
        <translation>%1 enthält keine Position mit Zeitangabe.</translation>
    </message>
    <message>
        <source>%1 holds no sites. It needs columns of latitude and longitude in degrees.</source>
        <translation>%1 enthält keine Standorte. Nötig sind Spalten für Breite und Länge in Grad.</translation>
    </message>
    <message>
        <source>These logs are no tables, so they have no columns to assign.</source>
        <translation>Diese Logs sind keine Tabellen und haben daher keine Spalten zum Zuordnen.</translation>
    </message>
    <message>
        <source>No sample passes the filters.</source>
        <translation>Kein Messpunkt passiert die Filter.</translation>
    </message>
    <message>
        <source>Bins of distance or of a grid need positions, and these samples have none. Bin by time.</source>
        <translation>Bins nach Strecke oder Raster erfordern Positionen, und diese Messpunkte haben keine. Bilden Sie Bins nach Zeit.</translation>
    </message>
    <message>
        <source>A comparison needs two different logs.</source>
        <translation>Ein Vergleich erfordert zwei verschiedene Logs.</translation>
    </message>
    <message>
        <source>No sample has a position, so there is nothing to put on a map. Export CSV, or add a track.</source>
        <translation>Kein Messpunkt hat eine Position, daher gibt es nichts für eine Karte. Exportieren Sie CSV oder fügen Sie einen Track hinzu.</translation>
    </message>
    <message>
        <source>%1 is neither an MBTiles file of pictures nor an http address with {z}, {x} and {y}.</source>
        <translation>%1 ist weder eine MBTiles-Datei mit Bildern noch eine http-Adresse mit {z}, {x} und {y}.</translation>
    </message>
    <message>
        <source>Some map tiles did not come: %1</source>
        <translation>Einige Kartenkacheln kamen nicht an: %1</translation>
    </message>
    <message>
        <source>%1: rows that cannot be read are left out: %2, the first in line %3.</source>
        <translation>%1: Unlesbare Zeilen werden ausgelassen: %2, die erste ist Zeile %3.</translation>
    </message>
    <message>
        <source>%1 is no log that can be read, and is left out.</source>
        <translation>%1 ist kein lesbares Log und wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1: the level is taken from “%2”, but “%3” could be it too.</source>
        <translation>%1: Der Pegel wird aus „%2“ gelesen, aber auch „%3“ käme infrage.</translation>
    </message>
    <message>
        <source>%1 has no header, and is read as you assigned a table of as many columns.</source>
        <translation>%1 hat keine Kopfzeile und wird so gelesen, wie Sie eine Tabelle mit ebenso vielen Spalten zugeordnet haben.</translation>
    </message>
    <message>
        <source>%1: “%2” is about %3, which is no level in dBm. It is shown as relative decibels.</source>
        <translation>%1: „%2“ liegt bei etwa %3, was kein Pegel in dBm ist. Die Werte werden als relative Dezibel gezeigt.</translation>
    </message>
    <message>
        <source>%1: “%2” is about %3, and is taken as GSM’s codes, where 0 is −110 dBm.</source>
        <translation>%1: „%2“ liegt bei etwa %3 und wird als GSM-Codes gelesen, bei denen 0 für −110 dBm steht.</translation>
    </message>
    <message>
        <source>%1: “%2” names no unit, and is taken as metres. For kilometres, assign it as distance_km.</source>
        <translation>%1: „%2“ nennt keine Einheit und wird als Meter gelesen. Ordnen Sie die Spalte für Kilometer als distance_km zu.</translation>
    </message>
    <message>
        <source>%1: “%2” names no unit, and is taken as milliseconds.</source>
        <translation>%1: „%2“ nennt keine Einheit und wird als Millisekunden gelesen.</translation>
    </message>
    <message>
        <source>%1: its dates could have the day or the month first. The day is taken as first.</source>
        <translation>%1: In den Datumsangaben könnte der Tag oder der Monat vorn stehen. Angenommen wird der Tag.</translation>
    </message>
    <message>
        <source>%1: its dates could have the day or the month first. The month is taken as first.</source>
        <translation>%1: In den Datumsangaben könnte der Tag oder der Monat vorn stehen. Angenommen wird der Monat.</translation>
    </message>
    <message>
        <source>%1 is placed on %2 with its clock taken as %3 hours ahead of the track’s.</source>
        <translation>%1 wird auf %2 gelegt, unter der Annahme, dass seine Uhr der des Tracks um %3 Stunden vorgeht.</translation>
    </message>
    <message>
        <source>%1 has no times that fall within a track.</source>
        <translation>%1 hat keine Zeiten, die in einen Track fallen.</translation>
    </message>
    <message>
        <source>%1: values that no receiver reports are left out: %2.</source>
        <translation>%1: Werte, die kein Empfänger meldet, werden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1: positions that are not in degrees are left out: %2.</source>
        <translation>%1: Positionen, die nicht in Grad stehen, werden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1: sites with no position are left out: %2, the first in line %3.</source>
        <translation>%1: Standorte ohne Position werden ausgelassen: %2, der erste in Zeile %3.</translation>
    </message>
    <message>
        <source>The log has no positions, so its distance from a site is not known.</source>
        <translation>Das Log hat keine Positionen, daher ist die Entfernung zu einem Standort unbekannt.</translation>
    </message>
    <message>
        <source>Sites that lie too far from the route to be its cells are not used: %1. Check their latitude and longitude.</source>
        <translation>Standorte, die zu weit von der Route liegen, um ihre Zellen zu sein, werden nicht verwendet: %1. Prüfen Sie ihre Breite und Länge.</translation>
    </message>
    <message>
        <source>No site has the PCI or the identity of a cell in the log. For path loss, give one site’s position.</source>
        <translation>Kein Standort hat die PCI oder Kennung einer Zelle im Log. Geben Sie für den Pfadverlust die Position eines Standorts an.</translation>
    </message>
    <message>
        <source>%1 of %2 samples are of cells with no site, and are not in the path loss.</source>
        <translation>%1 von %2 Messpunkten gehören zu Zellen ohne Standort und gehen nicht in den Pfadverlust ein.</translation>
    </message>
    <message>
        <source>These samples have no %1. They have: %2.</source>
        <translation>Diesen Messpunkten fehlt %1. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>%1 rows have a second serving cell, as of 5G beside LTE. Filter by technology or carrier to see it.</source>
        <translation>%1 Zeilen haben eine zweite versorgende Zelle, etwa 5G neben LTE. Filtern Sie nach Technik oder Träger, um sie zu sehen.</translation>
    </message>
    <message>
        <source>The path-loss fit is poor: distance explains %1 % of the variance, and the exponent is %2 ± %3.</source>
        <translation>Der Pfadverlust-Fit ist schlecht: Die Entfernung erklärt %1 % der Varianz, und der Exponent ist %2 ± %3.</translation>
    </message>
    <message>
        <source>The weakest levels are cut off, as by a receiver’s floor or by handovers. That biases the exponent and the shadowing.</source>
        <translation>Die schwächsten Pegel sind abgeschnitten, etwa durch die Messgrenze des Empfängers oder durch Handover. Das verzerrt Exponent und Abschattung.</translation>
    </message>
    <message>
        <source>The path-loss fit mixes %1 carriers. Filter by carrier for one of them.</source>
        <translation>Der Pfadverlust-Fit mischt %1 Träger. Filtern Sie nach Träger, um einen davon zu erhalten.</translation>
    </message>
    <message>
        <source>It ends after %1 of %2 cells.</source>
        <translation>Sie endet nach %1 von %2 Feldern.</translation>
    </message>
    <message>
        <source>It has %1 cells, and the header %2.</source>
        <translation>Sie hat %1 Felder, die Kopfzeile %2.</translation>
    </message>
    <message>
        <source>It repeats the header.</source>
        <translation>Sie wiederholt die Kopfzeile.</translation>
    </message>
    <message>
        <source>It holds totals.</source>
        <translation>Sie enthält Summen.</translation>
    </message>
    <message>
        <source>Its “%1” holds no time that can be read.</source>
        <translation>Ihr Feld „%1“ enthält keine lesbare Zeit.</translation>
    </message>
    <message>
        <source>Its “%1” is no number.</source>
        <translation>Ihr Feld „%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>It is of a radio system that is not read: %1.</source>
        <translation>Sie gehört zu einem Funksystem, das nicht gelesen wird: %1.</translation>
    </message>
    <message>
        <source>The %1 record has fewer fields than it counts.</source>
        <translation>Der %1-Datensatz hat weniger Felder, als er angibt.</translation>
    </message>
    <message>
        <source>Its checksum is wrong.</source>
        <translation>Ihre Prüfsumme ist falsch.</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2. Install Fadescope again.</source>
        <translation>%1 lässt sich nicht starten: %2. Installieren Sie Fadescope neu.</translation>
    </message>
    <message>
        <source>A report needs a recording, logs or a matrix, and none is open.</source>
        <translation>Ein Bericht braucht eine Aufnahme, Logs oder eine Matrix, und nichts davon ist geöffnet.</translation>
    </message>
    <message>
        <source>%1 holds no recordings or logs. Check the folder.</source>
        <translation>%1 enthält keine Aufnahmen oder Logs. Prüfen Sie den Ordner.</translation>
    </message>
    <message>
        <source>%1: the command ended with status %2 and no result. %3</source>
        <translation>%1: Der Befehl endete mit Status %2 und ohne Ergebnis. %3</translation>
    </message>
    <message>
        <source>Files that failed: %1 of %2. Their lines say why.</source>
        <translation>Fehlgeschlagene Dateien: %1 von %2. Ihre Zeilen nennen den Grund.</translation>
    </message>
</context>
<context>
    <name>OptionValue</name>
    <message>
        <source>an unambiguous number: write decimals with a point, and no thousands separator</source>
        <translation>eine eindeutige Zahl, mit Dezimalpunkt und ohne Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>a number such as 2.4M, 433.92MHz or 5ms</source>
        <translation>eine Zahl wie 2.4M, 433.92MHz oder 5ms</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>eine Zahl über null</translation>
    </message>
    <message>
        <source>a number of zero or more</source>
        <translation>eine Zahl ab null</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>ein Wert von %1 bis %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a fraction such as 4/16</source>
        <translation>ein Bruch wie 4/16</translation>
    </message>
    <message>
        <source>“%1” is not %2.</source>
        <translation>„%1“ ist ungültig. Erwartet: %2.</translation>
    </message>
    <message>
        <source>%1. All but en are machine-translated</source>
        <translation>%1. Alle außer en sind maschinell übersetzt</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
</context>
<context>
    <name>Parameters</name>
    <message>
        <source>Free space</source>
        <translation>Freiraum</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>Zwei Strahlen</translation>
    </message>
    <message>
        <source>Log-distance</source>
        <translation>Log-Distanz</translation>
    </message>
    <message>
        <source>Microcell</source>
        <translation>Mikrozelle</translation>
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
        <translation>Mehrgeschossig</translation>
    </message>
    <message>
        <source>JTC indoor</source>
        <translation>JTC Indoor</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>Trennwände</translation>
    </message>
    <message>
        <source>Femtocell</source>
        <translation>Femtozelle</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>The path-loss model</source>
        <translation>Das Pfadverlustmodell</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleich mit</translation>
    </message>
    <message>
        <source>Further models for the curves against distance</source>
        <translation>Weitere Modelle für die Kurven über der Entfernung</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>The carrier’s frequency</source>
        <translation>Die Trägerfrequenz</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>From the transmitter to the receiver</source>
        <translation>Vom Sender zum Empfänger</translation>
    </message>
    <message>
        <source>Base height</source>
        <translation>Höhe Basis</translation>
    </message>
    <message>
        <source>Of the base station’s antenna, over the ground</source>
        <translation>Der Antenne der Basisstation, über Grund</translation>
    </message>
    <message>
        <source>Mobile height</source>
        <translation>Höhe Mobil</translation>
    </message>
    <message>
        <source>Of the mobile’s antenna, over the ground</source>
        <translation>Der Antenne der Mobilstation, über Grund</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Urban is a small or medium city. For COST-231, a large city is a metropolitan centre</source>
        <translation>„Stadt“ ist eine kleine oder mittlere Stadt. Bei COST-231 ist eine Großstadt ein Ballungszentrum</translation>
    </message>
    <message>
        <source>Urban</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>Large city</source>
        <translation>Großstadt</translation>
    </message>
    <message>
        <source>Suburban</source>
        <translation>Vorort</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>A: hills and trees. B: in between. C: flat, with few trees</source>
        <translation>A: Hügel und Bäume. B: dazwischen. C: flach, mit wenigen Bäumen</translation>
    </message>
    <message>
        <source>A: hilly</source>
        <translation>A: hügelig</translation>
    </message>
    <message>
        <source>B: in between</source>
        <translation>B: dazwischen</translation>
    </message>
    <message>
        <source>C: flat</source>
        <translation>C: flach</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>The kind of building</source>
        <translation>Die Art des Gebäudes</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>Wohnhaus</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>Büro</translation>
    </message>
    <message>
        <source>Commercial</source>
        <translation>Gewerbe</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>The office was measured at 2.4 GHz, the meeting room at 5.1 GHz and the home at 5.2 GHz</source>
        <translation>Das Büro wurde bei 2.4 GHz gemessen, der Sitzungsraum bei 5.1 GHz und die Wohnung bei 5.2 GHz</translation>
    </message>
    <message>
        <source>Office, in sight</source>
        <translation>Büro, Sicht</translation>
    </message>
    <message>
        <source>Office, hidden</source>
        <translation>Büro, verdeckt</translation>
    </message>
    <message>
        <source>Meeting room, in sight</source>
        <translation>Sitzungsraum, Sicht</translation>
    </message>
    <message>
        <source>Meeting room, hidden</source>
        <translation>Sitzungsraum, verdeckt</translation>
    </message>
    <message>
        <source>Home, in sight</source>
        <translation>Wohnung, Sicht</translation>
    </message>
    <message>
        <source>Home, hidden</source>
        <translation>Wohnung, verdeckt</translation>
    </message>
    <message>
        <source>Home, room above</source>
        <translation>Wohnung, Raum darüber</translation>
    </message>
    <message>
        <source>Home, other room upstairs</source>
        <translation>Wohnung, anderer Raum oben</translation>
    </message>
    <message>
        <source>Loss at 1 m</source>
        <translation>Verlust 1 m</translation>
    </message>
    <message>
        <source>Without it, that of free space</source>
        <translation>Ohne Angabe der des Freiraums</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>n: the loss grows by 10·n dB for each tenfold distance</source>
        <translation>n: Der Verlust wächst um 10·n dB je zehnfacher Entfernung</translation>
    </message>
    <message>
        <source>Far exponent</source>
        <translation>Exponent fern</translation>
    </message>
    <message>
        <source>The exponent beyond the break</source>
        <translation>Der Exponent hinter dem Knickpunkt</translation>
    </message>
    <message>
        <source>Floors</source>
        <translation>Etagen</translation>
    </message>
    <message>
        <source>The floors between the antennas</source>
        <translation>Die Etagen zwischen den Antennen</translation>
    </message>
    <message>
        <source>Loss a floor</source>
        <translation>Verlust/Etage</translation>
    </message>
    <message>
        <source>Without it, from 10 dB at 900 MHz to 16 dB at 1.7 GHz</source>
        <translation>Ohne Angabe von 10 dB bei 900 MHz bis 16 dB bei 1.7 GHz</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>A known loss, in place of a model</source>
        <translation>Ein bekannter Verlust statt eines Modells</translation>
    </message>
    <message>
        <source>The number of %1</source>
        <translation>Anzahl: %1</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Leicht</translation>
    </message>
    <message>
        <source>soft partitions</source>
        <translation>leichte Trennwände</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Massiv</translation>
    </message>
    <message>
        <source>hard partitions</source>
        <translation>massive Trennwände</translation>
    </message>
    <message>
        <source>Plywood</source>
        <translation>Sperrholz</translation>
    </message>
    <message>
        <source>walls of dry plywood</source>
        <translation>Wände aus trockenem Sperrholz</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Beton</translation>
    </message>
    <message>
        <source>concrete walls</source>
        <translation>Betonwände</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>windows in brick walls</source>
        <translation>Fenster in Ziegelwänden</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Glas</translation>
    </message>
    <message>
        <source>glass walls with metal frames</source>
        <translation>Glaswände mit Metallrahmen</translation>
    </message>
    <message>
        <source>Office wall</source>
        <translation>Bürowand</translation>
    </message>
    <message>
        <source>office walls</source>
        <translation>Bürowände</translation>
    </message>
    <message>
        <source>Office door</source>
        <translation>Bürotür</translation>
    </message>
    <message>
        <source>metal doors in office walls</source>
        <translation>Metalltüren in Bürowänden</translation>
    </message>
    <message>
        <source>Cinder</source>
        <translation>Hohlblock</translation>
    </message>
    <message>
        <source>cinder walls</source>
        <translation>Hohlblockwände</translation>
    </message>
    <message>
        <source>Door in brick</source>
        <translation>Tür in Ziegel</translation>
    </message>
    <message>
        <source>metal doors in brick walls</source>
        <translation>Metalltüren in Ziegelwänden</translation>
    </message>
    <message>
        <source>Brick</source>
        <translation>Ziegel</translation>
    </message>
    <message>
        <source>brick walls beside a metal door</source>
        <translation>Ziegelwände neben einer Metalltür</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>Abschattung σ</translation>
    </message>
    <message>
        <source>The standard deviation of the local mean: about 8 dB outdoors and 4 dB indoors</source>
        <translation>Die Standardabweichung des lokalen Mittels: etwa 8 dB im Freien und 4 dB in Gebäuden</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Versorg.-Grad</translation>
    </message>
    <message>
        <source>The share of places that is to be served</source>
        <translation>Der Anteil der Orte, der versorgt werden soll</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>Where the reliability is counted</source>
        <translation>Wo der Versorgungsgrad gezählt wird</translation>
    </message>
    <message>
        <source>At the edge</source>
        <translation>Am Rand</translation>
    </message>
    <message>
        <source>Over the area</source>
        <translation>In der Fläche</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Fading-Reserve</translation>
    </message>
    <message>
        <source>A known margin at the edge, in place of a reliability</source>
        <translation>Eine bekannte Reserve am Rand statt eines Versorgungsgrads</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>The transmitter’s whole output, in W or dBm</source>
        <translation>Die gesamte Ausgangsleistung des Senders, in W oder dBm</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>Kabelverlust</translation>
    </message>
    <message>
        <source>Between the transmitter and its antenna</source>
        <translation>Zwischen dem Sender und seiner Antenne</translation>
    </message>
    <message>
        <source>Antenna gain</source>
        <translation>Gewinn Tx</translation>
    </message>
    <message>
        <source>Of the transmitter’s antenna, in dBi or dBd</source>
        <translation>Der Sendeantenne, in dBi oder dBd</translation>
    </message>
    <message>
        <source>Receive gain</source>
        <translation>Gewinn Rx</translation>
    </message>
    <message>
        <source>Of the receiver’s antenna, in dBi or dBd</source>
        <translation>Der Empfangsantenne, in dBi oder dBd</translation>
    </message>
    <message>
        <source>Feeder loss</source>
        <translation>Zuleitung</translation>
    </message>
    <message>
        <source>Between the antenna and the receiver. The feeder is at 290 K</source>
        <translation>Der Verlust zwischen Antenne und Empfänger. Die Zuleitung hat 290 K</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>The least level that the receiver can use</source>
        <translation>Der kleinste Pegel, den der Empfänger nutzen kann</translation>
    </message>
    <message>
        <source>Noise power</source>
        <translation>Rauschleistung</translation>
    </message>
    <message>
        <source>A known noise power, in place of a noise figure and a bandwidth</source>
        <translation>Eine bekannte Rauschleistung statt Rauschzahl und Bandbreite</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>A standard’s figures, for what is not given</source>
        <translation>Die Werte eines Standards für alles, was nicht angegeben ist</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>802.22 base</source>
        <translation>802.22 Basis</translation>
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
        <translation>802.20 Basis</translation>
    </message>
    <message>
        <source>802.20 mobile</source>
        <translation>802.20 mobil</translation>
    </message>
    <message>
        <source>802.16h base</source>
        <translation>802.16h Basis</translation>
    </message>
    <message>
        <source>802.16h mobile</source>
        <translation>802.16h mobil</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Rauschzahl</translation>
    </message>
    <message>
        <source>Of the receiver alone</source>
        <translation>Des Empfängers allein</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>802.22’s channels occupy 5.625, 6.566 and 7.504 MHz</source>
        <translation>Die Kanäle von 802.22 belegen 5.625, 6.566 und 7.504 MHz</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Anderer</translation>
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
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>The noise bandwidth: what the signal occupies, not the channel’s width</source>
        <translation>Die Rauschbandbreite: was das Signal belegt, nicht die Kanalbreite</translation>
    </message>
    <message>
        <source>Required SNR</source>
        <translation>Nötiges SNR</translation>
    </message>
    <message>
        <source>Without it, that of the modulation, for a bit error rate of 2·10⁻⁴</source>
        <translation>Ohne Angabe das der Modulation, für eine Bitfehlerrate von 2·10⁻⁴</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>It sets the required SNR</source>
        <translation>Sie bestimmt das nötige SNR</translation>
    </message>
    <message>
        <source>CDMA code</source>
        <translation>CDMA-Code</translation>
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
        <translation>Coderate</translation>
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
        <translation>Ausbreitung</translation>
    </message>
    <message>
        <source>Noise alone, or 802.22’s multipath profile B</source>
        <translation>Nur Rauschen oder das Mehrwegeprofil B von 802.22</translation>
    </message>
    <message>
        <source>AWGN</source>
        <translation>AWGN</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>Mehrwege</translation>
    </message>
    <message>
        <source>Impl. margin</source>
        <translation>Impl.-Reserve</translation>
    </message>
    <message>
        <source>The implementation margin: what a real demodulator needs beyond an ideal one</source>
        <translation>Die Implementierungsreserve: was ein realer Demodulator mehr braucht als ein idealer</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Störzuschlag</translation>
    </message>
    <message>
        <source>By how much interference may raise the noise</source>
        <translation>Um wie viel Interferenz das Rauschen anheben darf</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>Unterdrückung</translation>
    </message>
    <message>
        <source>By how much the receiver suppresses the adjacent channel</source>
        <translation>Um wie viel der Empfänger den Nachbarkanal unterdrückt</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>Blocking-Pegel</translation>
    </message>
    <message>
        <source>The most that it stands beyond the adjacent channels</source>
        <translation>Der höchste Pegel, den er jenseits der Nachbarkanäle verträgt</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>A known CINR, in place of the measured one</source>
        <translation>Ein bekanntes CINR statt des gemessenen</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>One calibrated capture of a matched load; or a hot and a cold one, at one gain</source>
        <translation>Eine kalibrierte Aufnahme an angepasstem Abschluss; oder eine heiße und eine kalte bei gleicher Verstärkung</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Kalibriert</translation>
    </message>
    <message>
        <source>Y-factor</source>
        <translation>Y-Faktor</translation>
    </message>
    <message>
        <source>ENR</source>
        <translation>ENR</translation>
    </message>
    <message>
        <source>The noise source’s excess noise ratio, less any loss behind it</source>
        <translation>Das Excess Noise Ratio der Rauschquelle, abzüglich der Verluste dahinter</translation>
    </message>
    <message>
        <source>Hot source</source>
        <translation>Heiße Quelle</translation>
    </message>
    <message>
        <source>The hot source’s temperature, in place of an ENR</source>
        <translation>Die Temperatur der heißen Quelle statt eines ENR</translation>
    </message>
    <message>
        <source>Cold source</source>
        <translation>Kalte Quelle</translation>
    </message>
    <message>
        <source>The temperature of the load, or of the noise source while it is off</source>
        <translation>Die Temperatur des Abschlusses oder der ausgeschalteten Rauschquelle</translation>
    </message>
    <message>
        <source>Antenna temp.</source>
        <translation>Antennentemp.</translation>
    </message>
    <message>
        <source>The antenna’s noise temperature: 290 K towards the ground, nearer 90 K towards the sky</source>
        <translation>Die Rauschtemperatur der Antenne: 290 K zum Boden hin, eher 90 K zum Himmel</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Resource blocks: 6, 15, 25, 50, 75 or 100 for 1.4, 3, 5, 10, 15 or 20 MHz</source>
        <translation>Ressourcenblöcke: 6, 15, 25, 50, 75 oder 100 für 1.4, 3, 5, 10, 15 oder 20 MHz</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>Antenna ports: 1, 2 or 4</source>
        <translation>Antennenports: 1, 2 oder 4</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>The share of the data elements that is in use</source>
        <translation>Der belegte Anteil der Datenelemente</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>The power of all other cells, over the same blocks</source>
        <translation>Die Leistung aller anderen Zellen, über dieselben Blöcke</translation>
    </message>
    <message>
        <source>EARFCN</source>
        <translation>EARFCN</translation>
    </message>
    <message>
        <source>The channel number, of the downlink or the uplink</source>
        <translation>Die Kanalnummer, im Downlink oder Uplink</translation>
    </message>
    <message>
        <source>A value, for its report code</source>
        <translation>Ein Wert, dessen Report-Code gesucht ist</translation>
    </message>
    <message>
        <source>A report code, for the values that it stands for</source>
        <translation>Ein Report-Code, dessen Wertebereich gesucht ist</translation>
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
        <translation>RSRP-Code</translation>
    </message>
    <message>
        <source>RSRQ code</source>
        <translation>RSRQ-Code</translation>
    </message>
    <message>
        <source>SINR code</source>
        <translation>SINR-Code</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>In m/s, km/h, mph or kn</source>
        <translation>In m/s, km/h, mph oder kn</translation>
    </message>
    <message>
        <source>Max. Doppler</source>
        <translation>Max. Doppler</translation>
    </message>
    <message>
        <source>A known maximum Doppler shift, in place of a speed and a frequency</source>
        <translation>Eine bekannte maximale Dopplerverschiebung statt Geschwindigkeit und Frequenz</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>The Doppler spectrum: classical outdoors, flat indoors</source>
        <translation>Das Dopplerspektrum: klassisch im Freien, flach in Gebäuden</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <source>Fade level</source>
        <translation>Einbruchpegel</translation>
    </message>
    <message>
        <source>The level, relative to the RMS level, below which the signal is in a fade</source>
        <translation>Der Pegel relativ zum RMS-Pegel, unter dem das Signal als eingebrochen gilt</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Delay-Spread</translation>
    </message>
    <message>
        <source>RMS: 10 to 250 ns indoors, 0.25 to 2 µs in suburbs, 1 to 3 µs in cities</source>
        <translation>RMS: 10 bis 250 ns in Gebäuden, 0.25 bis 2 µs in Vororten, 1 bis 3 µs in Städten</translation>
    </message>
    <message>
        <source>Signal width</source>
        <translation>Signalbreite</translation>
    </message>
    <message>
        <source>The signal’s bandwidth</source>
        <translation>Die Bandbreite des Signals</translation>
    </message>
    <message>
        <source>Symbol time</source>
        <translation>Symboldauer</translation>
    </message>
    <message>
        <source>Without it, one over the signal’s bandwidth. An OFDM symbol is far longer</source>
        <translation>Ohne Angabe der Kehrwert der Signalbandbreite. Ein OFDM-Symbol ist viel länger</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Reports</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Funkfeld</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Wände</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
</context>
<context>
    <name>PathLessons</name>
    <message>
        <source>A drive away from a 1 W transmitter</source>
        <translation>Eine Fahrt weg von einem 1-W-Sender</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>Entfernung (m)</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Pegel (dBm)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Path loss alone</source>
        <translation>Nur Pfadverlust</translation>
    </message>
    <message>
        <source>Five metres of it</source>
        <translation>Fünf Meter davon</translation>
    </message>
    <message>
        <source>Loss for ten times the distance</source>
        <translation>Verlust bei zehnfacher Entfernung</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>Abschattung σ</translation>
    </message>
    <message>
        <source>Fast fading</source>
        <translation>Schnelles Fading</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>Delay (ns)</source>
        <translation>Verzögerung (ns)</translation>
    </message>
    <message>
        <source>The profile’s taps</source>
        <translation>Die Taps des Profils</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Delay-Spread</translation>
    </message>
    <message>
        <source>10, 50 and 90 % of %1 responses</source>
        <translation>10, 50 und 90 % von %1 Antworten</translation>
    </message>
    <message>
        <source>%1&#xa0;·&#xa0;%2&#xa0;·&#xa0;%3 ns</source>
        <translation>%1 · %2 · %3 ns</translation>
    </message>
    <message>
        <source>Coherence bandwidth, 1/(5τ)</source>
        <translation>Kohärenzbandbreite, 1/(5τ)</translation>
    </message>
    <message>
        <source>For the signal</source>
        <translation>Für das Signal</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <source>Selective</source>
        <translation>Selektiv</translation>
    </message>
    <message>
        <source>Places around a 3 W transmitter</source>
        <translation>Orte um einen 3-W-Sender</translation>
    </message>
    <message>
        <source>Local mean (dBm)</source>
        <translation>Lokales Mittel (dBm)</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Versorgt</translation>
    </message>
    <message>
        <source>Not served</source>
        <translation>Nicht versorgt</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>Places served (%)</source>
        <translation>Versorgte Orte (%)</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Median range</source>
        <translation>Median-Reichweite</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Fading-Reserve</translation>
    </message>
    <message>
        <source>Range with it</source>
        <translation>Reichweite damit</translation>
    </message>
    <message>
        <source>Area served within that</source>
        <translation>Darin versorgte Fläche</translation>
    </message>
    <message>
        <source>The channel at three places</source>
        <translation>Der Kanal an drei Orten</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>Offset (MHz)</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Übertragungsmaß (dB)</translation>
    </message>
    <message>
        <source>The signal</source>
        <translation>Das Signal</translation>
    </message>
</context>
<context>
    <name>PathLossPage</name>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>Der Median, zwischen isotropen Antennen.</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>Empfangspegel</translation>
    </message>
    <message>
        <source>The median, at the receiver’s input.</source>
        <translation>Der Median, am Empfängereingang.</translation>
    </message>
    <message>
        <source>%1 (out of range)</source>
        <translation>%1 (außer Bereich)</translation>
    </message>
    <message>
        <source>The path loss by this model.</source>
        <translation>Der Pfadverlust nach diesem Modell.</translation>
    </message>
    <message>
        <source>Distance (dotted: outside the model’s range)</source>
        <translation>Entfernung (gepunktet: außerhalb des Modellbereichs)</translation>
    </message>
    <message>
        <source>Loss (dB)</source>
        <translation>Verlust (dB)</translation>
    </message>
    <message>
        <source>Shadowing: ±%1</source>
        <translation>Abschattung: ±%1</translation>
    </message>
    <message>
        <source>Threshold: %1</source>
        <translation>Schwelle: %1</translation>
    </message>
    <message>
        <source>Median: %1</source>
        <translation>Median: %1</translation>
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
        <translation>Seite %1 von %2</translation>
    </message>
</context>
<context>
    <name>PlanCommand</name>
    <message>
        <source>The shortest schedule that measures every pair, and its cost</source>
        <translation>Der kürzeste Zeitplan, der jedes Paar misst, und sein Aufwand</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Base stations and relays, up to %1</source>
        <translation>Basisstationen und Relais, bis zu %1</translation>
    </message>
    <message>
        <source>The most in one symbol</source>
        <translation>Die Höchstzahl in einem Symbol</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Write who sends in which symbol and band as CSV</source>
        <translation>Als CSV schreiben, wer in welchem Symbol und Band sendet</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>Im Vergleich</translation>
    </message>
    <message>
        <source>A cell and a cluster</source>
        <translation>Eine Zelle und ein Cluster</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Symbol %1</source>
        <translation>Symbol %1</translation>
    </message>
    <message>
        <source>The first senders; --json lists all</source>
        <translation>Die ersten Sender; --json listet alle auf</translation>
    </message>
    <message>
        <source>Senders</source>
        <translation>Sender</translation>
    </message>
</context>
<context>
    <name>Reach</name>
    <message>
        <source>Allowed loss</source>
        <translation>Zulässiger Verlust</translation>
    </message>
    <message>
        <source>The path loss that brings the level down to the threshold.</source>
        <translation>Der Pfadverlust, der den Pegel auf die Schwelle senkt.</translation>
    </message>
    <message>
        <source>Link margin</source>
        <translation>Link-Reserve</translation>
    </message>
    <message>
        <source>The median level over the threshold, at this distance.</source>
        <translation>Der Medianpegel über der Schwelle, in dieser Entfernung.</translation>
    </message>
    <message>
        <source>Served at this distance</source>
        <translation>Versorgt in dieser Entf.</translation>
    </message>
    <message>
        <source>The share of places at this distance where shadowing leaves the level over the threshold.</source>
        <translation>Der Anteil der Orte in dieser Entfernung, an denen der Pegel trotz Abschattung über der Schwelle bleibt.</translation>
    </message>
    <message>
        <source>Served within it</source>
        <translation>Versorgt innerhalb</translation>
    </message>
    <message>
        <source>The same share over the whole disc. Near the middle it extends the model past its range.</source>
        <translation>Derselbe Anteil in der ganzen Kreisfläche. Nahe der Mitte wird das Modell über seinen Bereich hinaus verwendet.</translation>
    </message>
    <message>
        <source>No distance from 10 cm to 10¹³ m gives this loss.</source>
        <translation>Keine Entfernung von 10 cm bis 10¹³ m ergibt diesen Verlust.</translation>
    </message>
    <message>
        <source>Median range</source>
        <translation>Median-Reichweite</translation>
    </message>
    <message>
        <source>The greatest distance at which half of the places are served.</source>
        <translation>Die größte Entfernung, in der die Hälfte der Orte versorgt ist.</translation>
    </message>
    <message>
        <source>Range for %1 of the area</source>
        <translation>Reichweite für %1 der Fläche</translation>
    </message>
    <message>
        <source>The radius of the disc of which this share is served.</source>
        <translation>Der Radius der Kreisfläche, von der dieser Anteil versorgt ist.</translation>
    </message>
    <message>
        <source>Fade margin for %1</source>
        <translation>Fading-Reserve für %1</translation>
    </message>
    <message>
        <source>What the median level needs over the threshold, to serve this share of places.</source>
        <translation>Wie weit der Medianpegel über der Schwelle liegen muss, um diesen Anteil der Orte zu versorgen.</translation>
    </message>
    <message>
        <source>Range for %1</source>
        <translation>Reichweite für %1</translation>
    </message>
    <message>
        <source>The greatest distance at which this share of the places is served.</source>
        <translation>Die größte Entfernung, in der dieser Anteil der Orte versorgt ist.</translation>
    </message>
</context>
<context>
    <name>ReceiverPages</name>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>The least level at the input, with an antenna at 290 K.</source>
        <translation>Der kleinste Pegel am Eingang, mit einer Antenne von 290 K.</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Grundrauschen</translation>
    </message>
    <message>
        <source>The thermal noise in the bandwidth, raised by the noise figure.</source>
        <translation>Das thermische Rauschen in der Bandbreite, erhöht um die Rauschzahl.</translation>
    </message>
    <message>
        <source>Adjacent-channel excess</source>
        <translation>Nachbarkanal-Überhöhung</translation>
    </message>
    <message>
        <source>By how much the adjacent channel may be stronger than the wanted one.</source>
        <translation>Um wie viel der Nachbarkanal stärker sein darf als der Nutzkanal.</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>Blocking-Pegel</translation>
    </message>
    <message>
        <source>The most that the receiver stands beyond the adjacent channels.</source>
        <translation>Der höchste Pegel, den der Empfänger jenseits der Nachbarkanäle verträgt.</translation>
    </message>
    <message>
        <source>Blocking range</source>
        <translation>Blocking-Dynamik</translation>
    </message>
    <message>
        <source>The blocking level over the sensitivity.</source>
        <translation>Der Blocking-Pegel über der Empfindlichkeit.</translation>
    </message>
    <message>
        <source>Receiver temperature</source>
        <translation>Empfängertemperatur</translation>
    </message>
    <message>
        <source>The noise figure as a temperature.</source>
        <translation>Die Rauschzahl als Temperatur.</translation>
    </message>
    <message>
        <source>System temperature</source>
        <translation>Systemtemperatur</translation>
    </message>
    <message>
        <source>Of antenna, feeder and receiver, referred to the antenna’s terminals.</source>
        <translation>Von Antenne, Zuleitung und Empfänger, bezogen auf die Antennenklemmen.</translation>
    </message>
    <message>
        <source>Noise density</source>
        <translation>Rauschdichte</translation>
    </message>
    <message>
        <source>At the antenna’s terminals.</source>
        <translation>An den Antennenklemmen.</translation>
    </message>
    <message>
        <source>Noise power</source>
        <translation>Rauschleistung</translation>
    </message>
    <message>
        <source>In the bandwidth, at the antenna’s terminals.</source>
        <translation>In der Bandbreite, an den Antennenklemmen.</translation>
    </message>
    <message>
        <source>Over “290 K plus NF”</source>
        <translation>Über „290 K plus NF“</translation>
    </message>
    <message>
        <source>That rule holds only for an antenna at 290 K, with no feeder.</source>
        <translation>Diese Regel gilt nur für eine Antenne von 290 K ohne Zuleitung.</translation>
    </message>
    <message>
        <source>Modulation
and code rate</source>
        <translation>Modulation
und Coderate</translation>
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
Empfindl. (dBm)</translation>
    </message>
    <message>
        <source>Multipath:
C/N (dB)</source>
        <translation>Mehrwege:
C/N (dB)</translation>
    </message>
    <message>
        <source>Multipath:
sensitivity (dBm)</source>
        <translation>Mehrwege:
Empfindl. (dBm)</translation>
    </message>
    <message>
        <source>AWGN: adjacent
excess (dB)</source>
        <translation>AWGN: Nachbar-
überhöhung (dB)</translation>
    </message>
    <message>
        <source>Noise against the noise figure</source>
        <translation>Rauschen über der Rauschzahl</translation>
    </message>
    <message>
        <source>Noise figure (dB)</source>
        <translation>Rauschzahl (dB)</translation>
    </message>
    <message>
        <source>Noise density (dBm/MHz)</source>
        <translation>Rauschdichte (dBm/MHz)</translation>
    </message>
    <message>
        <source>This antenna and feeder</source>
        <translation>Diese Antenne und Zuleitung</translation>
    </message>
    <message>
        <source>290 K plus NF</source>
        <translation>290 K plus NF</translation>
    </message>
</context>
<context>
    <name>RecordCommand</name>
    <message>
        <source>Record a live source as SigMF, for --duration or until Ctrl-C</source>
        <translation>Eine Live-Quelle als SigMF aufnehmen, für --duration oder bis Strg+C</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>The recording. Its samples go into FILE.sigmf-data</source>
        <translation>Die Aufnahme. Ihre Samples kommen in FILE.sigmf-data</translation>
    </message>
    <message>
        <source>Replace a recording of that name</source>
        <translation>Eine gleichnamige Aufnahme ersetzen</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli record demo:radio --out demo.sigmf-meta --duration 2
  fadescope-cli record soapy:driver=rtlsdr --center 433.92M --gain 30 --trigger=-25 --out keys.sigmf-meta</source>
        <translation>Beispiele:
  fadescope-cli record demo:radio --out demo.sigmf-meta --duration 2
  fadescope-cli record soapy:driver=rtlsdr --center 433.92M --gain 30 --trigger=-25 --out keys.sigmf-meta</translation>
    </message>
    <message>
        <source>Trigger (--duration then limits what is recorded)</source>
        <translation>Trigger (--duration begrenzt dann das Aufgenommene)</translation>
    </message>
    <message>
        <source>Record only around the times when 64 samples of the whole band reach this: dBm if calibrated, else dBFS</source>
        <translation>Nur um die Zeiten aufnehmen, zu denen 64 Samples des ganzen Bands diesen Wert erreichen: dBm, wenn kalibriert, sonst dBFS</translation>
    </message>
    <message>
        <source>What is kept from before (default: 100ms)</source>
        <translation>Der Vorlauf, der erhalten bleibt (Standard: 100ms)</translation>
    </message>
    <message>
        <source>How long it goes on after the level has fallen (default: 500ms)</source>
        <translation>Der Nachlauf, nachdem der Pegel gefallen ist (Standard: 500ms)</translation>
    </message>
    <message>
        <source>End after so many (default: go on)</source>
        <translation>Nach so vielen beenden (Standard: weiterlaufen)</translation>
    </message>
    <message>
        <source>A recording holds the whole band. Choose the channel when you analyze it.</source>
        <translation>Eine Aufnahme enthält das ganze Band. Wählen Sie den Kanal bei der Analyse.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>Auslösungen</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>Verlorene Samples</translation>
    </message>
    <message>
        <source>Recorded %1</source>
        <translation>%1 aufgenommen</translation>
    </message>
</context>
<context>
    <name>ReportCommand</name>
    <message>
        <source>Write a report to hand on: a PDF, or one HTML file</source>
        <translation>Einen Bericht zum Weitergeben schreiben: ein PDF oder eine einzelne HTML-Datei</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli report demo:drive --out drive.pdf
  fadescope-cli report capture.sigmf-meta --full-scale -20 --out capture.html
  fadescope-cli report monday.fadescope --language de --out monday.pdf</source>
        <translation>Beispiele:
  fadescope-cli report demo:drive --out drive.pdf
  fadescope-cli report capture.sigmf-meta --full-scale -20 --out capture.html
  fadescope-cli report monday.fadescope --language de --out monday.pdf</translation>
    </message>
</context>
<context>
    <name>ResultTables</name>
    <message>
        <source>Frequency (MHz)</source>
        <translation>Frequenz (MHz)</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>Offset (kHz)</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation>Beginn (s)</translation>
    </message>
    <message>
        <source>Duration (ms)</source>
        <translation>Dauer (ms)</translation>
    </message>
    <message>
        <source>Width (kHz)</source>
        <translation>Breite (kHz)</translation>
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
        <translation>Tastgrad (%)</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulse</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Übersteuert</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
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
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Max Hold</translation>
    </message>
    <message>
        <source>Min hold</source>
        <translation>Min Hold</translation>
    </message>
    <message>
        <source>Density (%1/Hz)</source>
        <translation>Dichte (%1/Hz)</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>Laufendes Mittel</translation>
    </message>
    <message>
        <source>Level over the mean (dB)</source>
        <translation>Pegel über dem Mittel (dB)</translation>
    </message>
    <message>
        <source>Measured (%)</source>
        <translation>Gemessen (%)</translation>
    </message>
    <message>
        <source>Rayleigh (%)</source>
        <translation>Rayleigh (%)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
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
        <translation>unter %1</translation>
    </message>
    <message>
        <source>%1 and up</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Other or none</source>
        <translation>Andere oder keine</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Ohne %1</translation>
    </message>
    <message>
        <source>Serving cell</source>
        <translation>Versorgende Zelle</translation>
    </message>
    <message>
        <source>Other cells</source>
        <translation>Andere Zellen</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Change of %1 (dB)</source>
        <translation>Änderung von %1 (dB)</translation>
    </message>
</context>
<context>
    <name>SamplePreview</name>
    <message>
        <source>Samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Sample</translation>
    </message>
    <message>
        <source>Of full scale</source>
        <translation>Aussteuerung</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>Offset (kHz)</translation>
    </message>
    <message>
        <source>Offset, of the rate</source>
        <translation>Offset, relativ zur Rate</translation>
    </message>
    <message>
        <source>Level (dBFS)</source>
        <translation>Pegel (dBFS)</translation>
    </message>
    <message>
        <source>Choose a sample type.</source>
        <translation>Wählen Sie einen Sample-Typ.</translation>
    </message>
    <message>
        <source>Too few samples to show.</source>
        <translation>Zu wenige Samples für eine Anzeige.</translation>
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
        <translation>In der Mitte der Datei beträgt das Mittel %1 und die Spitze %2.</translation>
    </message>
</context>
<context>
    <name>SimulateCommand</name>
    <message>
        <source>Send a signal through a simulated channel, into a file</source>
        <translation>Ein Signal durch einen simulierten Kanal in eine Datei senden</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>NAME.sigmf-meta, with the true values; or raw .cf32, .cs16, .cs8, .cu8</source>
        <translation>NAME.sigmf-meta, mit den wahren Werten; oder roh als .cf32, .cs16, .cs8, .cu8</translation>
    </message>
    <message>
        <source>Sample rate (default: 100k; 1.92M for lte, 11.2M for wimax; or the input’s)</source>
        <translation>Abtastrate (Standard: 100k; 1.92M für lte, 11.2M für wimax; oder die der Eingabe)</translation>
    </message>
    <message>
        <source>Length (default: 10s; 1s of cells; or the input’s)</source>
        <translation>Länge (Standard: 10s; 1s bei Zellen; oder die der Eingabe)</translation>
    </message>
    <message>
        <source>The carrier’s frequency (default: 900M)</source>
        <translation>Die Trägerfrequenz (Standard: 900M)</translation>
    </message>
    <message>
        <source>The same seed gives the same samples (default: 1)</source>
        <translation>Derselbe Startwert ergibt dieselben Samples (Standard: 1)</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli simulate --out rice.sigmf-meta --rate 20k --duration 60 --doppler 80 --k-factor 4 --snr 25
  fadescope-cli simulate --out eva.sigmf-meta --rate 10M --duration 1 --signal sounding --profile EVA</source>
        <translation>Beispiele:
  fadescope-cli simulate --out rice.sigmf-meta --rate 20k --duration 60 --doppler 80 --k-factor 4 --snr 25
  fadescope-cli simulate --out eva.sigmf-meta --rate 10M --duration 1 --signal sounding --profile EVA</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>%1 (default: tone)</source>
        <translation>%1 (Standard: tone)</translation>
    </message>
    <message>
        <source>Of QPSK, OFDM and bursts (default: a quarter of the rate)</source>
        <translation>Von QPSK, OFDM und Bursts (Standard: ein Viertel der Rate)</translation>
    </message>
    <message>
        <source>Their timing (default: 1ms:5ms)</source>
        <translation>Ihr Zeitraster (Standard: 1ms:5ms)</translation>
    </message>
    <message>
        <source>LENGTH:PERIOD, such as 1ms:5ms</source>
        <translation>LENGTH:PERIOD, etwa 1ms:5ms</translation>
    </message>
    <message>
        <source>What sounds: zc:LENGTH:ROOT (default: zc:511:25), pn:ORDER or a file</source>
        <translation>Das Sounding-Signal: zc:LENGTH:ROOT (Standard: zc:511:25), pn:ORDER oder eine Datei</translation>
    </message>
    <message>
        <source>A recording to send, over and over</source>
        <translation>Eine Aufnahme, die ständig wiederholt gesendet wird</translation>
    </message>
    <message>
        <source>The input’s sample type, if its name does not say</source>
        <translation>Der Sample-Typ der Eingabe, falls ihr Name ihn nicht nennt</translation>
    </message>
    <message>
        <source>The mean level at the start (default: -20)</source>
        <translation>Der mittlere Pegel zu Beginn (Standard: -20)</translation>
    </message>
    <message>
        <source>Cells, for the signals lte and wimax</source>
        <translation>Zellen, für die Signale lte und wimax</translation>
    </message>
    <message>
        <source>NUMBER[:DB[:DELAY]],… of each PCI or preamble index, with its level and timing (default: 1)</source>
        <translation>NUMBER[:DB[:DELAY]],… für jede PCI oder jeden Präambelindex, mit Pegel und Zeitlage (Standard: 1)</translation>
    </message>
    <message>
        <source>up to 16 cells, such as 301,302:-6,88:-10:2us</source>
        <translation>bis zu 16 Zellen, etwa 301,302:-6,88:-10:2us</translation>
    </message>
    <message>
        <source>The share that carries traffic (default: 0.5)</source>
        <translation>Der Anteil, der Verkehr trägt (Standard: 0.5)</translation>
    </message>
    <message>
        <source>LTE’s bandwidth (default: the widest that the rate holds)</source>
        <translation>LTE-Bandbreite (Standard: die größte, die in die Rate passt)</translation>
    </message>
    <message>
        <source>LTE’s antenna ports: 1 (default), 2 or 4</source>
        <translation>LTE-Antennenports: 1 (Standard), 2 oder 4</translation>
    </message>
    <message>
        <source>fdd (default) or tdd</source>
        <translation>fdd (Standard) oder tdd</translation>
    </message>
    <message>
        <source>LTE’s cyclic prefix: normal (default) or extended</source>
        <translation>Zyklisches Präfix bei LTE: normal (Standard) oder extended</translation>
    </message>
    <message>
        <source>How fast the cells run ahead of the sample clock</source>
        <translation>Wie schnell die Zellen dem Abtasttakt vorauseilen</translation>
    </message>
    <message>
        <source>Fast fading (none, unless one of these is given)</source>
        <translation>Schnelles Fading (keines, sofern nichts hiervon angegeben ist)</translation>
    </message>
    <message>
        <source>The maximum Doppler shift (default: 50, or the profile’s)</source>
        <translation>Die maximale Dopplerverschiebung (Standard: 50 oder die des Profils)</translation>
    </message>
    <message>
        <source>The same as a speed, such as 100km/h</source>
        <translation>Dasselbe als Geschwindigkeit, etwa 100km/h</translation>
    </message>
    <message>
        <source>Rice’s K: a ratio, or with dB behind it</source>
        <translation>Rice-K: ein Verhältnis oder mit dB dahinter</translation>
    </message>
    <message>
        <source>Of the direct ray to the direction of travel (default: 90)</source>
        <translation>Des direkten Strahls zur Fahrtrichtung (Standard: 90)</translation>
    </message>
    <message>
        <source>Of two rays, the second against the first (default: -3)</source>
        <translation>Bei zwei Strahlen der zweite relativ zum ersten (Standard: -3)</translation>
    </message>
    <message>
        <source>classical (default, or the profile’s) or flat</source>
        <translation>classical (Standard, oder das des Profils) oder flat</translation>
    </message>
    <message>
        <source>Taps: DELAY:DB,… or a table of delay_ns and power_db, or one of %1</source>
        <translation>Taps: DELAY:DB,… oder eine Tabelle mit delay_ns und power_db oder eines von %1</translation>
    </message>
    <message>
        <source>Shadowing, and path loss while moving away</source>
        <translation>Abschattung und Pfadverlust beim Entfernen</translation>
    </message>
    <message>
        <source>Its standard deviation</source>
        <translation>Ihre Standardabweichung</translation>
    </message>
    <message>
        <source>Where its correlation is 1/e (default: 20)</source>
        <translation>Wo ihre Korrelation 1/e beträgt (Standard: 20)</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Over the whole sampled band (default: no noise)</source>
        <translation>Über das ganze abgetastete Band (Standard: kein Rauschen)</translation>
    </message>
    <message>
        <source>The tuning offset</source>
        <translation>Die Frequenzablage</translation>
    </message>
    <message>
        <source>A tone, qpsk or ofdm, so many dB under the signal</source>
        <translation>tone, qpsk oder ofdm, so viele dB unter dem Signal</translation>
    </message>
    <message>
        <source>OFFSET:DB, such as 20k:10</source>
        <translation>OFFSET:DB, etwa 20k:10</translation>
    </message>
    <message>
        <source>Round and clip as a converter of so many bits</source>
        <translation>Runden und begrenzen wie ein Wandler mit so vielen Bits</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>%1 of %2, at %3</source>
        <translation>%1 als %2, bei %3</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>Write a plan, and what each station of a network hears as SigMF</source>
        <translation>Einen Plan schreiben und als SigMF, was jede Station eines Netzes hört</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Gets sounding.json, the recordings, stations.csv and truth.csv</source>
        <translation>Erhält sounding.json, die Aufnahmen, stations.csv und truth.csv</translation>
    </message>
    <message>
        <source>cell (three sectors and 21 relays; the default), cluster (19 cells, 133 stations), or a table</source>
        <translation>cell (drei Sektoren und 21 Relais; Standard), cluster (19 Zellen, 133 Stationen) oder eine Tabelle</translation>
    </message>
    <message>
        <source>Of the schedule, in the report period (default: 8)</source>
        <translation>Des Zeitplans, in der Report-Periode (Standard: 8)</translation>
    </message>
    <message>
        <source>α of the average over them, 1/16 to 16/16 (default: 4/16)</source>
        <translation>α der Mittelung darüber, 1/16 bis 16/16 (Standard: 4/16)</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Funkfeld</translation>
    </message>
    <message>
        <source>Default: 3.5G</source>
        <translation>Standard: 3.5G</translation>
    </message>
    <message>
        <source>Of the path loss beyond 100 m (default: 3.8)</source>
        <translation>Des Pfadverlusts jenseits von 100 m (Standard: 3.8)</translation>
    </message>
    <message>
        <source>Its standard deviation (default: 8)</source>
        <translation>Ihre Standardabweichung (Standard: 8)</translation>
    </message>
    <message>
        <source>The multipath, as simulate takes it, or none (default: SUI-3)</source>
        <translation>Das Mehrwegeprofil wie bei simulate, oder none (Standard: SUI-3)</translation>
    </message>
    <message>
        <source>Default: 7</source>
        <translation>Standard: 7</translation>
    </message>
    <message>
        <source>Default: 1</source>
        <translation>Standard: 1</translation>
    </message>
    <message>
        <source>Wrote %1, and a recording for each station</source>
        <translation>%1 und eine Aufnahme je Station geschrieben</translation>
    </message>
</context>
<context>
    <name>SoundingLesson</name>
    <message>
        <source>Slots (one at a time: %1)</source>
        <translation>Slots (einzeln: %1)</translation>
    </message>
    <message>
        <source>Six fit into a frame of 5 ms.</source>
        <translation>Sechs passen in einen Frame von 5 ms.</translation>
    </message>
    <message>
        <source>Pairs measured, of %1</source>
        <translation>Gemessene Paare, von %1</translation>
    </message>
    <message>
        <source>Each direction counts.</source>
        <translation>Jede Richtung zählt.</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>Unter dem Rauschen</translation>
    </message>
    <message>
        <source>Their sounding signals have a CINR below 0 dB.</source>
        <translation>Ihre Sounding-Signale haben ein CINR unter 0 dB.</translation>
    </message>
    <message>
        <source>Who sends when</source>
        <translation>Wer wann sendet</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Slots needed</source>
        <translation>Nötige Slots</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Slots</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>Published bound</source>
        <translation>Publizierte Schranke</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>What each listener measures</source>
        <translation>Was jede hörende Station misst</translation>
    </message>
    <message>
        <source>True level (dBm)</source>
        <translation>Wahrer Pegel (dBm)</translation>
    </message>
    <message>
        <source>Burst RSSI (dBm)</source>
        <translation>Burst-RSSI (dBm)</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Wahr</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
</context>
<context>
    <name>SoundingPages</name>
    <message>
        <source>Links</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Methods compared</source>
        <translation>Verfahren im Vergleich</translation>
    </message>
    <message>
        <source>A cell and a cluster</source>
        <translation>Eine Zelle und ein Cluster</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Reports</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Against the simulation</source>
        <translation>Gegen die Simulation</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>No link has one end sending and the other listening. Click a station on the plan.</source>
        <translation>Bei keinem Link sendet ein Ende, während das andere hört. Klicken Sie im Plan auf eine Station.</translation>
    </message>
    <message>
        <source>The Request</source>
        <translation>Die Anforderung</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Any REP-REQ or REP-RSP, in hexadecimal</source>
        <translation>Ein beliebiges REP-REQ oder REP-RSP, hexadezimal</translation>
    </message>
    <message>
        <source>Pick a report, or type a message</source>
        <translation>Report wählen oder Nachricht eingeben</translation>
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
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>With reciprocity</source>
        <translation>Mit Reziprozität</translation>
    </message>
    <message>
        <source>Without reciprocity</source>
        <translation>Ohne Reziprozität</translation>
    </message>
    <message>
        <source>Published bound</source>
        <translation>Publizierte Schranke</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>By preambles</source>
        <translation>Per Präambeln</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Senders in a symbol</source>
        <translation>Sender je Symbol</translation>
    </message>
    <message>
        <source>At most. Each has a band of 18 subcarriers.</source>
        <translation>Höchstens. Jeder hat ein Band von 18 Unterträgern.</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Slots</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1, das Minimum</translation>
    </message>
    <message>
        <source>%1 (at least %2)</source>
        <translation>%1 (mindestens %2)</translation>
    </message>
    <message>
        <source>A slot is a sounding symbol and a silent one. Each station sends in a different set of them.</source>
        <translation>Ein Slot ist ein Sounding-Symbol und ein stummes. Jede Station sendet in einer anderen Menge davon.</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>A frame’s relay zone has six slots.</source>
        <translation>Die Relaiszone eines Frames hat sechs Slots.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>A frame lasts 5 ms.</source>
        <translation>Ein Frame dauert 5 ms.</translation>
    </message>
    <message>
        <source>One-off</source>
        <translation>Einmalig</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 Bit</translation>
    </message>
    <message>
        <source>In each frame, 28 bits, and 12 for each symbol and 44 for each sender in it.</source>
        <translation>In jedem Frame 28 Bit, dazu 12 je Symbol und 44 je Sender darin.</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periodisch</translation>
    </message>
    <message>
        <source>%1 bits in all</source>
        <translation>%1 Bit insgesamt</translation>
    </message>
    <message>
        <source>A periodic allocation is commanded in its first and its last round, however long it runs.</source>
        <translation>Eine periodische Zuweisung wird in ihrer ersten und letzten Runde befohlen, wie lange sie auch läuft.</translation>
    </message>
    <message>
        <source>Of %1 Mbit/s</source>
        <translation>Von %1 Mbit/s</translation>
    </message>
    <message>
        <source>The one-off commands once a second, against the downlink with an FFT of 512 and QPSK ½, in frames that favour the uplink or the downlink.</source>
        <translation>Die einmaligen Befehle einmal pro Sekunde, bezogen auf den Downlink mit FFT-Länge 512 und QPSK ½, in Frames zugunsten des Uplinks oder des Downlinks.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>Sector, slot</source>
        <translation>Sektor, Slot</translation>
    </message>
    <message>
        <source>Sector, zone</source>
        <translation>Sektor, Zone</translation>
    </message>
    <message>
        <source>Cell, slot</source>
        <translation>Zelle, Slot</translation>
    </message>
    <message>
        <source>Measured against simulated, over the %1 signals with a CINR of 10 dB or more.</source>
        <translation>Gemessen gegen simuliert, über die %1 Signale mit einem CINR ab 10 dB.</translation>
    </message>
    <message>
        <source>Worst error</source>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>RMS-Fehler</translation>
    </message>
    <message>
        <source>Stations sending</source>
        <translation>Sendende Stationen</translation>
    </message>
    <message>
        <source>Links not measured</source>
        <translation>Ungemessene Links</translation>
    </message>
    <message>
        <source>Their own signal is under the noise, or a report is missing. The figures below leave them out.</source>
        <translation>Ihr eigenes Signal liegt unter dem Rauschen, oder ein Report fehlt. Die Werte unten lassen sie aus.</translation>
    </message>
    <message>
        <source>Worst CINR, one channel</source>
        <translation>Min. CINR, ein Kanal</translation>
    </message>
    <message>
        <source>Predicted from the measured gains, with every sender’s power on the whole channel.</source>
        <translation>Aus den gemessenen Pfadgewinnen vorhergesagt, mit der Leistung jedes Senders auf dem ganzen Kanal.</translation>
    </message>
    <message>
        <source>Worst CINR, segments</source>
        <translation>Min. CINR, Segmente</translation>
    </message>
    <message>
        <source>With each sender’s power on the third of the carriers that is suggested for it.</source>
        <translation>Mit der Leistung jedes Senders auf dem für ihn vorgeschlagenen Drittel der Träger.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>CINR (dB)</source>
        <translation>CINR (dB)</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Störer</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segment</translation>
    </message>
    <message>
        <source>Then (dB)</source>
        <translation>Danach (dB)</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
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
        <translation>1.9 Report-Periode</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 Frames</translation>
    </message>
    <message>
        <source>1.10 Start frame</source>
        <translation>1.10 Start-Frame</translation>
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
        <translation>α = %1, zugewiesene Unterträger</translation>
    </message>
    <message>
        <source>α = %1, all subcarriers</source>
        <translation>α = %1, alle Unterträger</translation>
    </message>
</context>
<context>
    <name>SourceOptions</name>
    <message>
        <source>Source (an option overrides the file)</source>
        <translation>Quelle (eine Option hat Vorrang vor der Datei)</translation>
    </message>
    <message>
        <source>Sample type: cf32, cs16, cs8, cu8, or a SigMF name such as ci16_le</source>
        <translation>Sample-Typ: cf32, cs16, cs8, cu8 oder ein SigMF-Name wie ci16_le</translation>
    </message>
    <message>
        <source>Sample rate, such as 2.4M</source>
        <translation>Abtastrate, etwa 2.4M</translation>
    </message>
    <message>
        <source>Centre frequency, such as 433.92M</source>
        <translation>Mittenfrequenz, etwa 433.92M</translation>
    </message>
    <message>
        <source>A file’s samples</source>
        <translation>Samples einer Datei</translation>
    </message>
    <message>
        <source>Which of its channels, variables or recordings, from 1</source>
        <translation>Welcher ihrer Kanäle, Variablen oder Aufnahmen, ab 1</translation>
    </message>
    <message>
        <source>A header before them</source>
        <translation>Ein Header vor ihnen</translation>
    </message>
    <message>
        <source>The low bits that are in use, such as 12 of cs16</source>
        <translation>Die genutzten unteren Bits, etwa 12 von cs16</translation>
    </message>
    <message>
        <source>Q comes before I</source>
        <translation>Q kommt vor I</translation>
    </message>
    <message>
        <source>All of I comes before all of Q</source>
        <translation>Alle I kommen vor allen Q</translation>
    </message>
    <message>
        <source>Subtract their mean</source>
        <translation>Ihren Mittelwert abziehen</translation>
    </message>
    <message>
        <source>Radio (--rate, --center and --gain tune it too)</source>
        <translation>Empfänger (auch --rate, --center und --gain stellen ihn ein)</translation>
    </message>
    <message>
        <source>The input</source>
        <translation>Der Eingang</translation>
    </message>
    <message>
        <source>The analog filter</source>
        <translation>Das analoge Filter</translation>
    </message>
    <message>
        <source>The gain of single stages, such as LNA=24,VGA=20</source>
        <translation>Die Verstärkung einzelner Stufen, etwa LNA=24,VGA=20</translation>
    </message>
    <message>
        <source>NAME=DB, such as LNA=24</source>
        <translation>NAME=DB, etwa LNA=24</translation>
    </message>
    <message>
        <source>Automatic gain. Levels cannot be calibrated then</source>
        <translation>Automatische Verstärkung. Pegel lassen sich dann nicht kalibrieren</translation>
    </message>
    <message>
        <source>The correction of its clock</source>
        <translation>Die Korrektur seines Takts</translation>
    </message>
    <message>
        <source>The silence after which it counts as lost (default: 3s; 10s for a pipe)</source>
        <translation>Die Pause, nach der er als getrennt gilt (Standard: 3s; 10s bei einer Pipe)</translation>
    </message>
    <message>
        <source>%1 is a recording, and has no radio to set.</source>
        <translation>%1 ist eine Aufnahme und hat keinen Empfänger zum Einstellen.</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>Was gemessen wird</translation>
    </message>
    <message>
        <source>Start of the selection, such as 250ms</source>
        <translation>Beginn der Auswahl, etwa 250ms</translation>
    </message>
    <message>
        <source>Length of the selection (default: to the end)</source>
        <translation>Länge der Auswahl (Standard: bis zum Ende)</translation>
    </message>
    <message>
        <source>One channel, such as --channel=-100k:20k (default: the whole band)</source>
        <translation>Ein Kanal, etwa --channel=-100k:20k (Standard: das ganze Band)</translation>
    </message>
    <message>
        <source>OFFSET:WIDTH, such as 100k:20k</source>
        <translation>OFFSET:WIDTH, etwa 100k:20k</translation>
    </message>
    <message>
        <source>Threads to use (default: all cores). Results do not depend on it</source>
        <translation>Zahl der Threads (Standard: alle Kerne). Die Ergebnisse hängen nicht davon ab</translation>
    </message>
    <message>
        <source>Calibration (without one, levels are in dBFS)</source>
        <translation>Kalibrierung (ohne sie sind Pegel in dBFS)</translation>
    </message>
    <message>
        <source>The level at the antenna that gives 0 dBFS</source>
        <translation>Der Pegel an der Antenne, der 0 dBFS ergibt</translation>
    </message>
    <message>
        <source>The converter’s bits, clip level and input resistance</source>
        <translation>Bits, Aussteuergrenze und Eingangswiderstand des Wandlers</translation>
    </message>
    <message>
        <source>BITS:VOLTS:OHMS, such as 12:1:50</source>
        <translation>BITS:VOLTS:OHMS, etwa 12:1:50</translation>
    </message>
    <message>
        <source>A table of full-scale levels over frequency and gain</source>
        <translation>Eine Tabelle der Vollaussteuerungspegel über Frequenz und Verstärkung</translation>
    </message>
    <message>
        <source>The analog gain, for --adc or --calibration. A radio is set to it</source>
        <translation>Die analoge Verstärkung, für --adc oder --calibration. Ein Empfänger wird darauf eingestellt</translation>
    </message>
    <message>
        <source>Use neither the recording’s own calibration nor the radio’s stored one</source>
        <translation>Weder die Kalibrierung der Aufnahme noch die gespeicherte des Empfängers verwenden</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>FFT size (default: 4096; less for a short selection, more for a narrow channel)</source>
        <translation>FFT-Länge (Standard: 4096; weniger bei kurzer Auswahl, mehr bei schmalem Kanal)</translation>
    </message>
    <message>
        <source>Overlap of the frames, from 0 to 0.95 (default: 0.5)</source>
        <translation>Überlappung der Frames, von 0 bis 0.95 (Standard: 0.5)</translation>
    </message>
    <message>
        <source>%1 (default: hann)</source>
        <translation>%1 (Standard: hann)</translation>
    </message>
    <message>
        <source>Distance to the adjacent channels (default: the channel’s width)</source>
        <translation>Abstand zu den Nachbarkanälen (Standard: die Kanalbreite)</translation>
    </message>
    <message>
        <source>RSSI, bursts and CINR</source>
        <translation>RSSI, Bursts und CINR</translation>
    </message>
    <message>
        <source>exact (default), or IEEE 802.16’s abs-mean</source>
        <translation>exact (Standard) oder abs-mean nach IEEE 802.16</translation>
    </message>
    <message>
        <source>burst, spectral or moments (default: the one that suits the signal)</source>
        <translation>burst, spectral oder moments (Standard: was zum Signal passt)</translation>
    </message>
    <message>
        <source>The longest pause inside a burst (default: chosen from the signal)</source>
        <translation>Die längste Pause innerhalb eines Bursts (Standard: aus dem Signal bestimmt)</translation>
    </message>
    <message>
        <source>The time that each RSSI report covers (default: 5ms)</source>
        <translation>Die Zeit, die jeder RSSI-Report umfasst (Standard: 5ms)</translation>
    </message>
    <message>
        <source>α of the running statistics, 1/16 to 16/16 (default: 4/16)</source>
        <translation>α der laufenden Statistik, 1/16 bis 16/16 (Standard: 4/16)</translation>
    </message>
</context>
<context>
    <name>SurveyCommand</name>
    <message>
        <source>Read drive-test logs: levels, cells, path loss, and where the problems are</source>
        <translation>Messfahrt-Logs lesen: Pegel, Zellen, Pfadverlust und wo die Probleme liegen</translation>
    </message>
    <message>
        <source>Tables, Nemo logs, GPX or NMEA tracks and site tables, packed or not; or demo:drive</source>
        <translation>Tabellen, Nemo-Logs, GPX- oder NMEA-Tracks und Standorttabellen, auch gepackt; oder demo:drive</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Write the table of cells as CSV</source>
        <translation>Die Zellentabelle als CSV schreiben</translation>
    </message>
    <message>
        <source>Write every sample or bin as .csv, .geojson or .kml</source>
        <translation>Jeden Messpunkt oder Bin als .csv, .geojson oder .kml schreiben</translation>
    </message>
    <message>
        <source>a name that ends in .csv, .geojson or .kml</source>
        <translation>ein Name, der auf .csv, .geojson oder .kml endet</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli survey demo:drive
  fadescope-cli survey monday.nmf tuesday.nmf --sites cells.csv --bin grid:50m --export route.kml
  fadescope-cli survey odd.csv --map rsrp=Pegel --map time=1</source>
        <translation>Beispiele:
  fadescope-cli survey demo:drive
  fadescope-cli survey monday.nmf tuesday.nmf --sites cells.csv --bin grid:50m --export route.kml
  fadescope-cli survey odd.csv --map rsrp=Pegel --map time=1</translation>
    </message>
    <message>
        <source>%1 logs</source>
        <translation>%1 Logs</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Messgrößen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>The second log against the first</source>
        <translation>Das zweite Log gegen das erste</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>Übersprungene Zeilen</translation>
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
        <translation>Anteil darunter (%)</translation>
    </message>
    <message>
        <source>These samples have no values.</source>
        <translation>Diese Messpunkte haben keine Werte.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>In steps of %1</source>
        <translation>In Schritten von %1</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>Path loss needs each sample’s distance from its site. Add a site table, type the site’s position, or right-click the map where it stands.</source>
        <translation>Der Pfadverlust erfordert die Entfernung jedes Messpunkts zu seinem Standort. Fügen Sie eine Standorttabelle hinzu, geben Sie die Position des Standorts ein oder klicken Sie mit der rechten Maustaste auf seine Stelle in der Karte.</translation>
    </message>
    <message>
        <source>These samples all lie at about one distance.</source>
        <translation>Diese Messpunkte liegen alle in etwa gleicher Entfernung.</translation>
    </message>
    <message>
        <source>Distance from the site</source>
        <translation>Entfernung vom Standort</translation>
    </message>
    <message>
        <source>One in %1</source>
        <translation>Einer von %1</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>±σ</source>
        <translation>±σ</translation>
    </message>
    <message>
        <source>Fit, n = %1</source>
        <translation>Fit, n = %1</translation>
    </message>
    <message>
        <source>Receiver’s floor</source>
        <translation>Messgrenze</translation>
    </message>
    <message>
        <source>CDF of both</source>
        <translation>CDF beider</translation>
    </message>
    <message>
        <source>Neither log has this metric.</source>
        <translation>Keines der Logs hat diese Messgröße.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
</context>
<context>
    <name>SurveyOptions</name>
    <message>
        <source>Reading logs</source>
        <translation>Logs lesen</translation>
    </message>
    <message>
        <source>A table of sites</source>
        <translation>Eine Standorttabelle</translation>
    </message>
    <message>
        <source>The one site of every sample, in degrees</source>
        <translation>Der eine Standort aller Messpunkte, in Grad</translation>
    </message>
    <message>
        <source>latitude and longitude, such as 48.15,11.2</source>
        <translation>Breite und Länge, etwa 48.15,11.2</translation>
    </message>
    <message>
        <source>Read a column, by name or number, as time, latitude, longitude, rsrp, rsrq, sinr, rssi, level, loss, distance, pci, channel, cell_id, technology, n1_pci, n1_rsrp and so on, or ignore it</source>
        <translation>Eine Spalte, nach Name oder Nummer, als time, latitude, longitude, rsrp, rsrq, sinr, rssi, level, loss, distance, pci, channel, cell_id, technology, n1_pci, n1_rsrp usw. lesen oder mit ignore übergehen</translation>
    </message>
    <message>
        <source>a known field and a column, such as rsrp=Level</source>
        <translation>ein bekanntes Feld und eine Spalte, etwa rsrp=Level</translation>
    </message>
    <message>
        <source>Where a date could be either</source>
        <translation>Wenn ein Datum mehrdeutig ist</translation>
    </message>
    <message>
        <source>That of every row: %1</source>
        <translation>Die aller Zeilen: %1</translation>
    </message>
    <message>
        <source>The log’s clock less the track’s (default: the time zone at which they overlap)</source>
        <translation>Uhr des Logs minus Uhr des Tracks (Standard: die Zeitzone, bei der sie sich überlappen)</translation>
    </message>
    <message>
        <source>Filters and bins</source>
        <translation>Filter und Bins</translation>
    </message>
    <message>
        <source>From the start of the first log</source>
        <translation>Ab dem Beginn des ersten Logs</translation>
    </message>
    <message>
        <source>How long from there</source>
        <translation>Wie lange ab dort</translation>
    </message>
    <message>
        <source>An EARFCN or the like</source>
        <translation>Eine EARFCN o. Ä.</translation>
    </message>
    <message>
        <source>CHANNEL/PCI, or a PCI</source>
        <translation>CHANNEL/PCI oder eine PCI</translation>
    </message>
    <message>
        <source>Average by time, distance or grid, such as time:5s or grid:50m</source>
        <translation>Nach time, distance oder grid mitteln, etwa time:5s oder grid:50m</translation>
    </message>
    <message>
        <source>KIND:SIZE, such as grid:50m</source>
        <translation>KIND:SIZE, etwa grid:50m</translation>
    </message>
    <message>
        <source>What a bin is the mean of (default: db)</source>
        <translation>Worüber ein Bin mittelt (Standard: db)</translation>
    </message>
    <message>
        <source>For path loss, KML’s colours and --compare (default: the commonest level)</source>
        <translation>Für Pfadverlust, KML-Farben und --compare (Standard: der häufigste Pegel)</translation>
    </message>
    <message>
        <source>Compare the second log with the first</source>
        <translation>Das zweite Log mit dem ersten vergleichen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Coverage is weak below this (default: −110 RSRP, −100 RSCP and RxLev)</source>
        <translation>Darunter ist die Versorgung schwach (Standard: −110 RSRP, −100 RSCP und RxLev)</translation>
    </message>
    <message>
        <source>A signal is strong from so much over that (default: 15)</source>
        <translation>Ab so viel darüber ist ein Signal stark (Standard: 15)</translation>
    </message>
    <message>
        <source>Quality is poor below this (default: 0)</source>
        <translation>Darunter ist die Qualität schlecht (Standard: 0)</translation>
    </message>
    <message>
        <source>The same without a SINR (default: −15 RSRQ, −14 Ec/No)</source>
        <translation>Dasselbe ohne SINR (Standard: −15 RSRQ, −14 Ec/No)</translation>
    </message>
    <message>
        <source>So many cells within the window are pollution (default: 4 UMTS, else 3)</source>
        <translation>So viele Zellen im Fenster gelten als Pilot Pollution (Standard: 4 bei UMTS, sonst 3)</translation>
    </message>
    <message>
        <source>Below the best cell (default: 6)</source>
        <translation>Unter der besten Zelle (Standard: 6)</translation>
    </message>
    <message>
        <source>A handover back within this time (default: 5)</source>
        <translation>Ein Rück-Handover innerhalb dieser Zeit (Standard: 5)</translation>
    </message>
    <message>
        <source>Times the distance of the nearest masts (default: 3 within 1 km, else 2)</source>
        <translation>Vielfaches der Entfernung der nächsten Masten (Standard: 3 bis 1 km, sonst 2)</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>Planungsmodelle</translation>
    </message>
    <message>
        <source>Default: the channel’s</source>
        <translation>Standard: die des Kanals</translation>
    </message>
    <message>
        <source>Default: the sites’, or 30</source>
        <translation>Standard: die der Standorte oder 30</translation>
    </message>
    <message>
        <source>Default: 1.5</source>
        <translation>Standard: 1.5</translation>
    </message>
    <message>
        <source>For RSRP, of one resource element (default: what fits each model)</source>
        <translation>Bei RSRP die eines Ressourcenelements (Standard: was zum jeweiligen Modell passt)</translation>
    </message>
</context>
<context>
    <name>SurveyTables</name>
    <message>
        <source>Metric</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>5 %</source>
        <translation>5 %</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>95 %</source>
        <translation>95 %</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Meets it (%)</source>
        <translation>Erfüllt (%)</translation>
    </message>
    <message>
        <source>At most (%)</source>
        <translation>Höchstens (%)</translation>
    </message>
    <message>
        <source>At least (%)</source>
        <translation>Mindestens (%)</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Tech.</source>
        <translation>Techn.</translation>
    </message>
    <message>
        <source>Serves</source>
        <translation>Versorgt</translation>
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
        <translation>Median (%1)</translation>
    </message>
    <message>
        <source>Quality (dB)</source>
        <translation>Qualität (dB)</translation>
    </message>
    <message>
        <source>SINR (dB)</source>
        <translation>SINR (dB)</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Within %1 dB</source>
        <translation>Innerh. %1 dB</translation>
    </message>
    <message>
        <source>Handovers</source>
        <translation>Handover</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>Entfernung (m)</translation>
    </message>
    <message>
        <source>#</source>
        <translation>#</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>At its worst</source>
        <translation>Schlimmster Wert</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Länge (m)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Error σ (dB)</source>
        <translation>Fehler-σ (dB)</translation>
    </message>
    <message>
        <source>Mean error (dB)</source>
        <translation>Mittl. Fehler (dB)</translation>
    </message>
    <message>
        <source>RMS error (dB)</source>
        <translation>RMS-Fehler (dB)</translation>
    </message>
    <message>
        <source>EIRP that fits (dBm)</source>
        <translation>Passende EIRP (dBm)</translation>
    </message>
    <message>
        <source>In its range</source>
        <translation>Im Bereich</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>With a position</source>
        <translation>Mit Position</translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation>%1 Datensätze</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Why it is skipped</source>
        <translation>Grund</translation>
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
        <translation>WLAN-RSSI</translation>
    </message>
    <message>
        <source>LoRa RSSI</source>
        <translation>LoRa-RSSI</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>UMTS RSSI</source>
        <translation>UMTS-RSSI</translation>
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
        <translation>Unbekannt</translation>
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
        <translation>WLAN</translation>
    </message>
    <message>
        <source>LoRa</source>
        <translation>LoRa</translation>
    </message>
    <message>
        <source>No service</source>
        <translation>Kein Netz</translation>
    </message>
    <message>
        <source>Weak coverage</source>
        <translation>Schwache Versorgung</translation>
    </message>
    <message>
        <source>Poor quality</source>
        <translation>Schlechte Qualität</translation>
    </message>
    <message>
        <source>Pilot pollution</source>
        <translation>Pilot Pollution</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>Pingpong</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>Überreichweite</translation>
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
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>The median of the bins.</source>
        <translation>Der Median der Bins.</translation>
    </message>
    <message>
        <source>The median of the serving or best cell, one sample a row or scan.</source>
        <translation>Der Median der versorgenden oder besten Zelle, ein Messpunkt je Zeile oder Scan.</translation>
    </message>
    <message>
        <source>%1, median</source>
        <translation>%1, Median</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>The share whose level is not weak for its technology. No service counts as not covered.</source>
        <translation>Der Anteil, dessen Pegel für seine Technik nicht schwach ist. „Kein Netz“ zählt als unversorgt.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Stretches with a problem, by the thresholds that are set.</source>
        <translation>Abschnitte mit einem Problem, nach den eingestellten Schwellen.</translation>
    </message>
    <message>
        <source>Path-loss exponent</source>
        <translation>Pfadverlustexponent</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>From each position to the next.</source>
        <translation>Von jeder Position zur nächsten.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>One a row or scan.</source>
        <translation>Einer je Zeile oder Scan.</translation>
    </message>
    <message>
        <source>Rows read</source>
        <translation>Gelesene Zeilen</translation>
    </message>
    <message>
        <source>Of a Nemo log: scans and measurements.</source>
        <translation>Bei einem Nemo-Log: Scans und Messungen.</translation>
    </message>
    <message>
        <source>Rows skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Each is listed with its line and the reason.</source>
        <translation>Jede ist mit Zeilennummer und Grund aufgeführt.</translation>
    </message>
    <message>
        <source>With a position</source>
        <translation>Mit Position</translation>
    </message>
    <message>
        <source>Their own, or a track’s at their time.</source>
        <translation>Ihre eigene oder die eines Tracks zu ihrer Zeit.</translation>
    </message>
    <message>
        <source>One a row or scan, after the filters.</source>
        <translation>Einer je Zeile oder Scan, nach den Filtern.</translation>
    </message>
    <message>
        <source>Bins, mean in mW</source>
        <translation>Bins, Mittel in mW</translation>
    </message>
    <message>
        <source>Bins, mean in dB</source>
        <translation>Bins, Mittel in dB</translation>
    </message>
    <message>
        <source>Rayleigh fading puts the two means 2.5 dB apart.</source>
        <translation>Bei Rayleigh-Fading liegen die beiden Mittel 2.5 dB auseinander.</translation>
    </message>
    <message>
        <source>Samples in which the phone had no network.</source>
        <translation>Messpunkte, an denen das Telefon kein Netz hatte.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>In UTC.</source>
        <translation>In UTC.</translation>
    </message>
    <message>
        <source>By the logger’s clock.</source>
        <translation>Nach der Uhr des Loggers.</translation>
    </message>
    <message>
        <source>Handovers</source>
        <translation>Handover</translation>
    </message>
    <message>
        <source>Changes of the serving cell.</source>
        <translation>Wechsel der versorgenden Zelle.</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Standorte</translation>
    </message>
    <message>
        <source>The rows of the site table.</source>
        <translation>Die Zeilen der Standorttabelle.</translation>
    </message>
    <message>
        <source>Logged pollution</source>
        <translation>Geloggte Pollution</translation>
    </message>
    <message>
        <source>%1 of %2 found</source>
        <translation>%1 von %2 gefunden</translation>
    </message>
    <message>
        <source>Nemo’s own events that follow a scan which is polluted by the thresholds here.</source>
        <translation>Nemos eigene Ereignisse nach einem Scan, der nach den hiesigen Schwellen Pilot Pollution zeigt.</translation>
    </message>
    <message>
        <source>The interval is for 95 %, from a jackknife over 16 stretches of the log.</source>
        <translation>Das Intervall gilt für 95 %, aus einem Jackknife über 16 Abschnitte des Logs.</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Least squares of the level against 10·log₁₀ d. %1</source>
        <translation>Kleinste Quadrate des Pegels über 10·log₁₀ d. %1</translation>
    </message>
    <message>
        <source>Loss at 1 m</source>
        <translation>Verlust 1 m</translation>
    </message>
    <message>
        <source>Level at 1 m</source>
        <translation>Pegel bei 1 m</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>Abschattung σ</translation>
    </message>
    <message>
        <source>The RMS of the residuals. %1</source>
        <translation>Der RMS-Wert der Residuen. %1</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>The share of the level’s variance that distance explains.</source>
        <translation>Der Anteil der Pegelvarianz, den die Entfernung erklärt.</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Entfernungen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>From the serving cell’s site.</source>
        <translation>Vom Standort der versorgenden Zelle.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Those with a level and a distance.</source>
        <translation>Die mit Pegel und Entfernung.</translation>
    </message>
    <message>
        <source>Models at</source>
        <translation>Modelle bei</translation>
    </message>
    <message>
        <source>The setting, or the commonest channel’s frequency.</source>
        <translation>Die Einstellung oder die Frequenz des häufigsten Kanals.</translation>
    </message>
    <message>
        <source>Over the squares of %1 that both drives went through.</source>
        <translation>Über die Quadrate von %1, durch die beide Fahrten führten.</translation>
    </message>
    <message>
        <source>Median before</source>
        <translation>Median vorher</translation>
    </message>
    <message>
        <source>Of all of the first log.</source>
        <translation>Des ganzen ersten Logs.</translation>
    </message>
    <message>
        <source>Median after</source>
        <translation>Median nachher</translation>
    </message>
    <message>
        <source>Of all of the second log.</source>
        <translation>Des ganzen zweiten Logs.</translation>
    </message>
    <message>
        <source>Squares in common</source>
        <translation>Gemeinsame Quadrate</translation>
    </message>
    <message>
        <source>Mean change</source>
        <translation>Mittlere Änderung</translation>
    </message>
    <message>
        <source>Up by 3 dB or more</source>
        <translation>Anstieg ab 3 dB</translation>
    </message>
    <message>
        <source>Down by over 3 dB</source>
        <translation>Abfall über 3 dB</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>%1 lang</translation>
    </message>
    <message>
        <source>%1 cells, with %2</source>
        <translation>%1 Zellen, mit %2</translation>
    </message>
    <message>
        <source>%1× back from %2</source>
        <translation>%1× zurück von %2</translation>
    </message>
    <message>
        <source>%1 from its site</source>
        <translation>%1 vom Standort</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1, durch %2</translation>
    </message>
    <message>
        <source>site %1</source>
        <translation>Standort %1</translation>
    </message>
    <message>
        <source>next %1 at %2</source>
        <translation>nächste %1 mit %2</translation>
    </message>
</context>
<context>
    <name>SweepReport</name>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Spectrum sweeps, with no samples.</source>
        <translation>Spektrum-Sweeps, ohne Samples.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The lower edge of the first bin.</source>
        <translation>Die Unterkante des ersten Bins.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The upper edge of the last.</source>
        <translation>Die Oberkante des letzten.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 zu je %2</translation>
    </message>
    <message>
        <source>As the file gives them.</source>
        <translation>Wie in der Datei angegeben.</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Sweeps</translation>
    </message>
    <message>
        <source>One ends where a segment comes again.</source>
        <translation>Einer endet, wo sich ein Segment wiederholt.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>From the first sweep to the last.</source>
        <translation>Vom ersten bis zum letzten Sweep.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgenommen</translation>
    </message>
    <message>
        <source>By the recorder’s clock.</source>
        <translation>Nach der Uhr des Rekorders.</translation>
    </message>
    <message>
        <source>Channel power</source>
        <translation>Kanalleistung</translation>
    </message>
    <message>
        <source>The sum of the mean powers of its bins, over %1. The recorder’s window is not known, and is not allowed for.</source>
        <translation>Die Summe der mittleren Leistungen seiner Bins, über %1. Das Fenster des Rekorders ist unbekannt und wird nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>Its highest</source>
        <translation>Ihr Maximum</translation>
    </message>
    <message>
        <source>In any one sweep.</source>
        <translation>In einem einzelnen Sweep.</translation>
    </message>
    <message>
        <source>Strongest bin</source>
        <translation>Stärkster Bin</translation>
    </message>
    <message>
        <source>In the channel, and in the mean over the sweeps.</source>
        <translation>Im Kanal und im Mittel über die Sweeps.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>The middle of that bin.</source>
        <translation>Die Mitte dieses Bins.</translation>
    </message>
    <message>
        <source>Median bin</source>
        <translation>Median-Bin</translation>
    </message>
    <message>
        <source>The floor, where most of the channel is empty.</source>
        <translation>Das Grundrauschen, wenn der Kanal überwiegend leer ist.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Frequency (MHz)</source>
        <translation>Frequenz (MHz)</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Pegel (%1)</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Max Hold</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Power (%1)</source>
        <translation>Leistung (%1)</translation>
    </message>
    <message>
        <source>Waterfall</source>
        <translation>Wasserfall</translation>
    </message>
    <message>
        <source>not swept</source>
        <translation>nicht erfasst</translation>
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
        <translation>Eine Aufnahme oder demo:NAME; oder live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, -, replay:FILE, demo:radio, demo:channel; oder Logs, Tracks und Standorttabellen; oder eine Matrix, ein Netz oder ein Sounding; oder ein Arbeitsbereich</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Write a report, and exit</source>
        <translation>Einen Bericht schreiben und beenden</translation>
    </message>
    <message>
        <source>a name that ends in .pdf or .html</source>
        <translation>ein Name, der auf .pdf oder .html endet</translation>
    </message>
    <message>
        <source>Its title, such as the customer and the site</source>
        <translation>Sein Titel, etwa Kunde und Standort</translation>
    </message>
    <message>
        <source>Leave out any of: %1</source>
        <translation>Beliebige dieser Teile weglassen: %1</translation>
    </message>
    <message>
        <source>Print its name and its warnings as one JSON object</source>
        <translation>Seinen Namen und seine Warnungen als ein JSON-Objekt ausgeben</translation>
    </message>
    <message>
        <source>A report is of one recording. “fadescope-cli batch report” takes several.</source>
        <translation>Ein Bericht gilt für eine Aufnahme. „fadescope-cli batch report“ nimmt mehrere.</translation>
    </message>
    <message>
        <source>--cell and --carrier are for IQ. A log takes --only-cell and --only-carrier.</source>
        <translation>--cell und --carrier gelten für IQ. Ein Log nimmt --only-cell und --only-carrier.</translation>
    </message>
    <message>
        <source>A workspace brings its own sources and settings, and takes no others.</source>
        <translation>Ein Arbeitsbereich bringt seine eigenen Quellen und Einstellungen mit und nimmt keine weiteren an.</translation>
    </message>
    <message>
        <source>This workspace starts a radio or calls a host, which only the window does, after asking.</source>
        <translation>Dieser Arbeitsbereich startet einen Empfänger oder ruft einen Host auf; das tut nur das Fenster, nach Rückfrage.</translation>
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
        <translation>512, 1024 oder 2048, für 21, 45 oder 96 Sender (Standard: 512)</translation>
    </message>
    <message>
        <source>Measure every pair both ways</source>
        <translation>Jedes Paar in beiden Richtungen messen</translation>
    </message>
    <message>
        <source>802.16j uplink sounding: plan, simulate, measure, and its messages</source>
        <translation>Uplink-Sounding nach 802.16j: planen, simulieren, messen und seine Nachrichten</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli sounding plan --stations 133 --fft 512
  fadescope-cli sounding simulate --network cluster --out cluster
  fadescope-cli sounding measure cluster --csv pairs.csv
  fadescope-cli sounding decode 24 01 03 09 01 18</source>
        <translation>Beispiele:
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
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>fadescope::AnswerList</name>
    <message>
        <source>Answers</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>How the answer is worked out</source>
        <translation>Rechenweg</translation>
    </message>
    <message>
        <source>Click an answer to see its formula.</source>
        <translation>Klicken Sie auf ein Ergebnis, um seine Formel zu sehen.</translation>
    </message>
</context>
<context>
    <name>fadescope::Axis</name>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Frequency (%1)</source>
        <translation>Frequenz (%1)</translation>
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
        <translation>RSSI je Burst</translation>
    </message>
    <message>
        <source>CINR per burst</source>
        <translation>CINR je Burst</translation>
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
        <translation>Keine Bursts</translation>
    </message>
    <message>
        <source>Not measurable: there is no noise between the bursts.</source>
        <translation>Nicht messbar: Zwischen den Bursts gibt es kein Rauschen.</translation>
    </message>
    <message>
        <source>Burst %1 · RSSI %2 · CINR %3</source>
        <translation>Burst %1 · RSSI %2 · CINR %3</translation>
    </message>
</context>
<context>
    <name>fadescope::BurstsView</name>
    <message>
        <source>Bursts</source>
        <translation>Bursts</translation>
    </message>
    <message>
        <source>Burst table</source>
        <translation>Burst-Tabelle</translation>
    </message>
    <message>
        <source>No bursts: nothing here turns on and off above the noise. A signal that never stops is measured in the Signal view.</source>
        <translation>Keine Bursts: Hier geht über dem Rauschen nichts an und aus. Ein Dauersignal wird in der Ansicht „Signal“ gemessen.</translation>
    </message>
    <message>
        <source>Running statistics of the bursts</source>
        <translation>Laufende Statistik der Bursts</translation>
    </message>
    <message>
        <source>Click a row, a box or a dot to pick a burst. Double-click a row to zoom to it.</source>
        <translation>Ein Klick auf eine Zeile, eine Box oder einen Punkt wählt einen Burst. Ein Doppelklick auf eine Zeile zoomt auf ihn.</translation>
    </message>
    <message>
        <source>Open an IQ recording or a live radio to list its bursts, each with its RSSI and CINR.</source>
        <translation>Öffnen Sie eine IQ-Aufnahme oder einen Live-Empfänger, um die Bursts mit RSSI und CINR aufzulisten.</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Annotationen</translation>
    </message>
    <message>
        <source>None of the file’s annotations lies in the selection.</source>
        <translation>Keine Annotation der Datei liegt in der Auswahl.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Annotated in the file</source>
        <translation>In der Datei annotiert</translation>
    </message>
</context>
<context>
    <name>fadescope::CalibrateDialog</name>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Feed a plain tone of known level, a little to one side of the centre. The point is stored for this radio, centre and gain. Retune and calibrate again for more points: levels between them are interpolated.</source>
        <translation>Speisen Sie einen reinen Ton bekannten Pegels etwas neben der Mitte ein. Der Punkt wird für diesen Empfänger, diese Mitte und diese Verstärkung gespeichert. Für weitere Punkte stimmen Sie um und kalibrieren erneut: Pegel dazwischen werden interpoliert.</translation>
    </message>
    <message>
        <source>such as -70</source>
        <translation>z. B. -70</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>&amp;Level at the connector (dBm)</source>
        <translation>&amp;Pegel am Anschluss (dBm)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Give the generator’s level, less the loss of cables and attenuators.</source>
        <translation>Geben Sie den Generatorpegel an, abzüglich der Verluste von Kabeln und Dämpfungsgliedern.</translation>
    </message>
</context>
<context>
    <name>fadescope::CalibrationSection</name>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Calibrate…</source>
        <translation>Kalibrieren…</translation>
    </message>
    <message>
        <source>dBm at 0 dBFS</source>
        <translation>dBm bei 0 dBFS</translation>
    </message>
    <message>
        <source>such as 12</source>
        <translation>z. B. 12</translation>
    </message>
    <message>
        <source>such as 1 V</source>
        <translation>z. B. 1 V</translation>
    </message>
    <message>
        <source>such as 50 Ω</source>
        <translation>z. B. 50 Ω</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Full-scale level</source>
        <translation>Vollaussteuerung</translation>
    </message>
    <message>
        <source>ADC model</source>
        <translation>ADC-Modell</translation>
    </message>
    <message>
        <source>Table file</source>
        <translation>Tabellendatei</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>How levels relative to full scale become levels at the antenna.</source>
        <translation>Wie aus Pegeln relativ zur Vollaussteuerung Pegel an der Antenne werden.</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Pegel (dBm)</translation>
    </message>
    <message>
        <source>The level at the antenna connector that reads 0 dBFS.</source>
        <translation>Der Pegel am Antennenanschluss, der 0 dBFS ergibt.</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>The converter’s resolution.</source>
        <translation>Die Auflösung des Wandlers.</translation>
    </message>
    <message>
        <source>Clip level</source>
        <translation>Grenzspg.</translation>
    </message>
    <message>
        <source>The voltage at which the converter clips.</source>
        <translation>Die Spannung, bei der der Wandler übersteuert.</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>The converter’s input resistance.</source>
        <translation>Der Eingangswiderstand des Wandlers.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>A file of full-scale levels over frequency and gain.</source>
        <translation>Eine Datei mit Vollaussteuerungspegeln über Frequenz und Verstärkung.</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Verst. (dB)</translation>
    </message>
    <message>
        <source>The analog gain from the antenna connector to the converter.</source>
        <translation>Die analoge Verstärkung vom Antennenanschluss bis zum Wandler.</translation>
    </message>
    <message>
        <source>Measure a tone of known level, and store the result for this radio</source>
        <translation>Einen Ton bekannten Pegels messen und das Ergebnis für diesen Empfänger speichern</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>Radio’s own</source>
        <translation>Vom Empfänger</translation>
    </message>
    <message>
        <source>0 dBFS is %1</source>
        <translation>0 dBFS = %1</translation>
    </message>
    <message>
        <source>Not calibrated yet</source>
        <translation>Noch nicht kalibriert</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Open a Calibration Table</source>
        <translation>Kalibriertabelle öffnen</translation>
    </message>
    <message>
        <source>Calibration tables (*.json);;All files (*)</source>
        <translation>Kalibriertabellen (*.json);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>fadescope::CellFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung oder öffnen Sie die Ansicht erneut.</translation>
    </message>
    <message>
        <source>Searching for cells…</source>
        <translation>Zellen werden gesucht…</translation>
    </message>
</context>
<context>
    <name>fadescope::CellSection</name>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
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
        <translation>Die der Zelle</translation>
    </message>
    <message>
        <source>%1 blocks</source>
        <translation>%1 Blöcke</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>The air interface to search for.</source>
        <translation>Die gesuchte Luftschnittstelle.</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>The resource blocks over which LTE is measured, from the middle of the carrier.</source>
        <translation>Die Ressourcenblöcke, über die LTE gemessen wird, von der Trägermitte aus.</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>The cyclic prefix of 802.16. Mobile WiMAX has 1/8.</source>
        <translation>Das zyklische Präfix von 802.16. Mobile WiMAX hat 1/8.</translation>
    </message>
    <message>
        <source>Series file</source>
        <translation>Folgendatei</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>The path of a table of 802.16 series. Of the FFT sizes 512 and 2048, only the first is built in.</source>
        <translation>Der Pfad einer Tabelle mit 802.16-Folgen. Für die FFT-Längen 512 und 2048 ist nur die erste Folge eingebaut.</translation>
    </message>
    <message>
        <source>Subcarriers</source>
        <translation>Unterträger</translation>
    </message>
    <message>
        <source>such as 86:935:3</source>
        <translation>z. B. 86:935:3</translation>
    </message>
    <message>
        <source>Burst RSSI of these 802.16 subcarriers, counted from the lowest: FIRST:LAST:STEP, and more after a comma.</source>
        <translation>Burst-RSSI dieser 802.16-Unterträger, vom untersten an gezählt: FIRST:LAST:STEP, weitere nach einem Komma.</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>0, the preamble</source>
        <translation>0, die Präambel</translation>
    </message>
    <message>
        <source>And of these symbols of each frame, such as 1:12.</source>
        <translation>Und dieser Symbole jedes Frames, etwa 1:12.</translation>
    </message>
    <message>
        <source>“%1” is no list of numbers up to %2, such as 86:935:3 or 1:12, 20.</source>
        <translation>„%1“ ist keine Liste von Zahlen bis %2 wie 86:935:3 oder 1:12, 20.</translation>
    </message>
</context>
<context>
    <name>fadescope::CellsView</name>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Level and SINR over time, and the channel</source>
        <translation>Pegel und SINR über der Zeit sowie der Kanal</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>Every level of every cell</source>
        <translation>Alle Pegel aller Zellen</translation>
    </message>
    <message>
        <source>Over frequency</source>
        <translation>Über der Frequenz</translation>
    </message>
    <message>
        <source>The same for each part of the band</source>
        <translation>Dasselbe für jeden Teil des Bands</translation>
    </message>
    <message>
        <source>Measures how this cell’s channel fades, in the Fading view</source>
        <translation>Misst das Fading des Kanals dieser Zelle in der Ansicht „Fading“</translation>
    </message>
    <message>
        <source>Open a recording or a live radio on an LTE or 802.16 carrier to list its cells.</source>
        <translation>Öffnen Sie eine Aufnahme oder einen Live-Empfänger auf einem LTE- oder 802.16-Träger, um dessen Zellen aufzulisten.</translation>
    </message>
    <message>
        <source>Fading of %1</source>
        <translation>Fading von %1</translation>
    </message>
</context>
<context>
    <name>fadescope::ChannelSection</name>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Whole band</source>
        <translation>Ganzes Band</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>whole band</source>
        <translation>ganzes Band</translation>
    </message>
    <message>
        <source>the width</source>
        <translation>die Breite</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>RSSI, bursts, CINR and fading are measured in this band alone. Dragging on the spectrum sets it too.</source>
        <translation>RSSI, Bursts, CINR und Fading werden nur in diesem Band gemessen. Auch Ziehen im Spektrum legt es fest.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>From the recording’s centre. You may also type the radio frequency.</source>
        <translation>Von der Mitte der Aufnahme. Sie können auch die HF-Frequenz eingeben.</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>From this channel’s centre to its neighbours’.</source>
        <translation>Von der Mitte dieses Kanals zu der seiner Nachbarn.</translation>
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
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Say what the columns of %1 hold. Tables with the same header will be read the same way.</source>
        <translation>Geben Sie an, was die Spalten von %1 enthalten. Tabellen mit derselben Kopfzeile werden künftig ebenso gelesen.</translation>
    </message>
    <message>
        <source>As the dates show</source>
        <translation>Automatisch erkennen</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>As the columns show</source>
        <translation>Laut Spalten</translation>
    </message>
    <message>
        <source>&amp;Dates:</source>
        <translation>&amp;Datum:</translation>
    </message>
    <message>
        <source>&amp;Technology:</source>
        <translation>&amp;Technik:</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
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
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Distance in km</source>
        <translation>Entfernung in km</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>PCI or code</source>
        <translation>PCI oder Code</translation>
    </message>
    <message>
        <source>Cell identity</source>
        <translation>Zellkennung</translation>
    </message>
    <message>
        <source>Is serving</source>
        <translation>Ist versorgend</translation>
    </message>
    <message>
        <source>Neighbour %1 PCI</source>
        <translation>Nachbar %1 PCI</translation>
    </message>
    <message>
        <source>Neighbour %1 level</source>
        <translation>Nachbar %1 Pegel</translation>
    </message>
    <message>
        <source>Choose the column of the level: RSRP, RSSI, RSCP, RxLev, Level or Path loss.</source>
        <translation>Wählen Sie die Spalte des Pegels: RSRP, RSSI, RSCP, RxLev, Pegel oder Pfadverlust.</translation>
    </message>
    <message>
        <source>A position needs both a latitude and a longitude.</source>
        <translation>Eine Position braucht Breiten- und Längengrad.</translation>
    </message>
</context>
<context>
    <name>fadescope::DriveHistory</name>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>Band: best cell</source>
        <translation>Streifen: beste Zelle</translation>
    </message>
    <message>
        <source>Band: serving cell</source>
        <translation>Streifen: versorgende Zelle</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
</context>
<context>
    <name>fadescope::Exporter</name>
    <message>
        <source>PNG pictures</source>
        <translation>PNG-Bilder</translation>
    </message>
    <message>
        <source>PDF documents</source>
        <translation>PDF-Dokumente</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>CSV-Tabellen</translation>
    </message>
    <message>
        <source>Folders of soundings</source>
        <translation>Sounding-Ordner</translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation>JSON-Dateien</translation>
    </message>
    <message>
        <source>SigMF recordings</source>
        <translation>SigMF-Aufnahmen</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1-Dateien</translation>
    </message>
    <message>
        <source>Web pages</source>
        <translation>Webseiten</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Arbeitsbereiche</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung oder öffnen Sie die Ansicht erneut.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingSection</name>
    <message>
        <source>Fading</source>
        <translation>Fading</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Bursts</translation>
    </message>
    <message>
        <source>A cell</source>
        <translation>Eine Zelle</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Take from</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>A carrier, the mean power of a modulated signal, the RSSI of successive bursts, or the pilots of an LTE or 802.16 cell.</source>
        <translation>Ein Träger, die mittlere Leistung eines modulierten Signals, der RSSI aufeinanderfolgender Bursts oder die Piloten einer LTE- oder 802.16-Zelle.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>the strongest</source>
        <translation>die stärkste</translation>
    </message>
    <message>
        <source>Its PCI, or the index of its preamble.</source>
        <translation>Ihre PCI oder der Index ihrer Präambel.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>The table’s column of levels.</source>
        <translation>Die Pegelspalte der Tabelle.</translation>
    </message>
    <message>
        <source>Row rate</source>
        <translation>Zeilenrate</translation>
    </message>
    <message>
        <source>from the times</source>
        <translation>aus den Zeiten</translation>
    </message>
    <message>
        <source>Rows a second, in place of the table’s times.</source>
        <translation>Zeilen pro Sekunde, statt der Zeiten der Tabelle.</translation>
    </message>
    <message>
        <source>Filter width</source>
        <translation>Filterbreite</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>The band that is taken as the carrier with its Doppler spread.</source>
        <translation>Das Band, das als Träger samt Doppler-Spread gilt.</translation>
    </message>
    <message>
        <source>Its offset</source>
        <translation>Sein Offset</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>That band’s middle, from the source’s centre.</source>
        <translation>Die Mitte dieses Bands, bezogen auf die Mitte der Quelle.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Such as 50 km/h. With the frequency, it makes the local mean 40 wavelengths.</source>
        <translation>Etwa 50 km/h. Zusammen mit der Frequenz legt es das lokale Mittel auf 40 Wellenlängen fest.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>the source’s</source>
        <translation>die der Quelle</translation>
    </message>
    <message>
        <source>The carrier’s frequency, which turns a Doppler shift into a speed.</source>
        <translation>Die Trägerfrequenz, mit der aus einer Dopplerverschiebung eine Geschwindigkeit wird.</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>Lokales Mittel</translation>
    </message>
    <message>
        <source>Off leaves the shadowing in the statistics.</source>
        <translation>„Aus“ belässt die Abschattung in der Statistik.</translation>
    </message>
    <message>
        <source>Its window</source>
        <translation>Sein Fenster</translation>
    </message>
    <message>
        <source>The time over which the local mean is taken.</source>
        <translation>Die Zeit, über die das lokale Mittel gebildet wird.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>The Doppler spectrum that is assumed where there are only levels.</source>
        <translation>Das Dopplerspektrum, das angenommen wird, wenn nur Pegel vorliegen.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>For delays: the waveform that is sent over and over. zc:LENGTH:ROOT, pn:ORDER, or the path of a file that holds one period.</source>
        <translation>Für Laufzeiten: die ständig wiederholte Signalform. zc:LENGTH:ROOT, pn:ORDER oder der Pfad einer Datei mit einer Periode.</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingView</name>
    <message>
        <source>Fading</source>
        <translation>Fading</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>The envelope with its local mean, and the two plots that say most</source>
        <translation>Die Hüllkurve mit ihrem lokalen Mittel und die zwei aussagekräftigsten Diagramme</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>The Rayleigh plot, and the densities of envelope and power</source>
        <translation>Das Rayleigh-Diagramm und die Dichten von Hüllkurve und Leistung</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>Einbrüche</translation>
    </message>
    <message>
        <source>How often fades come, and how long they last</source>
        <translation>Wie oft Einbrüche kommen und wie lange sie dauern</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>Doppler</translation>
    </message>
    <message>
        <source>The Doppler spectrum and the autocorrelation</source>
        <translation>Das Dopplerspektrum und die Autokorrelation</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Abschattung</translation>
    </message>
    <message>
        <source>The local mean against a normal curve</source>
        <translation>Das lokale Mittel im Vergleich zu einer Normalverteilung</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Laufzeiten</translation>
    </message>
    <message>
        <source>Delay spread and coherence bandwidth, from a known waveform</source>
        <translation>Delay-Spread und Kohärenzbandbreite, aus einer bekannten Signalform</translation>
    </message>
    <message>
        <source>Raw samples</source>
        <translation>Rohdaten</translation>
    </message>
    <message>
        <source>The envelope of all that is in the channel, whatever it is</source>
        <translation>Die Hüllkurve von allem, was im Kanal liegt, was es auch sei</translation>
    </message>
    <message>
        <source>Open a recording, a live radio or a table of levels to see how it fades.</source>
        <translation>Öffnen Sie eine Aufnahme, einen Live-Empfänger oder eine Pegeltabelle, um das Fading zu sehen.</translation>
    </message>
    <message>
        <source>Time below the RMS level</source>
        <translation>Zeit unter dem RMS-Pegel</translation>
    </message>
    <message>
        <source>This is every sample as it is, with its noise and its pauses. Noise and OFDM follow the dashed curve with no fading at all.</source>
        <translation>Dies ist jedes Sample, wie es ist, mit Rauschen und Pausen. Rauschen und OFDM folgen der gestrichelten Kurve auch ganz ohne Fading.</translation>
    </message>
    <message>
        <source>A table of levels has no samples.</source>
        <translation>Eine Pegeltabelle hat keine Samples.</translation>
    </message>
</context>
<context>
    <name>fadescope::FigureList</name>
    <message>
        <source>&amp;Copy These Figures</source>
        <translation>Diese Werte &amp;kopieren</translation>
    </message>
</context>
<context>
    <name>fadescope::FormDialog</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>A number is not valid. Write them like 2.4M, 100ms or -40.</source>
        <translation>Eine Zahl ist ungültig. Schreiben Sie Zahlen wie 2.4M, 100ms oder -40.</translation>
    </message>
</context>
<context>
    <name>fadescope::GridPlot</name>
    <message>
        <source>hatched: %1</source>
        <translation>schraffiert: %1</translation>
    </message>
    <message>
        <source>Drag: pan</source>
        <translation>Ziehen: verschieben</translation>
    </message>
    <message>
        <source>Wheel: zoom</source>
        <translation>Rad: zoomen</translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation>Es gibt nichts anzuzeigen.</translation>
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
        <translation>Hauptergebnisse</translation>
    </message>
    <message>
        <source>%1 · clipped</source>
        <translation>%1 · übersteuert</translation>
    </message>
</context>
<context>
    <name>fadescope::HistoryPlot</name>
    <message>
        <source>RSSI history</source>
        <translation>RSSI-Verlauf</translation>
    </message>
    <message>
        <source>Envelope of the samples</source>
        <translation>Hüllkurve der Samples</translation>
    </message>
    <message>
        <source>RSSI (%1)</source>
        <translation>RSSI (%1)</translation>
    </message>
    <message>
        <source>Every sample is zero.</source>
        <translation>Alle Samples sind null.</translation>
    </message>
    <message>
        <source>Mean over %1</source>
        <translation>Mittel über %1</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>Pause to zoom</source>
        <translation>Zum Zoomen anhalten</translation>
    </message>
    <message>
        <source>Wheel: zoom · Double-click: reset</source>
        <translation>Rad: zoomen · Doppelklick: zurücksetzen</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>Laufendes Mittel</translation>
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
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>Schlechteste Paare</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI-Konflikte</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Victims against interferers, and the worst pairs</source>
        <translation>Opfer gegen Störer und die schlechtesten Paare</translation>
    </message>
    <message>
        <source>Overlapping cells whose codes clash</source>
        <translation>Überlappende Zellen, deren Codes kollidieren</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>The stations, each link’s CINR, and suggested segments</source>
        <translation>Die Stationen, das CINR jedes Links und vorgeschlagene Segmente</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Who sounds in which symbol and band, and what it costs</source>
        <translation>Wer in welchem Symbol und Band sendet und was es kostet</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>REP-REQ and REP-RSP</source>
        <translation>REP-REQ und REP-RSP</translation>
    </message>
    <message>
        <source>Open drive-test logs with neighbours, a recording of several cells, a table of pairs, or a network to sound, to see who interferes with whom.</source>
        <translation>Öffnen Sie Messfahrt-Logs mit Nachbarzellen, eine Aufnahme mehrerer Zellen, eine Paartabelle oder ein Netz für ein Sounding, um zu sehen, wer wen stört.</translation>
    </message>
    <message>
        <source>No pair has this measure.</source>
        <translation>Kein Paar hat dieses Maß.</translation>
    </message>
    <message>
        <source>No two cells that overlap have PCIs that are equal, or equal modulo 3.</source>
        <translation>Keine zwei überlappenden Zellen haben PCIs, die gleich oder modulo 3 gleich sind.</translation>
    </message>
    <message>
        <source>All &amp;Pairs as CSV…</source>
        <translation>Alle &amp;Paare als CSV…</translation>
    </message>
    <message>
        <source>Each &amp;Band’s Levels as CSV…</source>
        <translation>Pegel jedes &amp;Bands als CSV…</translation>
    </message>
    <message>
        <source>The &amp;Network as CSV…</source>
        <translation>&amp;Netz als CSV…</translation>
    </message>
    <message>
        <source>The Plan and its &amp;Recordings…</source>
        <translation>Plan und &amp;Aufnahmen…</translation>
    </message>
</context>
<context>
    <name>fadescope::LessonsView</name>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source> %1  %2</source>
        <translation> %1  %2</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Keep this run of the simulator. The sliders still act</source>
        <translation>Diesen Lauf des Simulators festhalten. Die Regler wirken weiterhin</translation>
    </message>
    <message>
        <source>Full screen, in large type (F11). Page Up and Page Down change the lesson, and Esc ends it</source>
        <translation>Vollbild in großer Schrift (F11). Bild auf und Bild ab wechseln die Lektion, Esc beendet es</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Try: %1</source>
        <translation>Aufgabe: %1</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulation läuft…</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Vorführen</translation>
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
        <translation>&amp;Live-Empfang…</translation>
    </message>
    <message>
        <source>Live…</source>
        <translation>Live…</translation>
    </message>
    <message>
        <source>Watch a radio, a stream or the simulated radio</source>
        <translation>Einen Empfänger, einen Stream oder den simulierten Empfänger beobachten</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Let go of the radio. Its last stretch stays open</source>
        <translation>Den Empfänger freigeben. Sein letzter Abschnitt bleibt geöffnet</translation>
    </message>
    <message>
        <source>Zoom into the last stretch. A recording or a log goes on</source>
        <translation>In den letzten Abschnitt zoomen. Eine Aufnahme oder ein Log läuft weiter</translation>
    </message>
    <message>
        <source>Reset the S&amp;tatistics</source>
        <translation>S&amp;tatistik zurücksetzen</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>Start the averages, the holds and the burst table afresh</source>
        <translation>Mittelwerte, Hold-Kurven und Burst-Tabelle neu beginnen</translation>
    </message>
    <message>
        <source>Save the samples as SigMF, at once or on a trigger</source>
        <translation>Die Samples als SigMF speichern, sofort oder auf einen Trigger</translation>
    </message>
    <message>
        <source>Log RSSI, CINR and the position to a CSV file</source>
        <translation>RSSI, CINR und Position in eine CSV-Datei loggen</translation>
    </message>
    <message>
        <source>&amp;Calibrate on a Tone…</source>
        <translation>Mit einem Ton &amp;kalibrieren…</translation>
    </message>
    <message>
        <source>&amp;Open What Was Recorded</source>
        <translation>Aufgen&amp;ommenes öffnen</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>End the &amp;Recording</source>
        <translation>&amp;Aufnahme beenden</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>&amp;Aufnehmen…</translation>
    </message>
    <message>
        <source>End Recording</source>
        <translation>Aufnahme beenden</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Aufnehmen…</translation>
    </message>
    <message>
        <source>End the Lo&amp;g</source>
        <translation>Lo&amp;g beenden</translation>
    </message>
    <message>
        <source>Lo&amp;g Levels…</source>
        <translation>Pegel lo&amp;ggen…</translation>
    </message>
    <message>
        <source>End Log</source>
        <translation>Log beenden</translation>
    </message>
    <message>
        <source>Log…</source>
        <translation>Loggen…</translation>
    </message>
    <message>
        <source>The simulated radio has a tone of −70 dBm. Set its antenna to “Generator”.</source>
        <translation>Der simulierte Empfänger hat einen Ton von −70 dBm. Stellen Sie seine Antenne auf „Generator“.</translation>
    </message>
</context>
<context>
    <name>fadescope::LiveBadge</name>
    <message>
        <source>State of the live source</source>
        <translation>Zustand der Live-Quelle</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Angehalten</translation>
    </message>
</context>
<context>
    <name>fadescope::LogDialog</name>
    <message>
        <source>Log Levels</source>
        <translation>Pegel loggen</translation>
    </message>
    <message>
        <source>Each interval adds a row with the channel’s RSSI and CINR to a CSV file, and the position if gpsd has one. A log that exists is added to.</source>
        <translation>Jedes Intervall fügt einer CSV-Datei eine Zeile mit RSSI und CINR des Kanals hinzu, und die Position, wenn gpsd eine hat. Ein vorhandenes Log wird fortgeführt.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Loggen</translation>
    </message>
    <message>
        <source>Also log the LTE or 802.16 &amp;cells</source>
        <translation>Auch die LTE- oder 802.16-&amp;Zellen loggen</translation>
    </message>
    <message>
        <source>no positions</source>
        <translation>keine Positionen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV-Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Interval</source>
        <translation>&amp;Intervall</translation>
    </message>
    <message>
        <source>&amp;gpsd</source>
        <translation>&amp;gpsd</translation>
    </message>
    <message>
        <source>The log needs a name.</source>
        <translation>Das Log braucht einen Namen.</translation>
    </message>
    <message>
        <source>The interval is %1 or more.</source>
        <translation>Das Intervall beträgt mindestens %1.</translation>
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
        <translation>%1 gespeichert. Strg+Umschalt+O öffnet die Datei.</translation>
    </message>
    <message>
        <source>%1 Trying again…</source>
        <translation>%1 Neuer Versuch…</translation>
    </message>
    <message>
        <source>The source has stalled: no samples are coming. The plots show the last that came.</source>
        <translation>Die Quelle stockt: Es kommen keine Samples. Die Diagramme zeigen die zuletzt empfangenen.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Drawing the timeline</source>
        <translation>Zeitleiste wird gezeichnet</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Messung läuft</translation>
    </message>
    <message>
        <source>Measuring the box</source>
        <translation>Box wird gemessen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>Open a Recording or Logs</source>
        <translation>Aufnahme oder Logs öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Recordings (*.sigmf-meta *.sigmf *.wav *.sdriq *.iq.tar *.meta *.npy *.npz *.mat *.coco *.gz *.zst)</source>
        <translation>Aufnahmen (*.sigmf-meta *.sigmf *.wav *.sdriq *.iq.tar *.meta *.npy *.npz *.mat *.coco *.gz *.zst)</translation>
    </message>
    <message>
        <source>Logs, sites and tracks (*.csv *.tsv *.txt *.log *.xlsx *.nmf *.fmt *.zip *.gz *.gpx *.nmea)</source>
        <translation>Logs, Standorte und Tracks (*.csv *.tsv *.txt *.log *.xlsx *.nmf *.fmt *.zip *.gz *.gpx *.nmea)</translation>
    </message>
    <message>
        <source>Matrices, networks and soundings (*.csv *.tsv *.xlsx *.json)</source>
        <translation>Matrizen, Netze und Soundings (*.csv *.tsv *.xlsx *.json)</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Arbeitsbereiche</translation>
    </message>
    <message>
        <source>Raw IQ (*.cf32 *.cs16 *.cs8 *.cu8 *.cfile *.complex* *.raw *.bin *.iq)</source>
        <translation>Roh-IQ (*.cf32 *.cs16 *.cs8 *.cu8 *.cfile *.complex* *.raw *.bin *.iq)</translation>
    </message>
    <message>
        <source>%1 – Fadescope</source>
        <translation>%1 – Fadescope</translation>
    </message>
    <message>
        <source>A window shows one recording, so only %1 is opened.</source>
        <translation>Ein Fenster zeigt eine Aufnahme, daher wird nur %1 geöffnet.</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>Die Sprache wechselt beim nächsten Start.</translation>
    </message>
    <message>
        <source>A file is still being saved. Wait for it, or cancel it, and then close the window.</source>
        <translation>Eine Datei wird noch gespeichert. Warten Sie darauf oder brechen Sie ab, und schließen Sie dann das Fenster.</translation>
    </message>
    <message>
        <source>Measuring the cells</source>
        <translation>Zellen werden gemessen</translation>
    </message>
    <message>
        <source>Making the matrix</source>
        <translation>Matrix wird erstellt</translation>
    </message>
    <message>
        <source>Measuring the fading</source>
        <translation>Fading wird gemessen</translation>
    </message>
    <message>
        <source>Reading the logs</source>
        <translation>Logs werden gelesen</translation>
    </message>
    <message>
        <source>Measuring the route</source>
        <translation>Route wird ausgewertet</translation>
    </message>
    <message>
        <source>Reading the sweeps</source>
        <translation>Sweeps werden gelesen</translation>
    </message>
    <message>
        <source>Open a Workspace</source>
        <translation>Arbeitsbereich öffnen</translation>
    </message>
    <message>
        <source>This workspace starts the live source %1. Start it?</source>
        <translation>Dieser Arbeitsbereich startet die Live-Quelle %1. Starten?</translation>
    </message>
</context>
<context>
    <name>fadescope::MapPanel</name>
    <message>
        <source>Show &amp;All of the Route</source>
        <translation>&amp;Ganze Route zeigen</translation>
    </message>
    <message>
        <source>Put the &amp;Site Here</source>
        <translation>&amp;Standort hierher setzen</translation>
    </message>
</context>
<context>
    <name>fadescope::MatrixFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung oder öffnen Sie die Ansicht erneut.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
    <message>
        <source>Add a Table of Sites</source>
        <translation>Standorttabelle hinzufügen</translation>
    </message>
</context>
<context>
    <name>fadescope::MatrixSection</name>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Sites…</source>
        <translation>Standorte…</translation>
    </message>
    <message>
        <source>Base stations</source>
        <translation>Basisstationen</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>As clicked</source>
        <translation>Wie angeklickt</translation>
    </message>
    <message>
        <source>A table of sites gives the cells their PCIs and places</source>
        <translation>Eine Standorttabelle gibt den Zellen ihre PCIs und Orte</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>What the colours show, and what the pairs are ranked by.</source>
        <translation>Was die Farben zeigen und wonach die Paare gereiht werden.</translation>
    </message>
    <message>
        <source>C/I under</source>
        <translation>C/I unter</translation>
    </message>
    <message>
        <source>The threshold of the probability.</source>
        <translation>Die Schwelle der Wahrscheinlichkeit.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Sortierung</translation>
    </message>
    <message>
        <source>By cluster, cells that disturb each other lie side by side.</source>
        <translation>Nach Cluster liegen Zellen, die einander stören, nebeneinander.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Only cells on one carrier interfere.</source>
        <translation>Nur Zellen auf demselben Träger stören sich.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>The stations that send together. Click one on the Network page to change it.</source>
        <translation>Die Stationen, die gemeinsam senden. Zum Ändern klicken Sie auf der Seite „Netz“ auf eine Station.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>the table’s</source>
        <translation>laut Tabelle</translation>
    </message>
</context>
<context>
    <name>fadescope::Menus</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>&amp;Live</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Si&amp;mulate…</source>
        <translation>Si&amp;mulieren…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Open a &amp;Demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Save &amp;Workspace…</source>
        <translation>&amp;Arbeitsbereich speichern…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>Beri&amp;cht…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Save Selection as SigMF…</source>
        <translation>Auswahl als SigMF &amp;speichern…</translation>
    </message>
    <message>
        <source>All Figures as &amp;JSON…</source>
        <translation>Alle Werte als &amp;JSON…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>Reset &amp;Zoom</source>
        <translation>&amp;Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Outline &amp;Bursts</source>
        <translation>&amp;Bursts umranden</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>&amp;All of the Recording</source>
        <translation>&amp;Ganze Aufnahme</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>The Stretch in &amp;View</source>
        <translation>&amp;Sichtbarer Abschnitt</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>The &amp;Whole Band</source>
        <translation>Ganzes &amp;Band</translation>
    </message>
    <message>
        <source>Ctrl+Shift+W</source>
        <translation>Ctrl+Shift+W</translation>
    </message>
    <message>
        <source>Marker to &amp;Highest Peak</source>
        <translation>Marker auf &amp;höchsten Peak</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Delta Marker to &amp;Next Peak</source>
        <translation>Delta-Marker auf &amp;nächsten Peak</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Clear &amp;Markers and Box</source>
        <translation>&amp;Marker und Box löschen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Measure A&amp;gain</source>
        <translation>&amp;Erneut messen</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>&amp;About Fadescope</source>
        <translation>Über &amp;Fadescope</translation>
    </message>
    <message>
        <source>About Fadescope</source>
        <translation>Über Fadescope</translation>
    </message>
    <message>
        <source>Fadescope %1 measures RSSI, bursts, CINR and fading in IQ recordings and live radios.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It uses Qt, QCustomPlot, FFTW, Highway, Boost, SoapySDR and ZeroMQ.</source>
        <translation>Fadescope %1 misst RSSI, Bursts, CINR und Fading in IQ-Aufnahmen und an Live-Empfängern.

Es ist freie Software unter der GNU General Public License, Version 3 oder neuer, und kommt ohne jede Gewährleistung. Es verwendet Qt, QCustomPlot, FFTW, Highway, Boost, SoapySDR und ZeroMQ.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Simulate…</source>
        <translation>Simulieren…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Write a PDF or a web page of what is open, to hand on</source>
        <translation>Ein PDF oder eine Webseite des Geöffneten zum Weitergeben schreiben</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Wheel, or + and −</source>
        <translation>Mausrad oder + und −</translation>
    </message>
    <message>
        <source>Zoom upright</source>
        <translation>Senkrecht zoomen</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or the wheel on the left axis</source>
        <translation>Strg+Mausrad oder Mausrad auf der linken Achse</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Drag a zoomed plot, or the arrow keys</source>
        <translation>Gezoomtes Diagramm ziehen oder Pfeiltasten</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Double-click, or Home</source>
        <translation>Doppelklick oder Pos1</translation>
    </message>
    <message>
        <source>Select a stretch</source>
        <translation>Abschnitt auswählen</translation>
    </message>
    <message>
        <source>Drag on the timeline</source>
        <translation>In der Zeitleiste ziehen</translation>
    </message>
    <message>
        <source>Choose a channel</source>
        <translation>Kanal wählen</translation>
    </message>
    <message>
        <source>Drag on the spectrum; with Shift when zoomed</source>
        <translation>Im Spektrum ziehen; wenn gezoomt, mit Umschalt</translation>
    </message>
    <message>
        <source>Measure a box</source>
        <translation>Box messen</translation>
    </message>
    <message>
        <source>Drag on the waterfall; with Shift when zoomed</source>
        <translation>Im Wasserfall ziehen; wenn gezoomt, mit Umschalt</translation>
    </message>
    <message>
        <source>Marker; delta marker</source>
        <translation>Marker; Delta-Marker</translation>
    </message>
    <message>
        <source>Click; Shift+click on the spectrum</source>
        <translation>Klick; Umschalt+Klick ins Spektrum</translation>
    </message>
    <message>
        <source>Copy or export</source>
        <translation>Kopieren oder exportieren</translation>
    </message>
    <message>
        <source>Right-click a plot or a table</source>
        <translation>Rechtsklick auf Diagramm oder Tabelle</translation>
    </message>
    <message>
        <source>How a figure is obtained</source>
        <translation>Wie ein Wert entsteht</translation>
    </message>
    <message>
        <source>Rest the mouse on it</source>
        <translation>Mit der Maus darauf verweilen</translation>
    </message>
    <message>
        <source>Mouse and Keys</source>
        <translation>Maus und Tasten</translation>
    </message>
</context>
<context>
    <name>fadescope::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>fadescope::MethodSection</name>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Abs-mean</source>
        <translation>Betragsmittel</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Burst</translation>
    </message>
    <message>
        <source>Spectral</source>
        <translation>Spektral</translation>
    </message>
    <message>
        <source>Moments</source>
        <translation>Momente</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>The mean power, or IEEE 802.16’s estimate from absolute values.</source>
        <translation>Die mittlere Leistung oder die Schätzung nach IEEE 802.16 aus Beträgen.</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Automatic takes the method that suits the signal.</source>
        <translation>„Automatisch“ wählt das Verfahren, das zum Signal passt.</translation>
    </message>
    <message>
        <source>Averaging α</source>
        <translation>Mittelung α</translation>
    </message>
    <message>
        <source>The weight of each new report in the running mean and deviation.</source>
        <translation>Das Gewicht jedes neuen Reports in laufendem Mittel und laufender Streuung.</translation>
    </message>
    <message>
        <source>Report time</source>
        <translation>Report-Zeit</translation>
    </message>
    <message>
        <source>The time that each RSSI report covers.</source>
        <translation>Die Zeit, die jeder RSSI-Report umfasst.</translation>
    </message>
    <message>
        <source>Burst gap</source>
        <translation>Burst-Lücke</translation>
    </message>
    <message>
        <source>The longest pause inside one burst.</source>
        <translation>Die längste Pause innerhalb eines Bursts.</translation>
    </message>
</context>
<context>
    <name>fadescope::NetworkPlot</name>
    <message>
        <source>Click: send or not</source>
        <translation>Klick: senden ein/aus</translation>
    </message>
    <message>
        <source>Click: send or not · Shift+drag: move</source>
        <translation>Klick: senden ein/aus · Umschalt+Ziehen: versetzen</translation>
    </message>
    <message>
        <source>Click: send or not · Drag: move</source>
        <translation>Klick: senden ein/aus · Ziehen: versetzen</translation>
    </message>
    <message>
        <source>%1 km east, %2 km north</source>
        <translation>%1 km Ost, %2 km Nord</translation>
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
        <translation>Keine</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>nötig</translation>
    </message>
</context>
<context>
    <name>fadescope::PlanningView</name>
    <message>
        <source>Planning</source>
        <translation>Planung</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Keeps the noise that is measured now, also when another source is opened.</source>
        <translation>Behält das jetzt gemessene Rauschen, auch wenn eine andere Quelle geöffnet wird.</translation>
    </message>
    <message>
        <source>Hot: %1. Take Again</source>
        <translation>Heiß: %1. Neu erfassen</translation>
    </message>
    <message>
        <source>Take This as the Hot Capture</source>
        <translation>Als heiße Aufnahme nehmen</translation>
    </message>
    <message>
        <source>Cold: %1. Take Again</source>
        <translation>Kalt: %1. Neu erfassen</translation>
    </message>
    <message>
        <source>Take This as the Cold Capture</source>
        <translation>Als kalte Aufnahme nehmen</translation>
    </message>
</context>
<context>
    <name>fadescope::Plot</name>
    <message>
        <source>Samples missing</source>
        <translation>Samples fehlen</translation>
    </message>
    <message>
        <source>Drag: pan · Shift+drag: %1</source>
        <translation>Ziehen: verschieben · Umschalt+Ziehen: %1</translation>
    </message>
    <message>
        <source>Drag: %1 · Wheel: zoom</source>
        <translation>Ziehen: %1 · Rad: zoomen</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation>&amp;Zoom zurücksetzen</translation>
    </message>
</context>
<context>
    <name>fadescope::ProbabilityPlot</name>
    <message>
        <source>Rayleigh plot of the samples</source>
        <translation>Rayleigh-Diagramm der Samples</translation>
    </message>
    <message>
        <source>CCDF</source>
        <translation>CCDF</translation>
    </message>
    <message>
        <source>Envelope relative to its RMS level (dB)</source>
        <translation>Hüllkurve relativ zum RMS-Pegel (dB)</translation>
    </message>
    <message>
        <source>Power over the mean (dB)</source>
        <translation>Leistung über dem Mittel (dB)</translation>
    </message>
    <message>
        <source>Time below this level (%)</source>
        <translation>Zeit unter diesem Pegel (%)</translation>
    </message>
    <message>
        <source>Time above this level (%)</source>
        <translation>Zeit über diesem Pegel (%)</translation>
    </message>
    <message>
        <source>Every sample is zero.</source>
        <translation>Alle Samples sind null.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Rayleigh: 1 − exp(−ρ²)</source>
        <translation>Rayleigh: 1 − exp(−ρ²)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Below %1 for %2 of the time</source>
        <translation>Unter %1 in %2 der Zeit</translation>
    </message>
    <message>
        <source>Above %1 for %2 of the time</source>
        <translation>Über %1 in %2 der Zeit</translation>
    </message>
</context>
<context>
    <name>fadescope::QuantityEdit</name>
    <message>
        <source>%1: “%2” is not a number such as %3.</source>
        <translation>%1: „%2“ ist keine Zahl wie %3.</translation>
    </message>
    <message>
        <source>%1: “%2” must be above zero, such as %3.</source>
        <translation>%1: „%2“ muss größer als null sein, etwa %3.</translation>
    </message>
    <message>
        <source>%1: “%2” must be zero or more, such as %3.</source>
        <translation>%1: „%2“ muss null oder größer sein, etwa %3.</translation>
    </message>
</context>
<context>
    <name>fadescope::RadioDialog</name>
    <message>
        <source>Go Live</source>
        <translation>Live-Empfang</translation>
    </message>
    <message>
        <source>Choose what to watch. A radio can be tuned while it runs.</source>
        <translation>Wählen Sie, was Sie beobachten möchten. Ein Empfänger lässt sich im Betrieb abstimmen.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Simulated radio: a busy 868 MHz band, with no hardware</source>
        <translation>Simulierter Empfänger: ein belebtes 868-MHz-Band, ohne Hardware</translation>
    </message>
    <message>
        <source>An rtl_tcp server</source>
        <translation>Ein rtl_tcp-Server</translation>
    </message>
    <message>
        <source>&amp;Host and port</source>
        <translation>&amp;Host und Port</translation>
    </message>
    <message>
        <source>GNU Radio, through a ZeroMQ PUB or PUSH sink</source>
        <translation>GNU Radio, über eine ZeroMQ-Senke (PUB oder PUSH)</translation>
    </message>
    <message>
        <source>A SoapySDR server, or a radio by its arguments</source>
        <translation>Ein SoapySDR-Server oder ein Empfänger nach Argumenten</translation>
    </message>
    <message>
        <source>&amp;Arguments</source>
        <translation>&amp;Argumente</translation>
    </message>
    <message>
        <source>A recording, replayed at its own speed</source>
        <translation>Eine Aufnahme, in Echtzeit abgespielt</translation>
    </message>
    <message>
        <source>Looking for radios…</source>
        <translation>Empfänger werden gesucht…</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>&amp;Search Again</source>
        <translation>Erneut &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Sample &amp;type</source>
        <translation>Sample-&amp;Typ</translation>
    </message>
    <message>
        <source>Sample &amp;rate</source>
        <translation>Abtast&amp;rate</translation>
    </message>
    <message>
        <source>C&amp;entre</source>
        <translation>&amp;Mitte</translation>
    </message>
    <message>
        <source>No radio is plugged in, or its driver is missing.</source>
        <translation>Kein Empfänger ist angeschlossen, oder sein Treiber fehlt.</translation>
    </message>
    <message>
        <source>Radios found: %1</source>
        <translation>Gefundene Empfänger: %1</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>laut Datei</translation>
    </message>
    <message>
        <source>as the radio is set</source>
        <translation>wie am Empfänger eingestellt</translation>
    </message>
    <message>
        <source>such as 2.4M</source>
        <translation>z. B. 2.4M</translation>
    </message>
    <message>
        <source>2.048 MS/s</source>
        <translation>2.048 MS/s</translation>
    </message>
    <message>
        <source>optional, such as 433.92M</source>
        <translation>optional, z. B. 433.92M</translation>
    </message>
    <message>
        <source>Choose the recording.</source>
        <translation>Wählen Sie die Aufnahme.</translation>
    </message>
    <message>
        <source>The address is needed.</source>
        <translation>Die Adresse ist erforderlich.</translation>
    </message>
    <message>
        <source>The stream does not say its sample rate, so it is needed.</source>
        <translation>Der Stream nennt seine Abtastrate nicht, daher ist sie erforderlich.</translation>
    </message>
</context>
<context>
    <name>fadescope::RadioSection</name>
    <message>
        <source>Radio</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Automatic gain</source>
        <translation>Autom. Verstärkung</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>The frequency in the middle of the band.</source>
        <translation>Die Frequenz in der Mitte des Bands.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>The sample rate, which is the width of the band.</source>
        <translation>Die Abtastrate, zugleich die Breite des Bands.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>The bandwidth of the analog filter.</source>
        <translation>Die Bandbreite des analogen Filters.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>The input.</source>
        <translation>Der Eingang.</translation>
    </message>
    <message>
        <source>Clock (ppm)</source>
        <translation>Takt (ppm)</translation>
    </message>
    <message>
        <source>The correction of the radio’s clock, in parts per million.</source>
        <translation>Die Korrektur des Empfängertakts, in Millionsteln.</translation>
    </message>
    <message>
        <source>AGC</source>
        <translation>AGC</translation>
    </message>
    <message>
        <source>The gain follows the signal, so levels cannot be compared or calibrated.</source>
        <translation>Die Verstärkung folgt dem Signal, daher lassen sich Pegel weder vergleichen noch kalibrieren.</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Verst. (dB)</translation>
    </message>
    <message>
        <source>Of all stages together.</source>
        <translation>Aller Stufen zusammen.</translation>
    </message>
    <message>
        <source>This source is tuned elsewhere. The fields below only say how.</source>
        <translation>Diese Quelle wird anderswo abgestimmt. Die Felder unten beschreiben nur, wie.</translation>
    </message>
    <message>
        <source>%1 (dB)</source>
        <translation>%1 (dB)</translation>
    </message>
    <message>
        <source>The gain of the stage %1 alone.</source>
        <translation>Die Verstärkung der Stufe %1 allein.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
</context>
<context>
    <name>fadescope::RecordDialog</name>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>The whole band is saved as SigMF, at %1 MB a second. Retunes and gaps go into its metadata.</source>
        <translation>Das ganze Band wird als SigMF gespeichert, mit %1 MB pro Sekunde. Umstimmungen und Lücken kommen in die Metadaten.</translation>
    </message>
    <message>
        <source>Re&amp;place the recording of that name</source>
        <translation>Gleichnamige Aufnahme &amp;ersetzen</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>until you stop it</source>
        <translation>bis Sie stoppen</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Whenever the level is reached</source>
        <translation>Immer wenn der Pegel erreicht wird</translation>
    </message>
    <message>
        <source>Once, when the level is reached</source>
        <translation>Einmal, wenn der Pegel erreicht wird</translation>
    </message>
    <message>
        <source>The RSSI of the whole band, over 64 samples</source>
        <translation>Der RSSI des ganzen Bands, über 64 Samples</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>SigMF recordings (*.sigmf-meta)</source>
        <translation>SigMF-Aufnahmen (*.sigmf-meta)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>&amp;Level (%1)</source>
        <translation>&amp;Pegel (%1)</translation>
    </message>
    <message>
        <source>Keep &amp;before</source>
        <translation>&amp;Vorlauf</translation>
    </message>
    <message>
        <source>Keep &amp;after</source>
        <translation>&amp;Nachlauf</translation>
    </message>
    <message>
        <source>Len&amp;gth</source>
        <translation>&amp;Länge</translation>
    </message>
    <message>
        <source>The recording needs a name.</source>
        <translation>Die Aufnahme braucht einen Namen.</translation>
    </message>
    <message>
        <source>A recording of that name exists. Choose another name, or replace it.</source>
        <translation>Eine Aufnahme dieses Namens existiert. Wählen Sie einen anderen Namen oder ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>The trigger needs a level.</source>
        <translation>Der Trigger braucht einen Pegel.</translation>
    </message>
</context>
<context>
    <name>fadescope::ResultWidget</name>
    <message>
        <source>No samples are coming</source>
        <translation>Es kommen keine Samples</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Nicht gemessen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Export as &amp;PNG…</source>
        <translation>Als &amp;PNG exportieren…</translation>
    </message>
    <message>
        <source>Export as P&amp;DF…</source>
        <translation>Als P&amp;DF exportieren…</translation>
    </message>
    <message>
        <source>Export as CS&amp;V…</source>
        <translation>Als CS&amp;V exportieren…</translation>
    </message>
</context>
<context>
    <name>fadescope::RouteSettings</name>
    <message>
        <source>Logs</source>
        <translation>Logs</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
    <message>
        <source>Say which column is which</source>
        <translation>Angeben, welche Spalte was enthält</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzu…</translation>
    </message>
    <message>
        <source>Add logs, a table of sites, or a GPX or NMEA track</source>
        <translation>Logs, eine Standorttabelle oder einen GPX- oder NMEA-Track hinzufügen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>The drive that the other is held against.</source>
        <translation>Die Fahrt, mit der die andere verglichen wird.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>The map shows this one’s values less the first’s.</source>
        <translation>Die Karte zeigt die Werte dieser Fahrt minus die der ersten.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>For the map, the plots and the path loss.</source>
        <translation>Für Karte, Diagramme und Pfadverlust.</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Farbe nach</translation>
    </message>
    <message>
        <source>Serving cell</source>
        <translation>Versorg. Zelle</translation>
    </message>
    <message>
        <source>What the map’s colours stand for.</source>
        <translation>Wofür die Farben der Karte stehen.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Only this log’s samples count.</source>
        <translation>Nur die Messpunkte dieses Logs zählen.</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>Only samples of this technology count.</source>
        <translation>Nur Messpunkte dieser Technik zählen.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Only samples on this channel count.</source>
        <translation>Nur Messpunkte auf diesem Kanal zählen.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Only samples that this cell serves count.</source>
        <translation>Nur Messpunkte, die diese Zelle versorgt, zählen.</translation>
    </message>
    <message>
        <source>Bin by</source>
        <translation>Bins nach</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Keine Bins</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Bins of distance or of a grid keep a stop at a red light from dominating.</source>
        <translation>Bins nach Strecke oder Raster verhindern, dass ein Halt an einer roten Ampel dominiert.</translation>
    </message>
    <message>
        <source>Bin size</source>
        <translation>Bin-Größe</translation>
    </message>
    <message>
        <source>5 s</source>
        <translation>5 s</translation>
    </message>
    <message>
        <source>How long a bin is.</source>
        <translation>Wie lang ein Bin ist.</translation>
    </message>
    <message>
        <source>25 m</source>
        <translation>25 m</translation>
    </message>
    <message>
        <source>How long or wide a bin is.</source>
        <translation>Wie lang oder breit ein Bin ist.</translation>
    </message>
    <message>
        <source>Mean of</source>
        <translation>Mittel in</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>Dezibel</translation>
    </message>
    <message>
        <source>Milliwatts</source>
        <translation>Milliwatt</translation>
    </message>
    <message>
        <source>Rayleigh fading puts the two 2.5 dB apart.</source>
        <translation>Bei Rayleigh-Fading liegen beide 2.5 dB auseinander.</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>Grundkarte</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>OpenStreetMap</source>
        <translation>OpenStreetMap</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>Kachelserver</translation>
    </message>
    <message>
        <source>MBTiles file…</source>
        <translation>MBTiles-Datei…</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>A server that is asked for tiles learns where you drove.</source>
        <translation>Ein Server, von dem Kacheln abgerufen werden, erfährt, wo Sie gefahren sind.</translation>
    </message>
    <message>
        <source>https://…/{z}/{x}/{y}.png</source>
        <translation>https://…/{z}/{x}/{y}.png</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>With {z}, {x} and {y}; or the path of an MBTiles file.</source>
        <translation>Mit {z}, {x} und {y}; oder der Pfad einer MBTiles-Datei.</translation>
    </message>
    <message>
        <source>Open Map Tiles</source>
        <translation>Kartenkacheln öffnen</translation>
    </message>
    <message>
        <source>MBTiles (*.mbtiles)</source>
        <translation>MBTiles (*.mbtiles)</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Schwellen</translation>
    </message>
    <message>
        <source>Weak under</source>
        <translation>Schwach unter</translation>
    </message>
    <message>
        <source>by technology</source>
        <translation>je nach Technik</translation>
    </message>
    <message>
        <source>Usually −110 dBm for RSRP, −100 for RSCP and RxLev, −80 for Wi-Fi and −120 for LoRa.</source>
        <translation>Üblich sind −110 dBm für RSRP, −100 für RSCP und RxLev, −80 für WLAN und −120 für LoRa.</translation>
    </message>
    <message>
        <source>Strong from</source>
        <translation>Stark ab</translation>
    </message>
    <message>
        <source>15 dB over that</source>
        <translation>15 dB darüber</translation>
    </message>
    <message>
        <source>Poor quality is a finding only where the signal is strong.</source>
        <translation>Schlechte Qualität ist nur dort ein Befund, wo das Signal stark ist.</translation>
    </message>
    <message>
        <source>Poor SINR</source>
        <translation>SINR-Grenze</translation>
    </message>
    <message>
        <source>0 dB</source>
        <translation>0 dB</translation>
    </message>
    <message>
        <source>Quality is poor below this.</source>
        <translation>Darunter ist die Qualität schlecht.</translation>
    </message>
    <message>
        <source>Poor RSRQ</source>
        <translation>RSRQ-Grenze</translation>
    </message>
    <message>
        <source>−15; Ec/No −14</source>
        <translation>−15; Ec/No −14</translation>
    </message>
    <message>
        <source>For samples without a SINR.</source>
        <translation>Für Messpunkte ohne SINR.</translation>
    </message>
    <message>
        <source>Polluters</source>
        <translation>Störzellen</translation>
    </message>
    <message>
        <source>3; UMTS 4</source>
        <translation>3; UMTS 4</translation>
    </message>
    <message>
        <source>So many cells of one carrier, close to the best, are pilot pollution.</source>
        <translation>So viele Zellen eines Trägers nahe der besten gelten als Pilot Pollution.</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Innerhalb</translation>
    </message>
    <message>
        <source>6 dB</source>
        <translation>6 dB</translation>
    </message>
    <message>
        <source>How close to the best cell.</source>
        <translation>Wie nahe an der besten Zelle.</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>Pingpong</translation>
    </message>
    <message>
        <source>A handover back to the last cell within this time.</source>
        <translation>Ein Handover zurück zur vorigen Zelle innerhalb dieser Zeit.</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>Überreichweite</translation>
    </message>
    <message>
        <source>3; past 1 km 2</source>
        <translation>3; ab 1 km 2</translation>
    </message>
    <message>
        <source>A cell’s distance over that of the three nearest other masts. It needs a site table.</source>
        <translation>Die Entfernung einer Zelle im Verhältnis zu der der drei nächsten anderen Masten. Erfordert eine Standorttabelle.</translation>
    </message>
    <message>
        <source>Site and models</source>
        <translation>Standort und Modelle</translation>
    </message>
    <message>
        <source>latitude, longitude</source>
        <translation>Breite, Länge</translation>
    </message>
    <message>
        <source>One site at</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>In degrees, such as 48.15, 11.2. It takes the place of a site table.</source>
        <translation>In Grad, etwa 48.15, 11.2. Ersetzt eine Standorttabelle.</translation>
    </message>
    <message>
        <source>A site needs a latitude and a longitude in degrees, such as 48.15, 11.2.</source>
        <translation>Ein Standort braucht Breite und Länge in Grad, etwa 48.15, 11.2.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>the channel’s</source>
        <translation>die des Kanals</translation>
    </message>
    <message>
        <source>The planning models need it.</source>
        <translation>Die Planungsmodelle brauchen sie.</translation>
    </message>
    <message>
        <source>Mast height</source>
        <translation>Masthöhe</translation>
    </message>
    <message>
        <source>the sites’, or 30 m</source>
        <translation>Standorte oder 30 m</translation>
    </message>
    <message>
        <source>For the planning models.</source>
        <translation>Für die Planungsmodelle.</translation>
    </message>
    <message>
        <source>Own height</source>
        <translation>Eigene Höhe</translation>
    </message>
    <message>
        <source>1.5 m</source>
        <translation>1.5 m</translation>
    </message>
    <message>
        <source>Of the receiving antenna.</source>
        <translation>Der Empfangsantenne.</translation>
    </message>
    <message>
        <source>EIRP</source>
        <translation>EIRP</translation>
    </message>
    <message>
        <source>what fits</source>
        <translation>was passt</translation>
    </message>
    <message>
        <source>For RSRP, of one resource element. Without it, each model is moved to the levels’ mean.</source>
        <translation>Bei RSRP die eines Ressourcenelements. Ohne Angabe wird jedes Modell auf das Mittel der Pegel verschoben.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 logs</source>
        <translation>%1 Logs</translation>
    </message>
    <message>
        <source>%1 rows, no sites</source>
        <translation>%1 Zeilen, keine Standorte</translation>
    </message>
    <message>
        <source>%1 rows, %2 sites</source>
        <translation>%1 Zeilen, %2 Standorte</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>fadescope::RouteView</name>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>Route map</source>
        <translation>Routenkarte</translation>
    </message>
    <message>
        <source>Map of the change</source>
        <translation>Karte der Änderung</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>Perzentile</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>Planungsmodelle</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Logs</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>Übersprungene Zeilen</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>The route, its history, and where the problems are</source>
        <translation>Die Route, ihr Verlauf und wo die Probleme liegen</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>CDF, histogram, percentiles and coverage</source>
        <translation>CDF, Histogramm, Perzentile und Versorgung</translation>
    </message>
    <message>
        <source>A row for each cell. Double-click one to see only its samples</source>
        <translation>Eine Zeile je Zelle. Ein Doppelklick zeigt nur deren Messpunkte</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>Level against distance, with the fit and the planning models</source>
        <translation>Pegel über der Entfernung, mit dem Fit und den Planungsmodellen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Two drives over the same ground</source>
        <translation>Zwei Fahrten im selben Gebiet</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>How each log was read, and which rows were skipped</source>
        <translation>Wie jedes Log gelesen wurde und welche Zeilen übersprungen wurden</translation>
    </message>
    <message>
        <source>Open or drop drive-test logs, with a table of sites if you have one, to see the route and its problems.</source>
        <translation>Öffnen Sie Messfahrt-Logs oder ziehen Sie sie hierher, falls vorhanden mit einer Standorttabelle, um die Route und ihre Probleme zu sehen.</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Run the cursor along the route</source>
        <translation>Den Cursor die Route entlangfahren lassen</translation>
    </message>
    <message>
        <source>No problem is found by these thresholds.</source>
        <translation>Mit diesen Schwellen wird kein Problem gefunden.</translation>
    </message>
    <message>
        <source>Residuals to Fading</source>
        <translation>Residuen an Fading</translation>
    </message>
    <message>
        <source>What is left of the levels when the fit is taken off</source>
        <translation>Was von den Pegeln nach Abzug des Fits bleibt</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Give the frequency to see the planning models here.</source>
        <translation>Geben Sie die Frequenz an, um hier die Planungsmodelle zu sehen.</translation>
    </message>
    <message>
        <source>After against before</source>
        <translation>Nachher gegen vorher</translation>
    </message>
    <message>
        <source>No row was skipped.</source>
        <translation>Keine Zeile wurde übersprungen.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Insgesamt</translation>
    </message>
    <message>
        <source>(Rest the mouse here for %1 more.)</source>
        <translation>(Für %1 weitere mit der Maus hier verweilen.)</translation>
    </message>
    <message>
        <source>The two drives have no ground in common.</source>
        <translation>Die beiden Fahrten haben kein gemeinsames Gebiet.</translation>
    </message>
    <message>
        <source>A comparison needs two different logs. Add another.</source>
        <translation>Ein Vergleich erfordert zwei verschiedene Logs. Fügen Sie ein weiteres hinzu.</translation>
    </message>
    <message>
        <source>These samples name no cell.</source>
        <translation>Diese Messpunkte nennen keine Zelle.</translation>
    </message>
    <message>
        <source>Point at the route or the history, or click a finding. The wheel zooms, and a double click shows all.</source>
        <translation>Zeigen Sie auf die Route oder den Verlauf oder klicken Sie auf einen Befund. Das Mausrad zoomt, ein Doppelklick zeigt alles.</translation>
    </message>
    <message>
        <source>This log has no positions. Add a GPX or NMEA track to see it on a map.</source>
        <translation>Dieses Log hat keine Positionen. Fügen Sie einen GPX- oder NMEA-Track hinzu, um es auf einer Karte zu sehen.</translation>
    </message>
    <message>
        <source>Samples as &amp;CSV…</source>
        <translation>Messpunkte als &amp;CSV…</translation>
    </message>
    <message>
        <source>Route as &amp;GeoJSON…</source>
        <translation>Route als &amp;GeoJSON…</translation>
    </message>
    <message>
        <source>Route as &amp;KML…</source>
        <translation>Route als &amp;KML…</translation>
    </message>
</context>
<context>
    <name>fadescope::SelectionSection</name>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>0 s</source>
        <translation>0 s</translation>
    </message>
    <message>
        <source>to the end</source>
        <translation>bis zum Ende</translation>
    </message>
    <message>
        <source>Every view measures this stretch. Dragging on the timeline sets it too.</source>
        <translation>Jede Ansicht misst diesen Abschnitt. Auch Ziehen in der Zeitleiste legt ihn fest.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
</context>
<context>
    <name>fadescope::SignalView</name>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Power over the mean</source>
        <translation>Leistung über dem Mittel</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>CCDF</source>
        <translation>CCDF</translation>
    </message>
    <message>
        <source>Open an IQ recording or a live radio to see its spectrum, waterfall and RSSI.</source>
        <translation>Öffnen Sie eine IQ-Aufnahme oder einen Live-Empfänger, um Spektrum, Wasserfall und RSSI zu sehen.</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>Laufende Statistik</translation>
    </message>
    <message>
        <source>Peak table</source>
        <translation>Peak-Tabelle</translation>
    </message>
    <message>
        <source>No peak stands above the noise.</source>
        <translation>Kein Peak ragt über das Rauschen.</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulateDialog</name>
    <message>
        <source>Simulate</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Send a signal through a channel. Run live, it has sliders for speed, frequency, K and SNR. Saved as SigMF, it keeps its true values. The same seed gives the same samples.</source>
        <translation>Senden Sie ein Signal durch einen Kanal. Live gibt es Regler für Tempo, Frequenz, K und SNR. Als SigMF gespeichert, behält es seine wahren Werte. Derselbe Startwert ergibt dieselben Samples.</translation>
    </message>
    <message>
        <source>Run Live</source>
        <translation>Live starten</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Ton</translation>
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
        <translation>Bursts</translation>
    </message>
    <message>
        <source>Sounding sequence</source>
        <translation>Sounding-Sequenz</translation>
    </message>
    <message>
        <source>Your recording</source>
        <translation>Eigene Aufnahme</translation>
    </message>
    <message>
        <source>LTE cells</source>
        <translation>LTE-Zellen</translation>
    </message>
    <message>
        <source>802.16 cells</source>
        <translation>802.16-Zellen</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>the recording’s</source>
        <translation>die der Aufnahme</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>a quarter of the rate</source>
        <translation>ein Viertel der Rate</translation>
    </message>
    <message>
        <source>zc:LENGTH:ROOT, pn:ORDER, or the path of a file that holds one period</source>
        <translation>zc:LENGTH:ROOT, pn:ORDER oder der Pfad einer Datei mit einer Periode</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>1, 2:-6, 43:-10</source>
        <translation>1, 2:-6, 43:-10</translation>
    </message>
    <message>
        <source>The PCI or preamble index of each, and after colons its level in dB and its delay</source>
        <translation>PCI oder Präambelindex jeder Zelle, nach Doppelpunkten ihr Pegel in dB und ihre Verzögerung</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Their load</source>
        <translation>Ihre Last</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Length of a file</source>
        <translation>Dateilänge</translation>
    </message>
    <message>
        <source>60 s</source>
        <translation>60 s</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>SNR (dB)</source>
        <translation>SNR (dB)</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>kein Rauschen</translation>
    </message>
    <message>
        <source>Tuning offset</source>
        <translation>Frequenzablage</translation>
    </message>
    <message>
        <source>Converter bits</source>
        <translation>Wandler-Bits</translation>
    </message>
    <message>
        <source>no rounding</source>
        <translation>keine Rundung</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>900 MHz</source>
        <translation>900 MHz</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>the profile’s Doppler</source>
        <translation>Doppler des Profils</translation>
    </message>
    <message>
        <source>Fast fading</source>
        <translation>Schnelles Fading</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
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
        <translation>Zwei Strahlen</translation>
    </message>
    <message>
        <source>Rice K (dB)</source>
        <translation>Rice-K (dB)</translation>
    </message>
    <message>
        <source>the profile’s</source>
        <translation>laut Profil</translation>
    </message>
    <message>
        <source>Doppler spectrum</source>
        <translation>Dopplerspektrum</translation>
    </message>
    <message>
        <source>Classical, or the profile’s</source>
        <translation>Klassisch oder laut Profil</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <source>Taps</source>
        <translation>Taps</translation>
    </message>
    <message>
        <source>one: flat fading</source>
        <translation>einer: flaches Fading</translation>
    </message>
    <message>
        <source>A standard profile; your own, such as 0:0, 100ns:-13.8; or the path of a table of delay_ns and power_db</source>
        <translation>Ein Standardprofil; ein eigenes, etwa 0:0, 100ns:-13.8; oder der Pfad einer Tabelle mit delay_ns und power_db</translation>
    </message>
    <message>
        <source>Shadowing σ (dB)</source>
        <translation>Abschattung σ (dB)</translation>
    </message>
    <message>
        <source>Its correlation</source>
        <translation>Ihre Korrelation</translation>
    </message>
    <message>
        <source>20 m</source>
        <translation>20 m</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>Moving away from</source>
        <translation>Wegfahrt ab</translation>
    </message>
    <message>
        <source>1 km</source>
        <translation>1 km</translation>
    </message>
    <message>
        <source>Interferer, C/I (dB)</source>
        <translation>Störer, C/I (dB)</translation>
    </message>
    <message>
        <source>Its offset</source>
        <translation>Sein Offset</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>Choose the recording to send.</source>
        <translation>Wählen Sie die zu sendende Aufnahme.</translation>
    </message>
    <message>
        <source>List up to 16 cells, such as 1, 2:-6, 43:-10:2us, with a load of up to 100 %.</source>
        <translation>Geben Sie bis zu 16 Zellen an, etwa 1, 2:-6, 43:-10:2us, mit einer Last bis 100 %.</translation>
    </message>
    <message>
        <source>A converter has 2 to 24 bits.</source>
        <translation>Ein Wandler hat 2 bis 24 Bit.</translation>
    </message>
    <message>
        <source>Shadowing goes up to 30 dB, and is correlated over 0.1 m at least.</source>
        <translation>Die Abschattung reicht bis 30 dB und ist über mindestens 0.1 m korreliert.</translation>
    </message>
    <message>
        <source>K goes up to 60 dB, and the other ratios from −100 to 100 dB.</source>
        <translation>K reicht bis 60 dB, die anderen Verhältnisse von −100 bis 100 dB.</translation>
    </message>
    <message>
        <source>The speed or the sample rate is beyond what can be simulated.</source>
        <translation>Geschwindigkeit oder Abtastrate liegen außerhalb dessen, was sich simulieren lässt.</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulatorControl</name>
    <message>
        <source>Simulating</source>
        <translation>Simulation läuft</translation>
    </message>
    <message>
        <source>Save the Simulation</source>
        <translation>Simulation speichern</translation>
    </message>
    <message>
        <source>SigMF recordings (*.sigmf-meta)</source>
        <translation>SigMF-Aufnahmen (*.sigmf-meta)</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulatorSection</name>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulator</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Rice K</source>
        <translation>Rice-K</translation>
    </message>
    <message>
        <source>no direct ray</source>
        <translation>kein Direktstrahl</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>kein Rauschen</translation>
    </message>
</context>
<context>
    <name>fadescope::SoundingSection</name>
    <message>
        <source>Sounding</source>
        <translation>Sounding</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigenes</translation>
    </message>
    <message>
        <source>One cell</source>
        <translation>Eine Zelle</translation>
    </message>
    <message>
        <source>19 cells</source>
        <translation>19 Zellen</translation>
    </message>
    <message>
        <source>IQ</source>
        <translation>IQ</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Reports</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Einseitig</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Beidseitig</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Three sectors with 21 relays, or 133 stations. For your own, open a table with the columns name, kind, x_m, y_m and power_dbm.</source>
        <translation>Drei Sektoren mit 21 Relais oder 133 Stationen. Für ein eigenes Netz öffnen Sie eine Tabelle mit den Spalten name, kind, x_m, y_m und power_dbm.</translation>
    </message>
    <message>
        <source>Matrix from</source>
        <translation>Matrix aus</translation>
    </message>
    <message>
        <source>The measured bands, or the stations’ REP-RSP messages, in steps of 1 dB.</source>
        <translation>Die gemessenen Bänder oder die REP-RSP-Nachrichten der Stationen, in Schritten von 1 dB.</translation>
    </message>
    <message>
        <source>Plan for</source>
        <translation>Plan für</translation>
    </message>
    <message>
        <source>The Schedule page can be for any number of stations.</source>
        <translation>Die Seite „Zeitplan“ kann für beliebig viele Stationen gelten.</translation>
    </message>
    <message>
        <source>this network</source>
        <translation>dieses Netz</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>For 21, 45 or 96 senders in a symbol.</source>
        <translation>Für 21, 45 oder 96 Sender in einem Symbol.</translation>
    </message>
    <message>
        <source>Each pair</source>
        <translation>Jedes Paar</translation>
    </message>
    <message>
        <source>With reciprocity, one way is enough.</source>
        <translation>Mit Reziprozität genügt eine Richtung.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>How often the schedule runs in the report period.</source>
        <translation>Wie oft der Zeitplan in der Report-Periode durchläuft.</translation>
    </message>
    <message>
        <source>Averaging α</source>
        <translation>Mittelung α</translation>
    </message>
    <message>
        <source>The weight of each new round.</source>
        <translation>Das Gewicht jeder neuen Runde.</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Of the path loss beyond 100 m.</source>
        <translation>Des Pfadverlusts jenseits von 100 m.</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Abschattung</translation>
    </message>
    <message>
        <source>Its standard deviation.</source>
        <translation>Ihre Standardabweichung.</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>Mehrwege</translation>
    </message>
    <message>
        <source>The taps between any two stations.</source>
        <translation>Die Taps zwischen je zwei Stationen.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Another gives other shadows, echoes and noise.</source>
        <translation>Ein anderer ergibt andere Abschattungen, Echos und anderes Rauschen.</translation>
    </message>
    <message>
        <source>%1 takes a number from 0 to %2.</source>
        <translation>%1 erwartet eine Zahl von 0 bis %2.</translation>
    </message>
</context>
<context>
    <name>fadescope::SourceDialog</name>
    <message>
        <source>such as 2.4M</source>
        <translation>z. B. 2.4M</translation>
    </message>
    <message>
        <source>optional, such as 433.92M</source>
        <translation>optional, z. B. 433.92M</translation>
    </message>
    <message>
        <source>Remove the &amp;DC offset</source>
        <translation>&amp;DC-Offset entfernen</translation>
    </message>
    <message>
        <source>Describe the Recording</source>
        <translation>Aufnahme beschreiben</translation>
    </message>
    <message>
        <source>This file has no known header, and its name gives no sample type.</source>
        <translation>Diese Datei hat keinen bekannten Header, und ihr Name nennt keinen Sample-Typ.</translation>
    </message>
    <message>
        <source>Its bytes look like the type below. Check that against the preview.</source>
        <translation>Ihre Bytes sehen nach dem Typ unten aus. Prüfen Sie das anhand der Vorschau.</translation>
    </message>
    <message>
        <source>Its bytes look like none of the usual types.</source>
        <translation>Ihre Bytes ähneln keinem der üblichen Typen.</translation>
    </message>
    <message>
        <source>Neither this file nor its name gives the sample rate. Times, frequencies and the noise density depend on it.</source>
        <translation>Weder diese Datei noch ihr Name nennt die Abtastrate. Zeiten, Frequenzen und die Rauschdichte hängen davon ab.</translation>
    </message>
    <message>
        <source>What you enter here overrides the file and its name.</source>
        <translation>Ihre Eingaben hier haben Vorrang vor der Datei und ihrem Namen.</translation>
    </message>
    <message>
        <source>%1: real, with no Q</source>
        <translation>%1: reell, ohne Q</translation>
    </message>
    <message>
        <source>I, then Q</source>
        <translation>I, dann Q</translation>
    </message>
    <message>
        <source>Q, then I (swapped)</source>
        <translation>Q, dann I (vertauscht)</translation>
    </message>
    <message>
        <source>All of I, then all of Q</source>
        <translation>Alle I, dann alle Q</translation>
    </message>
    <message>
        <source>All of Q, then all of I</source>
        <translation>Alle Q, dann alle I</translation>
    </message>
    <message>
        <source>All of the type’s</source>
        <translation>Alle des Typs</translation>
    </message>
    <message>
        <source>The low 12 (bladeRF, Pluto)</source>
        <translation>Die unteren 12 (bladeRF, Pluto)</translation>
    </message>
    <message>
        <source>The low %1</source>
        <translation>Die unteren %1</translation>
    </message>
    <message>
        <source> bytes</source>
        <translation> Bytes</translation>
    </message>
    <message>
        <source>Sample &amp;type</source>
        <translation>Sample-&amp;Typ</translation>
    </message>
    <message>
        <source>Sample &amp;rate</source>
        <translation>Abtast&amp;rate</translation>
    </message>
    <message>
        <source>C&amp;entre</source>
        <translation>&amp;Mitte</translation>
    </message>
    <message>
        <source>&amp;Stream</source>
        <translation>&amp;Stream</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>Reihen&amp;folge</translation>
    </message>
    <message>
        <source>&amp;Bits in use</source>
        <translation>Genutzte &amp;Bits</translation>
    </message>
    <message>
        <source>&amp;Header to skip</source>
        <translation>&amp;Header überspringen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>cu8: 8-bit unsigned (RTL-SDR)</source>
        <translation>cu8: 8 Bit ohne Vorzeichen (RTL-SDR)</translation>
    </message>
    <message>
        <source>cs8: 8-bit signed (HackRF)</source>
        <translation>cs8: 8 Bit mit Vorzeichen (HackRF)</translation>
    </message>
    <message>
        <source>cs16: 16-bit signed (USRP, bladeRF, Airspy)</source>
        <translation>cs16: 16 Bit mit Vorzeichen (USRP, bladeRF, Airspy)</translation>
    </message>
    <message>
        <source>cf32: 32-bit float (GNU Radio, Gqrx)</source>
        <translation>cf32: 32 Bit Gleitkomma (GNU Radio, Gqrx)</translation>
    </message>
    <message>
        <source>There is no preview of this layout.</source>
        <translation>Für diese Anordnung gibt es keine Vorschau.</translation>
    </message>
    <message>
        <source>The sample type and the rate are needed.</source>
        <translation>Sample-Typ und Rate sind erforderlich.</translation>
    </message>
    <message>
        <source>Write numbers such as 2.4M, 250k or 1920000.</source>
        <translation>Schreiben Sie Zahlen wie 2.4M, 250k oder 1920000.</translation>
    </message>
    <message>
        <source>That makes %1 samples, lasting %2.</source>
        <translation>Das ergibt %1 Samples mit einer Dauer von %2.</translation>
    </message>
</context>
<context>
    <name>fadescope::SourceSection</name>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Correct the format, the sample rate or the centre</source>
        <translation>Format, Abtastrate oder Mitte korrigieren</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>Simulated radio</source>
        <translation>Simulierter Empfänger</translation>
    </message>
    <message>
        <source>Replay of %1</source>
        <translation>Wiedergabe von %1</translation>
    </message>
</context>
<context>
    <name>fadescope::SpectrumPlot</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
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
        <translation>Pegel (%1)</translation>
    </message>
    <message>
        <source>Click: marker · %1</source>
        <translation>Klick: Marker · %1</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>RBW %1</source>
        <translation>RBW %1</translation>
    </message>
    <message>
        <source>Min hold</source>
        <translation>Min Hold</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Max Hold</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>%1 · average %2</source>
        <translation>%1 · Mittel %2</translation>
    </message>
    <message>
        <source>Marker to &amp;Highest Peak</source>
        <translation>Marker auf &amp;höchsten Peak</translation>
    </message>
    <message>
        <source>Delta Marker to &amp;Next Peak</source>
        <translation>Delta-Marker auf &amp;nächsten Peak</translation>
    </message>
    <message>
        <source>Clear &amp;Markers</source>
        <translation>&amp;Marker löschen</translation>
    </message>
    <message>
        <source>Measure the &amp;Whole Band</source>
        <translation>Ganzes &amp;Band messen</translation>
    </message>
</context>
<context>
    <name>fadescope::SpectrumSection</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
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
        <translation>Flat-Top</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>RBW</source>
        <translation>RBW</translation>
    </message>
    <message>
        <source>The resolution bandwidth, and the FFT size that gives it.</source>
        <translation>Die Auflösebandbreite und die FFT-Länge, die sie ergibt.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Levels are right with each. They differ in how a strong signal leaks.</source>
        <translation>Die Pegel stimmen mit jedem. Sie unterscheiden sich im Leckeffekt eines starken Signals.</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>Of successive FFT frames. More is smoother, and slower.</source>
        <translation>Aufeinanderfolgender FFT-Frames. Mehr ist glatter und langsamer.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Hold</translation>
    </message>
    <message>
        <source>The highest and the lowest level that each bin had in any frame.</source>
        <translation>Der höchste und der niedrigste Pegel, den jeder Bin in irgendeinem Frame hatte.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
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
        <translation>Ein belebtes Band</translation>
    </message>
    <message>
        <source>A data link, two sensors and a remote control, each burst with its RSSI and CINR.</source>
        <translation>Eine Datenstrecke, zwei Sensoren und eine Fernbedienung, jeder Burst mit RSSI und CINR.</translation>
    </message>
    <message>
        <source>Neighbouring channels</source>
        <translation>Nachbarkanäle</translation>
    </message>
    <message>
        <source>A weak signal beside one 30 dB stronger. Drag over it on the spectrum.</source>
        <translation>Ein schwaches Signal neben einem 30 dB stärkeren. Ziehen Sie im Spektrum darüber.</translation>
    </message>
    <message>
        <source>Rayleigh fading</source>
        <translation>Rayleigh-Fading</translation>
    </message>
    <message>
        <source>An 880 MHz carrier with no line of sight, received in a car at 100 km/h.</source>
        <translation>Ein 880-MHz-Träger ohne Sichtverbindung, empfangen im Auto bei 100 km/h.</translation>
    </message>
    <message>
        <source>LTE cells</source>
        <translation>LTE-Zellen</translation>
    </message>
    <message>
        <source>Three on one carrier, each with its RSRP, SINR and delay profile.</source>
        <translation>Drei auf einem Träger, jede mit RSRP, SINR und Laufzeitprofil.</translation>
    </message>
    <message>
        <source>A drive test</source>
        <translation>Eine Messfahrt</translation>
    </message>
    <message>
        <source>A phone’s log in a small LTE network, with its map, path loss and problems.</source>
        <translation>Ein Telefon-Log in einem kleinen LTE-Netz, mit Karte, Pfadverlust und Problemen.</translation>
    </message>
    <message>
        <source>A live radio</source>
        <translation>Live-Empfänger</translation>
    </message>
    <message>
        <source>To tune and record.</source>
        <translation>Abstimmen, aufnehmen.</translation>
    </message>
    <message>
        <source>802.16 cells</source>
        <translation>802.16-Zellen</translation>
    </message>
    <message>
        <source>Three, by preamble.</source>
        <translation>Drei, nach Präambel.</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>By sounding.</source>
        <translation>Per Sounding.</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planung</translation>
    </message>
    <message>
        <source>Path loss and budgets.</source>
        <translation>Pfadverlust, Budgets.</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulator</translation>
    </message>
    <message>
        <source>A channel with sliders.</source>
        <translation>Ein Kanal mit Reglern.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Ten, for a projector.</source>
        <translation>Zehn, für den Beamer.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>Dateien öffnen…</translation>
    </message>
    <message>
        <source>Watch a Radio…</source>
        <translation>Live empfangen…</translation>
    </message>
    <message>
        <source>or drop files here: IQ recordings, sweeps, drive-test logs or matrices</source>
        <translation>oder Dateien hier ablegen: IQ-Aufnahmen, Sweeps, Messfahrt-Logs oder Matrizen</translation>
    </message>
    <message>
        <source>any that SoapySDR drives, an rtl_tcp server, or GNU Radio</source>
        <translation>mit jedem SoapySDR-Gerät, einem rtl_tcp-Server oder GNU Radio</translation>
    </message>
    <message>
        <source>Try a demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>Fadescope</source>
        <translation>Fadescope</translation>
    </message>
    <message>
        <source>RSSI, bursts, CINR and fading, measured from IQ recordings and live radios</source>
        <translation>RSSI, Bursts, CINR und Fading, gemessen in IQ-Aufnahmen und an Live-Empfängern</translation>
    </message>
    <message>
        <source>Go on where you left off</source>
        <translation>Dort weitermachen, wo Sie aufgehört haben</translation>
    </message>
    <message>
        <source>The last source, with its settings</source>
        <translation>Die letzte Quelle, mit ihren Einstellungen</translation>
    </message>
</context>
<context>
    <name>fadescope::SurveyFeed</name>
    <message>
        <source>Cancelled. Change a setting to measure again.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung, um erneut zu messen.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
    <message>
        <source>Add Logs, Sites or Tracks</source>
        <translation>Logs, Standorte oder Tracks hinzufügen</translation>
    </message>
</context>
<context>
    <name>fadescope::SweepPage</name>
    <message>
        <source>choose a channel</source>
        <translation>Kanal wählen</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Sweeps</translation>
    </message>
    <message>
        <source>the lowest</source>
        <translation>die niedrigste</translation>
    </message>
    <message>
        <source>the highest</source>
        <translation>die höchste</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Its lower edge. Drag over the spectrum to set both.</source>
        <translation>Seine Unterkante. Ziehen im Spektrum legt beide fest.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Its upper edge.</source>
        <translation>Seine Oberkante.</translation>
    </message>
</context>
<context>
    <name>fadescope::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Selected: rows %1 to %2</source>
        <translation>Auswahl: Zeilen %1 bis %2</translation>
    </message>
    <message>
        <source>This log has no times</source>
        <translation>Dieses Log hat keine Zeiten</translation>
    </message>
    <message>
        <source>Selected: all %1</source>
        <translation>Auswahl: alles, %1</translation>
    </message>
    <message>
        <source>Drag to measure a stretch</source>
        <translation>Ziehen, um einen Abschnitt zu messen</translation>
    </message>
    <message>
        <source>Selected: %1 to %2 (%3)</source>
        <translation>Auswahl: %1 bis %2 (%3)</translation>
    </message>
    <message>
        <source>Drag its edges or its middle · Double-click: all</source>
        <translation>Ränder oder Mitte ziehen · Doppelklick: alles</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Measure &amp;All of It</source>
        <translation>&amp;Alles messen</translation>
    </message>
</context>
<context>
    <name>fadescope::View</name>
    <message>
        <source>Burst %1</source>
        <translation>Burst %1</translation>
    </message>
    <message>
        <source>Your box</source>
        <translation>Ihre Box</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Try a Demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
</context>
<context>
    <name>fadescope::WatchSection</name>
    <message>
        <source>Averaging</source>
        <translation>Mittelung</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>Letzte %1</translation>
    </message>
    <message>
        <source>Since the reset</source>
        <translation>Seit dem Reset</translation>
    </message>
    <message>
        <source>Figures of</source>
        <translation>Werte über</translation>
    </message>
    <message>
        <source>The time that RSSI, CINR, the spectrum and the Rayleigh plot cover. The holds and the bursts count from the last reset.</source>
        <translation>Die Zeit, die RSSI, CINR, Spektrum und Rayleigh-Diagramm umfassen. Hold-Kurven und Bursts zählen ab dem letzten Reset.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>How far the waterfall and the RSSI history reach back.</source>
        <translation>Wie weit Wasserfall und RSSI-Verlauf zurückreichen.</translation>
    </message>
</context>
<context>
    <name>fadescope::WaterfallPlot</name>
    <message>
        <source>Waterfall</source>
        <translation>Wasserfall</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Pegel (%1)</translation>
    </message>
    <message>
        <source>RBW %1</source>
        <translation>RBW %1</translation>
    </message>
    <message>
        <source>Pause to zoom, or to measure a box</source>
        <translation>Zum Zoomen oder Messen einer Box anhalten</translation>
    </message>
    <message>
        <source>measure a box</source>
        <translation>Box messen</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Annotationen</translation>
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
        <translation>Die Messung wurde nicht abgeschlossen, daher zeigen die Diagramme vielleicht nur einen Teil der Auswahl. Drücken Sie F5, um erneut zu messen.</translation>
    </message>
</context>
</TS>
