<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>AnalyzeCommand</name>
    <message>
        <source>Measure RSSI, spectrum, bursts, CINR and the envelope’s distribution</source>
        <translation>测量 RSSI、频谱、突发、CINR 和包络分布</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Write the bursts, or the --table, as CSV</source>
        <translation>将突发或 --table 指定的表写入 CSV</translation>
    </message>
    <message>
        <source>Save the selection as SigMF, with its bursts as annotations</source>
        <translation>将选区保存为 SigMF，并把其中的突发写为标注</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze g001_433.92M_250k.cu8 --csv bursts.csv
  fadescope-cli analyze capture.bin --format cs16 --rate 2.4M --channel=-100k:20k --json
  fadescope-cli analyze rtl_tcp://127.0.0.1:1234 --center 868.3M --gain 30 --duration 10
  fadescope-cli analyze demo:radio --interval 1 --csv levels.csv</source>
        <translation>示例：
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze g001_433.92M_250k.cu8 --csv bursts.csv
  fadescope-cli analyze capture.bin --format cs16 --rate 2.4M --channel=-100k:20k --json
  fadescope-cli analyze rtl_tcp://127.0.0.1:1234 --center 868.3M --gain 30 --duration 10
  fadescope-cli analyze demo:radio --interval 1 --csv levels.csv</translation>
    </message>
    <message>
        <source>A live source is saved with “fadescope-cli record”.</source>
        <translation>实时数据源请用“fadescope-cli record”保存。</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>%1 (%2, over %3)</source>
        <translation>%1（%2，带宽 %3）</translation>
    </message>
    <message>
        <source>not measurable: %1</source>
        <translation>无法测量：%1</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>包络</translation>
    </message>
    <message>
        <source>Bursts: none</source>
        <translation>突发：无</translation>
    </message>
    <message>
        <source>Bursts: %1</source>
        <translation>突发：%1</translation>
    </message>
    <message>
        <source>Annotations: %1</source>
        <translation>标注：%1</translation>
    </message>
</context>
<context>
    <name>BatchCommand</name>
    <message>
        <source>Run a command on many files, on all cores, with a JSON line for each</source>
        <translation>用全部核心对多个文件运行一条命令，每个文件输出一行 JSON</translation>
    </message>
    <message>
        <source>Files and folders, and any options of the command</source>
        <translation>文件和文件夹，以及该命令的任意选项</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批处理</translation>
    </message>
    <message>
        <source>Files at a time (default: one for each core)</source>
        <translation>同时处理的文件数（默认：每个核心一个）</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli batch analyze captures/ --full-scale -20 &gt; results.jsonl
  fadescope-cli batch report logs/ --out &apos;reports/{name}.pdf&apos;</source>
        <translation>示例：
  fadescope-cli batch analyze captures/ --full-scale -20 &gt; results.jsonl
  fadescope-cli batch report logs/ --out &apos;reports/{name}.pdf&apos;</translation>
    </message>
    <message>
        <source>Documents, pictures and workspaces passed over: %1</source>
        <translation>已跳过的文档、图片和工作区：%1</translation>
    </message>
    <message>
        <source>A batch takes files, and no live source.</source>
        <translation>批处理只接受文件，不接受实时数据源。</translation>
    </message>
    <message>
        <source>A batch gives one line for each file.</source>
        <translation>批处理对每个文件只输出一行。</translation>
    </message>
    <message>
        <source>Each file needs an output of its own. Put {name} into the output’s name, and give no two files of one name.</source>
        <translation>每个文件都需要单独的输出。请在输出名称中加入 {name}，且不要给出同名文件。</translation>
    </message>
</context>
<context>
    <name>CalcCommand</name>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Show each formula with its numbers</source>
        <translation>显示每个公式及代入的数值</translation>
    </message>
    <message>
        <source>Write the table, or the curves, as CSV</source>
        <translation>将表格或曲线写入 CSV</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli calc %1 %2</source>
        <translation>示例：
  fadescope-cli calc %1 %2</translation>
    </message>
    <message>
        <source>Plan: path loss, coverage, link budgets, LTE levels and receiver criteria</source>
        <translation>规划：路径损耗、覆盖、链路预算、LTE 电平和接收机指标</translation>
    </message>
    <message>
        <source>For the Y-factor: the capture with the noise source off. SOURCE is the hot one</source>
        <translation>用于 Y 因子法：噪声源关闭时的采集文件。SOURCE 为热态采集</translation>
    </message>
    <message>
        <source>note: %1 plays no part here.</source>
        <translation>注意：%1 在此不起作用。</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
</context>
<context>
    <name>Calculators</name>
    <message>
        <source>from %1 on</source>
        <translation>%1 及以上</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>Doppler, coherence, crossing rate and fade duration; flat or selective, slow or fast</source>
        <translation>多普勒、相干性、电平通过率和衰落持续时间；平坦或选择性，慢衰落或快衰落</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>核验</translation>
    </message>
    <message>
        <source>A measurement against a receiver: the best modulation, and pass or fail</source>
        <translation>对照接收机指标核验测量结果：最佳调制方式及是否通过</translation>
    </message>
    <message>
        <source>Link budget</source>
        <translation>链路预算</translation>
    </message>
    <message>
        <source>The levels from the transmitter to the noise floor, the margin, and the range</source>
        <translation>从发射机到底噪的各级电平、余量和覆盖距离</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>衰落余量</translation>
    </message>
    <message>
        <source>The margin against shadowing, and the share of the edge and of the area that it serves</source>
        <translation>对抗阴影衰落的余量，及相应的边缘覆盖率和区域覆盖率</translation>
    </message>
    <message>
        <source>LTE</source>
        <translation>LTE</translation>
    </message>
    <message>
        <source>The RSRP, RSSI, RSRQ and SINR to expect of an LTE cell</source>
        <translation>LTE 小区的预期 RSRP、RSSI、RSRQ 和 SINR</translation>
    </message>
    <message>
        <source>EARFCN</source>
        <translation>EARFCN</translation>
    </message>
    <message>
        <source>From an LTE channel number to its frequency, and back</source>
        <translation>LTE 频点号与频率互相换算</translation>
    </message>
    <message>
        <source>Report codes</source>
        <translation>上报码</translation>
    </message>
    <message>
        <source>From LTE’s RSRP, RSRQ and SINR to their codes, and back</source>
        <translation>LTE 的 RSRP、RSRQ、SINR 与其上报码互相换算</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>噪声系数</translation>
    </message>
    <message>
        <source>A receiver’s noise figure, from a calibrated capture of a load or by Y-factor</source>
        <translation>由接负载时的已校准采集或用 Y 因子法求接收机噪声系数</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>The loss by one model or several; with a power and a threshold, the range</source>
        <translation>按一个或多个模型计算损耗；给定功率和门限时还可求覆盖距离</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>接收机</translation>
    </message>
    <message>
        <source>Sensitivity for every modulation and code rate; selectivity and blocking</source>
        <translation>各调制方式和码率下的灵敏度；选择性和阻塞</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>The noise temperature of antenna, feeder and receiver together</source>
        <translation>天线、馈线和接收机的总噪声温度</translation>
    </message>
</context>
<context>
    <name>CalibrateCommand</name>
    <message>
        <source>Measure a tone of known level, and store the point by device, frequency and gain</source>
        <translation>测量已知电平的单音，并按设备、频率和增益保存校准点</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>单音</translation>
    </message>
    <message>
        <source>The tone’s level at the antenna connector</source>
        <translation>单音在天线接口处的电平</translation>
    </message>
    <message>
        <source>The table to add the point to (default: the radio’s own)</source>
        <translation>要添加校准点的表（默认：该设备自己的表）</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli calibrate demo:radio --antenna Generator --gain 30 --level=-70</source>
        <translation>示例：
  fadescope-cli calibrate demo:radio --antenna Generator --gain 30 --level=-70</translation>
    </message>
    <message>
        <source>Stored in</source>
        <translation>保存位置</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>何时使用</translation>
    </message>
    <message>
        <source>whenever this radio is opened</source>
        <translation>每次打开此设备时</translation>
    </message>
    <message>
        <source>with --calibration FILE</source>
        <translation>指定 --calibration FILE 时</translation>
    </message>
    <message>
        <source>Calibrated %1</source>
        <translation>已校准 %1</translation>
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
        <translation>CINR（复用 1）</translation>
    </message>
    <message>
        <source>%1 per block</source>
        <translation>各资源块的 %1</translation>
    </message>
    <message>
        <source>%1 per carrier</source>
        <translation>各子载波的 %1</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>频偏 (MHz)</translation>
    </message>
    <message>
        <source>Delays of %1</source>
        <translation>%1 的时延</translation>
    </message>
    <message>
        <source>No path stands out of the noise.</source>
        <translation>没有明显高于噪声的径。</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>频率响应</translation>
    </message>
</context>
<context>
    <name>CellOptions</name>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>lte or wimax (default: each)</source>
        <translation>lte 或 wimax（默认：两者都搜索）</translation>
    </message>
    <message>
        <source>LTE’s measurement bandwidth (default: the cell’s, or what the recording holds of it)</source>
        <translation>LTE 测量带宽（默认：小区带宽，或录制文件中包含的部分）</translation>
    </message>
    <message>
        <source>A table of further 802.16 series, for the FFT of 512 or 2048</source>
        <translation>补充的 802.16 序列表，用于 512 或 2048 点 FFT</translation>
    </message>
    <message>
        <source>802.16’s cyclic prefix: 1/4, 1/8 (default), 1/16 or 1/32</source>
        <translation>802.16 循环前缀：1/4、1/8（默认）、1/16 或 1/32</translation>
    </message>
    <message>
        <source>Burst RSSI of these 802.16 subcarriers, counted from the lowest: FIRST[:LAST[:STEP]],…</source>
        <translation>测量这些 802.16 子载波的突发 RSSI，从最低的子载波起计数：FIRST[:LAST[:STEP]],…</translation>
    </message>
    <message>
        <source>subcarriers up to 2047, such as 86:935:3</source>
        <translation>不超过 2047 的子载波号，如 86:935:3</translation>
    </message>
    <message>
        <source>And of these symbols of each frame (default: 0, the preamble)</source>
        <translation>并限于每帧的这些符号（默认：0，即前导）</translation>
    </message>
    <message>
        <source>symbols, such as 1:12</source>
        <translation>符号序号，如 1:12</translation>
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
        <translation>前导 %1</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>Preamble RSSI</source>
        <translation>前导 RSSI</translation>
    </message>
    <message>
        <source>No LTE or 802.16 cell was found. Check the sample rate, and that the carrier’s centre is in the band.</source>
        <translation>未找到 LTE 或 802.16 小区。请检查采样率，并确认载波中心位于频带内。</translation>
    </message>
    <message>
        <source>%1, code %2</source>
        <translation>%1，上报码 %2</translation>
    </message>
    <message>
        <source>hidden by noise</source>
        <translation>被噪声淹没</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>小于 %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Those that their pilots confirm.</source>
        <translation>经导频确认的小区。</translation>
    </message>
    <message>
        <source>PCI</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>The strongest, or the one picked in the table.</source>
        <translation>最强的小区，或表中选中的小区。</translation>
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
        <translation>前导</translation>
    </message>
    <message>
        <source>The cell’s own power on one resource element of port 0, free of noise and other cells. Its code needs a calibration.</source>
        <translation>本小区在端口 0 单个资源单元上的功率，不含噪声和其他小区。上报码需要校准。</translation>
    </message>
    <message>
        <source>Pilot method: the RSRP over the noise and interference on the same elements.</source>
        <translation>导频法：RSRP 与相同资源单元上的噪声加干扰之比。</translation>
    </message>
    <message>
        <source>N·RSRP/RSSI, for N resource blocks.</source>
        <translation>N·RSRP/RSSI，N 为资源块数。</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>All the power in those resource blocks, in the symbols that carry the reference signal.</source>
        <translation>承载参考信号的符号上，这些资源块内的总功率。</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>测量范围</translation>
    </message>
    <message>
        <source>%1 resource blocks</source>
        <translation>%1 个资源块</translation>
    </message>
    <message>
        <source>The cell’s bandwidth, what the recording holds of it, or what was asked for.</source>
        <translation>小区带宽、录制文件中包含的部分，或指定的带宽。</translation>
    </message>
    <message>
        <source>The power that this cell alone gives during its preamble. Its code needs a calibration.</source>
        <translation>前导期间仅来自本小区的功率。上报码需要校准。</translation>
    </message>
    <message>
        <source>CINR, reuse 3</source>
        <translation>CINR（复用 3）</translation>
    </message>
    <message>
        <source>Pilot method: against the noise and interference on its own segment’s carriers. Data carriers are sent 9 dB weaker.</source>
        <translation>导频法：相对于本分段子载波上的噪声和干扰。数据子载波的发射功率低 9 dB。</translation>
    </message>
    <message>
        <source>CINR, reuse 1</source>
        <translation>CINR（复用 1）</translation>
    </message>
    <message>
        <source>Against the noise and interference on the carriers of all three segments.</source>
        <translation>相对于全部三个分段子载波上的噪声和干扰。</translation>
    </message>
    <message>
        <source>Chosen subcarriers</source>
        <translation>所选子载波</translation>
    </message>
    <message>
        <source>Their burst RSSI over the chosen symbols of every frame, from all sources.</source>
        <translation>这些子载波在每帧所选符号上的突发 RSSI，含所有信号源。</translation>
    </message>
    <message>
        <source>By absolute mean</source>
        <translation>绝对值均值法</translation>
    </message>
    <message>
        <source>The same from the mean of |I| and |Q|, which is right where they are Gaussian.</source>
        <translation>由 |I| 和 |Q| 的均值求得的同一指标，二者服从高斯分布时准确。</translation>
    </message>
    <message>
        <source>802.16’s running mean over the frames, with the α of the side bar.</source>
        <translation>802.16 的逐帧滑动均值，α 取侧边栏中的值。</translation>
    </message>
    <message>
        <source>The deviation of the linear values, in decibels.</source>
        <translation>线性值的标准差，以分贝表示。</translation>
    </message>
    <message>
        <source>RSSI mean</source>
        <translation>RSSI 均值</translation>
    </message>
    <message>
        <source>RSSI deviation</source>
        <translation>RSSI 标准差</translation>
    </message>
    <message>
        <source>CINR mean</source>
        <translation>CINR 均值</translation>
    </message>
    <message>
        <source>CINR deviation</source>
        <translation>CINR 标准差</translation>
    </message>
    <message>
        <source>Cell ID</source>
        <translation>小区 ID</translation>
    </message>
    <message>
        <source>%1, segment %2</source>
        <translation>%1，分段 %2</translation>
    </message>
    <message>
        <source>Both follow from the preamble’s index.</source>
        <translation>二者均由前导索引得出。</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 点，%2</translation>
    </message>
    <message>
        <source>The sender’s own size and sample rate.</source>
        <translation>发射端自身的 FFT 点数和采样率。</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧长</translation>
    </message>
    <message>
        <source>From one preamble to the next.</source>
        <translation>相邻两个前导的间隔。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧结构</translation>
    </message>
    <message>
        <source>%1, normal prefix</source>
        <translation>%1，常规循环前缀</translation>
    </message>
    <message>
        <source>%1, extended prefix</source>
        <translation>%1，扩展循环前缀</translation>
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
        <translation>由同步信号的位置得出。</translation>
    </message>
    <message>
        <source>MIB</source>
        <translation>MIB</translation>
    </message>
    <message>
        <source>not decoded</source>
        <translation>未解码</translation>
    </message>
    <message>
        <source>The cell is too weak for it. Its reference signals confirm it all the same.</source>
        <translation>小区信号太弱，无法解码。但其参考信号仍可确认该小区。</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>%1, %2 blocks</source>
        <translation>%1，%2 个资源块</translation>
    </message>
    <message>
        <source>From the MIB.</source>
        <translation>来自 MIB。</translation>
    </message>
    <message>
        <source>Antenna ports</source>
        <translation>天线端口数</translation>
    </message>
    <message>
        <source>From the MIB’s check sum.</source>
        <translation>由 MIB 的校验和得出。</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>帧号</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1，位于 %2 s</translation>
    </message>
    <message>
        <source>The system frame number, and where that frame starts.</source>
        <translation>系统帧号及该帧的起始时刻。</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>载波</translation>
    </message>
    <message>
        <source>The middle of the band or of the channel; elsewhere, the nearest 100 kHz.</source>
        <translation>频带或信道的中心；位于别处时，取最接近的 100 kHz 整数倍。</translation>
    </message>
    <message>
        <source>Frequency error</source>
        <translation>频率误差</translation>
    </message>
    <message>
        <source>How far above that it is received. Nearly all of it is the receiver’s.</source>
        <translation>接收频率比上述频率高出多少。几乎全部来自接收机。</translation>
    </message>
    <message>
        <source>Clock error</source>
        <translation>时钟误差</translation>
    </message>
    <message>
        <source>How fast the cell’s frames run ahead of the sample clock.</source>
        <translation>小区的帧相对于采样时钟超前的速率。</translation>
    </message>
    <message>
        <source>RMS delay spread</source>
        <translation>RMS 时延扩展</translation>
    </message>
    <message>
        <source>Of the mean power delay profile, above the noise.</source>
        <translation>由平均功率时延谱中高于噪声的部分求得。</translation>
    </message>
    <message>
        <source>Heard for</source>
        <translation>接收时长</translation>
    </message>
    <message>
        <source>The levels are means over this time.</source>
        <translation>各电平均为这段时间内的平均值。</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>滑动统计</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Duplex</source>
        <translation>双工</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>资源块</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>端口数</translation>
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
        <translation>复用 1 (dB)</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>频偏 (kHz)</translation>
    </message>
    <message>
        <source>Spread (ns)</source>
        <translation>时延扩展 (ns)</translation>
    </message>
</context>
<context>
    <name>CellsCommand</name>
    <message>
        <source>Find the LTE and 802.16 cells on the air, and measure each</source>
        <translation>搜索空口上的 LTE 和 802.16 小区并逐一测量</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Write a row for each cell as CSV</source>
        <translation>写入 CSV，每个小区一行</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli cells demo:lte
  fadescope-cli cells capture.cu8 --rate 1.92M --json
  fadescope-cli cells demo:wimax --subcarriers 100:117 --symbols 1:12
  fadescope-cli cells rtl_tcp://127.0.0.1:1234 --center 806M --rate 1.92M --interval 1 --csv drive.csv</source>
        <translation>示例：
  fadescope-cli cells demo:lte
  fadescope-cli cells capture.cu8 --rate 1.92M --json
  fadescope-cli cells demo:wimax --subcarriers 100:117 --symbols 1:12
  fadescope-cli cells rtl_tcp://127.0.0.1:1234 --center 806M --rate 1.92M --interval 1 --csv drive.csv</translation>
    </message>
    <message>
        <source>Cells: %1</source>
        <translation>小区：%1</translation>
    </message>
    <message>
        <source>Strongest: %1</source>
        <translation>最强：%1</translation>
    </message>
</context>
<context>
    <name>ChannelPage</name>
    <message>
        <source>Maximum Doppler</source>
        <translation>最大多普勒频移</translation>
    </message>
    <message>
        <source>The shift of a ray from straight ahead.</source>
        <translation>来自正前方的径的频移。</translation>
    </message>
    <message>
        <source>RMS Doppler spread</source>
        <translation>RMS 多普勒扩展</translation>
    </message>
    <message>
        <source>The standard deviation of the Doppler spectrum.</source>
        <translation>多普勒谱的标准差。</translation>
    </message>
    <message>
        <source>Coherence time</source>
        <translation>相干时间</translation>
    </message>
    <message>
        <source>The lag at which the envelope’s autocovariance has fallen to a half.</source>
        <translation>包络自协方差降至一半时的时间间隔。</translation>
    </message>
    <message>
        <source>Time in a fade</source>
        <translation>衰落时间占比</translation>
    </message>
    <message>
        <source>The share of the time that a Rayleigh envelope is below the fade level.</source>
        <translation>瑞利包络低于衰落电平的时间比例。</translation>
    </message>
    <message>
        <source>Crossing rate</source>
        <translation>电平通过率</translation>
    </message>
    <message>
        <source>How often a fade begins.</source>
        <translation>衰落发生的频度。</translation>
    </message>
    <message>
        <source>Fade duration</source>
        <translation>衰落持续时间</translation>
    </message>
    <message>
        <source>How long a fade lasts, on average.</source>
        <translation>一次衰落的平均持续时间。</translation>
    </message>
    <message>
        <source>Coherence bandwidth</source>
        <translation>相干带宽</translation>
    </message>
    <message>
        <source>Frequencies closer than about this fade together.</source>
        <translation>间隔大致小于此值的频率会同时衰落。</translation>
    </message>
    <message>
        <source>Over frequency</source>
        <translation>频域特性</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>selective</source>
        <translation>选择性</translation>
    </message>
    <message>
        <source>The signal is narrower than the coherence bandwidth, and fades as a whole.</source>
        <translation>信号带宽小于相干带宽，整体一起衰落。</translation>
    </message>
    <message>
        <source>The signal is wider than the coherence bandwidth. Remedies: an equaliser, spreading, OFDM, directional antennas.</source>
        <translation>信号带宽大于相干带宽。对策：均衡器、扩频、OFDM、定向天线。</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>时域特性</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>慢衰落</translation>
    </message>
    <message>
        <source>fast</source>
        <translation>快衰落</translation>
    </message>
    <message>
        <source>A symbol is shorter than the coherence time, and meets one state of the channel.</source>
        <translation>符号短于相干时间，一个符号内信道状态不变。</translation>
    </message>
    <message>
        <source>The channel changes within a symbol. Remedies: shorter symbols, coding, interleaving, diversity.</source>
        <translation>信道在一个符号内发生变化。对策：缩短符号、编码、交织、分集。</translation>
    </message>
    <message>
        <source>Fade level, relative to the RMS level (dB)</source>
        <translation>相对于 RMS 电平的衰落电平 (dB)</translation>
    </message>
    <message>
        <source>Nothing moves, so the level never changes.</source>
        <translation>没有任何运动，电平不会变化。</translation>
    </message>
    <message>
        <source>Fades a second</source>
        <translation>每秒衰落次数</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>平均持续时间</translation>
    </message>
</context>
<context>
    <name>Chapters</name>
    <message>
        <source>Route</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>Drive-test report</source>
        <translation>路测报告</translation>
    </message>
    <message>
        <source>The worst stretch starts at %1. %2: %3.</source>
        <translation>最差路段始于 %1。%2：%3。</translation>
    </message>
    <message>
        <source>It lasts %1, and the problem shows on %2 of it.</source>
        <translation>持续 %1，其中 %2 的路程存在该问题。</translation>
    </message>
    <message>
        <source>Its cell is %1.</source>
        <translation>对应小区为 %1。</translation>
    </message>
    <message>
        <source>The cell that most often competes with it there is %1.</source>
        <translation>该处最常与之竞争的小区是 %1。</translation>
    </message>
    <message>
        <source>It is worst at %1, %2.</source>
        <translation>最差点位于 %1, %2。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题点</translation>
    </message>
    <message>
        <source>No problem is found by these thresholds.</source>
        <translation>按这些门限未发现问题。</translation>
    </message>
    <message>
        <source>From the worst</source>
        <translation>按严重程度排序</translation>
    </message>
    <message>
        <source>The worst stretch</source>
        <translation>最差路段</translation>
    </message>
    <message>
        <source>The level is under its threshold in the table of percentiles.</source>
        <translation>电平低于百分位数表中所列的门限。</translation>
    </message>
    <message>
        <source>The SINR, or else the RSRQ or Ec/No, is under its threshold, while the level is %1 or more over its own.</source>
        <translation>SINR（没有时用 RSRQ 或 Ec/No）低于其门限，而电平高出自身门限 %1 或更多。</translation>
    </message>
    <message>
        <source>Too many cells of one carrier lie within %1 of the best. The least number is: %2.</source>
        <translation>同一载波上与最强小区相差 %1 以内的小区过多。最少个数为：%2。</translation>
    </message>
    <message>
        <source>3, and 4 for UMTS</source>
        <translation>3，UMTS 为 4</translation>
    </message>
    <message>
        <source>A handover back to the last cell within %1.</source>
        <translation>在 %1 内切换回上一个小区。</translation>
    </message>
    <message>
        <source>A cell serves beyond the nearest other masts. The least ratio of the distances is: %1.</source>
        <translation>小区的服务范围越过了最近的其他铁塔。距离之比的下限为：%1。</translation>
    </message>
    <message>
        <source>3, and 2 where those masts are over 1 km away</source>
        <translation>3；铁塔在 1 km 以外时为 2</translation>
    </message>
    <message>
        <source>Order of the findings</source>
        <translation>问题的排序</translation>
    </message>
    <message>
        <source>By the length of route that has the problem, which counts more where it is deep.</source>
        <translation>按存在问题的路程长度排序，问题越严重，权重越大。</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>百分位数</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>规划模型</translation>
    </message>
    <message>
        <source>After against before</source>
        <translation>前后对比</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>选区</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>制式</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>载波</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Bin size</source>
        <translation>分箱大小</translation>
    </message>
    <message>
        <source>The samples are filtered or binned, as “Source and calibration” says.</source>
        <translation>采样点经过筛选或分箱，详见“来源与校准”。</translation>
    </message>
    <message>
        <source>Source and calibration</source>
        <translation>来源与校准</translation>
    </message>
    <message>
        <source>Levels are as the logger wrote them. Fadescope adds no calibration.</source>
        <translation>电平为记录设备写入的原值，Fadescope 未另加校准。</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>总计</translation>
    </message>
    <message>
        <source>Filters and bins</source>
        <translation>筛选和分箱</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>数据源</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The values are as the table gives them.</source>
        <translation>数值即表格中给出的值。</translation>
    </message>
    <message>
        <source>This sounding is simulated, and no measurement of a real network.</source>
        <translation>本次探测为仿真结果，并非真实网络的测量。</translation>
    </message>
    <message>
        <source>The levels are those of the stations’ calibrated recordings.</source>
        <translation>电平取自各台站经过校准的录制文件。</translation>
    </message>
    <message>
        <source>Interference report</source>
        <translation>干扰报告</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>The worst pair of cells: %1.</source>
        <translation>最差的小区对：%1。</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>干扰</translation>
    </message>
    <message>
        <source>Only the cells of carrier %1 count here.</source>
        <translation>此处仅统计载波 %1 的小区。</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>最差干扰对</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI 冲突</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Signal report</source>
        <translation>信号报告</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>SDR 设备</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>The source is live. This report is of its last stretch.</source>
        <translation>数据源为实时信号，本报告针对其最后一段。</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>There is no calibration. Levels are in dBFS, relative to the converter’s full scale, and do not give the power at the antenna.</source>
        <translation>未经校准。电平单位为 dBFS，以转换器满量程为基准，不代表天线处的功率。</translation>
    </message>
    <message>
        <source>Unit of levels</source>
        <translation>电平单位</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>满量程</translation>
    </message>
    <message>
        <source>the user’s value</source>
        <translation>用户给定的值</translation>
    </message>
    <message>
        <source>a converter of %1 bits, %2, %3</source>
        <translation>%1 位转换器，%2，%3</translation>
    </message>
    <message>
        <source>the source’s own, or its stored table</source>
        <translation>数据源自身或其已存的校准表</translation>
    </message>
    <message>
        <source>the recording’s metadata</source>
        <translation>录制文件的元数据</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>取自</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>滑动统计</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Marked box</source>
        <translation>框选区域</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>突发</translation>
    </message>
    <message>
        <source>Running statistics of the bursts</source>
        <translation>突发的滑动统计</translation>
    </message>
    <message>
        <source>Burst table</source>
        <translation>突发表</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>衰落</translation>
    </message>
    <message>
        <source>Cells on the air: %1. The strongest is %2.</source>
        <translation>收到的小区数：%1。最强的是 %2。</translation>
    </message>
    <message>
        <source>Strongest: %1</source>
        <translation>最强：%1</translation>
    </message>
    <message>
        <source>from %1 on</source>
        <translation>%1 及以上</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Fading report</source>
        <translation>衰落报告</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>%1, %2 wide</source>
        <translation>%1，带宽 %2</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>测量范围</translation>
    </message>
    <message>
        <source>By the user’s calibration, 0 dB in the file is %1.</source>
        <translation>按用户的校准，文件中的 0 dB 对应 %1。</translation>
    </message>
    <message>
        <source>There is no calibration. Levels are in decibels of no known reference.</source>
        <translation>未经校准。电平单位为分贝，基准未知。</translation>
    </message>
    <message>
        <source>Sweep report</source>
        <translation>扫频报告</translation>
    </message>
</context>
<context>
    <name>CheckPage</name>
    <message>
        <source>Criterion</source>
        <translation>判据</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Margin (dB)</source>
        <translation>余量 (dB)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>The CINR is not measurable: %1.</source>
        <translation>无法测量 CINR：%1。</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>As given.</source>
        <translation>按给定值。</translation>
    </message>
    <message>
        <source>Best in AWGN</source>
        <translation>AWGN 下最佳</translation>
    </message>
    <message>
        <source>Best in multipath</source>
        <translation>多径下最佳</translation>
    </message>
    <message>
        <source>Margin in AWGN</source>
        <translation>AWGN 下余量</translation>
    </message>
    <message>
        <source>Margin in multipath</source>
        <translation>多径下余量</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The most bits a symbol at a bit error rate of 2·10⁻⁴, by IEEE 802.22’s table.</source>
        <translation>按 IEEE 802.22 的表，误比特率为 2·10⁻⁴ 时每符号比特数最多的方案。</translation>
    </message>
    <message>
        <source>The CINR over what that scheme needs; with none, over what the sturdiest needs.</source>
        <translation>CINR 超出该方案所需值的量；若无可用方案，则相对于最稳健的方案。</translation>
    </message>
    <message>
        <source>What each scheme needs</source>
        <translation>各方案的要求</translation>
    </message>
    <message>
        <source>Required C/N (dB)</source>
        <translation>所需 C/N (dB)</translation>
    </message>
    <message>
        <source>AWGN</source>
        <translation>AWGN</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>多径</translation>
    </message>
    <message>
        <source>CINR: %1</source>
        <translation>CINR：%1</translation>
    </message>
    <message>
        <source>Level over sensitivity</source>
        <translation>电平高于灵敏度</translation>
    </message>
    <message>
        <source>it needs a noise figure</source>
        <translation>需要噪声系数</translation>
    </message>
    <message>
        <source>it needs a calibration</source>
        <translation>需要校准</translation>
    </message>
    <message>
        <source>the signal cannot be told from the noise</source>
        <translation>无法区分信号与噪声</translation>
    </message>
    <message>
        <source>Adjacent-channel excess</source>
        <translation>邻道超出量</translation>
    </message>
    <message>
        <source>it needs a rejection</source>
        <translation>需要邻道抑制比</translation>
    </message>
    <message>
        <source>it needs a channel</source>
        <translation>需要指定信道</translation>
    </message>
    <message>
        <source>the neighbours lie outside the band</source>
        <translation>两侧邻道均在频带之外</translation>
    </message>
    <message>
        <source>one neighbour lies outside the band</source>
        <translation>一侧邻道在频带之外</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>阻塞电平</translation>
    </message>
    <message>
        <source>it needs a blocking level</source>
        <translation>需要阻塞电平</translation>
    </message>
    <message>
        <source>the band ends at the neighbours</source>
        <translation>频带只到邻道为止</translation>
    </message>
    <message>
        <source>it comes in bursts; select one</source>
        <translation>信号为突发形式，请选择一个突发</translation>
    </message>
    <message>
        <source>the samples are clipped</source>
        <translation>采样点已削波</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>不通过</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Not judged: %1.</source>
        <translation>未判定：%1。</translation>
    </message>
    <message>
        <source>Measured %1, against a limit of %2.</source>
        <translation>实测 %1，限值 %2。</translation>
    </message>
    <message>
        <source>  its margin</source>
        <translation>  余量</translation>
    </message>
    <message>
        <source>Zero or more passes.</source>
        <translation>大于或等于零即通过。</translation>
    </message>
    <message>
        <source>not judged: %1</source>
        <translation>未判定：%1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Fadescope measures RSSI, bursts, CINR and fading in IQ recordings, live radios and drive-test logs.</source>
        <translation>Fadescope 可测量 IQ 录制文件、实时 SDR 设备和路测日志中的 RSSI、突发、CINR 和衰落。</translation>
    </message>
    <message>
        <source>Try:
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze --help

Numbers take SI suffixes (2.4M, 433.92MHz, 5ms).
Exit status: 0 done, 1 bad input, 2 bad usage.</source>
        <translation>试一试：
  fadescope-cli analyze demo:bursts
  fadescope-cli analyze --help

数值可带 SI 后缀（2.4M、433.92MHz、5ms）。
退出状态：0 完成，1 输入有误，2 用法有误。</translation>
    </message>
    <message>
        <source>With any command</source>
        <translation>适用于任何命令</translation>
    </message>
    <message>
        <source>measure radio recordings, live radios and drive tests</source>
        <translation>测量无线录制文件、实时接收机和路测</translation>
    </message>
</context>
<context>
    <name>Composer</name>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1：共 %3 行，列出前 %2 行</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>How it is obtained</source>
        <translation>计算方法</translation>
    </message>
    <message>
        <source>%1 · made on %2 with Fadescope %3.</source>
        <translation>%1 · 于 %2 由 Fadescope %3 生成。</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>… and %1 more, which --json lists.</source>
        <translation>… 另有 %1 项，可用 --json 列出。</translation>
    </message>
    <message>
        <source>A recording (SigMF, WAV, raw IQ, sdriq, iq.tar, NumPy, MATLAB, CSV and more), or demo:NAME (%1); or live: soapy:ARGS, rtl_tcp://HOST:PORT, zmq://HOST:PORT, - (standard input), replay:FILE, demo:radio, demo:channel</source>
        <translation>录制文件（SigMF、WAV、原始 IQ、sdriq、iq.tar、NumPy、MATLAB、CSV 等）或 demo:NAME（%1）；或实时数据源：soapy:ARGS、rtl_tcp://HOST:PORT、zmq://HOST:PORT、-（标准输入）、replay:FILE、demo:radio、demo:channel</translation>
    </message>
    <message>
        <source>Print one JSON object, and nothing else</source>
        <translation>只输出一个 JSON 对象</translation>
    </message>
</context>
<context>
    <name>DecodeCommand</name>
    <message>
        <source>What a REP-REQ or a REP-RSP says</source>
        <translation>解析 REP-REQ 或 REP-RSP 的内容</translation>
    </message>
    <message>
        <source>Its bytes, such as 24 01 03 09 01 18</source>
        <translation>消息的字节，如 24 01 03 09 01 18</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>解码结果</translation>
    </message>
</context>
<context>
    <name>DevicesCommand</name>
    <message>
        <source>List the radios that SoapySDR finds, each with the SOURCE that opens it</source>
        <translation>列出 SoapySDR 找到的设备，以及打开各设备所用的 SOURCE</translation>
    </message>
    <message>
        <source>Narrows the search, such as driver=rtlsdr; or remote=HOST for a SoapySDRServer</source>
        <translation>缩小搜索范围，如 driver=rtlsdr；对 SoapySDRServer 则用 remote=HOST</translation>
    </message>
    <message>
        <source>“fadescope-cli info SOURCE” shows what a radio can be set to.</source>
        <translation>“fadescope-cli info SOURCE”可显示设备支持的设置。</translation>
    </message>
    <message>
        <source>No radio was found. Check its cable, and that its SoapySDR module is installed.</source>
        <translation>未找到 SDR 设备。请检查线缆，并确认已安装其 SoapySDR 模块。</translation>
    </message>
    <message>
        <source>Simulated radio</source>
        <translation>仿真设备</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>数据源</translation>
    </message>
</context>
<context>
    <name>EncodeCommand</name>
    <message>
        <source>A REP-REQ or a REP-RSP in hexadecimal, with the elements that are given</source>
        <translation>用给定的信元生成十六进制的 REP-REQ 或 REP-RSP</translation>
    </message>
    <message>
        <source>1.9: the report period</source>
        <translation>1.9：上报周期</translation>
    </message>
    <message>
        <source>1.10: its low eight bits are sent</source>
        <translation>1.10：发送其低 8 位</translation>
    </message>
    <message>
        <source>1.11: asks for the CINR, averaged with 1/16 to 16/16</source>
        <translation>1.11：请求 CINR，平均系数为 1/16 至 16/16</translation>
    </message>
    <message>
        <source>1.12: the same for the RSSI</source>
        <translation>1.12：同上，用于 RSSI</translation>
    </message>
    <message>
        <source>1.12 (default: allocated)</source>
        <translation>1.12（默认：allocated）</translation>
    </message>
    <message>
        <source>2.6: in dB, one for each signal; sent from −10 to 53</source>
        <translation>2.6：单位 dB，每个信号一个值；发送范围 −10 至 53</translation>
    </message>
    <message>
        <source>2.7: in dBm, such as --rssi=-80,-91; sent from −123 to −20</source>
        <translation>2.7：单位 dBm，如 --rssi=-80,-91；发送范围 −123 至 −20</translation>
    </message>
    <message>
        <source>Give the elements of either a REP-REQ or a REP-RSP.</source>
        <translation>请给出 REP-REQ 或 REP-RSP 其中一种的信元。</translation>
    </message>
    <message>
        <source>--cinr and --rssi need equally many values.</source>
        <translation>--cinr 和 --rssi 的值个数必须相同。</translation>
    </message>
</context>
<context>
    <name>FadeMarginPage</name>
    <message>
        <source>Fade margin</source>
        <translation>衰落余量</translation>
    </message>
    <message>
        <source>The median level over the threshold, at the cell’s edge.</source>
        <translation>小区边缘处中值电平高出门限的量。</translation>
    </message>
    <message>
        <source>Served at the edge</source>
        <translation>边缘覆盖率</translation>
    </message>
    <message>
        <source>The share of places on the edge where shadowing leaves the level over the threshold.</source>
        <translation>计入阴影衰落后，边缘上电平仍高于门限的地点比例。</translation>
    </message>
    <message>
        <source>Served over the area</source>
        <translation>区域覆盖率</translation>
    </message>
    <message>
        <source>The same share over the whole cell, by Jakes’s formula.</source>
        <translation>整个小区内的同一比例，按 Jakes 公式计算。</translation>
    </message>
    <message>
        <source>Range that is left</source>
        <translation>剩余覆盖距离</translation>
    </message>
    <message>
        <source>The cell’s radius with this margin, against that with none.</source>
        <translation>留此余量时的小区半径与不留余量时之比。</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Fade margin at the edge (dB)</source>
        <translation>边缘衰落余量 (dB)</translation>
    </message>
    <message>
        <source>Places served (%)</source>
        <translation>地点覆盖率 (%)</translation>
    </message>
    <message>
        <source>At the edge</source>
        <translation>边缘</translation>
    </message>
    <message>
        <source>Over the area</source>
        <translation>区域</translation>
    </message>
</context>
<context>
    <name>FadingCharts</name>
    <message>
        <source>Delays need a known waveform. In the side bar, name a reference or take them from a cell.</source>
        <translation>测量时延需要已知波形。请在侧边栏中指定参考信号，或改为取自小区。</translation>
    </message>
    <message>
        <source>Power delay profile</source>
        <translation>功率时延谱</translation>
    </message>
    <message>
        <source>Delay (ns)</source>
        <translation>时延 (ns)</translation>
    </message>
    <message>
        <source>Power (dB)</source>
        <translation>功率 (dB)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>平均时延</translation>
    </message>
    <message>
        <source>Delay spread of each response</source>
        <translation>各次响应的时延扩展</translation>
    </message>
    <message>
        <source>RMS delay spread (ns)</source>
        <translation>RMS 时延扩展 (ns)</translation>
    </message>
    <message>
        <source>Responses below (%)</source>
        <translation>低于该值的响应 (%)</translation>
    </message>
    <message>
        <source>The waveform is too narrow to show any spread.</source>
        <translation>波形带宽太窄，无法分辨时延扩展。</translation>
    </message>
    <message>
        <source>Noise hides the weaker paths.</source>
        <translation>较弱的径被噪声淹没。</translation>
    </message>
    <message>
        <source>Of the mean profile</source>
        <translation>平均时延谱的值</translation>
    </message>
    <message>
        <source>Correlation over frequency</source>
        <translation>频率相关性</translation>
    </message>
    <message>
        <source>Spacing (MHz)</source>
        <translation>频率间隔 (MHz)</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>相关系数</translation>
    </message>
    <message>
        <source>A half: %1</source>
        <translation>降至一半：%1</translation>
    </message>
    <message>
        <source>1/(5τ)</source>
        <translation>1/(5τ)</translation>
    </message>
    <message>
        <source>The channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>时间 (ms)</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>频偏 (MHz)</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>包络</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>电平 (%1)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>局部均值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Rayleigh plot</source>
        <translation>瑞利图</translation>
    </message>
    <message>
        <source>Level relative to the RMS level (dB)</source>
        <translation>相对于 RMS 电平的电平 (dB)</translation>
    </message>
    <message>
        <source>Time below (%)</source>
        <translation>低于该值的时间 (%)</translation>
    </message>
    <message>
        <source>95 % band</source>
        <translation>95 % 置信带</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>低于噪声</translation>
    </message>
    <message>
        <source>Density of the power</source>
        <translation>功率的概率密度</translation>
    </message>
    <message>
        <source>Density of the envelope</source>
        <translation>包络的概率密度</translation>
    </message>
    <message>
        <source>Power over its mean</source>
        <translation>功率与其均值之比</translation>
    </message>
    <message>
        <source>Envelope over its RMS value</source>
        <translation>包络与其 RMS 值之比</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>Two rays are two lines, with no spread between them.</source>
        <translation>双径只有两条谱线，其间没有扩展。</translation>
    </message>
    <message>
        <source>There is no fast fading to measure.</source>
        <translation>没有可测量的快衰落。</translation>
    </message>
    <message>
        <source>Fade duration</source>
        <translation>衰落持续时间</translation>
    </message>
    <message>
        <source>Crossing rate</source>
        <translation>电平通过率</translation>
    </message>
    <message>
        <source>Threshold relative to the RMS level (dB)</source>
        <translation>相对于 RMS 电平的门限 (dB)</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>平均持续时间</translation>
    </message>
    <message>
        <source>Fades a second</source>
        <translation>每秒衰落次数</translation>
    </message>
    <message>
        <source>There are too few fades above the noise to count.</source>
        <translation>高于噪声的衰落太少，无法统计。</translation>
    </message>
    <message>
        <source>Theory: %1</source>
        <translation>理论值：%1</translation>
    </message>
    <message>
        <source>Doppler spectrum</source>
        <translation>多普勒谱</translation>
    </message>
    <message>
        <source>Doppler shift (Hz)</source>
        <translation>多普勒频移 (Hz)</translation>
    </message>
    <message>
        <source>Density (dB/Hz)</source>
        <translation>谱密度 (dB/Hz)</translation>
    </message>
    <message>
        <source>Levels alone have no phase, and so no Doppler spectrum.</source>
        <translation>仅有电平而没有相位，因此没有多普勒谱。</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>经典</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>Autocorrelation of the envelope</source>
        <translation>包络的自相关</translation>
    </message>
    <message>
        <source>Lag (ms)</source>
        <translation>时间间隔 (ms)</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>理论值</translation>
    </message>
    <message>
        <source>Coherence time: %1</source>
        <translation>相干时间：%1</translation>
    </message>
    <message>
        <source>No shadowing is taken out, so the mean is that of the whole record.</source>
        <translation>未去除阴影衰落，因此均值取自整段记录。</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>阴影衰落</translation>
    </message>
    <message>
        <source>Local mean, from its average in dB</source>
        <translation>局部均值相对其平均值的偏差 (dB)</translation>
    </message>
    <message>
        <source>Density (1/dB)</source>
        <translation>概率密度 (1/dB)</translation>
    </message>
    <message>
        <source>There is no shadowing to speak of.</source>
        <translation>没有明显的阴影衰落。</translation>
    </message>
    <message>
        <source>Shadowing needs a record of 200 wavelengths.</source>
        <translation>测量阴影衰落需要 200 个波长的记录。</translation>
    </message>
    <message>
        <source>Normal, σ = %1</source>
        <translation>正态分布，σ = %1</translation>
    </message>
</context>
<context>
    <name>FadingCommand</name>
    <message>
        <source>Tell what kind of fading a signal or a log of levels has, and measure it</source>
        <translation>判断信号或电平日志的衰落类型并测量</translation>
    </message>
    <message>
        <source>%1; or a table of times and levels</source>
        <translation>%1；或包含时间和电平的表</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Write the statistics of every threshold as CSV</source>
        <translation>将各门限的统计结果写入 CSV</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli fading demo:fading
  fadescope-cli fading drive.csv --column rssi --speed 50km/h --center 900M
  fadescope-cli fading sounding.cf32 --rate 20M --reference zc:511:25</source>
        <translation>示例：
  fadescope-cli fading demo:fading
  fadescope-cli fading drive.csv --column rssi --speed 50km/h --center 900M
  fadescope-cli fading sounding.cf32 --rate 20M --reference zc:511:25</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>电平</translation>
    </message>
</context>
<context>
    <name>FadingOptions</name>
    <message>
        <source>Fading (what is not given is found from the signal)</source>
        <translation>衰落（未指定的项由信号求得）</translation>
    </message>
    <message>
        <source>A log’s column of levels, by its name or its number</source>
        <translation>日志中的电平列，用列名或列号指定</translation>
    </message>
    <message>
        <source>Such as 50km/h. With --center, the local mean is 40 wavelengths</source>
        <translation>如 50km/h。配合 --center 时，局部均值按 40 个波长计算</translation>
    </message>
    <message>
        <source>The window that parts shadowing from fast fading</source>
        <translation>区分阴影衰落与快衰落的窗长</translation>
    </message>
    <message>
        <source>Take the envelope from the carrier, the power, the bursts or a cell</source>
        <translation>从载波、功率、突发或小区提取包络</translation>
    </message>
    <message>
        <source>Take it from the pilots of this PCI or preamble index</source>
        <translation>从此 PCI 或前导索引的导频提取包络</translation>
    </message>
    <message>
        <source>Take this band as the carrier and its Doppler spread</source>
        <translation>将此频带视为载波及其多普勒扩展</translation>
    </message>
    <message>
        <source>OFFSET:WIDTH, such as 12k:200</source>
        <translation>OFFSET:WIDTH，如 12k:200</translation>
    </message>
    <message>
        <source>The Doppler spectrum to assume of levels alone: classical (default) or flat</source>
        <translation>仅有电平时假定的多普勒谱：classical（默认）或 flat</translation>
    </message>
    <message>
        <source>The waveform that is sent over and over, for delays: zc:LENGTH:ROOT, pn:ORDER or a file</source>
        <translation>循环发送的波形，用于测量时延：zc:LENGTH:ROOT、pn:ORDER 或文件</translation>
    </message>
</context>
<context>
    <name>FadingText</name>
    <message>
        <source>Rayleigh</source>
        <translation>瑞利</translation>
    </message>
    <message>
        <source>Rice</source>
        <translation>莱斯</translation>
    </message>
    <message>
        <source>Nakagami</source>
        <translation>Nakagami</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>韦布尔</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>对数正态</translation>
    </message>
    <message>
        <source>−∞ dB</source>
        <translation>−∞ dB</translation>
    </message>
    <message>
        <source>K under %1</source>
        <translation>K 小于 %1</translation>
    </message>
    <message>
        <source>K = %1 (%2 to %3)</source>
        <translation>K = %1（%2 至 %3）</translation>
    </message>
    <message>
        <source>m = %1 (%2 to %3)</source>
        <translation>m = %1（%2 至 %3）</translation>
    </message>
    <message>
        <source>β = %1 (%2 to %3)</source>
        <translation>β = %1（%2 至 %3）</translation>
    </message>
    <message>
        <source>σ = %1 dB (%2 to %3)</source>
        <translation>σ = %1 dB（%2 至 %3）</translation>
    </message>
    <message>
        <source>Noise, not fading</source>
        <translation>是噪声，不是衰落</translation>
    </message>
    <message>
        <source>Modulation, not fading</source>
        <translation>是调制，不是衰落</translation>
    </message>
    <message>
        <source>Steady bursts: no fading in %1</source>
        <translation>突发稳定：%1 内无衰落</translation>
    </message>
    <message>
        <source>A steady signal: no fading in %1</source>
        <translation>信号稳定：%1 内无衰落</translation>
    </message>
    <message>
        <source>Two rays, %1 apart, that beat at %2</source>
        <translation>双径，相差 %1，拍频 %2</translation>
    </message>
    <message>
        <source>Shadowing of %1; the record shows no fast fading</source>
        <translation>阴影衰落 %1；记录中未见快衰落</translation>
    </message>
    <message>
        <source>The level varies by %1, but the record is too short to tell how</source>
        <translation>电平起伏 %1，但记录太短，无法判断类型</translation>
    </message>
    <message>
        <source>Fading, nearest to %1</source>
        <translation>有衰落，最接近%1分布</translation>
    </message>
    <message>
        <source>%1 fading</source>
        <translation>%1衰落</translation>
    </message>
    <message>
        <source>maximum Doppler %1</source>
        <translation>最大多普勒频移 %1</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>约 %1</translation>
    </message>
    <message>
        <source>with %1 of shadowing</source>
        <translation>伴有 %1 的阴影衰落</translation>
    </message>
    <message>
        <source>delay spread %1</source>
        <translation>时延扩展 %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>Against fast fading: coding, interleaving, hopping, diversity.</source>
        <translation>对抗快衰落：编码、交织、跳频、分集。</translation>
    </message>
    <message>
        <source>Against shadowing: a fade margin, more power, smaller cells.</source>
        <translation>对抗阴影衰落：预留衰落余量、提高功率、缩小小区。</translation>
    </message>
    <message>
        <source>Against delay spread: an equaliser, spreading, OFDM, directional antennas.</source>
        <translation>对抗时延扩展：均衡器、扩频、OFDM、定向天线。</translation>
    </message>
    <message>
        <source>Slower fading would need a longer record to show.</source>
        <translation>更慢的衰落需要更长的记录才能显现。</translation>
    </message>
    <message>
        <source>Record for longer, or move faster.</source>
        <translation>请延长录制时间或加快移动速度。</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>衰落</translation>
    </message>
    <message>
        <source>The simplest model that the data do not reject by enough to matter.</source>
        <translation>与数据没有实质性偏差的最简模型。</translation>
    </message>
    <message>
        <source>Rice K</source>
        <translation>莱斯 K 因子</translation>
    </message>
    <message>
        <source>The direct ray’s power over that of all others, by maximum likelihood.</source>
        <translation>直射径功率与其余各径总功率之比，用最大似然法估计。</translation>
    </message>
    <message>
        <source>Maximum Doppler</source>
        <translation>最大多普勒频移</translation>
    </message>
    <message>
        <source>Half the width of the Doppler spectrum; of levels alone, from how fast they change.</source>
        <translation>多普勒谱宽度的一半；仅有电平时，由电平变化的快慢求得。</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>阴影衰落 σ</translation>
    </message>
    <message>
        <source>The standard deviation of the slow part of the level, in dB.</source>
        <translation>电平慢变分量的标准差，单位 dB。</translation>
    </message>
    <message>
        <source>Margin for 99 %</source>
        <translation>99 % 所需余量</translation>
    </message>
    <message>
        <source>How far the fast fading dips under the local mean, for 1 % of the time.</source>
        <translation>在 1 % 的时间里，快衰落低于局部均值的深度。</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>双径</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>阴影衰落</translation>
    </message>
    <message>
        <source>Too short</source>
        <translation>太短</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>调制</translation>
    </message>
    <message>
        <source>no direct ray</source>
        <translation>无直射径</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>多普勒</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>时延扩展</translation>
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
        <translation>先为仿真值，后为实测值。</translation>
    </message>
    <message>
        <source>a carrier</source>
        <translation>载波</translation>
    </message>
    <message>
        <source>the signal’s power</source>
        <translation>信号功率</translation>
    </message>
    <message>
        <source>the bursts</source>
        <translation>突发</translation>
    </message>
    <message>
        <source>the pilots of cell %1</source>
        <translation>小区 %1 的导频</translation>
    </message>
    <message>
        <source>the sounding</source>
        <translation>探测信号</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>取自</translation>
    </message>
    <message>
        <source>What gave the envelope.</source>
        <translation>包络的来源。</translation>
    </message>
    <message>
        <source>Mean level</source>
        <translation>平均电平</translation>
    </message>
    <message>
        <source>The mean of the linear power.</source>
        <translation>线性功率的均值。</translation>
    </message>
    <message>
        <source>Tuning offset</source>
        <translation>调谐频偏</translation>
    </message>
    <message>
        <source>The middle of the Doppler spectrum, from the source’s centre. It does not count as spread.</source>
        <translation>多普勒谱中心相对于数据源中心频率的偏移，不计入扩展。</translation>
    </message>
    <message>
        <source>Filtered to</source>
        <translation>滤波带宽</translation>
    </message>
    <message>
        <source>The band that was measured. Noise outside it would add false crossings.</source>
        <translation>所测量的频带。带外噪声会造成虚假的电平通过。</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>局部均值</translation>
    </message>
    <message>
        <source>whole record</source>
        <translation>整段记录</translation>
    </message>
    <message>
        <source>The window that parts shadowing from fast fading: 40 wavelengths, or down to 10 under rough shadowing. With no shadowing to take out, it is the whole record.</source>
        <translation>区分阴影衰落与快衰落的窗长：40 个波长，阴影衰落剧烈时可缩短至 10 个。没有需要去除的阴影衰落时，取整段记录。</translation>
    </message>
    <message>
        <source>Independent samples</source>
        <translation>独立样本数</translation>
    </message>
    <message>
        <source>What the correlated samples are worth. Tests and intervals count these.</source>
        <translation>相关采样点等效的独立样本数。检验和置信区间均以此计。</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>吻合</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>不吻合</translation>
    </message>
    <message>
        <source>fits roughly</source>
        <translation>大致吻合</translation>
    </message>
    <message>
        <source>%1 ✓</source>
        <translation>%1 ✓</translation>
    </message>
    <message>
        <source>It %1: the distribution is missed by up to %2 % of the time, which chance would exceed in %3 % of records (Kolmogorov-Smirnov). Intervals hold 95 %.</source>
        <translation>该模型%1：分布的最大偏差为 %2 % 的时间，仅因随机性就会有 %3 % 的记录超过此偏差（Kolmogorov-Smirnov 检验）。区间的置信度为 95 %。</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>经典</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>RMS Doppler</source>
        <translation>RMS 多普勒</translation>
    </message>
    <message>
        <source>The standard deviation of the Doppler spectrum.</source>
        <translation>多普勒谱的标准差。</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1（假定）</translation>
    </message>
    <message>
        <source>nearer %1</source>
        <translation>更接近%1谱</translation>
    </message>
    <message>
        <source>Classical has horns at its edges, and is usual outdoors. Levels alone cannot tell.</source>
        <translation>经典谱两端有尖峰，常见于室外。仅凭电平无法判断。</translation>
    </message>
    <message>
        <source>Coherence time</source>
        <translation>相干时间</translation>
    </message>
    <message>
        <source>The lag at which the envelope’s autocovariance has fallen to a half.</source>
        <translation>包络自协方差降至一半时的时间间隔。</translation>
    </message>
    <message>
        <source>Fades under −10 dB</source>
        <translation>低于 −10 dB 的衰落</translation>
    </message>
    <message>
        <source>Counted downward crossings. Under ten of them give no figure.</source>
        <translation>向下穿越的计数。少于十次时不给出结果。</translation>
    </message>
    <message>
        <source>Their duration</source>
        <translation>持续时间</translation>
    </message>
    <message>
        <source>The time below, over the number of fades.</source>
        <translation>低于门限的时间除以衰落次数。</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>%1 所需</translation>
    </message>
    <message>
        <source>%1; in all %2</source>
        <translation>%1；总计 %2</translation>
    </message>
    <message>
        <source>Under the local mean, by the best model; counted in the record: %1. “In all” is under the whole record’s mean, shadowing included.</source>
        <translation>低于局部均值的量，按最佳模型计算；记录中的统计值：%1。“总计”是低于整段记录均值的量，含阴影衰落。</translation>
    </message>
    <message>
        <source>too few such fades</source>
        <translation>此类衰落太少</translation>
    </message>
    <message>
        <source>RMS delay spread</source>
        <translation>RMS 时延扩展</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>小于 %1</translation>
    </message>
    <message>
        <source>The second central moment of the profile above the noise, less the waveform’s own.</source>
        <translation>时延谱高于噪声部分的二阶中心矩，已扣除波形自身的贡献。</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>平均时延</translation>
    </message>
    <message>
        <source>After the first tap that shows.</source>
        <translation>从第一个可见抽头算起。</translation>
    </message>
    <message>
        <source>Coherence, measured</source>
        <translation>实测相干带宽</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>大于 %1</translation>
    </message>
    <message>
        <source>The spacing at which the correlation of the complex gain has fallen to a half.</source>
        <translation>复增益的相关系数降至一半时的频率间隔。</translation>
    </message>
    <message>
        <source>Coherence, 1/(5τ)</source>
        <translation>相干带宽 1/(5τ)</translation>
    </message>
    <message>
        <source>The rule of thumb.</source>
        <translation>经验公式。</translation>
    </message>
    <message>
        <source>For this signal</source>
        <translation>对此信号</translation>
    </message>
    <message>
        <source>selective</source>
        <translation>选择性</translation>
    </message>
    <message>
        <source>Selective if it is wider than 1/(5τ).</source>
        <translation>信号带宽大于 1/(5τ) 时为选择性衰落。</translation>
    </message>
    <message>
        <source>CINR (pilot)</source>
        <translation>CINR（导频）</translation>
    </message>
    <message>
        <source>The power that the taps explain, over all the rest in the waveform’s band.</source>
        <translation>各抽头所解释的功率与波形频带内其余全部功率之比。</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>响应数</translation>
    </message>
    <message>
        <source>The periods of the reference that were measured.</source>
        <translation>已测量的参考信号周期数。</translation>
    </message>
    <message>
        <source>hidden by noise</source>
        <translation>被噪声淹没</translation>
    </message>
    <message>
        <source>Clock error</source>
        <translation>时钟误差</translation>
    </message>
    <message>
        <source>%1 ppm</source>
        <translation>%1 ppm</translation>
    </message>
    <message>
        <source>By how much the sender’s sample clock is ahead. It has been taken out.</source>
        <translation>发射端采样时钟超前的量，已补偿。</translation>
    </message>
    <message>
        <source>True · measured</source>
        <translation>真值 · 实测</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Doppler and fades</source>
        <translation>多普勒与衰落</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>衰落余量</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>包络</translation>
    </message>
    <message>
        <source>Threshold (dB)</source>
        <translation>门限 (dB)</translation>
    </message>
    <message>
        <source>Time below (%)</source>
        <translation>低于该值的时间 (%)</translation>
    </message>
    <message>
        <source>Fades (/s)</source>
        <translation>衰落次数 (/s)</translation>
    </message>
    <message>
        <source>Duration (ms)</source>
        <translation>持续时间 (ms)</translation>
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
        <translation>(突发内功率 − 底噪) / 底噪，底噪取自同一频带的空闲时段。无法发现仅在突发期间存在的干扰。</translation>
    </message>
    <message>
        <source>(Power in the signal’s band − floor) / floor, with the floor taken beside it. For a carrier, the noise is that of the whole channel. It is blind to co-channel interference.</source>
        <translation>(信号频带内功率 − 底噪) / 底噪，底噪取自信号两旁。对于载波，噪声按整个信道计。无法发现同频干扰。</translation>
    </message>
    <message>
        <source>From the second and fourth moments (M2M4), with the noise of the whole channel. It needs a constant envelope and a steady level.</source>
        <translation>由二阶矩和四阶矩 (M2M4) 求得，噪声按整个信道计。要求包络恒定、电平稳定。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>The sample type by its SigMF name, and the kind of file.</source>
        <translation>采样类型（SigMF 名称）和文件类型。</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>From the file, its name, or you.</source>
        <translation>来自文件、文件名或您的输入。</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心频率</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>From the file, its name, or you. Without it, frequencies are offsets.</source>
        <translation>来自文件、文件名或您的输入。未知时，频率均以频偏表示。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Whole IQ samples in the file.</source>
        <translation>文件中完整的 IQ 采样点数。</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Samples divided by the sample rate.</source>
        <translation>采样点数除以采样率。</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>丢失的采样点</translation>
    </message>
    <message>
        <source>Missing from the stream, and left out of every figure.</source>
        <translation>数据流中缺失的采样点，不计入任何结果。</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>录制时间</translation>
    </message>
    <message>
        <source>The file gives %1.</source>
        <translation>文件中给出的是 %1。</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>数据流</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>重新调谐</translation>
    </message>
    <message>
        <source>The centre is that at the start of the selection.</source>
        <translation>中心频率取选区起点处的值。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Latitude and longitude, as the file gives them.</source>
        <translation>文件中给出的纬度和经度。</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Boxes that the file’s author marked.</source>
        <translation>文件作者标记的区域。</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>选区</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>%1, %2 wide</source>
        <translation>%1，带宽 %2</translation>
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
        <translation>突发</translation>
    </message>
    <message>
        <source>Noise density</source>
        <translation>噪声谱密度</translation>
    </message>
    <message>
        <source>Spectrum peak</source>
        <translation>频谱峰值</translation>
    </message>
    <message>
        <source>%1 in the channel</source>
        <translation>信道内 %1</translation>
    </message>
    <message>
        <source>Not measurable: %1.</source>
        <translation>无法测量：%1。</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1（%2 内）</translation>
    </message>
    <message>
        <source>Transmissions that start or stop, found in time and frequency above the idle floor.</source>
        <translation>有起止的发射，在时间和频率上按高于空闲底噪检出。</translation>
    </message>
    <message>
        <source>RSSI, exact</source>
        <translation>RSSI（精确）</translation>
    </message>
    <message>
        <source>Mean |x|² over the selection and the channel, averaged in linear power.</source>
        <translation>选区和信道内 |x|² 的均值，按线性功率平均。</translation>
    </message>
    <message>
        <source>RSSI, abs-mean</source>
        <translation>RSSI（绝对值均值）</translation>
    </message>
    <message>
        <source>IEEE 802.16’s estimate from the mean absolute value of I and Q. It is true for Gaussian signals only.</source>
        <translation>IEEE 802.16 由 I 和 Q 的绝对值均值得到的估计，仅对高斯信号准确。</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>Abs-mean less exact: 0 dB for noise and OFDM, +1.05 dB for a tone.</source>
        <translation>绝对值均值法减精确法：噪声和 OFDM 为 0 dB，单音为 +1.05 dB。</translation>
    </message>
    <message>
        <source>Peak sample</source>
        <translation>峰值采样点</translation>
    </message>
    <message>
        <source>The power of the strongest single sample.</source>
        <translation>最强的单个采样点的功率。</translation>
    </message>
    <message>
        <source>Peak to average</source>
        <translation>峰均比</translation>
    </message>
    <message>
        <source>The peak over the exact RSSI.</source>
        <translation>峰值与精确 RSSI 之比。</translation>
    </message>
    <message>
        <source>IEEE 802.16’s recursion in linear power, with α = %1/16, over reports of %2.</source>
        <translation>IEEE 802.16 的线性功率递推，α = %1/16，每次上报覆盖 %2。</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>滑动均值</translation>
    </message>
    <message>
        <source>This is its last value.</source>
        <translation>此处为其最后一个值。</translation>
    </message>
    <message>
        <source>Running deviation</source>
        <translation>滑动标准差</translation>
    </message>
    <message>
        <source>This is the linear deviation, given as a level.</source>
        <translation>此处为线性标准差，以电平表示。</translation>
    </message>
    <message>
        <source>Report code</source>
        <translation>上报码</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -123 dBm (0x00) to -40 dBm (0x53).</source>
        <translation>滑动均值按 1 dB 步长量化，从 -123 dBm (0x00) 到 -40 dBm (0x53)。</translation>
    </message>
    <message>
        <source>The lowest level that a tenth of the band sits at, in the average spectrum or between the bursts.</source>
        <translation>在平均频谱中或突发之间，十分之一的频带所处的最低电平。</translation>
    </message>
    <message>
        <source>Of the average spectrum, corrected for a tone that lies between bins.</source>
        <translation>取自平均频谱，已对落在频点之间的单音作了修正。</translation>
    </message>
    <message>
        <source>Peak frequency</source>
        <translation>峰值频率</translation>
    </message>
    <message>
        <source>Interpolated between bins.</source>
        <translation>在频点之间插值得到。</translation>
    </message>
    <message>
        <source>Occupied width</source>
        <translation>占用带宽</translation>
    </message>
    <message>
        <source>The bandwidth that holds 99 % of the channel’s power, noise included.</source>
        <translation>包含信道功率（含噪声）99 % 的带宽。</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>The resolution bandwidth: the noise bandwidth of one bin. FFT %1, %2 window, %3 frames averaged.</source>
        <translation>分辨率带宽，即单个频点的噪声带宽。FFT %1 点，%2 窗，%3 帧平均。</translation>
    </message>
    <message>
        <source>The power in a neighbour of the same width, relative to the channel’s.</source>
        <translation>等宽邻道内的功率，相对于本信道功率。</translation>
    </message>
    <message>
        <source>Channel power</source>
        <translation>信道功率</translation>
    </message>
    <message>
        <source>The average spectrum’s density, integrated over the channel.</source>
        <translation>平均频谱的谱密度在信道内的积分。</translation>
    </message>
    <message>
        <source>Lower adjacent</source>
        <translation>下邻道</translation>
    </message>
    <message>
        <source>Upper adjacent</source>
        <translation>上邻道</translation>
    </message>
    <message>
        <source>The noise is counted over %1.</source>
        <translation>噪声按 %1 带宽计。</translation>
    </message>
    <message>
        <source>CINR, burst</source>
        <translation>CINR，突发法</translation>
    </message>
    <message>
        <source>CINR, spectral</source>
        <translation>CINR，频谱法</translation>
    </message>
    <message>
        <source>CINR, moments</source>
        <translation>CINR，矩估计法</translation>
    </message>
    <message>
        <source>not measurable</source>
        <translation>无法测量</translation>
    </message>
    <message>
        <source>IEEE 802.16’s running mean over the bursts in order of time, in linear units, with α = %1/16.</source>
        <translation>IEEE 802.16 的滑动均值，按时间顺序对各突发的线性值计算，α = %1/16。</translation>
    </message>
    <message>
        <source>The linear deviation that goes with the running mean, in decibels.</source>
        <translation>与滑动均值对应的线性标准差，以分贝表示。</translation>
    </message>
    <message>
        <source>Mean RSSI</source>
        <translation>平均 RSSI</translation>
    </message>
    <message>
        <source>RSSI deviation</source>
        <translation>RSSI 标准差</translation>
    </message>
    <message>
        <source>Mean CINR</source>
        <translation>平均 CINR</translation>
    </message>
    <message>
        <source>CINR deviation</source>
        <translation>CINR 标准差</translation>
    </message>
    <message>
        <source>CINR code</source>
        <translation>CINR 上报码</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -10 dB (0x00) to 53 dB (0x3F).</source>
        <translation>滑动均值按 1 dB 步长量化，从 -10 dB (0x00) 到 53 dB (0x3F)。</translation>
    </message>
    <message>
        <source>RSSI code</source>
        <translation>RSSI 上报码</translation>
    </message>
    <message>
        <source>The running mean in 1 dB steps, from -123 dBm (0x00) to -20 dBm (0x67).</source>
        <translation>滑动均值按 1 dB 步长量化，从 -123 dBm (0x00) 到 -20 dBm (0x67)。</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>低于 %1</translation>
    </message>
    <message>
        <source>%1 (Rayleigh %2)</source>
        <translation>%1（瑞利 %2）</translation>
    </message>
    <message>
        <source>The share of the time that the envelope spends this far below its RMS level, and what Rayleigh fading gives.</source>
        <translation>包络比其 RMS 电平低出此值以上的时间比例，以及瑞利衰落下的对应值。</translation>
    </message>
    <message>
        <source>Exceeded %1</source>
        <translation>超过概率 %1</translation>
    </message>
    <message>
        <source>The power over the mean that this share of the samples exceeds. It needs ten such samples.</source>
        <translation>此比例的采样点所超过的功率（相对于均值）。至少需要十个这样的采样点。</translation>
    </message>
    <message>
        <source>Of the average spectrum. On a peak it is corrected for a tone that lies between bins.</source>
        <translation>取自平均频谱。位于峰值时，已对落在频点之间的单音作了修正。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>The delta marker less the marker. Shift+click on the spectrum places it.</source>
        <translation>差值标记减去标记。在频谱上 Shift+单击可放置差值标记。</translation>
    </message>
    <message>
        <source>Δ frequency</source>
        <translation>Δ 频率</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+单击</translation>
    </message>
    <message>
        <source>Δ level</source>
        <translation>Δ 电平</translation>
    </message>
    <message>
        <source>From the edges of the box.</source>
        <translation>由选框的边界得出。</translation>
    </message>
    <message>
        <source>Burst RSSI</source>
        <translation>突发 RSSI</translation>
    </message>
    <message>
        <source>The mean power inside the box during its pulses, noise included.</source>
        <translation>选框内脉冲期间的平均功率，含噪声。</translation>
    </message>
    <message>
        <source>The mean power inside the box, noise included.</source>
        <translation>选框内的平均功率，含噪声。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
</context>
<context>
    <name>InfoCommand</name>
    <message>
        <source>Say what a recording holds, or what a radio can be set to</source>
        <translation>显示录制文件的内容，或设备支持的设置</translation>
    </message>
    <message>
        <source>Example:
  fadescope-cli info g001_433.92M_250k.cu8</source>
        <translation>示例：
  fadescope-cli info g001_433.92M_250k.cu8</translation>
    </message>
</context>
<context>
    <name>IntervalOptions</name>
    <message>
        <source>Intervals</source>
        <translation>时间间隔</translation>
    </message>
    <message>
        <source>Print a JSON line for each interval; --csv then keeps a log of levels</source>
        <translation>每个间隔输出一行 JSON；此时 --csv 会记录电平日志</translation>
    </message>
    <message>
        <source>Where positions come from (default for a log: this computer’s gpsd, if it runs)</source>
        <translation>位置的来源（记录日志时默认：本机的 gpsd，如其正在运行）</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>As the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>Machine-translated from English.</source>
        <translation>由英文机器翻译。</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Window</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>%1 (default: signal)</source>
        <translation>%1（默认：signal）</translation>
    </message>
    <message>
        <source>system, light or dark, for this run</source>
        <translation>system、light 或 dark，仅用于本次运行</translation>
    </message>
    <message>
        <source>The window’s size (default: as it was left, or 1366x768)</source>
        <translation>窗口大小（默认：沿用上次，或 1366x768）</translation>
    </message>
    <message>
        <source>WIDTHxHEIGHT, such as 1920x1080</source>
        <translation>WIDTHxHEIGHT，如 1920x1080</translation>
    </message>
    <message>
        <source>Save the window once the analysis is done, and exit</source>
        <translation>分析完成后保存窗口截图并退出</translation>
    </message>
    <message>
        <source>analyzer of radio recordings, live radios and drive tests</source>
        <translation>无线录制文件、实时接收机和路测的分析仪</translation>
    </message>
    <message>
        <source>Fadescope’s window: RSSI, bursts, CINR and fading of an IQ recording or a live radio.</source>
        <translation>Fadescope 的窗口：IQ 录制文件或实时 SDR 设备的 RSSI、突发、CINR 和衰落。</translation>
    </message>
    <message>
        <source>There is no display. Use --screenshot, or fadescope-cli analyze.</source>
        <translation>没有显示器。请使用 --screenshot 或 fadescope-cli analyze。</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>%1 (theory: %2)</source>
        <translation>%1（理论值：%2）</translation>
    </message>
    <message>
        <source>Measured on this run of the simulator.</source>
        <translation>由本次仿真测得。</translation>
    </message>
    <message>
        <source>LTE under load</source>
        <translation>有负载的 LTE</translation>
    </message>
    <message>
        <source>RSRP is the power of one reference element, which is always sent. RSSI is all power in the band. RSRQ is their ratio, and SINR sets RSRP against what disturbs it. The neighbour and the noise are relative to RSRP.</source>
        <translation>RSRP 是单个参考信号资源单元的功率，参考信号始终发送。RSSI 是频带内的总功率。RSRQ 是二者之比，SINR 则是 RSRP 与干扰加噪声之比。邻区和噪声均相对于 RSRP。</translation>
    </message>
    <message>
        <source>RSRQ has fallen from −3 to −11 dB. Has the link become worse?</source>
        <translation>RSRQ 从 −3 dB 降到了 −11 dB。链路变差了吗？</translation>
    </message>
    <message>
        <source>Not if the cell only got busy: its own data raise the RSSI and leave the SINR alone. A neighbour lowers both.</source>
        <translation>如果只是本小区变忙，就没有变差：自身数据抬高 RSSI，但不影响 SINR。邻区则会使 RSRQ 和 SINR 都下降。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>邻区</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>What an RSSI meter measures</source>
        <translation>RSSI 表测的是什么</translation>
    </message>
    <message>
        <source>A meter reads all that is in its band: the signal, the noise at −100 dBm, and any interferer. A cheap one averages absolute values in place of squares, and assumes that they are Gaussian.</source>
        <translation>仪表读到的是其频带内的一切：信号、−100 dBm 的噪声以及任何干扰。廉价仪表对绝对值而非平方求平均，并假定信号服从高斯分布。</translation>
    </message>
    <message>
        <source>What does it read of a signal as strong as the noise? Which signal does the cheap meter get right?</source>
        <translation>信号与噪声一样强时读数是多少？廉价仪表对哪种信号测得准？</translation>
    </message>
    <message>
        <source>3 dB too much; and it never reads under the noise. OFDM, which is Gaussian. A tone reads 1.05 dB high.</source>
        <translation>偏高 3 dB；而且读数永远不会低于噪声。对服从高斯分布的 OFDM 测得准，单音则偏高 1.05 dB。</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>tone</source>
        <translation>单音</translation>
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
        <translation>信号电平</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>干扰源</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>How rays add</source>
        <translation>多径如何叠加</translation>
    </message>
    <message>
        <source>Each ray is an arrow that turns as the receiver moves, at a rate set by where it comes from. The antenna gives their sum. Where the arrows curl back to the start, the signal fades.</source>
        <translation>每条径都是一个随接收机移动而旋转的箭头，转速取决于来波方向。天线输出它们的和。箭头绕回起点时，信号就发生衰落。</translation>
    </message>
    <message>
        <source>How many equal rays does it take before the curve lies on Rayleigh’s?</source>
        <translation>需要多少条等幅的径，曲线才与瑞利曲线重合？</translation>
    </message>
    <message>
        <source>About six. Two equal rays fade even more deeply than Rayleigh, and one strong ray keeps the sum from zero.</source>
        <translation>大约六条。两条等幅径的衰落比瑞利还深，而一条强径会使总和无法接近零。</translation>
    </message>
    <message>
        <source>Rays</source>
        <translation>径数</translation>
    </message>
    <message>
        <source>Further rays</source>
        <translation>其余各径</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>视距</translation>
    </message>
    <message>
        <source>A direct ray moves the cloud of scattered rays away from zero, so deep fades become rare. K is its power over that of all the others. With none, Rice fading is Rayleigh fading.</source>
        <translation>直射径使散射径的点云偏离零点，深衰落因而变少。K 是直射径功率与其余各径总功率之比。没有直射径时，莱斯衰落就是瑞利衰落。</translation>
    </message>
    <message>
        <source>At what K has the margin for 99 % fallen from Rayleigh’s 20 dB to 10 dB? Can a short drive tell K = −5 dB from no direct ray?</source>
        <translation>K 为多少时，99 % 所需余量从瑞利的 20 dB 降到 10 dB？短距离路测能区分 K = −5 dB 与无直射径吗？</translation>
    </message>
    <message>
        <source>At about 7 dB. No: the interval then reaches down to zero, and the two hardly differ.</source>
        <translation>约 7 dB。不能：此时置信区间一直延伸到零，二者几乎没有差别。</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>波长数</translation>
    </message>
    <message>
        <source>Speed and Doppler</source>
        <translation>速度与多普勒</translation>
    </message>
    <message>
        <source>Speed does not change how deep the fades are, only how often they come and how long they last. The start is a well-known indoor exercise: a flat spectrum up to 10 Hz, and a threshold of −10 dB.</source>
        <translation>速度不改变衰落的深度，只改变衰落的频度和持续时间。初始设置是一道著名的室内习题：最高 10 Hz 的平坦谱，门限 −10 dB。</translation>
    </message>
    <message>
        <source>The printed answer is 4.14 fades a second of 23 ms. The simulator disagrees. Which is right?</source>
        <translation>书上的答案是每秒 4.14 次衰落，每次 23 ms。仿真器的结果不同。哪个对？</translation>
    </message>
    <message>
        <source>The simulator: 5.86 /s and 16.2 ms. The exercise puts the RMS spread B = 5.77 Hz into √(2π)·fₘ·ρ·exp(−ρ²), where the greatest shift belongs. With B, the factor is 2√π.</source>
        <translation>仿真器对：5.86 /s 和 16.2 ms。习题把 RMS 扩展 B = 5.77 Hz 代入了 √(2π)·fₘ·ρ·exp(−ρ²)，而这里应代入最大频移。若用 B，系数应为 2√π。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>经典</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>分集</translation>
    </message>
    <message>
        <source>Antennas that stand apart seldom fade together. Selection takes the best of them. Maximum-ratio combining turns them into phase and adds their signal-to-noise ratios. The theory is for independent antennas.</source>
        <translation>相隔一定距离的天线很少同时衰落。选择合并取其中最好的一路。最大比合并先使各路同相，再将信噪比相加。理论值假定各天线相互独立。</translation>
    </message>
    <message>
        <source>What does a second antenna gain at 1 %, and how close may it stand?</source>
        <translation>在 1 % 处，第二根天线带来多少增益？间距最小可以是多少？</translation>
    </message>
    <message>
        <source>10.2 dB by selection and 11.7 dB by combining. Most of that is there at 0.2 wavelengths, and all at 0.4.</source>
        <translation>选择合并为 10.2 dB，最大比合并为 11.7 dB。间距 0.2 个波长即可获得大部分增益，0.4 个波长可获得全部。</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>天线数</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>%1 λ</source>
        <translation>%1 λ</translation>
    </message>
    <message>
        <source>Three scales of loss</source>
        <translation>三种尺度的损耗</translation>
    </message>
    <message>
        <source>The level falls with distance: path loss. Buildings and hills lift and lower it over tens of metres: shadowing. Rays add and cancel within half a wavelength: fast fading. Add them one at a time.</source>
        <translation>电平随距离下降：路径损耗。建筑和山丘使电平在几十米的尺度上起伏：阴影衰落。多径在半个波长内相加或抵消：快衰落。请逐项叠加观察。</translation>
    </message>
    <message>
        <source>With all three, can a place 500 m away be weaker than one at 1500 m? Which of them does a step aside cure?</source>
        <translation>三者俱全时，500 m 处的信号会比 1500 m 处更弱吗？挪动一步能消除其中哪一种？</translation>
    </message>
    <message>
        <source>Yes, often: the path loss between them is about 17 dB, and fades reach 30 dB. Only the fast fading.</source>
        <translation>会，而且很常见：两处的路径损耗相差约 17 dB，而衰落可达 30 dB。只能消除快衰落。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>+ shadowing</source>
        <translation>+ 阴影衰落</translation>
    </message>
    <message>
        <source>+ fast fading</source>
        <translation>+ 快衰落</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>路损指数</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>阴影衰落 σ</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>时延扩展</translation>
    </message>
    <message>
        <source>Echoes that come late add differently at each frequency. A signal narrower than the coherence bandwidth fades as a whole; a wider one is distorted. Each run sounds 1000 places of a JTC residential channel.</source>
        <translation>迟到的回波在各频率上的叠加结果不同。窄于相干带宽的信号整体衰落，更宽的信号则会失真。每次运行探测 JTC 住宅信道的 1000 个地点。</translation>
    </message>
    <message>
        <source>Profile A has an RMS spread of 19.6 ns. Is that what one place shows?</source>
        <translation>时延模型 A 的 RMS 时延扩展为 19.6 ns。单个地点测到的也是这个值吗？</translation>
    </message>
    <message>
        <source>Seldom: a tenth of the places have under 6.8 ns, and a tenth over 43 ns, where the first tap has faded.</source>
        <translation>很少如此：十分之一的地点低于 6.8 ns，另有十分之一因第一个抽头衰落而高于 43 ns。</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>时延模型</translation>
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
        <translation>信号带宽</translation>
    </message>
    <message>
        <source>Fade margin and range</source>
        <translation>衰落余量与覆盖距离</translation>
    </message>
    <message>
        <source>A 3 W transmitter loses 30 dB in the first metre and 40 dB for each tenfold distance. The noise is at −120 dBm. At the median range only half of the places are served; serving more takes a margin.</source>
        <translation>一台 3 W 发射机，第一米损耗 30 dB，此后距离每增至十倍再损耗 40 dB。噪声为 −120 dBm。在中值覆盖距离处只有一半的地点被覆盖；要覆盖更多，就需要余量。</translation>
    </message>
    <message>
        <source>What is the range for an SNR of 18 dB, and for 14 dB? What is left of the first for 95 % of the places?</source>
        <translation>SNR 为 18 dB 和 14 dB 时，覆盖距离各是多少？若要覆盖 95 % 的地点，前者还剩多少？</translation>
    </message>
    <message>
        <source>467 m and 588 m. With σ = 8 dB the margin is 13.2 dB, which leaves 219 m: under a quarter of the area.</source>
        <translation>467 m 和 588 m。σ = 8 dB 时余量为 13.2 dB，只剩 219 m，面积不足原来的四分之一。</translation>
    </message>
    <message>
        <source>Required SNR</source>
        <translation>所需 SNR</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>覆盖概率</translation>
    </message>
    <message>
        <source>Sounding a network</source>
        <translation>网络信道探测</translation>
    </message>
    <message>
        <source>Stations send a known signal, each on its own band, while all the others listen. Nobody hears while sending. So each station gets its own pattern of symbols, and any two then have one in which only one of them sends.</source>
        <translation>各台站在各自的频带上发送已知信号，其余台站侦听。台站发送时无法接收。因此每个台站分到各自的符号图样，使任意两个台站总有一个符号只有其中之一在发送。</translation>
    </message>
    <message>
        <source>How many symbols do 32 stations need? What does it cost to hear every pair both ways?</source>
        <translation>32 个台站需要多少个符号？若每一对都要双向测量，代价是多少？</translation>
    </message>
    <message>
        <source>Five, as they give 2⁵ patterns. Both ways, no pattern may hold another, which takes seven.</source>
        <translation>五个，因为可组成 2⁵ 种图样。双向测量时，任何图样都不能包含另一图样，因此需要七个。</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>台站数</translation>
    </message>
    <message>
        <source>Each pair</source>
        <translation>每对台站</translation>
    </message>
    <message>
        <source>one way</source>
        <translation>单向</translation>
    </message>
    <message>
        <source>both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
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
        <translation>各向同性天线产生相同场强所需的功率。</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>各向同性天线之间的中值。</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>接收电平</translation>
    </message>
    <message>
        <source>The median, at the receiver’s input.</source>
        <translation>接收机输入端的中值。</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>底噪</translation>
    </message>
    <message>
        <source>Of antenna, feeder and receiver, at the receiver’s input.</source>
        <translation>天线、馈线和接收机的噪声，折算到接收机输入端。</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>门限</translation>
    </message>
    <message>
        <source>The noise, the required SNR, the implementation margin and the allowance.</source>
        <translation>噪声、所需 SNR、实现余量与干扰余量之和。</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>The median level over the noise floor.</source>
        <translation>中值电平高出底噪的量。</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>发射机</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>电缆</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>天线</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>Feeder</source>
        <translation>馈线</translation>
    </message>
    <message>
        <source>Level diagram</source>
        <translation>电平图</translation>
    </message>
    <message>
        <source>The level behind each stage</source>
        <translation>各级之后的电平</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>电平 (dBm)</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Margin: %1</source>
        <translation>余量：%1</translation>
    </message>
    <message>
        <source>Needed over the noise: %1</source>
        <translation>需高出噪声：%1</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
</context>
<context>
    <name>LiveRun</name>
    <message>
        <source>warning: the radio has stalled.</source>
        <translation>警告：设备数据流已停滞。</translation>
    </message>
    <message>
        <source>Ctrl-C ends</source>
        <translation>按 Ctrl-C 结束</translation>
    </message>
</context>
<context>
    <name>LiveText</name>
    <message>
        <source>Connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Stalled</source>
        <translation>已停滞</translation>
    </message>
    <message>
        <source>Radio lost</source>
        <translation>设备已断开</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>已结束</translation>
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
        <translation>%1 s，%2</translation>
    </message>
    <message>
        <source>Waiting for the trigger</source>
        <translation>等待触发</translation>
    </message>
    <message>
        <source>Waiting (%1)</source>
        <translation>等待中（%1）</translation>
    </message>
    <message>
        <source>Recording (%1)</source>
        <translation>录制中（%1）</translation>
    </message>
    <message>
        <source>Log row %1, with position</source>
        <translation>日志第 %1 行，有位置</translation>
    </message>
    <message>
        <source>Log row %1, no position</source>
        <translation>日志第 %1 行，无位置</translation>
    </message>
    <message>
        <source>About %1 samples lost</source>
        <translation>约丢失 %1 个采样点</translation>
    </message>
    <message>
        <source>%1 samples lost</source>
        <translation>丢失 %1 个采样点</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>天线</translation>
    </message>
    <message>
        <source>Centres</source>
        <translation>中心频率</translation>
    </message>
    <message>
        <source>Sample rates</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>Bandwidths</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>增益级 %1</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>天线</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Tone at</source>
        <translation>单音频率</translation>
    </message>
    <message>
        <source>Tone reads</source>
        <translation>单音读数</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心频率</translation>
    </message>
    <message>
        <source>0 dBFS is</source>
        <translation>0 dBFS 对应</translation>
    </message>
</context>
<context>
    <name>LtePages</name>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>各向同性天线之间的中值。</translation>
    </message>
    <message>
        <source>RSRP</source>
        <translation>RSRP</translation>
    </message>
    <message>
        <source>The power of one reference element. The cell’s power is spread evenly over 12 a block.</source>
        <translation>单个参考信号资源单元的功率。小区功率平均分配到每个资源块的 12 个资源单元上。</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>All power in the symbols that carry reference signals. Noise and interference add in watts.</source>
        <translation>承载参考信号的符号上的总功率。噪声和干扰按瓦特相加。</translation>
    </message>
    <message>
        <source>RSRQ</source>
        <translation>RSRQ</translation>
    </message>
    <message>
        <source>The blocks times RSRP, over RSSI.</source>
        <translation>资源块数乘以 RSRP，再除以 RSSI。</translation>
    </message>
    <message>
        <source>SINR</source>
        <translation>SINR</translation>
    </message>
    <message>
        <source>RSRP over the noise and the interference on one element.</source>
        <translation>RSRP 与单个资源单元上的噪声加干扰之比。</translation>
    </message>
    <message>
        <source>It needs a noise figure or an interference.</source>
        <translation>需要噪声系数或干扰值。</translation>
    </message>
    <message>
        <source>%1 (band %2)</source>
        <translation>%1（频段 %2）</translation>
    </message>
    <message>
        <source>EARFCN of %1</source>
        <translation>%1 的 EARFCN</translation>
    </message>
    <message>
        <source>in no band</source>
        <translation>不在任何频段内</translation>
    </message>
    <message>
        <source>The nearest channel in each band that holds the frequency.</source>
        <translation>包含该频率的各频段中最接近的频点。</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>频段</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>From (MHz)</source>
        <translation>起始 (MHz)</translation>
    </message>
    <message>
        <source>To (MHz)</source>
        <translation>终止 (MHz)</translation>
    </message>
    <message>
        <source>First EARFCN</source>
        <translation>起始 EARFCN</translation>
    </message>
    <message>
        <source>Last EARFCN</source>
        <translation>终止 EARFCN</translation>
    </message>
    <message>
        <source>Of the frequency</source>
        <translation>该频率对应值</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>上报码</translation>
    </message>
    <message>
        <source>%1 from (%2)</source>
        <translation>%1 下限 (%2)</translation>
    </message>
    <message>
        <source>%1 code</source>
        <translation>%1 上报码</translation>
    </message>
    <message>
        <source>As a terminal reports it, from 0 to %1 (3GPP TS 36.133).</source>
        <translation>终端上报的值，范围 0 至 %1 (3GPP TS 36.133)。</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 下限</translation>
    </message>
    <message>
        <source>The least value that gives this code.</source>
        <translation>对应此上报码的最小值。</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 上限（不含）</translation>
    </message>
    <message>
        <source>The least value that gives the next code.</source>
        <translation>对应下一个上报码的最小值。</translation>
    </message>
    <message>
        <source>both (TDD)</source>
        <translation>双向 (TDD)</translation>
    </message>
    <message>
        <source>uplink</source>
        <translation>上行</translation>
    </message>
    <message>
        <source>downlink</source>
        <translation>下行</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>The channel’s centre.</source>
        <translation>信道的中心频率。</translation>
    </message>
    <message>
        <source>The E-UTRA operating band.</source>
        <translation>E-UTRA 工作频段。</translation>
    </message>
    <message>
        <source>Each direction of an FDD band has numbers of its own.</source>
        <translation>FDD 频段的上下行各有自己的频点号。</translation>
    </message>
    <message>
        <source>The other direction, at the band’s usual duplex spacing.</source>
        <translation>按该频段常用双工间隔得到的另一方向。</translation>
    </message>
    <message>
        <source>Paired EARFCN</source>
        <translation>配对 EARFCN</translation>
    </message>
    <message>
        <source>Paired frequency</source>
        <translation>配对频率</translation>
    </message>
    <message>
        <source>RSRQ under load</source>
        <translation>RSRQ 随负载的变化</translation>
    </message>
    <message>
        <source>Load (%)</source>
        <translation>负载 (%)</translation>
    </message>
    <message>
        <source>RSRQ (dB)</source>
        <translation>RSRQ (dB)</translation>
    </message>
    <message>
        <source>This link</source>
        <translation>本链路</translation>
    </message>
    <message>
        <source>With no noise or interference</source>
        <translation>无噪声和干扰时</translation>
    </message>
    <message>
        <source>Levels against the loss</source>
        <translation>电平随损耗的变化</translation>
    </message>
    <message>
        <source>Path loss (dB)</source>
        <translation>路径损耗 (dB)</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>电平 (dBm)</translation>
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
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Victim</source>
        <translation>受扰方</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>干扰源</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>under the noise</source>
        <translation>低于噪声</translation>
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
        <translation>低于该值的比例 (%)</translation>
    </message>
    <message>
        <source>heard in %1 of %2</source>
        <translation>%2 次中测到 %1 次</translation>
    </message>
    <message>
        <source>normal, σ %1</source>
        <translation>正态分布，σ %1</translation>
    </message>
    <message>
        <source>One of the two serves the other, so they have no C/I.</source>
        <translation>其中一方为另一方提供服务，因此二者没有 C/I。</translation>
    </message>
    <message>
        <source>The interferer is under the noise.</source>
        <translation>干扰源低于噪声。</translation>
    </message>
    <message>
        <source>The source has no distribution of C/I for this pair.</source>
        <translation>数据源中没有此干扰对的 C/I 分布。</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>East (km)</source>
        <translation>东向 (km)</translation>
    </message>
    <message>
        <source>North (km)</source>
        <translation>北向 (km)</translation>
    </message>
    <message>
        <source>both</source>
        <translation>两者</translation>
    </message>
    <message>
        <source>heard</source>
        <translation>已测到</translation>
    </message>
    <message>
        <source>under %1 dB</source>
        <translation>低于 %1 dB</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>测量序号</translation>
    </message>
    <message>
        <source>Add a table of sites to see where the two stand.</source>
        <translation>添加站点表即可查看二者的位置。</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>静默</translation>
    </message>
    <message>
        <source>Segment %1</source>
        <translation>分段 %1</translation>
    </message>
    <message>
        <source>Which station sends</source>
        <translation>发送台站</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>频带</translation>
    </message>
    <message>
        <source>Sounding symbol; six to a frame</source>
        <translation>探测符号；每帧六个</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Station %1 sends in symbol %2</source>
        <translation>台站 %1 在符号 %2 发送</translation>
    </message>
</context>
<context>
    <name>MatrixCommand</name>
    <message>
        <source>Who interferes with whom: from logs, cells, a table or a sounding</source>
        <translation>谁干扰谁：根据日志、小区、表格或探测数据分析</translation>
    </message>
    <message>
        <source>Drive-test logs; a recording or a live source with cells; a table of pairs or a square; a sounding’s folder; or demo:drive, demo:lte, demo:sounding, demo:cluster</source>
        <translation>路测日志；含小区信号的录制文件或实时数据源；干扰对表或方阵；探测数据文件夹；或 demo:drive、demo:lte、demo:sounding、demo:cluster</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>One EARFCN or the like, of a log or a table</source>
        <translation>日志或表格中的某个 EARFCN 或类似频点号</translation>
    </message>
    <message>
        <source>One of a log’s: %1</source>
        <translation>日志中的某一种：%1</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli matrix demo:drive
  fadescope-cli matrix scanner.nmf --sites cells.csv --threshold 3 --csv pairs.csv
  fadescope-cli matrix capture.sigmf-meta --measure mean-ci</source>
        <translation>示例：
  fadescope-cli matrix demo:drive
  fadescope-cli matrix scanner.nmf --sites cells.csv --threshold 3 --csv pairs.csv
  fadescope-cli matrix capture.sigmf-meta --measure mean-ci</translation>
    </message>
</context>
<context>
    <name>MatrixOptions</name>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>%1 (default: probability; of a sounding, path-gain)</source>
        <translation>%1（默认：probability；探测数据为 path-gain）</translation>
    </message>
    <message>
        <source>The C/I below which a sample counts (default: 6, or a table’s own)</source>
        <translation>C/I 低于此值的采样点计入统计（默认：6，或表格自带的值）</translation>
    </message>
    <message>
        <source>name, severity or cluster (default: name)</source>
        <translation>name、severity 或 cluster（默认：name）</translation>
    </message>
</context>
<context>
    <name>MatrixOutput</name>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Write a row for each pair as CSV, the worst first</source>
        <translation>写入 CSV，每个干扰对一行，最差的在前</translation>
    </message>
    <message>
        <source>Write the measure as a square CSV, a row for each victim</source>
        <translation>将度量写成 CSV 方阵，每个受扰方一行</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>The stations of a sounding that send together: bases (the default), relays, or their names</source>
        <translation>探测中同时发送的台站：bases（默认）、relays 或台站名称</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>干扰</translation>
    </message>
    <message>
        <source>%1, a row for each victim</source>
        <translation>%1，每个受扰方一行</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>最差干扰对</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI 冲突</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>链路</translation>
    </message>
</context>
<context>
    <name>MatrixText</name>
    <message>
        <source>Victim</source>
        <translation>受扰方</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>干扰源</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>总数</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Mean C/I</source>
        <translation>平均 C/I</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>接收电平</translation>
    </message>
    <message>
        <source>Path gain</source>
        <translation>路径增益</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Sounding CINR</source>
        <translation>探测 CINR</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>按名称</translation>
    </message>
    <message>
        <source>By severity</source>
        <translation>按严重程度</translation>
    </message>
    <message>
        <source>By cluster</source>
        <translation>按簇</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>碰撞</translation>
    </message>
    <message>
        <source>Confusion</source>
        <translation>混淆</translation>
    </message>
    <message>
        <source>Mod 6</source>
        <translation>模 6</translation>
    </message>
    <message>
        <source>Mod 3</source>
        <translation>模 3</translation>
    </message>
    <message>
        <source>C/I under %1 dB (%)</source>
        <translation>C/I 低于 %1 dB (%)</translation>
    </message>
    <message>
        <source>A probability is a share of all samples that the victim serves. A neighbour that is not reported counts as harmless.</source>
        <translation>概率是在受扰小区服务的全部采样点中所占的比例。未上报的邻区视为无干扰。</translation>
    </message>
    <message>
        <source>A probability is a share of the readings in which the victim was heard, as if it served.</source>
        <translation>概率是在测到受扰小区的各次测量中所占的比例，并将其视为服务小区。</translation>
    </message>
    <message>
        <source>A probability is a share of the bands in which the pair was sounded. C is a relay’s parent, or a base station’s weakest relay.</source>
        <translation>概率是在探测过该干扰对的各频带中所占的比例。C 取中继站的父站，或基站最弱的中继站。</translation>
    </message>
    <message>
        <source>Probabilities are the table’s own. For another threshold, they follow a normal law with its mean and deviation.</source>
        <translation>概率取自表格本身。对于其他门限，按表中均值和标准差的正态分布推算。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>概率 (%)</translation>
    </message>
    <message>
        <source>under the noise</source>
        <translation>低于噪声</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>%1 ← %2</source>
        <translation>%1 ← %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1（总数 %2）</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>电平 %1</translation>
    </message>
    <message>
        <source>mean C/I %1</source>
        <translation>平均 C/I %1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>All that serve, or are heard on a serving cell’s carrier.</source>
        <translation>所有服务小区，以及在服务小区载波上测到的小区。</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>干扰对</translation>
    </message>
    <message>
        <source>Those that were observed. Each direction counts.</source>
        <translation>已观测到的干扰对。每个方向分别计数。</translation>
    </message>
    <message>
        <source>Worst: victim ← interferer</source>
        <translation>最差：受扰方 ← 干扰源</translation>
    </message>
    <message>
        <source>By the chosen measure. Probabilities rank by the samples that they stand for.</source>
        <translation>按所选度量。概率按其代表的采样点数排序。</translation>
    </message>
    <message>
        <source>C/I under %1 dB</source>
        <translation>C/I 低于 %1 dB</translation>
    </message>
    <message>
        <source>Of that pair.</source>
        <translation>该干扰对的值。</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>Relays, and sectors of base stations.</source>
        <translation>中继站和基站扇区。</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>低于噪声</translation>
    </message>
    <message>
        <source>Pairs whose sounding signals have a CINR below 0 dB.</source>
        <translation>探测信号 CINR 低于 0 dB 的干扰对。</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI 冲突</translation>
    </message>
    <message>
        <source>Cells that overlap, and whose codes are equal, or equal modulo 3 or 6.</source>
        <translation>覆盖重叠，且 PCI 相同或模 3、模 6 相同的小区。</translation>
    </message>
    <message>
        <source>σ (dB)</source>
        <translation>σ (dB)</translation>
    </message>
    <message>
        <source>Threshold (dB)</source>
        <translation>门限 (dB)</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>制式</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>冲突</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>With</source>
        <translation>对方小区</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>重叠度</translation>
    </message>
</context>
<context>
    <name>MeasureCommand</name>
    <message>
        <source>The matrix, and the links’ CINR, from a plan and its recordings or reports</source>
        <translation>由探测计划及其录制文件或报告得出矩阵和各链路的 CINR</translation>
    </message>
    <message>
        <source>A sounding’s folder, or its sounding.json</source>
        <translation>探测数据文件夹，或其中的 sounding.json</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Write each band’s RSSI and CINR at each listener as CSV</source>
        <translation>将各侦听台站在各频带上的 RSSI 和 CINR 写入 CSV</translation>
    </message>
    <message>
        <source>Write each station’s REP-RSP as CSV</source>
        <translation>将各台站的 REP-RSP 写入 CSV</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>数据源</translation>
    </message>
    <message>
        <source>Read such reports in place of the recordings</source>
        <translation>读取此类报告来代替录制文件</translation>
    </message>
    <message>
        <source>The level at each antenna that gives 0 dBFS</source>
        <translation>各天线处对应 0 dBFS 的电平</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>--stream picks another.</source>
        <translation>可用 --stream 另选一个。</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>错误：%1</translation>
    </message>
    <message>
        <source>Add --rate, such as --rate 2.4M.</source>
        <translation>请添加 --rate，如 --rate 2.4M。</translation>
    </message>
    <message>
        <source>For example: --format cs16 --rate 2.4M.</source>
        <translation>例如：--format cs16 --rate 2.4M。</translation>
    </message>
    <message>
        <source>For example: --format %1 --rate 2.4M.</source>
        <translation>例如：--format %1 --rate 2.4M。</translation>
    </message>
    <message>
        <source>Add --gain.</source>
        <translation>请添加 --gain。</translation>
    </message>
    <message>
        <source>Add --center.</source>
        <translation>请添加 --center。</translation>
    </message>
    <message>
        <source>--timeout allows a longer silence.</source>
        <translation>可用 --timeout 允许更长的无数据时间。</translation>
    </message>
    <message>
        <source>--overwrite replaces it.</source>
        <translation>可用 --overwrite 将其覆盖。</translation>
    </message>
    <message>
        <source>Add --column.</source>
        <translation>请添加 --column。</translation>
    </message>
    <message>
        <source>Add --map, such as --map rsrp=COLUMN.</source>
        <translation>请添加 --map，如 --map rsrp=COLUMN。</translation>
    </message>
    <message>
        <source>Add --full-scale.</source>
        <translation>请添加 --full-scale。</translation>
    </message>
    <message>
        <source>Add --input.</source>
        <translation>请添加 --input。</translation>
    </message>
    <message>
        <source>Add --full-scale, or --cold and --enr.</source>
        <translation>请添加 --full-scale，或 --cold 和 --enr。</translation>
    </message>
    <message>
        <source>Add --center and --gain.</source>
        <translation>请添加 --center 和 --gain。</translation>
    </message>
</context>
<context>
    <name>MeterLessons</name>
    <message>
        <source>Load of the own cell (%); dots: measured</source>
        <translation>本小区负载 (%)；圆点：实测</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>电平 (dBm)</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Ratio (dB)</source>
        <translation>比值 (dB)</translation>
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
        <translation>仪表的读数</translation>
    </message>
    <message>
        <source>The signal’s true level (dBm)</source>
        <translation>信号真实电平 (dBm)</translation>
    </message>
    <message>
        <source>Reading (dBm)</source>
        <translation>读数 (dBm)</translation>
    </message>
    <message>
        <source>The signal alone</source>
        <translation>仅信号</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>理论值</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>平均功率</translation>
    </message>
    <message>
        <source>Absolute mean</source>
        <translation>绝对值均值</translation>
    </message>
    <message>
        <source>Over the signal by</source>
        <translation>比信号高出</translation>
    </message>
    <message>
        <source>The absolute mean reads higher by</source>
        <translation>绝对值均值法读数偏高</translation>
    </message>
    <message>
        <source>The values of one branch</source>
        <translation>单个支路的取值</translation>
    </message>
    <message>
        <source>I, over its RMS value</source>
        <translation>I 与其 RMS 值之比</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>What the absolute mean assumes</source>
        <translation>绝对值均值法假定的分布</translation>
    </message>
</context>
<context>
    <name>MultipathLessons</name>
    <message>
        <source>The rays, end to end</source>
        <translation>各径首尾相接</translation>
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
        <translation>径数</translation>
    </message>
    <message>
        <source>Their sum</source>
        <translation>各径之和</translation>
    </message>
    <message>
        <source>The level along the way</source>
        <translation>沿途电平</translation>
    </message>
    <message>
        <source>Wavelengths from here</source>
        <translation>距此处的波长数</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>电平 (dB)</translation>
    </message>
    <message>
        <source>Rayleigh</source>
        <translation>瑞利</translation>
    </message>
    <message>
        <source>Deepest fade</source>
        <translation>最深衰落</translation>
    </message>
    <message>
        <source>Time under −10 dB (Rayleigh: 9.52 %)</source>
        <translation>低于 −10 dB 的时间（瑞利：9.52 %）</translation>
    </message>
    <message>
        <source>The received phasor</source>
        <translation>接收相量</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Direct ray</source>
        <translation>直射径</translation>
    </message>
    <message>
        <source>Rice, in theory</source>
        <translation>莱斯理论值</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Its 95 % interval</source>
        <translation>其 95 % 置信区间</translation>
    </message>
    <message>
        <source>%1…%2</source>
        <translation>%1…%2</translation>
    </message>
    <message>
        <source>99 % margin</source>
        <translation>99 % 余量</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>−10 dB</source>
        <translation>−10 dB</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>理论值</translation>
    </message>
    <message>
        <source>With B for fₘ</source>
        <translation>以 B 代替 fₘ</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>多普勒</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>衰落次数</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>持续时间</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>波长数</translation>
    </message>
    <message>
        <source>Level relative to one antenna’s mean (dB); dashed: theory</source>
        <translation>相对于单天线均值的电平 (dB)；虚线：理论值</translation>
    </message>
    <message>
        <source>%1 at 1 %</source>
        <translation>%1（1 % 处）</translation>
    </message>
    <message>
        <source>One antenna</source>
        <translation>单天线</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>选择合并</translation>
    </message>
    <message>
        <source>Maximum ratio</source>
        <translation>最大比合并</translation>
    </message>
</context>
<context>
    <name>NoiseFigurePage</name>
    <message>
        <source>Noise density</source>
        <translation>噪声谱密度</translation>
    </message>
    <message>
        <source>The mean over the channel, or the middle of the band, without spurs.</source>
        <translation>信道内或频带中部的均值，不含杂散。</translation>
    </message>
    <message>
        <source>Y-factor</source>
        <translation>Y 因子</translation>
    </message>
    <message>
        <source>The hot capture’s density over the cold one’s.</source>
        <translation>热态采集与冷态采集的噪声谱密度之比。</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>满量程</translation>
    </message>
    <message>
        <source>The calibration that follows: the level that gives 0 dBFS at this gain.</source>
        <translation>由此得到的校准值：此增益下对应 0 dBFS 的电平。</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>噪声系数</translation>
    </message>
    <message>
        <source>By how much the receiver raises the noise of a source at 290 K.</source>
        <translation>接收机使 290 K 源的噪声升高多少。</translation>
    </message>
    <message>
        <source>Scatter (95 %)</source>
        <translation>离散度 (95 %)</translation>
    </message>
    <message>
        <source>From the length of the capture alone. An error of the calibration or of the ENR adds to it.</source>
        <translation>仅由采集时长决定。校准或 ENR 的误差还会叠加其上。</translation>
    </message>
    <message>
        <source>Noise temperature</source>
        <translation>噪声温度</translation>
    </message>
    <message>
        <source>The receiver’s own noise, as a temperature at its input.</source>
        <translation>接收机自身的噪声，以其输入端的温度表示。</translation>
    </message>
    <message>
        <source>Noise against the source’s temperature</source>
        <translation>噪声随源温度的变化</translation>
    </message>
    <message>
        <source>Temperature of the source (K)</source>
        <translation>源温度 (K)</translation>
    </message>
    <message>
        <source>All noise, at the input (K)</source>
        <translation>输入端总噪声 (K)</translation>
    </message>
    <message>
        <source>Source plus receiver</source>
        <translation>源加接收机</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>The receiver’s own noise</source>
        <translation>接收机自身噪声</translation>
    </message>
</context>
<context>
    <name>NoticeWording</name>
    <message>
        <source>There is no cell %1. They are numbered from 0 to %2.</source>
        <translation>不存在小区 %1。小区编号范围为 0 至 %2。</translation>
    </message>
    <message>
        <source>At %1 the band is too narrow for a cell. Record LTE at 1.92 MS/s or more, and 802.16 at its channel’s full width.</source>
        <translation>采样率为 %1 时频带太窄，容纳不下小区。LTE 请以 1.92 MS/s 或更高采样率录制，802.16 请按信道全带宽录制。</translation>
    </message>
    <message>
        <source>%1 is too short to be sure of finding a cell. That takes 5 ms, and weak ones 80 ms.</source>
        <translation>%1 太短，不能确保找到小区。搜索需要 5 ms，弱小区需要 80 ms。</translation>
    </message>
    <message>
        <source>Cells are sought in recordings of up to %1.</source>
        <translation>小区搜索仅支持最高 %1 的录制文件。</translation>
    </message>
    <message>
        <source>No LTE or 802.16 cell was found in %1.</source>
        <translation>在 %1 中未找到 LTE 或 802.16 小区。</translation>
    </message>
    <message>
        <source>Cell %1 was not found. These were: %2.</source>
        <translation>未找到小区 %1。找到的有：%2。</translation>
    </message>
    <message>
        <source>Cell %1 is heard for too short a time to show its fading.</source>
        <translation>小区 %1 的接收时间太短，无法显示其衰落。</translation>
    </message>
    <message>
        <source>%1, line %2: a row needs an index from 0 to 113, and a series of 36, 71 or 142 hexadecimal digits for the FFT of 512, 1024 or 2048. A table has at most 1000 rows.</source>
        <translation>%1，第 %2 行：每行需要一个 0 至 113 的索引，以及一个 36、71 或 142 位十六进制数的序列，分别对应 512、1024 或 2048 点 FFT。一张表最多 1000 行。</translation>
    </message>
    <message>
        <source>This cell has subcarriers 0 to %1, and symbols 0 to %2.</source>
        <translation>此小区的子载波为 0 至 %1，符号为 0 至 %2。</translation>
    </message>
    <message>
        <source>Subcarriers and symbols are measured in the frames of an 802.16 cell, and the strongest cell is none.</source>
        <translation>子载波和符号只能在 802.16 小区的帧中测量，而最强小区不是 802.16 小区。</translation>
    </message>
    <message>
        <source>The chosen subcarriers are not Gaussian, so their absolute-mean RSSI is %1 dB off the exact one.</source>
        <translation>所选子载波不服从高斯分布，因此其绝对值均值 RSSI 与精确值相差 %1 dB。</translation>
    </message>
    <message>
        <source>The cell or the recording has fewer than %1 resource blocks, so %2 are measured.</source>
        <translation>小区或录制文件的资源块少于 %1 个，因此按 %2 个测量。</translation>
    </message>
    <message>
        <source>The MIB of cell %1 could not be decoded, so its bandwidth is not known. It is measured over %2 resource blocks.</source>
        <translation>无法解码小区 %1 的 MIB，因此带宽未知。现按 %2 个资源块测量。</translation>
    </message>
    <message>
        <source>This is the signal of cell %1, whose pilots show no plain fading. To see their level, take the envelope from a cell.</source>
        <translation>这是小区 %1 的信号，其导频未显示明显的衰落。要查看导频电平，请从小区提取包络。</translation>
    </message>
    <message>
        <source>%1 is a log with no columns for cells. Choose a new name.</source>
        <translation>日志 %1 没有小区相关的列。请使用新的文件名。</translation>
    </message>
    <message>
        <source>%1 is nested more than %2 deep, or has more than %3 values beside its annotations. Check that it is the right file.</source>
        <translation>%1 的嵌套超过 %2 层，或除标注外有超过 %3 个值。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files. Unpack it, and open one of them.</source>
        <translation>%1 包含超过 %2 个文件。请先解压，再打开其中一个。</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 GiB, or to more than %3 MiB at over %4 times its own size. If you trust it, unpack it yourself.</source>
        <translation>%1 解压后超过 %2 GiB，或超过 %3 MiB 且大于自身大小的 %4 倍。如果信任此文件，请自行解压。</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked into %2: %3. Make room there, or set TMPDIR to another folder.</source>
        <translation>无法将 %1 解压到 %2：%3。请在该处腾出空间，或将 TMPDIR 设为其他文件夹。</translation>
    </message>
    <message>
        <source>%1 claims %2 channels, and the most is %3.</source>
        <translation>%1 声明有 %2 个通道，而上限为 %3。</translation>
    </message>
    <message>
        <source>%1 has %2 columns or more, and the most is %3. Export fewer.</source>
        <translation>%1 至少有 %2 列，而上限为 %3。请减少导出的列。</translation>
    </message>
    <message>
        <source>%1 has no stream %2. It has %3.</source>
        <translation>%1 没有数据流 %2。它有 %3 个。</translation>
    </message>
    <message>
        <source>%1 holds nothing that could be samples.</source>
        <translation>%1 中没有可作为采样点的数据。</translation>
    </message>
    <message>
        <source>%1: unknown format. It is text, with no columns named I and Q. A log of levels is read as a drive test, or for its fading.</source>
        <translation>%1：格式未知。它是文本文件，但没有名为 I 和 Q 的列。电平日志应作为路测数据读取，或用于衰落分析。</translation>
    </message>
    <message>
        <source>%1 cannot be read as a MATLAB file (%2). It may be cut short or damaged, or have a variable too large for memory. Save the samples again, alone.</source>
        <translation>无法将 %1 作为 MATLAB 文件读取（%2）。文件可能不完整、已损坏，或含有内存容纳不下的变量。请单独重新保存采样数据。</translation>
    </message>
    <message>
        <source>%1: codes of %2 bits need a signed integer type that is at least as wide, and not %3.</source>
        <translation>%1：%2 位的码值需要位宽不小于它的有符号整数类型，而不是 %3。</translation>
    </message>
    <message>
        <source>Real samples, streams, headers, bit depths, swapping and DC removal are for files only.</source>
        <translation>实数采样、数据流、文件头、位深、IQ 交换和去直流仅适用于文件。</translation>
    </message>
    <message>
        <source>%1 has more than %2 bins in a sweep, or %3 levels in all. Cut it into shorter files.</source>
        <translation>%1 单次扫频超过 %2 个频点，或电平总数超过 %3 个。请拆分为较短的文件。</translation>
    </message>
    <message>
        <source>%1 holds spectrum sweeps, and no samples. Only its spectrum and its channel power can be measured.</source>
        <translation>%1 包含的是扫频数据，没有采样点。只能测量其频谱和信道功率。</translation>
    </message>
    <message>
        <source>The channel and the selection hold no level. The sweeps cover %1 to %2, and last %3.</source>
        <translation>信道和选区内没有电平数据。扫频范围为 %1 至 %2，时长 %3。</translation>
    </message>
    <message>
        <source>The file holds %1 streams (%2). The first is measured.</source>
        <translation>文件包含 %1 个数据流（%2）。现测量第一个。</translation>
    </message>
    <message>
        <source>The samples are real, and not IQ. Each signal shows on both sides of the centre, with half its power on each.</source>
        <translation>采样数据为实数而非 IQ。每个信号会出现在中心频率两侧，各占一半功率。</translation>
    </message>
    <message>
        <source>The array has too many rows to be channels, so they are measured one after another.</source>
        <translation>数组行数太多，不可能是通道，因此按顺序首尾相接测量。</translation>
    </message>
    <message>
        <source>The header fails its checksum, so its rate and centre may be wrong.</source>
        <translation>文件头校验失败，其中的采样率和中心频率可能有误。</translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged or cut short. What follows it is left out.</source>
        <translation>第 %1 字节处的文件头已损坏或不完整。其后的内容已略去。</translation>
    </message>
    <message>
        <source>The sample rate changes after %1 samples. The rest is left out.</source>
        <translation>采样率在 %1 个采样点后发生变化。其余部分已略去。</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short (%2). Only what could be unpacked is measured, and its checksum is not confirmed.</source>
        <translation>%1 已损坏或不完整（%2）。仅测量能解压的部分，且其校验和未经确认。</translation>
    </message>
    <message>
        <source>%1 is no recording that can be read, and is left out.</source>
        <translation>%1 不是可读取的录制文件，已略去。</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, but are measured as if they were.</source>
        <translation>各行的时间间隔不均匀，但仍按均匀间隔测量。</translation>
    </message>
    <message>
        <source>%1 has %2 samples here, which is too short to say anything of fading.</source>
        <translation>%1 在此处只有 %2 个采样点，太短，无法分析衰落。</translation>
    </message>
    <message>
        <source>%1 has no bursts here to take levels from.</source>
        <translation>%1 在此处没有可提取电平的突发。</translation>
    </message>
    <message>
        <source>The record is too short to tell the kind of fading: it is worth about %1 independent samples, and %2 are needed, or some 40 wavelengths of travel.</source>
        <translation>记录太短，无法判断衰落类型：约相当于 %1 个独立样本，而需要 %2 个，即约 40 个波长的行程。</translation>
    </message>
    <message>
        <source>The record&apos;s rate of %1 a second is too slow to follow fast fading, so it gives no Doppler, crossing rate or fade duration. They need 6 samples a wavelength.</source>
        <translation>记录速率为每秒 %1 次，跟不上快衰落，因此无法给出多普勒、电平通过率和衰落持续时间。这些指标需要每波长 6 个采样点。</translation>
    </message>
    <message>
        <source>The levels come at too uneven times for a Doppler, a crossing rate or a fade duration.</source>
        <translation>电平的时间间隔太不均匀，无法给出多普勒、电平通过率和衰落持续时间。</translation>
    </message>
    <message>
        <source>The table has no times, so it gives no Doppler, crossing rate or fade duration. Give its rate, or for distances the speed.</source>
        <translation>表中没有时间，因此无法给出多普勒、电平通过率和衰落持续时间。请指定其速率；若表中为距离，请指定速度。</translation>
    </message>
    <message>
        <source>No model fits well: the best misses the distribution by up to %1 % of the time.</source>
        <translation>没有吻合良好的模型：最佳模型与分布的最大偏差为 %1 % 的时间。</translation>
    </message>
    <message>
        <source>The signal is only about %1 dB over the noise, which fills its fades.</source>
        <translation>信号仅比噪声高约 %1 dB，衰落低谷被噪声填平。</translation>
    </message>
    <message>
        <source>Only the first %1 are measured. Select another stretch to see the rest.</source>
        <translation>仅测量了最初的 %1。要查看其余部分，请另选时段。</translation>
    </message>
    <message>
        <source>Only the last %1 of the stream are measured. Record it to measure all.</source>
        <translation>仅测量了数据流最后的 %1。要测量全部，请先录制。</translation>
    </message>
    <message>
        <source>The levels are those of %1 bursts. They count as one transmitter’s, at one power, and bursts that were lost in a fade are missing.</source>
        <translation>电平取自 %1 个突发。它们被视为同一发射机以相同功率发出，且不含因衰落而丢失的突发。</translation>
    </message>
    <message>
        <source>No signal stands above the floor. Noise has a Rayleigh envelope with no fading at all. For a weak carrier, choose a channel around it.</source>
        <translation>没有高于底噪的信号。噪声即使毫无衰落，包络也服从瑞利分布。对于弱载波，请在其周围选择一个信道。</translation>
    </message>
    <message>
        <source>The strongest signal is too near the noise for its fading to show.</source>
        <translation>最强信号太接近噪声，无法显示其衰落。</translation>
    </message>
    <message>
        <source>The signal is wider than a Doppler spread, and its mean power shows no fading. OFDM has a Rayleigh envelope with no fading at all.</source>
        <translation>信号带宽大于多普勒扩展，且其平均功率未显示衰落。OFDM 即使毫无衰落，包络也服从瑞利分布。</translation>
    </message>
    <message>
        <source>The level is steady, and the frequency or the phase is modulated.</source>
        <translation>电平稳定，受调制的是频率或相位。</translation>
    </message>
    <message>
        <source>The signal is switched on and off, and its pauses are no fades.</source>
        <translation>信号时通时断，其间歇不是衰落。</translation>
    </message>
    <message>
        <source>The envelope changes in time with symbols or a tone, and its mean shows no fading.</source>
        <translation>包络随符号或单音同步变化，其均值未显示衰落。</translation>
    </message>
    <message>
        <source>The signal comes in bursts, and its pauses are no fades. Their levels could show fading, but %1 are too few.</source>
        <translation>信号为突发形式，其间歇不是衰落。各突发的电平可以反映衰落，但 %1 个太少。</translation>
    </message>
    <message>
        <source>The signal comes in bursts whose levels follow no model of fading. They may be from several transmitters.</source>
        <translation>信号为突发形式，其电平不符合任何衰落模型。这些突发可能来自多台发射机。</translation>
    </message>
    <message>
        <source>%1 is no sequence. Write zc:LENGTH:ROOT, with a length from 31 to 65536, or pn:ORDER, with an order from 5 to 16.</source>
        <translation>%1 不是有效序列。请写成 zc:LENGTH:ROOT（长度 31 至 65536）或 pn:ORDER（阶数 5 至 16）。</translation>
    </message>
    <message>
        <source>A Zadoff-Chu root must share no factor with the length, as %1 does with %2.</source>
        <translation>Zadoff-Chu 序列的根必须与长度互质，而 %1 与 %2 有公因数。</translation>
    </message>
    <message>
        <source>The reference %1 is at %2, and the signal at %3. Resample one of them.</source>
        <translation>参考信号 %1 的采样率为 %2，而信号为 %3。请对其中之一重采样。</translation>
    </message>
    <message>
        <source>The reference %1 has over %2 samples. Cut it to one period.</source>
        <translation>参考信号 %1 超过 %2 个采样点。请截取为一个周期。</translation>
    </message>
    <message>
        <source>The reference fills no band, so it cannot show delays.</source>
        <translation>参考信号没有占满一段频带，因此无法显示时延。</translation>
    </message>
    <message>
        <source>The reference is not in the signal. Check its length and its root, and that it is sent without pauses at the recording’s sample rate.</source>
        <translation>信号中未找到参考信号。请检查其长度和根，并确认它以录制文件的采样率不间断发送。</translation>
    </message>
    <message>
        <source>The echoes fill the reference’s whole period. Use a longer one.</source>
        <translation>回波占满了参考信号的整个周期。请使用更长的参考信号。</translation>
    </message>
    <message>
        <source>The signal holds %1 periods of the reference, and 4 are needed.</source>
        <translation>信号中只有 %1 个参考信号周期，而需要 4 个。</translation>
    </message>
    <message>
        <source>The signal reaches %1 from the centre, so the sample rate must be over %2.</source>
        <translation>信号延伸至距中心频率 %1 处，因此采样率必须高于 %2。</translation>
    </message>
    <message>
        <source>At this sample rate the signal must be at least %1 wide.</source>
        <translation>在此采样率下，信号带宽至少须为 %1。</translation>
    </message>
    <message>
        <source>A burst must be shorter than its period, and at least 16 samples long.</source>
        <translation>突发必须短于其周期，且至少有 16 个采样点。</translation>
    </message>
    <message>
        <source>A tap is delayed by over %1. A delay with no unit is in seconds.</source>
        <translation>有抽头的时延超过 %1。不带单位的时延按秒计。</translation>
    </message>
    <message>
        <source>%1 is not 1 to 64 taps. Write them as DELAY:DB, such as 0:0,100ns:-13.8, or in a table with the columns delay_ns and power_db.</source>
        <translation>%1 不是 1 至 64 个抽头。请写成 DELAY:DB，如 0:0,100ns:-13.8，或使用含 delay_ns 和 power_db 列的表。</translation>
    </message>
    <message>
        <source>%1 is no profile and no file. The profiles are %2.</source>
        <translation>%1 既不是时延模型也不是文件。可用的时延模型有 %2。</translation>
    </message>
    <message>
        <source>The signal is a recording, and none is named.</source>
        <translation>信号类型为录制文件，但未指定文件。</translation>
    </message>
    <message>
        <source>The fading “%1” does not go with these taps or this K factor.</source>
        <translation>衰落类型“%1”与这些抽头或此 K 因子不匹配。</translation>
    </message>
    <message>
        <source>%1 is of a type that cannot be written. End the name in .sigmf-meta, .cf32, .cs16, .cs8 or .cu8.</source>
        <translation>无法写入 %1 这种类型的文件。文件名请以 .sigmf-meta、.cf32、.cs16、.cs8 或 .cu8 结尾。</translation>
    </message>
    <message>
        <source>%1 would take %2 GB, and its disk has %3 GB free.</source>
        <translation>%1 需要 %2 GB，而所在磁盘只有 %3 GB 可用。</translation>
    </message>
    <message>
        <source>%1 samples are clipped. Lower the level.</source>
        <translation>%1 个采样点被削波。请降低电平。</translation>
    </message>
    <message>
        <source>%1 is over %2 MiB, the limit for a log. Split it.</source>
        <translation>%1 超过日志大小上限 %2 MiB。请拆分。</translation>
    </message>
    <message>
        <source>%1 holds no column of levels. It needs rows such as “0.001,-71.5”.</source>
        <translation>%1 没有电平列。需要形如“0.001,-71.5”的行。</translation>
    </message>
    <message>
        <source>%1 does not say which column holds the level. Choose one of: %2.</source>
        <translation>%1 未指明哪一列是电平。请从以下各列中选择：%2。</translation>
    </message>
    <message>
        <source>%1 has no column “%2”. Choose one of: %3.</source>
        <translation>%1 没有“%2”列。请从以下各列中选择：%3。</translation>
    </message>
    <message>
        <source>%1 rows have no time or no level, and are left out. The first is line %2.</source>
        <translation>有 %1 行缺少时间或电平，已略去。首次出现在第 %2 行。</translation>
    </message>
    <message>
        <source>The column “%1” names no unit, and is taken as linear power.</source>
        <translation>“%1”列未注明单位，按线性功率处理。</translation>
    </message>
    <message>
        <source>The column “%1” names no unit, and is taken as decibels.</source>
        <translation>“%1”列未注明单位，按分贝处理。</translation>
    </message>
    <message>
        <source>A matrix has at most %1 cells and %2 pairs. Take one region at a time.</source>
        <translation>矩阵最多包含 %1 个小区和 %2 个干扰对。请分区域处理。</translation>
    </message>
    <message>
        <source>A square of %1 cells is too large to write; the most is %2. Export the pairs as CSV, or choose one carrier.</source>
        <translation>%1 个小区的方阵太大，无法写入；上限为 %2。请将干扰对导出为 CSV，或只选一个载波。</translation>
    </message>
    <message>
        <source>%1 holds no pair of cells with a value.</source>
        <translation>%1 中没有带数值的小区对。</translation>
    </message>
    <message>
        <source>%1 makes a matrix by itself. Only logs can be joined with other files.</source>
        <translation>%1 本身即构成一个矩阵。只有日志才能与其他文件合并。</translation>
    </message>
    <message>
        <source>This source has no measure “%1”. It has: %2.</source>
        <translation>此数据源没有度量“%1”。现有：%2。</translation>
    </message>
    <message>
        <source>There is no carrier %1. There are: %2.</source>
        <translation>不存在载波 %1。现有：%2。</translation>
    </message>
    <message>
        <source>No sample has a named neighbour on its serving cell’s carrier, so there are no pairs. That takes a scanner’s log, or a phone’s with neighbours.</source>
        <translation>没有任何采样点在其服务小区的载波上带有可识别的邻区，因此没有干扰对。这需要扫频仪日志，或含邻区的手机日志。</translation>
    </message>
    <message>
        <source>Cells found: %1. A pair takes two on one carrier.</source>
        <translation>找到的小区数：%1。构成干扰对需要同一载波上的两个小区。</translation>
    </message>
    <message>
        <source>The log names no carriers, so all its cells are taken to share one.</source>
        <translation>日志未注明载波，因此认为所有小区使用同一载波。</translation>
    </message>
    <message>
        <source>The table does not say what its values are, so they are read as “%1”. Choose the measure if they are another.</source>
        <translation>表中未说明数值的含义，因此按“%1”读取。若不是，请选择相应的度量。</translation>
    </message>
    <message>
        <source>The table has no mean and deviation, so its probabilities stay at its own threshold.</source>
        <translation>表中没有均值和标准差，因此其概率仍对应表格自身的门限。</translation>
    </message>
    <message>
        <source>%1: rows that repeat an earlier pair, or pair a cell with itself, are left out: %2.</source>
        <translation>%1：与前面的干扰对重复或小区与自身配对的行已略去：%2。</translation>
    </message>
    <message>
        <source>%1: values that cannot be read, or are of a second threshold, are left out: %2, the first in line %3.</source>
        <translation>%1：无法读取或属于另一门限的值已略去：%2，首次出现在第 %3 行。</translation>
    </message>
    <message>
        <source>%1: probabilities below 0 or above 100 % are left out: %2.</source>
        <translation>%1：小于 0 或大于 100 % 的概率已略去：%2。</translation>
    </message>
    <message>
        <source>%1 of %2 cells are not among the sites, so their PCIs and places are not known.</source>
        <translation>%2 个小区中有 %1 个不在站点表中，因此其 PCI 和位置未知。</translation>
    </message>
    <message>
        <source>%1 rounds take %2 frames, and a report period has at most 255. Take %3 rounds or fewer.</source>
        <translation>%1 轮需要 %2 帧，而上报周期最多 255 帧。请设为不超过 %3 轮。</translation>
    </message>
    <message>
        <source>%1 needs the columns x_m and y_m, and may have name, kind, power_dbm, azimuth_deg and parent. It has: %2.</source>
        <translation>%1 需要 x_m 和 y_m 列，还可包含 name、kind、power_dbm、azimuth_deg 和 parent。现有：%2。</translation>
    </message>
    <message>
        <source>%1, line %2: “%4” is no value for %3. Places are in metres with no mark for thousands, powers in dBm, azimuths in degrees, and a kind is base or relay.</source>
        <translation>%1，第 %2 行：“%4”不是 %3 的有效值。位置以米为单位且不带千位分隔符，功率以 dBm 为单位，方位角以度为单位，kind 为 base 或 relay。</translation>
    </message>
    <message>
        <source>%1: a network has 2 to %2 stations, within %3 of the first, and each within ±%4 dBm.</source>
        <translation>%1：网络须有 2 至 %2 个台站，距第一个台站不超过 %3，且各台站功率在 ±%4 dBm 以内。</translation>
    </message>
    <message>
        <source>%2: two stations are named “%1”. Rename one.</source>
        <translation>%2：有两个台站都名为“%1”。请重命名其中一个。</translation>
    </message>
    <message>
        <source>There is no station named “%1”.</source>
        <translation>没有名为“%1”的台站。</translation>
    </message>
    <message>
        <source>%1 has relays, but no base station. Give one the kind “base”.</source>
        <translation>%1 有中继站但没有基站。请将一个台站的 kind 设为“base”。</translation>
    </message>
    <message>
        <source>%1: the parents of %2 go round in a circle, and reach no base station.</source>
        <translation>%1：%2 的父站构成环路，无法到达基站。</translation>
    </message>
    <message>
        <source>Stations are up to %1 apart, and the cyclic prefix covers %2. Between those further apart, levels read low.</source>
        <translation>台站间距最大为 %1，而循环前缀只能覆盖 %2。间距更大的台站之间，电平读数会偏低。</translation>
    </message>
    <message>
        <source>%1 has another sample rate than its plan’s %2.</source>
        <translation>%1 的采样率与其计划中的 %2 不同。</translation>
    </message>
    <message>
        <source>%1 is not calibrated, and a path gain needs its levels in dBm.</source>
        <translation>%1 未校准，而路径增益需要以 dBm 表示的电平。</translation>
    </message>
    <message>
        <source>%1 has no recording or report of any station of the plan. Recordings are named station-000.sigmf-meta and so on.</source>
        <translation>%1 中没有计划内任何台站的录制文件或报告。录制文件应命名为 station-000.sigmf-meta，依此类推。</translation>
    </message>
    <message>
        <source>Stations with no recording or report: %1, such as %2. What only they heard is not measured.</source>
        <translation>没有录制文件或报告的台站：%1 个，如 %2。只有它们才能收到的信号未被测量。</translation>
    </message>
    <message>
        <source>%1 slots are missing or damaged in the recordings, and are left out.</source>
        <translation>录制文件中有 %1 个时隙缺失或损坏，已略去。</translation>
    </message>
    <message>
        <source>%1 reports have the highest RSSI code, so those signals may be stronger than −20 dBm.</source>
        <translation>有 %1 份报告使用了最高的 RSSI 上报码，这些信号可能强于 −20 dBm。</translation>
    </message>
    <message>
        <source>At byte offset %1: a byte is two hexadecimal digits, such as 24 or 0A.</source>
        <translation>字节偏移 %1 处：一个字节应为两位十六进制数，如 24 或 0A。</translation>
    </message>
    <message>
        <source>At byte offset %1: the message or its group ends where a type or a length belongs.</source>
        <translation>字节偏移 %1 处：此处应为类型或长度，但消息或其所在的组已结束。</translation>
    </message>
    <message>
        <source>At byte offset %1: a message is no longer than this.</source>
        <translation>字节偏移 %1 处：消息不能超过此长度。</translation>
    </message>
    <message>
        <source>At byte offset %1: type %2 is neither REP-REQ (36) nor REP-RSP (37).</source>
        <translation>字节偏移 %1 处：类型 %2 既不是 REP-REQ (36) 也不是 REP-RSP (37)。</translation>
    </message>
    <message>
        <source>At byte offset %1: a long length takes 1 to 4 bytes, and this one says %2.</source>
        <translation>字节偏移 %1 处：长格式的长度字段占 1 至 4 个字节，而此处为 %2。</translation>
    </message>
    <message>
        <source>At byte offset %1: the length is %2, but the bytes left are %3.</source>
        <translation>字节偏移 %1 处：长度为 %2，但只剩 %3 个字节。</translation>
    </message>
    <message>
        <source>At byte offset %1: element 1.%2 has one byte, and its length says %3.</source>
        <translation>字节偏移 %1 处：信元 1.%2 应为一个字节，而其长度字段为 %3。</translation>
    </message>
    <message>
        <source>At byte offset %1: element %2 comes a second time.</source>
        <translation>字节偏移 %1 处：信元 %2 重复出现。</translation>
    </message>
    <message>
        <source>At byte offset %1: element 1.%2 has a reserved bit set.</source>
        <translation>字节偏移 %1 处：信元 1.%2 的保留位被置位。</translation>
    </message>
    <message>
        <source>At byte offset %1: code %2 is reserved. The highest is %3.</source>
        <translation>字节偏移 %1 处：上报码 %2 为保留值。最大值为 %3。</translation>
    </message>
    <message>
        <source>At byte offset %1: this report is of %2 signals, and the other of %3.</source>
        <translation>字节偏移 %1 处：此报告含 %2 个信号，而另一份含 %3 个。</translation>
    </message>
    <message>
        <source>At byte offset %1: element %2 is not of sounding, and is passed over.</source>
        <translation>字节偏移 %1 处：信元 %2 与探测无关，已跳过。</translation>
    </message>
    <message>
        <source>%1 reports %2 signals, but in this plan it hears %3.</source>
        <translation>%1 上报了 %2 个信号，但按此计划它应收到 %3 个。</translation>
    </message>
    <message>
        <source>Each station has one row, with its REP-RSP.</source>
        <translation>每个台站占一行，内含其 REP-RSP。</translation>
    </message>
    <message>
        <source>%1 is no address. Write it as HOST:PORT, such as 127.0.0.1:1234.</source>
        <translation>%1 不是有效地址。请写成 HOST:PORT，如 127.0.0.1:1234。</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2. Check that the server runs, and its address and port.</source>
        <translation>无法连接 %1：%2。请确认服务器正在运行，并检查地址和端口。</translation>
    </message>
    <message>
        <source>%1 cannot be reached: the connection is refused or gets no answer. Start the flowgraph first, and check its address and port.</source>
        <translation>无法连接 %1：连接被拒绝或无应答。请先启动流图，并检查地址和端口。</translation>
    </message>
    <message>
        <source>%1 gave a wrong greeting: it is no %2 server. Check the port.</source>
        <translation>%1 的握手信息不正确：它不是 %2 服务器。请检查端口。</translation>
    </message>
    <message>
        <source>%1 gave no greeting. It is no %2 server, or another program is using it.</source>
        <translation>%1 未发送握手信息。它不是 %2 服务器，或正被其他程序占用。</translation>
    </message>
    <message>
        <source>Radio lost: %1 closed the connection. Check the server and its radio.</source>
        <translation>设备已断开：%1 关闭了连接。请检查服务器及其设备。</translation>
    </message>
    <message>
        <source>%1 sent a message of %2 bytes that does not hold whole %3 samples. Give the sample format that it sends.</source>
        <translation>%1 发来一条 %2 字节的消息，不是整数个 %3 采样点。请指定它发送的采样格式。</translation>
    </message>
    <message>
        <source>Standard input is a terminal. Pipe samples into it, as from “rtl_sdr -”.</source>
        <translation>标准输入是终端。请通过管道送入采样数据，例如来自“rtl_sdr -”。</translation>
    </message>
    <message>
        <source>Standard input does not say its sample format, so it has to be given: cu8 from rtl_sdr, cs8 from hackrf_transfer.</source>
        <translation>标准输入不含采样格式信息，必须指定：rtl_sdr 为 cu8，hackrf_transfer 为 cs8。</translation>
    </message>
    <message>
        <source>%1: the stream does not say its sample rate, so it has to be given.</source>
        <translation>%1：数据流不含采样率信息，必须指定。</translation>
    </message>
    <message>
        <source>%1 ended before it gave any samples to use.</source>
        <translation>%1 尚未给出可用的采样点就已结束。</translation>
    </message>
    <message>
        <source>%1: no such radio was found. Check its cable, that its SoapySDR module is installed, and that no other program is using it.</source>
        <translation>%1：未找到该设备。请检查线缆，确认已安装其 SoapySDR 模块，且未被其他程序占用。</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check that no other program is using it.</source>
        <translation>无法打开 %1：%2。请确认它未被其他程序占用。</translation>
    </message>
    <message>
        <source>Radio lost: %1 failed (%2). Check its cable and its power.</source>
        <translation>设备已断开：%1 出现故障（%2）。请检查其线缆和电源。</translation>
    </message>
    <message>
        <source>Radio lost: %1 has stalled, and sent nothing for %2. Check its cable, or its server.</source>
        <translation>设备已断开：%1 已停滞，%2 内未发送任何数据。请检查其线缆或服务器。</translation>
    </message>
    <message>
        <source>%1 has no setting “%2”.</source>
        <translation>%1 没有“%2”这项设置。</translation>
    </message>
    <message>
        <source>%1 cannot be set to %2. It offers %3.</source>
        <translation>%1 无法设为 %2。它支持 %3。</translation>
    </message>
    <message>
        <source>%1 refused the setting: %2.</source>
        <translation>%1 拒绝了该设置：%2。</translation>
    </message>
    <message>
        <source>%1 sends %2 samples, and no other format can be chosen.</source>
        <translation>%1 发送 %2 采样数据，不能选择其他格式。</translation>
    </message>
    <message>
        <source>The level never reached the trigger, so nothing was recorded. The highest, over 64 samples, was %1.</source>
        <translation>电平始终未达到触发门限，因此没有录制任何内容。按 64 个采样点计的最高电平为 %1。</translation>
    </message>
    <message>
        <source>At this sample rate, at most %1 can be kept from before the trigger.</source>
        <translation>在此采样率下，触发前最多可保留 %1。</translation>
    </message>
    <message>
        <source>%1 exists, and is not a log that this one can be added to. Choose another name.</source>
        <translation>%1 已存在，且不是可追加本日志的日志文件。请换一个名称。</translation>
    </message>
    <message>
        <source>A calibration needs a known centre and a fixed gain. Set both, with the AGC off.</source>
        <translation>校准需要已知的中心频率和固定的增益。请设置这两项并关闭 AGC。</translation>
    </message>
    <message>
        <source>No tone stands 20 dB above all else near it. Feed a plain carrier a little to one side of the centre.</source>
        <translation>没有比附近其他信号高 20 dB 的单音。请在略偏离中心频率处输入一个未调制载波。</translation>
    </message>
    <message>
        <source>The tone’s level varies by %1 dB. Feed it by cable, with no modulation.</source>
        <translation>单音电平起伏 %1 dB。请通过电缆输入，且不加调制。</translation>
    </message>
    <message>
        <source>The tone is clipping, so it reads low. Reduce its level or the gain.</source>
        <translation>单音被削波，读数偏低。请降低其电平或增益。</translation>
    </message>
    <message>
        <source>%1 samples were lost (gaps: %2). The figures leave the gaps out. A lower sample rate may help.</source>
        <translation>丢失了 %1 个采样点（中断 %2 次）。结果不含中断部分。降低采样率可能有帮助。</translation>
    </message>
    <message>
        <source>About %1 samples were lost, by the clock (gaps: %2). The figures leave the gaps out.</source>
        <translation>按时钟估算，约丢失 %1 个采样点（中断 %2 次）。结果不含中断部分。</translation>
    </message>
    <message>
        <source>The stream is %1 behind the clock. Samples are held up or lost on the way, in places that the source does not tell; or its sample rate is lower than stated.</source>
        <translation>数据流比时钟滞后 %1。采样点在传输中滞留或丢失，而数据源未指明位置；或者实际采样率低于标称值。</translation>
    </message>
    <message>
        <source>The stream is %1 ahead of the clock. If it comes from a radio, its sample rate is higher than stated, and times and frequencies are wrong.</source>
        <translation>数据流比时钟超前 %1。若它来自 SDR 设备，则实际采样率高于标称值，时间和频率均不准确。</translation>
    </message>
    <message>
        <source>The sender changed its tuning (changes: %1). The figures are of the last one alone.</source>
        <translation>发送端更改了调谐（%1 次）。结果仅对应最后一次调谐。</translation>
    </message>
    <message>
        <source>The AGC is on, so the gain follows the signal and levels cannot be compared or calibrated. Set a gain.</source>
        <translation>AGC 已开启，增益随信号变化，电平无法比较或校准。请设置固定增益。</translation>
    </message>
    <message>
        <source>The calibration table is for “%1”, and this radio is “%2”.</source>
        <translation>校准表适用于“%1”，而此设备是“%2”。</translation>
    </message>
    <message>
        <source>The radio runs at %1, where %2 was asked for.</source>
        <translation>设备实际工作在 %1，而请求的是 %2。</translation>
    </message>
    <message>
        <source>%1 lies outside the tuner’s range. The server does not say whether it got there.</source>
        <translation>%1 超出调谐器的范围。服务器不会告知是否调谐成功。</translation>
    </message>
    <message>
        <source>The burst search could not keep up, and left out %1. All other figures hold every sample. Choose a channel, or a lower sample rate.</source>
        <translation>突发搜索速度跟不上，略去了 %1。其他结果均包含全部采样点。请选择一个信道或降低采样率。</translation>
    </message>
    <message>
        <source>Only the last %1 bursts are listed.</source>
        <translation>仅列出最后 %1 个突发。</translation>
    </message>
    <message>
        <source>gpsd at %1 gives no position, so those columns are empty.</source>
        <translation>%1 上的 gpsd 未提供位置，因此相关列为空。</translation>
    </message>
    <message>
        <source>%1: no such file. Check the name and the folder.</source>
        <translation>%1：文件不存在。请检查文件名和文件夹。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2. Check its permissions and its disk.</source>
        <translation>无法读取 %1：%2。请检查其权限和所在磁盘。</translation>
    </message>
    <message>
        <source>%1 is a folder or a device, not a file. Choose a recording.</source>
        <translation>%1 是文件夹或设备，不是文件。请选择录制文件。</translation>
    </message>
    <message>
        <source>%1 is empty (0 bytes). Record or copy it again.</source>
        <translation>%1 为空（0 字节）。请重新录制或复制。</translation>
    </message>
    <message>
        <source>%1 is truncated: it holds not one whole %2 sample. Record or copy it again.</source>
        <translation>%1 已截断：连一个完整的 %2 采样点都没有。请重新录制或复制。</translation>
    </message>
    <message>
        <source>%1 is truncated: it ends inside its header, before any samples. Record or copy it again.</source>
        <translation>%1 已截断：在文件头内就已结束，没有任何采样点。请重新录制或复制。</translation>
    </message>
    <message>
        <source>%1 became shorter while it was open. Open it again.</source>
        <translation>%1 在打开期间变短了。请重新打开。</translation>
    </message>
    <message>
        <source>%1: unknown format. It has no known header, and its name gives no sample type. If it holds raw IQ, give the format: cf32, cs16, cs8 or cu8.</source>
        <translation>%1：格式未知。它没有已知的文件头，文件名也未指明采样类型。如果是原始 IQ，请指定格式：cf32、cs16、cs8 或 cu8。</translation>
    </message>
    <message>
        <source>%1: unknown format. It has no known header, and its name gives no sample type. Its bytes look like raw %2; if so, give that format.</source>
        <translation>%1：格式未知。它没有已知的文件头，文件名也未指明采样类型。其内容像是原始 %2；如果是，请指定该格式。</translation>
    </message>
    <message>
        <source>%1 is in %2 format, which Fadescope does not read. Convert it to SigMF, WAV or raw IQ.</source>
        <translation>%1 为 %2 格式，Fadescope 不支持读取。请转换为 SigMF、WAV 或原始 IQ。</translation>
    </message>
    <message>
        <source>%1 holds samples of type %2, which Fadescope does not read. It takes integers of up to 32 bits, and floats of 32 or 64.</source>
        <translation>%1 的采样类型为 %2，Fadescope 不支持读取。支持最多 32 位的整数，以及 32 或 64 位浮点数。</translation>
    </message>
    <message>
        <source>%1: the sample rate is unknown. Neither the file nor its name gives it, so it has to be given.</source>
        <translation>%1：采样率未知。文件和文件名中均未给出，必须指定。</translation>
    </message>
    <message>
        <source>There is no demo named “%1”. The demos are: %2.</source>
        <translation>没有名为“%1”的演示。可用的演示有：%2。</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete, at: %2. Correct it, or copy it again.</source>
        <translation>%1 已损坏或不完整，位置：%2。请修正或重新复制。</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MiB, the limit for metadata. Check that it is the right file.</source>
        <translation>%1 超过元数据大小上限 %2 MiB。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>%1: its samples should be in %2, which is missing. Keep both files in one folder.</source>
        <translation>%1：其采样数据应在 %2 中，但该文件缺失。请将两个文件放在同一文件夹中。</translation>
    </message>
    <message>
        <source>%1 is metadata only: it comes with no samples to measure.</source>
        <translation>%1 仅含元数据，没有可测量的采样点。</translation>
    </message>
    <message>
        <source>%1 names the data file “%2”, which is outside its folder. Only a plain file name is allowed there.</source>
        <translation>%1 指定的数据文件“%2”不在其所在文件夹内。该处只允许使用不带路径的文件名。</translation>
    </message>
    <message>
        <source>%1 does not look like IQ: its channel count is %2, and IQ needs two. Record the baseband, not the demodulated audio.</source>
        <translation>%1 不像是 IQ 数据：其通道数为 %2，而 IQ 需要两个。请录制基带信号，而不是解调后的音频。</translation>
    </message>
    <message>
        <source>%1 has format version %2, which is newer than this Fadescope. Update Fadescope.</source>
        <translation>%1 的格式版本为 %2，高于当前 Fadescope 支持的版本。请更新 Fadescope。</translation>
    </message>
    <message>
        <source>%1: %2 samples a second is not a possible sample rate. Give the true one.</source>
        <translation>%1：每秒 %2 个采样点不是合理的采样率。请指定真实的采样率。</translation>
    </message>
    <message>
        <source>The FFT size must be an even number from %2 to %3, not %1.</source>
        <translation>FFT 点数必须是 %2 至 %3 之间的偶数，而不是 %1。</translation>
    </message>
    <message>
        <source>The overlap must be a fraction from 0 to 0.95, not %1.</source>
        <translation>重叠率必须是 0 至 0.95 之间的小数，而不是 %1。</translation>
    </message>
    <message>
        <source>α must be one of 1/16, 2/16 … 16/16, not %1.</source>
        <translation>α 必须是 1/16、2/16 … 16/16 之一，而不是 %1。</translation>
    </message>
    <message>
        <source>The ADC needs 1 to 32 bits, and a clip voltage and a resistance above zero.</source>
        <translation>ADC 位数须为 1 至 32，削波电压和电阻须大于零。</translation>
    </message>
    <message>
        <source>The gap that ends a burst cannot be negative.</source>
        <translation>判定突发结束的间隙不能为负。</translation>
    </message>
    <message>
        <source>The calibration table has no points.</source>
        <translation>校准表中没有校准点。</translation>
    </message>
    <message>
        <source>The calibration table depends on frequency, and the recording’s centre is unknown. Give the centre frequency.</source>
        <translation>校准表与频率有关，而录制文件的中心频率未知。请指定中心频率。</translation>
    </message>
    <message>
        <source>The calibration table depends on gain. Give the gain that the recording was made with.</source>
        <translation>校准表与增益有关。请指定录制时所用的增益。</translation>
    </message>
    <message>
        <source>The channel from %1 to %2 does not fit the recording, which reaches %3 to each side of its centre. Give the channel as an offset and a width.</source>
        <translation>%1 至 %2 的信道超出了录制文件的范围（中心频率两侧各 %3）。请用频偏和带宽指定信道。</translation>
    </message>
    <message>
        <source>A channel of %1 cannot be filtered out of a recording only %2 long. Widen it to %3 or more.</source>
        <translation>无法从时长仅 %2 的录制文件中滤出 %1 的信道。请将其加宽到至少 %3。</translation>
    </message>
    <message>
        <source>The selection that starts at %1 holds no samples. The recording is %2 long.</source>
        <translation>从 %1 开始的选区内没有采样点。录制文件的时长为 %2。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Check the folder and the free space.</source>
        <translation>无法写入 %1：%2。请检查文件夹和可用空间。</translation>
    </message>
    <message>
        <source>%1 is part of the open recording, and was not overwritten. Choose another name.</source>
        <translation>%1 属于当前打开的录制文件，未被覆盖。请换一个名称。</translation>
    </message>
    <message>
        <source>%1 exists, and was not overwritten. Choose another name.</source>
        <translation>%1 已存在，未被覆盖。请换一个名称。</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer threads.</source>
        <translation>内存不足。请关闭其他程序或减少线程数。</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>发生意外错误：%1</translation>
    </message>
    <message>
        <source>Clipping: %1 samples (%2 %) are at the converter’s limit, so levels read low. Reduce the receiver’s gain.</source>
        <translation>削波：%1 个采样点 (%2 %) 达到转换器极限，电平读数偏低。请降低接收机增益。</translation>
    </message>
    <message>
        <source>Samples that are not a number, infinite or absurdly large were left out: %1.</source>
        <translation>已略去非数值、无穷大或异常大的采样点：%1。</translation>
    </message>
    <message>
        <source>The file ends in the middle of a sample, so it may be truncated. Bytes left out: %1.</source>
        <translation>文件在一个采样点中间结束，可能已被截断。略去的字节数：%1。</translation>
    </message>
    <message>
        <source>The file is truncated: it holds %1 bytes of samples where it promises %2. What is there was measured.</source>
        <translation>文件已截断：声明有 %2 字节的采样数据，实际只有 %1 字节。已测量现有部分。</translation>
    </message>
    <message>
        <source>The length in the file’s header is wrong. All of the samples in the file were read.</source>
        <translation>文件头中的长度有误。已读取文件中的全部采样点。</translation>
    </message>
    <message>
        <source>This does not look like IQ: both channels hold the same signal, as in mono audio.</source>
        <translation>这不像是 IQ 数据：两个通道的信号相同，如同单声道音频。</translation>
    </message>
    <message>
        <source>The recorder lost %1 samples. Times after a gap are early by that much.</source>
        <translation>录制程序丢失了 %1 个采样点。中断之后的时间会相应偏早。</translation>
    </message>
    <message>
        <source>The receiver’s centre, gain or antenna changed (changes: %1, the first at %2). All is measured as one, at the first centre. Select a stretch between changes to measure it at its own.</source>
        <translation>接收机的中心频率、增益或天线发生过变化（共 %1 次，首次在 %2）。现按第一个中心频率整体测量。选择两次变化之间的时段，即可按其自身的设置测量。</translation>
    </message>
    <message>
        <source>Annotations that are malformed or lie outside the recording were left out: %1.</source>
        <translation>已略去格式有误或超出录制范围的标注：%1。</translation>
    </message>
    <message>
        <source>%1 % of the samples are impossible values. The file is probably not %2, and these figures then mean nothing.</source>
        <translation>%1 % 的采样点取值不合理。文件很可能不是 %2，若如此则这些结果没有意义。</translation>
    </message>
    <message>
        <source>The absolute-mean RSSI holds for Gaussian signals only. On this one it is off by %1 dB.</source>
        <translation>绝对值均值 RSSI 仅适用于高斯信号。对此信号的偏差为 %1 dB。</translation>
    </message>
    <message>
        <source>The samples (%1) are fewer than the FFT size (%2), so the resolution bandwidth is wider.</source>
        <translation>采样点数 (%1) 少于 FFT 点数 (%2)，因此分辨率带宽变宽。</translation>
    </message>
    <message>
        <source>A resolution bandwidth of %1 blurs this channel’s edges. RSSI holds, but channel power and the adjacent ratios may not. Use a larger FFT or a longer selection.</source>
        <translation>%1 的分辨率带宽使此信道的边缘模糊。RSSI 仍然有效，但信道功率和邻道功率比可能不准。请增大 FFT 点数或加长选区。</translation>
    </message>
    <message>
        <source>The spectrum’s floor is only the rounding of the samples, as beside a receiver’s filter. The noise density and the spectral CINR refer to it, not to the noise in the passband.</source>
        <translation>频谱的底噪只是采样的量化噪声，如同接收机滤波器通带之外的情形。噪声谱密度和频谱法 CINR 以此为基准，而不是通带内的噪声。</translation>
    </message>
    <message>
        <source>The selection was cut at the end of the recording, at %1.</source>
        <translation>选区已在录制文件末尾 %1 处截断。</translation>
    </message>
    <message>
        <source>The burst search stopped at its limit of %1 pulses, at %2. Select a later stretch to see the rest.</source>
        <translation>突发搜索在 %2 处达到 %1 个脉冲的上限而停止。要查看其余部分，请选择更靠后的时段。</translation>
    </message>
    <message>
        <source>The recording holds only the stretches that a trigger caught, end to end. Its times and its mean level leave out what lay between them.</source>
        <translation>录制文件只包含触发捕获的片段，首尾相接。其时间和平均电平不含片段之间的部分。</translation>
    </message>
    <message>
        <source>%1 at a gain of %2 dB lies outside the calibration table, so levels are extrapolated.</source>
        <translation>%1、增益 %2 dB 超出校准表的范围，电平为外推值。</translation>
    </message>
    <message>
        <source>nothing stands above the floor: noise alone, or a signal that fills the band</source>
        <translation>没有高于底噪的信号：只有噪声，或信号占满了频带</translation>
    </message>
    <message>
        <source>there are no bursts</source>
        <translation>没有突发</translation>
    </message>
    <message>
        <source>there is no noise between the bursts to compare them with</source>
        <translation>突发之间没有可供比较的噪声</translation>
    </message>
    <message>
        <source>the signal fills the band, and leaves no floor beside it</source>
        <translation>信号占满了频带，两旁没有底噪</translation>
    </message>
    <message>
        <source>there is no signal of constant envelope and steady level</source>
        <translation>没有包络恒定、电平稳定的信号</translation>
    </message>
    <message>
        <source>the noise is too small to measure</source>
        <translation>噪声太小，无法测量</translation>
    </message>
    <message>
        <source>there are too few samples</source>
        <translation>采样点太少</translation>
    </message>
    <message>
        <source>%1: a value is needed.</source>
        <translation>%1：需要一个值。</translation>
    </message>
    <message>
        <source>%1: “%2” is not a value such as %3.</source>
        <translation>%1：“%2”不是形如 %3 的值。</translation>
    </message>
    <message>
        <source>%1: “%2” must be above zero.</source>
        <translation>%1：“%2”必须大于零。</translation>
    </message>
    <message>
        <source>%1: “%2” must be a whole number.</source>
        <translation>%1：“%2”必须是整数。</translation>
    </message>
    <message>
        <source>%1: %2 must be above %3 and below %4.</source>
        <translation>%1：%2 必须大于 %3 且小于 %4。</translation>
    </message>
    <message>
        <source>%1: %2 must be from %3 to %4.</source>
        <translation>%1：%2 必须在 %3 至 %4 之间。</translation>
    </message>
    <message>
        <source>%1: “%2” is not one of %3.</source>
        <translation>%1：“%2”不是 %3 之一。</translation>
    </message>
    <message>
        <source>EARFCN: %1 lies in none of the bands that Fadescope knows.</source>
        <translation>EARFCN：%1 不在 Fadescope 已知的任何频段内。</translation>
    </message>
    <message>
        <source>%1: it must be colder than the hot source.</source>
        <translation>%1：必须低于热源的温度。</translation>
    </message>
    <message>
        <source>Open a recording or a live radio, or give a CINR.</source>
        <translation>请打开录制文件或实时设备，或指定 CINR。</translation>
    </message>
    <message>
        <source>Open a capture of the receiver with a matched load on its input.</source>
        <translation>请打开接收机输入端接匹配负载时的采集文件。</translation>
    </message>
    <message>
        <source>The Y-factor needs two captures at one gain: one with the noise source on, and one with it off.</source>
        <translation>Y 因子法需要相同增益下的两次采集：噪声源开启和关闭各一次。</translation>
    </message>
    <message>
        <source>%1 has no calibration, so its noise is known only in dBFS. Give the level of full scale, or measure by Y-factor.</source>
        <translation>%1 未校准，其噪声只能以 dBFS 表示。请指定满量程电平，或用 Y 因子法测量。</translation>
    </message>
    <message>
        <source>%1 holds no noise to measure. Raise the gain, or record for longer.</source>
        <translation>%1 中没有可测量的噪声。请提高增益或延长录制时间。</translation>
    </message>
    <message>
        <source>The hot capture %1 is not clearly above the cold one %2: the difference is %3 dB. Check their order, the noise source, and that the AGC is off.</source>
        <translation>热态采集 %1 未明显高于冷态采集 %2：差值为 %3 dB。请检查二者的顺序和噪声源，并确认 AGC 已关闭。</translation>
    </message>
    <message>
        <source>There is less noise than the source alone gives, which no receiver can do. Check the calibration, or the source’s ENR and temperature.</source>
        <translation>噪声比噪声源单独产生的还小，任何接收机都不可能如此。请检查校准，或噪声源的 ENR 和温度。</translation>
    </message>
    <message>
        <source>%1 is %2, and %3 holds %4. The answer is extrapolated.</source>
        <translation>%1 为 %2，而 %3 的适用范围为 %4。结果为外推值。</translation>
    </message>
    <message>
        <source>%1: %2 lies outside the distances for which %3 holds.</source>
        <translation>%1：%2 超出了 %3 适用的距离范围。</translation>
    </message>
    <message>
        <source>Hata gives no large-city correction between 200 and 400 MHz. The nearer one is used.</source>
        <translation>Hata 模型在 200 至 400 MHz 之间没有大城市修正因子。现采用较接近的一个。</translation>
    </message>
    <message>
        <source>COST-231 has no form for open areas. The answer is for a medium city, and so too high.</source>
        <translation>COST-231 没有适用于开阔地的公式。结果按中等城市计算，因此偏高。</translation>
    </message>
    <message>
        <source>The antennas are too close for the model, which holds only in the far field.</source>
        <translation>天线间距太近，该模型仅适用于远场。</translation>
    </message>
    <message>
        <source>The sensitivity is for %1, and the signal was measured over %2.</source>
        <translation>灵敏度对应的带宽为 %1，而信号的测量带宽为 %2。</translation>
    </message>
    <message>
        <source>%1 holds a signal as well as noise, which may raise the noise figure. Choose a quiet channel and stretch.</source>
        <translation>%1 中除噪声外还有信号，可能使噪声系数偏高。请选择干净的信道和时段。</translation>
    </message>
    <message>
        <source>The hot and the cold capture differ in frequency, rate or gain, so the Y-factor may be wrong.</source>
        <translation>热态与冷态采集的频率、采样率或增益不同，Y 因子可能有误。</translation>
    </message>
    <message>
        <source>The noise figure scatters by ±%1 dB. A longer capture, or a hotter source, makes it firmer.</source>
        <translation>噪声系数的离散度为 ±%1 dB。延长采集时间或使用温度更高的噪声源可使结果更可靠。</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked (%2). Copy or save it again.</source>
        <translation>无法解压 %1（%2）。请重新复制或保存。</translation>
    </message>
    <message>
        <source>%1 unpacks to over %2 MiB, or to over 10 000 files, which is the limit. Split it.</source>
        <translation>%1 解压后超过 %2 MiB 或 10 000 个文件的上限。请拆分。</translation>
    </message>
    <message>
        <source>%1 is an old or an encrypted Excel file. Save it as .xlsx or CSV.</source>
        <translation>%1 是旧版或加密的 Excel 文件。请另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 has a line of over %2 KiB, which is the limit. Is it a table?</source>
        <translation>%1 中有一行超过 %2 KiB 的上限。它确实是表格吗？</translation>
    </message>
    <message>
        <source>%1 is in Nemo’s closed format. Export it from Nemo as .nmf or CSV.</source>
        <translation>%1 为 Nemo 的私有格式。请从 Nemo 导出为 .nmf 或 CSV。</translation>
    </message>
    <message>
        <source>%1 is no table, Nemo log or track. Export it as CSV.</source>
        <translation>%1 不是表格、Nemo 日志或轨迹。请导出为 CSV。</translation>
    </message>
    <message>
        <source>%1 has no column that is known to hold levels. Its columns are: %2.</source>
        <translation>%1 中没有可识别的电平列。现有的列：%2。</translation>
    </message>
    <message>
        <source>%1 holds positions but no levels. Open it together with a log.</source>
        <translation>%1 只有位置而没有电平。请与日志一起打开。</translation>
    </message>
    <message>
        <source>%1 holds no measurements of GSM, UMTS or LTE.</source>
        <translation>%1 中没有 GSM、UMTS 或 LTE 的测量数据。</translation>
    </message>
    <message>
        <source>%1 has no row with a level that can be read; %2 were skipped. Check line %3 against the header.</source>
        <translation>%1 中没有电平可读的行；已跳过 %2 行。请对照表头检查第 %3 行。</translation>
    </message>
    <message>
        <source>No more than %1 logs open together.</source>
        <translation>最多可同时打开 %1 个日志。</translation>
    </message>
    <message>
        <source>%1 holds no position with a time.</source>
        <translation>%1 中没有带时间的位置。</translation>
    </message>
    <message>
        <source>%1 holds no sites. It needs columns of latitude and longitude in degrees.</source>
        <translation>%1 中没有站点。需要以度为单位的纬度列和经度列。</translation>
    </message>
    <message>
        <source>These logs are no tables, so they have no columns to assign.</source>
        <translation>这些日志不是表格，没有可指定的列。</translation>
    </message>
    <message>
        <source>No sample passes the filters.</source>
        <translation>没有符合筛选条件的采样点。</translation>
    </message>
    <message>
        <source>Bins of distance or of a grid need positions, and these samples have none. Bin by time.</source>
        <translation>按距离或栅格分箱需要位置，而这些采样点没有位置。请按时间分箱。</translation>
    </message>
    <message>
        <source>A comparison needs two different logs.</source>
        <translation>对比需要两个不同的日志。</translation>
    </message>
    <message>
        <source>No sample has a position, so there is nothing to put on a map. Export CSV, or add a track.</source>
        <translation>所有采样点都没有位置，无法在地图上显示。请导出 CSV 或添加轨迹。</translation>
    </message>
    <message>
        <source>%1 is neither an MBTiles file of pictures nor an http address with {z}, {x} and {y}.</source>
        <translation>%1 既不是图片型 MBTiles 文件，也不是含 {z}、{x} 和 {y} 的 http 地址。</translation>
    </message>
    <message>
        <source>Some map tiles did not come: %1</source>
        <translation>部分地图瓦片未能获取：%1</translation>
    </message>
    <message>
        <source>%1: rows that cannot be read are left out: %2, the first in line %3.</source>
        <translation>%1：无法读取的行已略去：%2，首次出现在第 %3 行。</translation>
    </message>
    <message>
        <source>%1 is no log that can be read, and is left out.</source>
        <translation>%1 不是可读取的日志，已略去。</translation>
    </message>
    <message>
        <source>%1: the level is taken from “%2”, but “%3” could be it too.</source>
        <translation>%1：电平取自“%2”，但“%3”也可能是电平。</translation>
    </message>
    <message>
        <source>%1 has no header, and is read as you assigned a table of as many columns.</source>
        <translation>%1 没有表头，现按您为列数相同的表所作的指定读取。</translation>
    </message>
    <message>
        <source>%1: “%2” is about %3, which is no level in dBm. It is shown as relative decibels.</source>
        <translation>%1：“%2”约为 %3，不是以 dBm 表示的电平。现按相对分贝显示。</translation>
    </message>
    <message>
        <source>%1: “%2” is about %3, and is taken as GSM’s codes, where 0 is −110 dBm.</source>
        <translation>%1：“%2”约为 %3，按 GSM 上报码处理，其中 0 对应 −110 dBm。</translation>
    </message>
    <message>
        <source>%1: “%2” names no unit, and is taken as metres. For kilometres, assign it as distance_km.</source>
        <translation>%1：“%2”未注明单位，按米处理。若为千米，请将其指定为 distance_km。</translation>
    </message>
    <message>
        <source>%1: “%2” names no unit, and is taken as milliseconds.</source>
        <translation>%1：“%2”未注明单位，按毫秒处理。</translation>
    </message>
    <message>
        <source>%1: its dates could have the day or the month first. The day is taken as first.</source>
        <translation>%1：日期可能是日在前，也可能是月在前。现按日在前处理。</translation>
    </message>
    <message>
        <source>%1: its dates could have the day or the month first. The month is taken as first.</source>
        <translation>%1：日期可能是日在前，也可能是月在前。现按月在前处理。</translation>
    </message>
    <message>
        <source>%1 is placed on %2 with its clock taken as %3 hours ahead of the track’s.</source>
        <translation>已将 %1 匹配到 %2，并认为其时钟比轨迹快 %3 小时。</translation>
    </message>
    <message>
        <source>%1 has no times that fall within a track.</source>
        <translation>%1 中没有落在轨迹时间范围内的时间。</translation>
    </message>
    <message>
        <source>%1: values that no receiver reports are left out: %2.</source>
        <translation>%1：接收机不可能上报的值已略去：%2。</translation>
    </message>
    <message>
        <source>%1: positions that are not in degrees are left out: %2.</source>
        <translation>%1：不以度为单位的位置已略去：%2。</translation>
    </message>
    <message>
        <source>%1: sites with no position are left out: %2, the first in line %3.</source>
        <translation>%1：没有位置的站点已略去：%2，首次出现在第 %3 行。</translation>
    </message>
    <message>
        <source>The log has no positions, so its distance from a site is not known.</source>
        <translation>日志中没有位置，因此到站点的距离未知。</translation>
    </message>
    <message>
        <source>Sites that lie too far from the route to be its cells are not used: %1. Check their latitude and longitude.</source>
        <translation>离路线太远、不可能是沿途小区的站点未被采用：%1。请检查其经纬度。</translation>
    </message>
    <message>
        <source>No site has the PCI or the identity of a cell in the log. For path loss, give one site’s position.</source>
        <translation>没有站点的 PCI 或小区标识与日志中的小区匹配。要计算路径损耗，请指定一个站点的位置。</translation>
    </message>
    <message>
        <source>%1 of %2 samples are of cells with no site, and are not in the path loss.</source>
        <translation>%2 个采样点中有 %1 个属于没有站点的小区，未计入路径损耗。</translation>
    </message>
    <message>
        <source>These samples have no %1. They have: %2.</source>
        <translation>这些采样点没有 %1。现有：%2。</translation>
    </message>
    <message>
        <source>%1 rows have a second serving cell, as of 5G beside LTE. Filter by technology or carrier to see it.</source>
        <translation>有 %1 行含第二个服务小区，如 LTE 之外的 5G 小区。按制式或载波筛选即可查看。</translation>
    </message>
    <message>
        <source>The path-loss fit is poor: distance explains %1 % of the variance, and the exponent is %2 ± %3.</source>
        <translation>路径损耗拟合较差：距离只能解释 %1 % 的方差，路损指数为 %2 ± %3。</translation>
    </message>
    <message>
        <source>The weakest levels are cut off, as by a receiver’s floor or by handovers. That biases the exponent and the shadowing.</source>
        <translation>最弱的电平被截断，可能由接收机测量下限或切换所致。这会使路损指数和阴影衰落产生偏差。</translation>
    </message>
    <message>
        <source>The path-loss fit mixes %1 carriers. Filter by carrier for one of them.</source>
        <translation>路径损耗拟合混合了 %1 个载波。请按载波筛选出其中一个。</translation>
    </message>
    <message>
        <source>It ends after %1 of %2 cells.</source>
        <translation>该行应有 %2 个单元格，但在第 %1 个后就结束了。</translation>
    </message>
    <message>
        <source>It has %1 cells, and the header %2.</source>
        <translation>该行有 %1 个单元格，而表头有 %2 个。</translation>
    </message>
    <message>
        <source>It repeats the header.</source>
        <translation>该行与表头重复。</translation>
    </message>
    <message>
        <source>It holds totals.</source>
        <translation>该行是合计行。</translation>
    </message>
    <message>
        <source>Its “%1” holds no time that can be read.</source>
        <translation>该行的“%1”中没有可读取的时间。</translation>
    </message>
    <message>
        <source>Its “%1” is no number.</source>
        <translation>该行的“%1”不是数字。</translation>
    </message>
    <message>
        <source>It is of a radio system that is not read: %1.</source>
        <translation>该行属于不支持读取的无线制式：%1。</translation>
    </message>
    <message>
        <source>The %1 record has fewer fields than it counts.</source>
        <translation>%1 记录的字段数少于其声明的数量。</translation>
    </message>
    <message>
        <source>Its checksum is wrong.</source>
        <translation>该行的校验和有误。</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2. Install Fadescope again.</source>
        <translation>无法启动 %1：%2。请重新安装 Fadescope。</translation>
    </message>
    <message>
        <source>A report needs a recording, logs or a matrix, and none is open.</source>
        <translation>报告需要录制文件、日志或矩阵，但当前均未打开。</translation>
    </message>
    <message>
        <source>%1 holds no recordings or logs. Check the folder.</source>
        <translation>%1 中没有录制文件或日志。请检查该文件夹。</translation>
    </message>
    <message>
        <source>%1: the command ended with status %2 and no result. %3</source>
        <translation>%1：命令以状态 %2 结束，没有结果。%3</translation>
    </message>
    <message>
        <source>Files that failed: %1 of %2. Their lines say why.</source>
        <translation>失败的文件：%2 个中有 %1 个。原因见各自的输出行。</translation>
    </message>
</context>
<context>
    <name>OptionValue</name>
    <message>
        <source>an unambiguous number: write decimals with a point, and no thousands separator</source>
        <translation>无歧义的数字：小数点请用句点，且不要使用千位分隔符</translation>
    </message>
    <message>
        <source>a number such as 2.4M, 433.92MHz or 5ms</source>
        <translation>形如 2.4M、433.92MHz 或 5ms 的数</translation>
    </message>
    <message>
        <source>a number above zero</source>
        <translation>大于零的数</translation>
    </message>
    <message>
        <source>a number of zero or more</source>
        <translation>大于或等于零的数</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 或更大的数</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 至 %2 的整数</translation>
    </message>
    <message>
        <source>a fraction such as 4/16</source>
        <translation>形如 4/16 的分数</translation>
    </message>
    <message>
        <source>“%1” is not %2.</source>
        <translation>“%1”无效，应为：%2。</translation>
    </message>
    <message>
        <source>%1. All but en are machine-translated</source>
        <translation>%1。除 en 外均为机器翻译</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 之一</translation>
    </message>
</context>
<context>
    <name>Parameters</name>
    <message>
        <source>Free space</source>
        <translation>自由空间</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>双径</translation>
    </message>
    <message>
        <source>Log-distance</source>
        <translation>对数距离</translation>
    </message>
    <message>
        <source>Microcell</source>
        <translation>微蜂窝</translation>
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
        <translation>多楼层</translation>
    </message>
    <message>
        <source>JTC indoor</source>
        <translation>JTC 室内</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>隔墙</translation>
    </message>
    <message>
        <source>Femtocell</source>
        <translation>家庭基站</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The path-loss model</source>
        <translation>路径损耗模型</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>对比模型</translation>
    </message>
    <message>
        <source>Further models for the curves against distance</source>
        <translation>在损耗随距离变化的曲线中加入的其他模型</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>The carrier’s frequency</source>
        <translation>载波频率</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>From the transmitter to the receiver</source>
        <translation>从发射机到接收机</translation>
    </message>
    <message>
        <source>Base height</source>
        <translation>基站高度</translation>
    </message>
    <message>
        <source>Of the base station’s antenna, over the ground</source>
        <translation>基站天线的离地高度</translation>
    </message>
    <message>
        <source>Mobile height</source>
        <translation>终端高度</translation>
    </message>
    <message>
        <source>Of the mobile’s antenna, over the ground</source>
        <translation>终端天线的离地高度</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>Urban is a small or medium city. For COST-231, a large city is a metropolitan centre</source>
        <translation>市区指中小城市。在 COST-231 中，大城市指大都市中心区</translation>
    </message>
    <message>
        <source>Urban</source>
        <translation>市区</translation>
    </message>
    <message>
        <source>Large city</source>
        <translation>大城市</translation>
    </message>
    <message>
        <source>Suburban</source>
        <translation>郊区</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>开阔地</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>A: hills and trees. B: in between. C: flat, with few trees</source>
        <translation>A：丘陵多树。B：介于两者之间。C：平坦少树</translation>
    </message>
    <message>
        <source>A: hilly</source>
        <translation>A：丘陵</translation>
    </message>
    <message>
        <source>B: in between</source>
        <translation>B：中等</translation>
    </message>
    <message>
        <source>C: flat</source>
        <translation>C：平坦</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>建筑</translation>
    </message>
    <message>
        <source>The kind of building</source>
        <translation>建筑类型</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>住宅</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>办公</translation>
    </message>
    <message>
        <source>Commercial</source>
        <translation>商业</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>场所</translation>
    </message>
    <message>
        <source>The office was measured at 2.4 GHz, the meeting room at 5.1 GHz and the home at 5.2 GHz</source>
        <translation>办公室在 2.4 GHz 测得，会议室在 5.1 GHz，住宅在 5.2 GHz</translation>
    </message>
    <message>
        <source>Office, in sight</source>
        <translation>办公室，视距</translation>
    </message>
    <message>
        <source>Office, hidden</source>
        <translation>办公室，非视距</translation>
    </message>
    <message>
        <source>Meeting room, in sight</source>
        <translation>会议室，视距</translation>
    </message>
    <message>
        <source>Meeting room, hidden</source>
        <translation>会议室，非视距</translation>
    </message>
    <message>
        <source>Home, in sight</source>
        <translation>住宅，视距</translation>
    </message>
    <message>
        <source>Home, hidden</source>
        <translation>住宅，非视距</translation>
    </message>
    <message>
        <source>Home, room above</source>
        <translation>住宅，正上方房间</translation>
    </message>
    <message>
        <source>Home, other room upstairs</source>
        <translation>住宅，楼上其他房间</translation>
    </message>
    <message>
        <source>Loss at 1 m</source>
        <translation>1 m 处损耗</translation>
    </message>
    <message>
        <source>Without it, that of free space</source>
        <translation>未指定时取自由空间的值</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>路损指数</translation>
    </message>
    <message>
        <source>n: the loss grows by 10·n dB for each tenfold distance</source>
        <translation>n：距离每增至十倍，损耗增加 10·n dB</translation>
    </message>
    <message>
        <source>Far exponent</source>
        <translation>远区指数</translation>
    </message>
    <message>
        <source>The exponent beyond the break</source>
        <translation>断点以外的路损指数</translation>
    </message>
    <message>
        <source>Floors</source>
        <translation>楼层数</translation>
    </message>
    <message>
        <source>The floors between the antennas</source>
        <translation>两天线之间相隔的楼层数</translation>
    </message>
    <message>
        <source>Loss a floor</source>
        <translation>每层损耗</translation>
    </message>
    <message>
        <source>Without it, from 10 dB at 900 MHz to 16 dB at 1.7 GHz</source>
        <translation>未指定时，取 900 MHz 的 10 dB 至 1.7 GHz 的 16 dB</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>A known loss, in place of a model</source>
        <translation>已知的损耗，用以代替模型</translation>
    </message>
    <message>
        <source>The number of %1</source>
        <translation>%1的数量</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>软隔断</translation>
    </message>
    <message>
        <source>soft partitions</source>
        <translation>软隔断</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>硬隔断</translation>
    </message>
    <message>
        <source>hard partitions</source>
        <translation>硬隔断</translation>
    </message>
    <message>
        <source>Plywood</source>
        <translation>胶合板</translation>
    </message>
    <message>
        <source>walls of dry plywood</source>
        <translation>干燥胶合板墙</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>混凝土</translation>
    </message>
    <message>
        <source>concrete walls</source>
        <translation>混凝土墙</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窗户</translation>
    </message>
    <message>
        <source>windows in brick walls</source>
        <translation>砖墙上窗户</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>玻璃</translation>
    </message>
    <message>
        <source>glass walls with metal frames</source>
        <translation>金属框玻璃墙</translation>
    </message>
    <message>
        <source>Office wall</source>
        <translation>办公室墙</translation>
    </message>
    <message>
        <source>office walls</source>
        <translation>办公室墙</translation>
    </message>
    <message>
        <source>Office door</source>
        <translation>办公室门</translation>
    </message>
    <message>
        <source>metal doors in office walls</source>
        <translation>办公室墙上金属门</translation>
    </message>
    <message>
        <source>Cinder</source>
        <translation>煤渣砖</translation>
    </message>
    <message>
        <source>cinder walls</source>
        <translation>煤渣砖墙</translation>
    </message>
    <message>
        <source>Door in brick</source>
        <translation>砖墙门</translation>
    </message>
    <message>
        <source>metal doors in brick walls</source>
        <translation>砖墙上金属门</translation>
    </message>
    <message>
        <source>Brick</source>
        <translation>砖墙</translation>
    </message>
    <message>
        <source>brick walls beside a metal door</source>
        <translation>金属门旁砖墙</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>阴影衰落 σ</translation>
    </message>
    <message>
        <source>The standard deviation of the local mean: about 8 dB outdoors and 4 dB indoors</source>
        <translation>局部均值的标准差：室外约 8 dB，室内约 4 dB</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>覆盖概率</translation>
    </message>
    <message>
        <source>The share of places that is to be served</source>
        <translation>需要覆盖的地点比例</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>统计范围</translation>
    </message>
    <message>
        <source>Where the reliability is counted</source>
        <translation>覆盖概率的统计范围</translation>
    </message>
    <message>
        <source>At the edge</source>
        <translation>边缘</translation>
    </message>
    <message>
        <source>Over the area</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>衰落余量</translation>
    </message>
    <message>
        <source>A known margin at the edge, in place of a reliability</source>
        <translation>已知的边缘余量，用以代替覆盖概率</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>The transmitter’s whole output, in W or dBm</source>
        <translation>发射机的总输出功率，单位 W 或 dBm</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>电缆损耗</translation>
    </message>
    <message>
        <source>Between the transmitter and its antenna</source>
        <translation>发射机与其天线之间</translation>
    </message>
    <message>
        <source>Antenna gain</source>
        <translation>天线增益</translation>
    </message>
    <message>
        <source>Of the transmitter’s antenna, in dBi or dBd</source>
        <translation>发射天线的增益，单位 dBi 或 dBd</translation>
    </message>
    <message>
        <source>Receive gain</source>
        <translation>接收增益</translation>
    </message>
    <message>
        <source>Of the receiver’s antenna, in dBi or dBd</source>
        <translation>接收天线的增益，单位 dBi 或 dBd</translation>
    </message>
    <message>
        <source>Feeder loss</source>
        <translation>馈线损耗</translation>
    </message>
    <message>
        <source>Between the antenna and the receiver. The feeder is at 290 K</source>
        <translation>天线与接收机之间。馈线温度为 290 K</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>门限</translation>
    </message>
    <message>
        <source>The least level that the receiver can use</source>
        <translation>接收机可用的最低电平</translation>
    </message>
    <message>
        <source>Noise power</source>
        <translation>噪声功率</translation>
    </message>
    <message>
        <source>A known noise power, in place of a noise figure and a bandwidth</source>
        <translation>已知的噪声功率，用以代替噪声系数和带宽</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>A standard’s figures, for what is not given</source>
        <translation>未指定的项采用某一标准的数值</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>802.22 base</source>
        <translation>802.22 基站</translation>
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
        <translation>802.20 基站</translation>
    </message>
    <message>
        <source>802.20 mobile</source>
        <translation>802.20 终端</translation>
    </message>
    <message>
        <source>802.16h base</source>
        <translation>802.16h 基站</translation>
    </message>
    <message>
        <source>802.16h mobile</source>
        <translation>802.16h 终端</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>噪声系数</translation>
    </message>
    <message>
        <source>Of the receiver alone</source>
        <translation>仅指接收机本身</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>802.22’s channels occupy 5.625, 6.566 and 7.504 MHz</source>
        <translation>802.22 各信道的占用带宽为 5.625、6.566 和 7.504 MHz</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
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
        <translation>带宽</translation>
    </message>
    <message>
        <source>The noise bandwidth: what the signal occupies, not the channel’s width</source>
        <translation>噪声带宽：信号的占用带宽，而非信道带宽</translation>
    </message>
    <message>
        <source>Required SNR</source>
        <translation>所需 SNR</translation>
    </message>
    <message>
        <source>Without it, that of the modulation, for a bit error rate of 2·10⁻⁴</source>
        <translation>未指定时，取该调制方式在误比特率 2·10⁻⁴ 下的值</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>调制</translation>
    </message>
    <message>
        <source>It sets the required SNR</source>
        <translation>用于确定所需 SNR</translation>
    </message>
    <message>
        <source>CDMA code</source>
        <translation>CDMA 码</translation>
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
        <translation>码率</translation>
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
        <translation>传播条件</translation>
    </message>
    <message>
        <source>Noise alone, or 802.22’s multipath profile B</source>
        <translation>仅有噪声，或 802.22 的多径模型 B</translation>
    </message>
    <message>
        <source>AWGN</source>
        <translation>AWGN</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>多径</translation>
    </message>
    <message>
        <source>Impl. margin</source>
        <translation>实现余量</translation>
    </message>
    <message>
        <source>The implementation margin: what a real demodulator needs beyond an ideal one</source>
        <translation>实现余量：实际解调器比理想解调器多需要的量</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>干扰余量</translation>
    </message>
    <message>
        <source>By how much interference may raise the noise</source>
        <translation>允许干扰将噪声抬升多少</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>邻道抑制</translation>
    </message>
    <message>
        <source>By how much the receiver suppresses the adjacent channel</source>
        <translation>接收机对邻道的抑制量</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>阻塞电平</translation>
    </message>
    <message>
        <source>The most that it stands beyond the adjacent channels</source>
        <translation>接收机在邻道之外能承受的最高电平</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>A known CINR, in place of the measured one</source>
        <translation>已知的 CINR，用以代替实测值</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>One calibrated capture of a matched load; or a hot and a cold one, at one gain</source>
        <translation>接匹配负载的一次已校准采集；或相同增益下的热态、冷态采集各一次</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>已校准</translation>
    </message>
    <message>
        <source>Y-factor</source>
        <translation>Y 因子</translation>
    </message>
    <message>
        <source>ENR</source>
        <translation>ENR</translation>
    </message>
    <message>
        <source>The noise source’s excess noise ratio, less any loss behind it</source>
        <translation>噪声源的超噪比，扣除其后的损耗</translation>
    </message>
    <message>
        <source>Hot source</source>
        <translation>热源</translation>
    </message>
    <message>
        <source>The hot source’s temperature, in place of an ENR</source>
        <translation>热源的温度，用以代替 ENR</translation>
    </message>
    <message>
        <source>Cold source</source>
        <translation>冷源</translation>
    </message>
    <message>
        <source>The temperature of the load, or of the noise source while it is off</source>
        <translation>负载的温度，或噪声源关闭时的温度</translation>
    </message>
    <message>
        <source>Antenna temp.</source>
        <translation>天线温度</translation>
    </message>
    <message>
        <source>The antenna’s noise temperature: 290 K towards the ground, nearer 90 K towards the sky</source>
        <translation>天线的噪声温度：朝向地面时为 290 K，朝向天空时接近 90 K</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>资源块</translation>
    </message>
    <message>
        <source>Resource blocks: 6, 15, 25, 50, 75 or 100 for 1.4, 3, 5, 10, 15 or 20 MHz</source>
        <translation>资源块数：6、15、25、50、75 或 100，分别对应 1.4、3、5、10、15 或 20 MHz</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>端口数</translation>
    </message>
    <message>
        <source>Antenna ports: 1, 2 or 4</source>
        <translation>天线端口数：1、2 或 4</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>The share of the data elements that is in use</source>
        <translation>已占用的数据资源单元比例</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>干扰</translation>
    </message>
    <message>
        <source>The power of all other cells, over the same blocks</source>
        <translation>所有其他小区在相同资源块上的功率</translation>
    </message>
    <message>
        <source>EARFCN</source>
        <translation>EARFCN</translation>
    </message>
    <message>
        <source>The channel number, of the downlink or the uplink</source>
        <translation>下行或上行的频点号</translation>
    </message>
    <message>
        <source>A value, for its report code</source>
        <translation>输入数值，求其上报码</translation>
    </message>
    <message>
        <source>A report code, for the values that it stands for</source>
        <translation>输入上报码，求其对应的取值范围</translation>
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
        <translation>RSRP 上报码</translation>
    </message>
    <message>
        <source>RSRQ code</source>
        <translation>RSRQ 上报码</translation>
    </message>
    <message>
        <source>SINR code</source>
        <translation>SINR 上报码</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>In m/s, km/h, mph or kn</source>
        <translation>单位 m/s、km/h、mph 或 kn</translation>
    </message>
    <message>
        <source>Max. Doppler</source>
        <translation>最大多普勒</translation>
    </message>
    <message>
        <source>A known maximum Doppler shift, in place of a speed and a frequency</source>
        <translation>已知的最大多普勒频移，用以代替速度和频率</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>The Doppler spectrum: classical outdoors, flat indoors</source>
        <translation>多普勒谱：室外为经典谱，室内为平坦谱</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>经典</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>Fade level</source>
        <translation>衰落电平</translation>
    </message>
    <message>
        <source>The level, relative to the RMS level, below which the signal is in a fade</source>
        <translation>相对于 RMS 电平的电平，信号低于它即视为处于衰落中</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>时延扩展</translation>
    </message>
    <message>
        <source>RMS: 10 to 250 ns indoors, 0.25 to 2 µs in suburbs, 1 to 3 µs in cities</source>
        <translation>RMS 值：室内 10 至 250 ns，郊区 0.25 至 2 µs，城市 1 至 3 µs</translation>
    </message>
    <message>
        <source>Signal width</source>
        <translation>信号带宽</translation>
    </message>
    <message>
        <source>The signal’s bandwidth</source>
        <translation>信号的带宽</translation>
    </message>
    <message>
        <source>Symbol time</source>
        <translation>符号时长</translation>
    </message>
    <message>
        <source>Without it, one over the signal’s bandwidth. An OFDM symbol is far longer</source>
        <translation>未指定时取信号带宽的倒数。OFDM 符号要长得多</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>上报</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>墙体</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>发射机</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>接收机</translation>
    </message>
</context>
<context>
    <name>PathLessons</name>
    <message>
        <source>A drive away from a 1 W transmitter</source>
        <translation>驶离一台 1 W 发射机</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>距离 (m)</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>电平 (dBm)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Path loss alone</source>
        <translation>仅路径损耗</translation>
    </message>
    <message>
        <source>Five metres of it</source>
        <translation>其中的五米</translation>
    </message>
    <message>
        <source>Loss for ten times the distance</source>
        <translation>十倍距离的损耗</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>阴影衰落 σ</translation>
    </message>
    <message>
        <source>Fast fading</source>
        <translation>快衰落</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Delay (ns)</source>
        <translation>时延 (ns)</translation>
    </message>
    <message>
        <source>The profile’s taps</source>
        <translation>时延模型的抽头</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>时延扩展</translation>
    </message>
    <message>
        <source>10, 50 and 90 % of %1 responses</source>
        <translation>%1 次响应的 10、50 和 90 % 分位数</translation>
    </message>
    <message>
        <source>%1&#xa0;·&#xa0;%2&#xa0;·&#xa0;%3 ns</source>
        <translation>%1 · %2 · %3 ns</translation>
    </message>
    <message>
        <source>Coherence bandwidth, 1/(5τ)</source>
        <translation>相干带宽 1/(5τ)</translation>
    </message>
    <message>
        <source>For the signal</source>
        <translation>对该信号</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>Selective</source>
        <translation>选择性</translation>
    </message>
    <message>
        <source>Places around a 3 W transmitter</source>
        <translation>3 W 发射机周围的地点</translation>
    </message>
    <message>
        <source>Local mean (dBm)</source>
        <translation>局部均值 (dBm)</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>Not served</source>
        <translation>未覆盖</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中值</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Places served (%)</source>
        <translation>地点覆盖率 (%)</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>理论值</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>门限</translation>
    </message>
    <message>
        <source>Median range</source>
        <translation>中值覆盖距离</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>衰落余量</translation>
    </message>
    <message>
        <source>Range with it</source>
        <translation>留余量后的距离</translation>
    </message>
    <message>
        <source>Area served within that</source>
        <translation>其内的区域覆盖率</translation>
    </message>
    <message>
        <source>The channel at three places</source>
        <translation>三个地点的信道</translation>
    </message>
    <message>
        <source>Offset (MHz)</source>
        <translation>频偏 (MHz)</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>增益 (dB)</translation>
    </message>
    <message>
        <source>The signal</source>
        <translation>信号</translation>
    </message>
</context>
<context>
    <name>PathLossPage</name>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>The median, between isotropic antennas.</source>
        <translation>各向同性天线之间的中值。</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>接收电平</translation>
    </message>
    <message>
        <source>The median, at the receiver’s input.</source>
        <translation>接收机输入端的中值。</translation>
    </message>
    <message>
        <source>%1 (out of range)</source>
        <translation>%1（超出范围）</translation>
    </message>
    <message>
        <source>The path loss by this model.</source>
        <translation>按此模型计算的路径损耗。</translation>
    </message>
    <message>
        <source>Distance (dotted: outside the model’s range)</source>
        <translation>距离（点线：超出模型适用范围）</translation>
    </message>
    <message>
        <source>Loss (dB)</source>
        <translation>损耗 (dB)</translation>
    </message>
    <message>
        <source>Shadowing: ±%1</source>
        <translation>阴影衰落：±%1</translation>
    </message>
    <message>
        <source>Threshold: %1</source>
        <translation>门限：%1</translation>
    </message>
    <message>
        <source>Median: %1</source>
        <translation>中值：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>PdfText</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
</context>
<context>
    <name>PlanCommand</name>
    <message>
        <source>The shortest schedule that measures every pair, and its cost</source>
        <translation>测量所有台站对的最短调度及其开销</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Base stations and relays, up to %1</source>
        <translation>基站和中继站的数量，最多 %1</translation>
    </message>
    <message>
        <source>The most in one symbol</source>
        <translation>单个符号内的最大数量</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Write who sends in which symbol and band as CSV</source>
        <translation>将各台站发送所用的符号和频带写入 CSV</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>A cell and a cluster</source>
        <translation>单小区与小区簇</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>指令</translation>
    </message>
    <message>
        <source>Symbol %1</source>
        <translation>符号 %1</translation>
    </message>
    <message>
        <source>The first senders; --json lists all</source>
        <translation>前几个发送台站；--json 可列出全部</translation>
    </message>
    <message>
        <source>Senders</source>
        <translation>发送台站</translation>
    </message>
</context>
<context>
    <name>Reach</name>
    <message>
        <source>Allowed loss</source>
        <translation>允许损耗</translation>
    </message>
    <message>
        <source>The path loss that brings the level down to the threshold.</source>
        <translation>使电平降至门限的路径损耗。</translation>
    </message>
    <message>
        <source>Link margin</source>
        <translation>链路余量</translation>
    </message>
    <message>
        <source>The median level over the threshold, at this distance.</source>
        <translation>此距离处中值电平高出门限的量。</translation>
    </message>
    <message>
        <source>Served at this distance</source>
        <translation>此距离处覆盖率</translation>
    </message>
    <message>
        <source>The share of places at this distance where shadowing leaves the level over the threshold.</source>
        <translation>计入阴影衰落后，此距离处电平仍高于门限的地点比例。</translation>
    </message>
    <message>
        <source>Served within it</source>
        <translation>此距离内覆盖率</translation>
    </message>
    <message>
        <source>The same share over the whole disc. Near the middle it extends the model past its range.</source>
        <translation>整个圆形区域内的同一比例。靠近圆心处，模型被延伸到其适用范围之外。</translation>
    </message>
    <message>
        <source>No distance from 10 cm to 10¹³ m gives this loss.</source>
        <translation>10 cm 至 10¹³ m 之间没有任何距离对应此损耗。</translation>
    </message>
    <message>
        <source>Median range</source>
        <translation>中值覆盖距离</translation>
    </message>
    <message>
        <source>The greatest distance at which half of the places are served.</source>
        <translation>一半地点被覆盖的最远距离。</translation>
    </message>
    <message>
        <source>Range for %1 of the area</source>
        <translation>区域覆盖率 %1 的距离</translation>
    </message>
    <message>
        <source>The radius of the disc of which this share is served.</source>
        <translation>区域覆盖率达到此比例的圆形区域的半径。</translation>
    </message>
    <message>
        <source>Fade margin for %1</source>
        <translation>%1 所需衰落余量</translation>
    </message>
    <message>
        <source>What the median level needs over the threshold, to serve this share of places.</source>
        <translation>要覆盖此比例的地点，中值电平须高出门限的量。</translation>
    </message>
    <message>
        <source>Range for %1</source>
        <translation>覆盖率 %1 的距离</translation>
    </message>
    <message>
        <source>The greatest distance at which this share of the places is served.</source>
        <translation>此比例的地点被覆盖的最远距离。</translation>
    </message>
</context>
<context>
    <name>ReceiverPages</name>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>The least level at the input, with an antenna at 290 K.</source>
        <translation>天线温度为 290 K 时输入端的最低电平。</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>底噪</translation>
    </message>
    <message>
        <source>The thermal noise in the bandwidth, raised by the noise figure.</source>
        <translation>带宽内的热噪声加上噪声系数。</translation>
    </message>
    <message>
        <source>Adjacent-channel excess</source>
        <translation>邻道超出量</translation>
    </message>
    <message>
        <source>By how much the adjacent channel may be stronger than the wanted one.</source>
        <translation>允许邻道比有用信道强多少。</translation>
    </message>
    <message>
        <source>Blocking level</source>
        <translation>阻塞电平</translation>
    </message>
    <message>
        <source>The most that the receiver stands beyond the adjacent channels.</source>
        <translation>接收机在邻道之外能承受的最高电平。</translation>
    </message>
    <message>
        <source>Blocking range</source>
        <translation>阻塞动态范围</translation>
    </message>
    <message>
        <source>The blocking level over the sensitivity.</source>
        <translation>阻塞电平高出灵敏度的量。</translation>
    </message>
    <message>
        <source>Receiver temperature</source>
        <translation>接收机噪声温度</translation>
    </message>
    <message>
        <source>The noise figure as a temperature.</source>
        <translation>以温度表示的噪声系数。</translation>
    </message>
    <message>
        <source>System temperature</source>
        <translation>系统噪声温度</translation>
    </message>
    <message>
        <source>Of antenna, feeder and receiver, referred to the antenna’s terminals.</source>
        <translation>天线、馈线和接收机的噪声温度，折算到天线端口。</translation>
    </message>
    <message>
        <source>Noise density</source>
        <translation>噪声谱密度</translation>
    </message>
    <message>
        <source>At the antenna’s terminals.</source>
        <translation>天线端口处的值。</translation>
    </message>
    <message>
        <source>Noise power</source>
        <translation>噪声功率</translation>
    </message>
    <message>
        <source>In the bandwidth, at the antenna’s terminals.</source>
        <translation>天线端口处带宽内的值。</translation>
    </message>
    <message>
        <source>Over “290 K plus NF”</source>
        <translation>高出“290 K 加 NF”</translation>
    </message>
    <message>
        <source>That rule holds only for an antenna at 290 K, with no feeder.</source>
        <translation>该规则仅适用于天线温度为 290 K 且无馈线的情况。</translation>
    </message>
    <message>
        <source>Modulation
and code rate</source>
        <translation>调制方式
和码率</translation>
    </message>
    <message>
        <source>AWGN:
C/N (dB)</source>
        <translation>AWGN：
C/N (dB)</translation>
    </message>
    <message>
        <source>AWGN:
sensitivity (dBm)</source>
        <translation>AWGN：
灵敏度 (dBm)</translation>
    </message>
    <message>
        <source>Multipath:
C/N (dB)</source>
        <translation>多径：
C/N (dB)</translation>
    </message>
    <message>
        <source>Multipath:
sensitivity (dBm)</source>
        <translation>多径：
灵敏度 (dBm)</translation>
    </message>
    <message>
        <source>AWGN: adjacent
excess (dB)</source>
        <translation>AWGN：邻道
超出量 (dB)</translation>
    </message>
    <message>
        <source>Noise against the noise figure</source>
        <translation>噪声随噪声系数的变化</translation>
    </message>
    <message>
        <source>Noise figure (dB)</source>
        <translation>噪声系数 (dB)</translation>
    </message>
    <message>
        <source>Noise density (dBm/MHz)</source>
        <translation>噪声谱密度 (dBm/MHz)</translation>
    </message>
    <message>
        <source>This antenna and feeder</source>
        <translation>当前天线和馈线</translation>
    </message>
    <message>
        <source>290 K plus NF</source>
        <translation>290 K 加 NF</translation>
    </message>
</context>
<context>
    <name>RecordCommand</name>
    <message>
        <source>Record a live source as SigMF, for --duration or until Ctrl-C</source>
        <translation>将实时数据源录制为 SigMF，持续 --duration 指定的时长或直到按下 Ctrl-C</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>The recording. Its samples go into FILE.sigmf-data</source>
        <translation>录制文件。采样数据写入 FILE.sigmf-data</translation>
    </message>
    <message>
        <source>Replace a recording of that name</source>
        <translation>覆盖同名的录制文件</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli record demo:radio --out demo.sigmf-meta --duration 2
  fadescope-cli record soapy:driver=rtlsdr --center 433.92M --gain 30 --trigger=-25 --out keys.sigmf-meta</source>
        <translation>示例：
  fadescope-cli record demo:radio --out demo.sigmf-meta --duration 2
  fadescope-cli record soapy:driver=rtlsdr --center 433.92M --gain 30 --trigger=-25 --out keys.sigmf-meta</translation>
    </message>
    <message>
        <source>Trigger (--duration then limits what is recorded)</source>
        <translation>触发（此时 --duration 限制的是实际录制的时长）</translation>
    </message>
    <message>
        <source>Record only around the times when 64 samples of the whole band reach this: dBm if calibrated, else dBFS</source>
        <translation>仅在全频带 64 个采样点的电平达到此值的前后录制：已校准时为 dBm，否则为 dBFS</translation>
    </message>
    <message>
        <source>What is kept from before (default: 100ms)</source>
        <translation>触发前保留的时长（默认：100ms）</translation>
    </message>
    <message>
        <source>How long it goes on after the level has fallen (default: 500ms)</source>
        <translation>电平回落后继续录制的时长（默认：500ms）</translation>
    </message>
    <message>
        <source>End after so many (default: go on)</source>
        <translation>触发这么多次后结束（默认：一直继续）</translation>
    </message>
    <message>
        <source>A recording holds the whole band. Choose the channel when you analyze it.</source>
        <translation>录制文件包含整个频带。请在分析时再选择信道。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>触发次数</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>丢失的采样点</translation>
    </message>
    <message>
        <source>Recorded %1</source>
        <translation>已录制 %1</translation>
    </message>
</context>
<context>
    <name>ReportCommand</name>
    <message>
        <source>Write a report to hand on: a PDF, or one HTML file</source>
        <translation>生成可交付的报告：PDF 或单个 HTML 文件</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli report demo:drive --out drive.pdf
  fadescope-cli report capture.sigmf-meta --full-scale -20 --out capture.html
  fadescope-cli report monday.fadescope --language de --out monday.pdf</source>
        <translation>示例：
  fadescope-cli report demo:drive --out drive.pdf
  fadescope-cli report capture.sigmf-meta --full-scale -20 --out capture.html
  fadescope-cli report monday.fadescope --language de --out monday.pdf</translation>
    </message>
</context>
<context>
    <name>ResultTables</name>
    <message>
        <source>Frequency (MHz)</source>
        <translation>频率 (MHz)</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>频偏 (kHz)</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation>起点 (s)</translation>
    </message>
    <message>
        <source>Duration (ms)</source>
        <translation>持续时间 (ms)</translation>
    </message>
    <message>
        <source>Width (kHz)</source>
        <translation>带宽 (kHz)</translation>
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
        <translation>占空比 (%)</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>脉冲数</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>削波</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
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
        <translation>平均</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>最大保持</translation>
    </message>
    <message>
        <source>Min hold</source>
        <translation>最小保持</translation>
    </message>
    <message>
        <source>Density (%1/Hz)</source>
        <translation>谱密度 (%1/Hz)</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>滑动均值</translation>
    </message>
    <message>
        <source>Level over the mean (dB)</source>
        <translation>高于均值的电平 (dB)</translation>
    </message>
    <message>
        <source>Measured (%)</source>
        <translation>实测 (%)</translation>
    </message>
    <message>
        <source>Rayleigh (%)</source>
        <translation>瑞利 (%)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Offset (Hz)</source>
        <translation>频偏 (Hz)</translation>
    </message>
</context>
<context>
    <name>RouteMap</name>
    <message>
        <source>under %1</source>
        <translation>小于 %1</translation>
    </message>
    <message>
        <source>%1 and up</source>
        <translation>%1 及以上</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Other or none</source>
        <translation>其他或无</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>无 %1</translation>
    </message>
    <message>
        <source>Serving cell</source>
        <translation>服务小区</translation>
    </message>
    <message>
        <source>Other cells</source>
        <translation>其他小区</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Change of %1 (dB)</source>
        <translation>%1 变化量 (dB)</translation>
    </message>
</context>
<context>
    <name>SamplePreview</name>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Of full scale</source>
        <translation>相对满量程</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Offset (kHz)</source>
        <translation>频偏 (kHz)</translation>
    </message>
    <message>
        <source>Offset, of the rate</source>
        <translation>频偏（相对采样率）</translation>
    </message>
    <message>
        <source>Level (dBFS)</source>
        <translation>电平 (dBFS)</translation>
    </message>
    <message>
        <source>Choose a sample type.</source>
        <translation>请选择采样类型。</translation>
    </message>
    <message>
        <source>Too few samples to show.</source>
        <translation>采样点太少，无法显示。</translation>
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
        <translation>文件中部的均值为 %1，峰值为 %2。</translation>
    </message>
</context>
<context>
    <name>SimulateCommand</name>
    <message>
        <source>Send a signal through a simulated channel, into a file</source>
        <translation>让信号通过仿真信道并写入文件</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>NAME.sigmf-meta, with the true values; or raw .cf32, .cs16, .cs8, .cu8</source>
        <translation>NAME.sigmf-meta（含真值）；或原始 .cf32、.cs16、.cs8、.cu8</translation>
    </message>
    <message>
        <source>Sample rate (default: 100k; 1.92M for lte, 11.2M for wimax; or the input’s)</source>
        <translation>采样率（默认：100k；lte 为 1.92M，wimax 为 11.2M；或取输入文件的值）</translation>
    </message>
    <message>
        <source>Length (default: 10s; 1s of cells; or the input’s)</source>
        <translation>时长（默认：10s；小区信号为 1s；或取输入文件的值）</translation>
    </message>
    <message>
        <source>The carrier’s frequency (default: 900M)</source>
        <translation>载波频率（默认：900M）</translation>
    </message>
    <message>
        <source>The same seed gives the same samples (default: 1)</source>
        <translation>相同的种子生成相同的采样数据（默认：1）</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli simulate --out rice.sigmf-meta --rate 20k --duration 60 --doppler 80 --k-factor 4 --snr 25
  fadescope-cli simulate --out eva.sigmf-meta --rate 10M --duration 1 --signal sounding --profile EVA</source>
        <translation>示例：
  fadescope-cli simulate --out rice.sigmf-meta --rate 20k --duration 60 --doppler 80 --k-factor 4 --snr 25
  fadescope-cli simulate --out eva.sigmf-meta --rate 10M --duration 1 --signal sounding --profile EVA</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>%1 (default: tone)</source>
        <translation>%1（默认：tone）</translation>
    </message>
    <message>
        <source>Of QPSK, OFDM and bursts (default: a quarter of the rate)</source>
        <translation>QPSK、OFDM 和突发的带宽（默认：采样率的四分之一）</translation>
    </message>
    <message>
        <source>Their timing (default: 1ms:5ms)</source>
        <translation>突发的时序（默认：1ms:5ms）</translation>
    </message>
    <message>
        <source>LENGTH:PERIOD, such as 1ms:5ms</source>
        <translation>LENGTH:PERIOD，如 1ms:5ms</translation>
    </message>
    <message>
        <source>What sounds: zc:LENGTH:ROOT (default: zc:511:25), pn:ORDER or a file</source>
        <translation>探测波形：zc:LENGTH:ROOT（默认：zc:511:25）、pn:ORDER 或文件</translation>
    </message>
    <message>
        <source>A recording to send, over and over</source>
        <translation>要循环发送的录制文件</translation>
    </message>
    <message>
        <source>The input’s sample type, if its name does not say</source>
        <translation>输入文件的采样类型（文件名未指明时）</translation>
    </message>
    <message>
        <source>The mean level at the start (default: -20)</source>
        <translation>起始时的平均电平（默认：-20）</translation>
    </message>
    <message>
        <source>Cells, for the signals lte and wimax</source>
        <translation>小区（用于 lte 和 wimax 信号）</translation>
    </message>
    <message>
        <source>NUMBER[:DB[:DELAY]],… of each PCI or preamble index, with its level and timing (default: 1)</source>
        <translation>NUMBER[:DB[:DELAY]],…：各 PCI 或前导索引及其电平和定时（默认：1）</translation>
    </message>
    <message>
        <source>up to 16 cells, such as 301,302:-6,88:-10:2us</source>
        <translation>最多 16 个小区，如 301,302:-6,88:-10:2us</translation>
    </message>
    <message>
        <source>The share that carries traffic (default: 0.5)</source>
        <translation>承载业务的比例（默认：0.5）</translation>
    </message>
    <message>
        <source>LTE’s bandwidth (default: the widest that the rate holds)</source>
        <translation>LTE 带宽（默认：采样率所能容纳的最大带宽）</translation>
    </message>
    <message>
        <source>LTE’s antenna ports: 1 (default), 2 or 4</source>
        <translation>LTE 天线端口数：1（默认）、2 或 4</translation>
    </message>
    <message>
        <source>fdd (default) or tdd</source>
        <translation>fdd（默认）或 tdd</translation>
    </message>
    <message>
        <source>LTE’s cyclic prefix: normal (default) or extended</source>
        <translation>LTE 循环前缀：normal（默认）或 extended</translation>
    </message>
    <message>
        <source>How fast the cells run ahead of the sample clock</source>
        <translation>小区相对于采样时钟超前的速率</translation>
    </message>
    <message>
        <source>Fast fading (none, unless one of these is given)</source>
        <translation>快衰落（未指定以下任一项时则无）</translation>
    </message>
    <message>
        <source>The maximum Doppler shift (default: 50, or the profile’s)</source>
        <translation>最大多普勒频移（默认：50，或取时延模型的值）</translation>
    </message>
    <message>
        <source>The same as a speed, such as 100km/h</source>
        <translation>同上，但以速度表示，如 100km/h</translation>
    </message>
    <message>
        <source>Rice’s K: a ratio, or with dB behind it</source>
        <translation>莱斯 K 因子：比值，或后跟 dB</translation>
    </message>
    <message>
        <source>Of the direct ray to the direction of travel (default: 90)</source>
        <translation>直射径与行进方向的夹角（默认：90）</translation>
    </message>
    <message>
        <source>Of two rays, the second against the first (default: -3)</source>
        <translation>双径中第二径相对于第一径的电平（默认：-3）</translation>
    </message>
    <message>
        <source>classical (default, or the profile’s) or flat</source>
        <translation>classical（默认，或取时延模型的值）或 flat</translation>
    </message>
    <message>
        <source>Taps: DELAY:DB,… or a table of delay_ns and power_db, or one of %1</source>
        <translation>抽头：DELAY:DB,…，或含 delay_ns 和 power_db 的表，或 %1 之一</translation>
    </message>
    <message>
        <source>Shadowing, and path loss while moving away</source>
        <translation>阴影衰落，以及远离时的路径损耗</translation>
    </message>
    <message>
        <source>Its standard deviation</source>
        <translation>阴影衰落的标准差</translation>
    </message>
    <message>
        <source>Where its correlation is 1/e (default: 20)</source>
        <translation>相关系数降至 1/e 的距离（默认：20）</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>接收机</translation>
    </message>
    <message>
        <source>Over the whole sampled band (default: no noise)</source>
        <translation>按整个采样带宽计（默认：无噪声）</translation>
    </message>
    <message>
        <source>The tuning offset</source>
        <translation>调谐频偏</translation>
    </message>
    <message>
        <source>A tone, qpsk or ofdm, so many dB under the signal</source>
        <translation>tone、qpsk 或 ofdm 干扰，比信号低指定的 dB 数</translation>
    </message>
    <message>
        <source>OFFSET:DB, such as 20k:10</source>
        <translation>OFFSET:DB，如 20k:10</translation>
    </message>
    <message>
        <source>Round and clip as a converter of so many bits</source>
        <translation>按指定位数的转换器进行量化和削波</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>%1 of %2, at %3</source>
        <translation>%1 个，%2 格式，%3</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>Write a plan, and what each station of a network hears as SigMF</source>
        <translation>写出探测计划，并将网络中各台站收到的信号写为 SigMF</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Gets sounding.json, the recordings, stations.csv and truth.csv</source>
        <translation>用于存放 sounding.json、录制文件、stations.csv 和 truth.csv</translation>
    </message>
    <message>
        <source>cell (three sectors and 21 relays; the default), cluster (19 cells, 133 stations), or a table</source>
        <translation>cell（三个扇区和 21 个中继站；默认）、cluster（19 个小区，133 个台站）或一张表</translation>
    </message>
    <message>
        <source>Of the schedule, in the report period (default: 8)</source>
        <translation>上报周期内调度的轮数（默认：8）</translation>
    </message>
    <message>
        <source>α of the average over them, 1/16 to 16/16 (default: 4/16)</source>
        <translation>各轮平均所用的 α，1/16 至 16/16（默认：4/16）</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>空口</translation>
    </message>
    <message>
        <source>Default: 3.5G</source>
        <translation>默认：3.5G</translation>
    </message>
    <message>
        <source>Of the path loss beyond 100 m (default: 3.8)</source>
        <translation>100 m 以外的路损指数（默认：3.8）</translation>
    </message>
    <message>
        <source>Its standard deviation (default: 8)</source>
        <translation>阴影衰落的标准差（默认：8）</translation>
    </message>
    <message>
        <source>The multipath, as simulate takes it, or none (default: SUI-3)</source>
        <translation>多径，写法同 simulate，或 none（默认：SUI-3）</translation>
    </message>
    <message>
        <source>Default: 7</source>
        <translation>默认：7</translation>
    </message>
    <message>
        <source>Default: 1</source>
        <translation>默认：1</translation>
    </message>
    <message>
        <source>Wrote %1, and a recording for each station</source>
        <translation>已写入 %1 及各台站的录制文件</translation>
    </message>
</context>
<context>
    <name>SoundingLesson</name>
    <message>
        <source>Slots (one at a time: %1)</source>
        <translation>时隙数（逐个发送：%1）</translation>
    </message>
    <message>
        <source>Six fit into a frame of 5 ms.</source>
        <translation>一个 5 ms 的帧可容纳六个。</translation>
    </message>
    <message>
        <source>Pairs measured, of %1</source>
        <translation>已测台站对（共 %1）</translation>
    </message>
    <message>
        <source>Each direction counts.</source>
        <translation>每个方向分别计数。</translation>
    </message>
    <message>
        <source>Under the noise</source>
        <translation>低于噪声</translation>
    </message>
    <message>
        <source>Their sounding signals have a CINR below 0 dB.</source>
        <translation>其探测信号的 CINR 低于 0 dB。</translation>
    </message>
    <message>
        <source>Who sends when</source>
        <translation>谁在何时发送</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>Slots needed</source>
        <translation>所需时隙数</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>时隙数</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>逐个发送</translation>
    </message>
    <message>
        <source>Published bound</source>
        <translation>文献给出的界</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>最少</translation>
    </message>
    <message>
        <source>What each listener measures</source>
        <translation>各侦听台站的测量值</translation>
    </message>
    <message>
        <source>True level (dBm)</source>
        <translation>真实电平 (dBm)</translation>
    </message>
    <message>
        <source>Burst RSSI (dBm)</source>
        <translation>突发 RSSI (dBm)</translation>
    </message>
    <message>
        <source>True</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
</context>
<context>
    <name>SoundingPages</name>
    <message>
        <source>Links</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Methods compared</source>
        <translation>方法对比</translation>
    </message>
    <message>
        <source>A cell and a cluster</source>
        <translation>单小区与小区簇</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Against the simulation</source>
        <translation>与仿真值对比</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>指令</translation>
    </message>
    <message>
        <source>No link has one end sending and the other listening. Click a station on the plan.</source>
        <translation>没有一端发送、另一端侦听的链路。请在平面图上单击一个台站。</translation>
    </message>
    <message>
        <source>The Request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Any REP-REQ or REP-RSP, in hexadecimal</source>
        <translation>任意 REP-REQ 或 REP-RSP，十六进制</translation>
    </message>
    <message>
        <source>Pick a report, or type a message</source>
        <translation>请选择一份报告或输入消息</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>SoundingText</name>
    <message>
        <source>Time (ms)</source>
        <translation>时间 (ms)</translation>
    </message>
    <message>
        <source>With reciprocity</source>
        <translation>利用互易性</translation>
    </message>
    <message>
        <source>Without reciprocity</source>
        <translation>不利用互易性</translation>
    </message>
    <message>
        <source>Published bound</source>
        <translation>文献给出的界</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>逐个发送</translation>
    </message>
    <message>
        <source>By preambles</source>
        <translation>利用前导</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>Senders in a symbol</source>
        <translation>每符号发送台站数</translation>
    </message>
    <message>
        <source>At most. Each has a band of 18 subcarriers.</source>
        <translation>最大值。每个台站占用 18 个子载波的频带。</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>时隙数</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1（已是最少）</translation>
    </message>
    <message>
        <source>%1 (at least %2)</source>
        <translation>%1（至少 %2）</translation>
    </message>
    <message>
        <source>A slot is a sounding symbol and a silent one. Each station sends in a different set of them.</source>
        <translation>一个时隙由一个探测符号和一个静默符号组成。各台站在不同的时隙组合中发送。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧数</translation>
    </message>
    <message>
        <source>A frame’s relay zone has six slots.</source>
        <translation>每帧的中继区有六个时隙。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>A frame lasts 5 ms.</source>
        <translation>每帧 5 ms。</translation>
    </message>
    <message>
        <source>One-off</source>
        <translation>单次</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 比特</translation>
    </message>
    <message>
        <source>In each frame, 28 bits, and 12 for each symbol and 44 for each sender in it.</source>
        <translation>每帧 28 比特，另加帧内每个符号 12 比特、每个发送台站 44 比特。</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>周期性</translation>
    </message>
    <message>
        <source>%1 bits in all</source>
        <translation>共 %1 比特</translation>
    </message>
    <message>
        <source>A periodic allocation is commanded in its first and its last round, however long it runs.</source>
        <translation>周期性分配无论持续多久，都只在第一轮和最后一轮下发指令。</translation>
    </message>
    <message>
        <source>Of %1 Mbit/s</source>
        <translation>在 %1 Mbit/s 中占比</translation>
    </message>
    <message>
        <source>The one-off commands once a second, against the downlink with an FFT of 512 and QPSK ½, in frames that favour the uplink or the downlink.</source>
        <translation>每秒下发一次单次指令时占下行容量的比例，按 512 点 FFT、QPSK ½ 以及偏重上行或偏重下行的帧计算。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>中继站</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>Sector, slot</source>
        <translation>每扇区每时隙</translation>
    </message>
    <message>
        <source>Sector, zone</source>
        <translation>每扇区每中继区</translation>
    </message>
    <message>
        <source>Cell, slot</source>
        <translation>每小区每时隙</translation>
    </message>
    <message>
        <source>Measured against simulated, over the %1 signals with a CINR of 10 dB or more.</source>
        <translation>实测值与仿真值的对比，统计 CINR 不低于 10 dB 的 %1 个信号。</translation>
    </message>
    <message>
        <source>Worst error</source>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>RMS 误差</translation>
    </message>
    <message>
        <source>Stations sending</source>
        <translation>发送的台站</translation>
    </message>
    <message>
        <source>Links not measured</source>
        <translation>未测量的链路</translation>
    </message>
    <message>
        <source>Their own signal is under the noise, or a report is missing. The figures below leave them out.</source>
        <translation>其自身信号低于噪声，或缺少报告。下列结果不含这些链路。</translation>
    </message>
    <message>
        <source>Worst CINR, one channel</source>
        <translation>最差 CINR（同一信道）</translation>
    </message>
    <message>
        <source>Predicted from the measured gains, with every sender’s power on the whole channel.</source>
        <translation>由实测增益预测，各发送台站的功率分布在整个信道上。</translation>
    </message>
    <message>
        <source>Worst CINR, segments</source>
        <translation>最差 CINR（分段）</translation>
    </message>
    <message>
        <source>With each sender’s power on the third of the carriers that is suggested for it.</source>
        <translation>各发送台站的功率集中在为其建议的三分之一子载波上。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>发送端</translation>
    </message>
    <message>
        <source>To</source>
        <translation>接收端</translation>
    </message>
    <message>
        <source>CINR (dB)</source>
        <translation>CINR (dB)</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>干扰源</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Then (dB)</source>
        <translation>分段后 (dB)</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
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
        <translation>1.9 上报周期</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 帧</translation>
    </message>
    <message>
        <source>1.10 Start frame</source>
        <translation>1.10 起始帧</translation>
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
        <translation>α = %1，已分配的子载波</translation>
    </message>
    <message>
        <source>α = %1, all subcarriers</source>
        <translation>α = %1，全部子载波</translation>
    </message>
</context>
<context>
    <name>SourceOptions</name>
    <message>
        <source>Source (an option overrides the file)</source>
        <translation>数据源（选项优先于文件中的值）</translation>
    </message>
    <message>
        <source>Sample type: cf32, cs16, cs8, cu8, or a SigMF name such as ci16_le</source>
        <translation>采样类型：cf32、cs16、cs8、cu8，或 ci16_le 等 SigMF 名称</translation>
    </message>
    <message>
        <source>Sample rate, such as 2.4M</source>
        <translation>采样率，如 2.4M</translation>
    </message>
    <message>
        <source>Centre frequency, such as 433.92M</source>
        <translation>中心频率，如 433.92M</translation>
    </message>
    <message>
        <source>A file’s samples</source>
        <translation>文件中的采样数据</translation>
    </message>
    <message>
        <source>Which of its channels, variables or recordings, from 1</source>
        <translation>使用第几个通道、变量或录制文件，从 1 开始</translation>
    </message>
    <message>
        <source>A header before them</source>
        <translation>采样数据之前的文件头</translation>
    </message>
    <message>
        <source>The low bits that are in use, such as 12 of cs16</source>
        <translation>有效的低位位数，如 cs16 中的 12 位</translation>
    </message>
    <message>
        <source>Q comes before I</source>
        <translation>Q 在 I 之前</translation>
    </message>
    <message>
        <source>All of I comes before all of Q</source>
        <translation>全部 I 在全部 Q 之前</translation>
    </message>
    <message>
        <source>Subtract their mean</source>
        <translation>减去其均值</translation>
    </message>
    <message>
        <source>Radio (--rate, --center and --gain tune it too)</source>
        <translation>SDR 设备（--rate、--center 和 --gain 也用于调谐）</translation>
    </message>
    <message>
        <source>The input</source>
        <translation>输入端口</translation>
    </message>
    <message>
        <source>The analog filter</source>
        <translation>模拟滤波器</translation>
    </message>
    <message>
        <source>The gain of single stages, such as LNA=24,VGA=20</source>
        <translation>各级的增益，如 LNA=24,VGA=20</translation>
    </message>
    <message>
        <source>NAME=DB, such as LNA=24</source>
        <translation>NAME=DB，如 LNA=24</translation>
    </message>
    <message>
        <source>Automatic gain. Levels cannot be calibrated then</source>
        <translation>自动增益。此时电平无法校准</translation>
    </message>
    <message>
        <source>The correction of its clock</source>
        <translation>设备时钟的校正量</translation>
    </message>
    <message>
        <source>The silence after which it counts as lost (default: 3s; 10s for a pipe)</source>
        <translation>无数据多久后视为断开（默认：3s；管道为 10s）</translation>
    </message>
    <message>
        <source>%1 is a recording, and has no radio to set.</source>
        <translation>%1 是录制文件，没有可设置的设备。</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>测量范围</translation>
    </message>
    <message>
        <source>Start of the selection, such as 250ms</source>
        <translation>选区起点，如 250ms</translation>
    </message>
    <message>
        <source>Length of the selection (default: to the end)</source>
        <translation>选区长度（默认：直到末尾）</translation>
    </message>
    <message>
        <source>One channel, such as --channel=-100k:20k (default: the whole band)</source>
        <translation>单个信道，如 --channel=-100k:20k（默认：整个频带）</translation>
    </message>
    <message>
        <source>OFFSET:WIDTH, such as 100k:20k</source>
        <translation>OFFSET:WIDTH，如 100k:20k</translation>
    </message>
    <message>
        <source>Threads to use (default: all cores). Results do not depend on it</source>
        <translation>使用的线程数（默认：全部核心）。不影响结果</translation>
    </message>
    <message>
        <source>Calibration (without one, levels are in dBFS)</source>
        <translation>校准（未校准时电平以 dBFS 表示）</translation>
    </message>
    <message>
        <source>The level at the antenna that gives 0 dBFS</source>
        <translation>天线处对应 0 dBFS 的电平</translation>
    </message>
    <message>
        <source>The converter’s bits, clip level and input resistance</source>
        <translation>转换器的位数、削波电平和输入电阻</translation>
    </message>
    <message>
        <source>BITS:VOLTS:OHMS, such as 12:1:50</source>
        <translation>BITS:VOLTS:OHMS，如 12:1:50</translation>
    </message>
    <message>
        <source>A table of full-scale levels over frequency and gain</source>
        <translation>各频率和增益下的满量程电平表</translation>
    </message>
    <message>
        <source>The analog gain, for --adc or --calibration. A radio is set to it</source>
        <translation>模拟增益，用于 --adc 或 --calibration。SDR 设备会被设为此增益</translation>
    </message>
    <message>
        <source>Use neither the recording’s own calibration nor the radio’s stored one</source>
        <translation>既不使用录制文件自带的校准，也不使用设备已保存的校准</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>FFT size (default: 4096; less for a short selection, more for a narrow channel)</source>
        <translation>FFT 点数（默认：4096；选区短时减小，信道窄时增大）</translation>
    </message>
    <message>
        <source>Overlap of the frames, from 0 to 0.95 (default: 0.5)</source>
        <translation>帧的重叠率，0 至 0.95（默认：0.5）</translation>
    </message>
    <message>
        <source>%1 (default: hann)</source>
        <translation>%1（默认：hann）</translation>
    </message>
    <message>
        <source>Distance to the adjacent channels (default: the channel’s width)</source>
        <translation>与邻道的间隔（默认：信道带宽）</translation>
    </message>
    <message>
        <source>RSSI, bursts and CINR</source>
        <translation>RSSI、突发和 CINR</translation>
    </message>
    <message>
        <source>exact (default), or IEEE 802.16’s abs-mean</source>
        <translation>exact（默认），或 IEEE 802.16 的 abs-mean</translation>
    </message>
    <message>
        <source>burst, spectral or moments (default: the one that suits the signal)</source>
        <translation>burst、spectral 或 moments（默认：适合该信号的方法）</translation>
    </message>
    <message>
        <source>The longest pause inside a burst (default: chosen from the signal)</source>
        <translation>突发内部允许的最长间歇（默认：根据信号选择）</translation>
    </message>
    <message>
        <source>The time that each RSSI report covers (default: 5ms)</source>
        <translation>每次 RSSI 上报覆盖的时间（默认：5ms）</translation>
    </message>
    <message>
        <source>α of the running statistics, 1/16 to 16/16 (default: 4/16)</source>
        <translation>滑动统计的 α，1/16 至 16/16（默认：4/16）</translation>
    </message>
</context>
<context>
    <name>SurveyCommand</name>
    <message>
        <source>Read drive-test logs: levels, cells, path loss, and where the problems are</source>
        <translation>读取路测日志：电平、小区、路径损耗及问题点位置</translation>
    </message>
    <message>
        <source>Tables, Nemo logs, GPX or NMEA tracks and site tables, packed or not; or demo:drive</source>
        <translation>表格、Nemo 日志、GPX 或 NMEA 轨迹以及站点表，可以是压缩文件；或 demo:drive</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Write the table of cells as CSV</source>
        <translation>将小区表写入 CSV</translation>
    </message>
    <message>
        <source>Write every sample or bin as .csv, .geojson or .kml</source>
        <translation>将每个采样点或分箱写入 .csv、.geojson 或 .kml</translation>
    </message>
    <message>
        <source>a name that ends in .csv, .geojson or .kml</source>
        <translation>以 .csv、.geojson 或 .kml 结尾的文件名</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli survey demo:drive
  fadescope-cli survey monday.nmf tuesday.nmf --sites cells.csv --bin grid:50m --export route.kml
  fadescope-cli survey odd.csv --map rsrp=Pegel --map time=1</source>
        <translation>示例：
  fadescope-cli survey demo:drive
  fadescope-cli survey monday.nmf tuesday.nmf --sites cells.csv --bin grid:50m --export route.kml
  fadescope-cli survey odd.csv --map rsrp=Pegel --map time=1</translation>
    </message>
    <message>
        <source>%1 logs</source>
        <translation>%1 个日志</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题点</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The second log against the first</source>
        <translation>第二个日志与第一个对比</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>跳过的行</translation>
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
        <translation>低于该值的比例 (%)</translation>
    </message>
    <message>
        <source>These samples have no values.</source>
        <translation>这些采样点没有数值。</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>分箱</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>门限</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>直方图</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>占比 (%)</translation>
    </message>
    <message>
        <source>In steps of %1</source>
        <translation>步长 %1</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>Path loss needs each sample’s distance from its site. Add a site table, type the site’s position, or right-click the map where it stands.</source>
        <translation>路径损耗需要各采样点到其站点的距离。请添加站点表、输入站点位置，或在地图上右键单击站点所在处。</translation>
    </message>
    <message>
        <source>These samples all lie at about one distance.</source>
        <translation>这些采样点的距离几乎都相同。</translation>
    </message>
    <message>
        <source>Distance from the site</source>
        <translation>到站点的距离</translation>
    </message>
    <message>
        <source>One in %1</source>
        <translation>每 %1 个取一个</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>±σ</source>
        <translation>±σ</translation>
    </message>
    <message>
        <source>Fit, n = %1</source>
        <translation>拟合，n = %1</translation>
    </message>
    <message>
        <source>Receiver’s floor</source>
        <translation>接收机测量下限</translation>
    </message>
    <message>
        <source>CDF of both</source>
        <translation>两者的 CDF</translation>
    </message>
    <message>
        <source>Neither log has this metric.</source>
        <translation>两个日志都没有此指标。</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
</context>
<context>
    <name>SurveyOptions</name>
    <message>
        <source>Reading logs</source>
        <translation>读取日志</translation>
    </message>
    <message>
        <source>A table of sites</source>
        <translation>站点表</translation>
    </message>
    <message>
        <source>The one site of every sample, in degrees</source>
        <translation>所有采样点共用的站点位置，以度为单位</translation>
    </message>
    <message>
        <source>latitude and longitude, such as 48.15,11.2</source>
        <translation>纬度和经度，如 48.15,11.2</translation>
    </message>
    <message>
        <source>Read a column, by name or number, as time, latitude, longitude, rsrp, rsrq, sinr, rssi, level, loss, distance, pci, channel, cell_id, technology, n1_pci, n1_rsrp and so on, or ignore it</source>
        <translation>将某列（按列名或列号）读作 time、latitude、longitude、rsrp、rsrq、sinr、rssi、level、loss、distance、pci、channel、cell_id、technology、n1_pci、n1_rsrp 等，或用 ignore 忽略该列</translation>
    </message>
    <message>
        <source>a known field and a column, such as rsrp=Level</source>
        <translation>已知的字段和一个列，如 rsrp=Level</translation>
    </message>
    <message>
        <source>Where a date could be either</source>
        <translation>日期有歧义时采用的顺序</translation>
    </message>
    <message>
        <source>That of every row: %1</source>
        <translation>所有行的制式：%1</translation>
    </message>
    <message>
        <source>The log’s clock less the track’s (default: the time zone at which they overlap)</source>
        <translation>日志时钟减去轨迹时钟（默认：使二者重叠的时区差）</translation>
    </message>
    <message>
        <source>Filters and bins</source>
        <translation>筛选和分箱</translation>
    </message>
    <message>
        <source>From the start of the first log</source>
        <translation>从第一个日志的起点算起</translation>
    </message>
    <message>
        <source>How long from there</source>
        <translation>从该处起的时长</translation>
    </message>
    <message>
        <source>An EARFCN or the like</source>
        <translation>EARFCN 或类似频点号</translation>
    </message>
    <message>
        <source>CHANNEL/PCI, or a PCI</source>
        <translation>CHANNEL/PCI，或 PCI</translation>
    </message>
    <message>
        <source>Average by time, distance or grid, such as time:5s or grid:50m</source>
        <translation>按时间、距离或栅格平均，如 time:5s 或 grid:50m</translation>
    </message>
    <message>
        <source>KIND:SIZE, such as grid:50m</source>
        <translation>KIND:SIZE，如 grid:50m</translation>
    </message>
    <message>
        <source>What a bin is the mean of (default: db)</source>
        <translation>分箱对哪种量求平均（默认：db）</translation>
    </message>
    <message>
        <source>For path loss, KML’s colours and --compare (default: the commonest level)</source>
        <translation>用于路径损耗、KML 着色和 --compare（默认：最常见的电平指标）</translation>
    </message>
    <message>
        <source>Compare the second log with the first</source>
        <translation>将第二个日志与第一个对比</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题点</translation>
    </message>
    <message>
        <source>Coverage is weak below this (default: −110 RSRP, −100 RSCP and RxLev)</source>
        <translation>低于此值为弱覆盖（默认：RSRP −110，RSCP 和 RxLev −100）</translation>
    </message>
    <message>
        <source>A signal is strong from so much over that (default: 15)</source>
        <translation>比上述门限高出此值即为强信号（默认：15）</translation>
    </message>
    <message>
        <source>Quality is poor below this (default: 0)</source>
        <translation>低于此值为质差（默认：0）</translation>
    </message>
    <message>
        <source>The same without a SINR (default: −15 RSRQ, −14 Ec/No)</source>
        <translation>同上，用于没有 SINR 时（默认：RSRQ −15，Ec/No −14）</translation>
    </message>
    <message>
        <source>So many cells within the window are pollution (default: 4 UMTS, else 3)</source>
        <translation>窗口内的小区达到此数量即为导频污染（默认：UMTS 为 4，其他为 3）</translation>
    </message>
    <message>
        <source>Below the best cell (default: 6)</source>
        <translation>低于最强小区的范围（默认：6）</translation>
    </message>
    <message>
        <source>A handover back within this time (default: 5)</source>
        <translation>在此时间内切回即为乒乓切换（默认：5）</translation>
    </message>
    <message>
        <source>Times the distance of the nearest masts (default: 3 within 1 km, else 2)</source>
        <translation>相对于最近几个基站距离的倍数（默认：1 km 以内为 3，否则为 2）</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>规划模型</translation>
    </message>
    <message>
        <source>Default: the channel’s</source>
        <translation>默认：取频点对应的值</translation>
    </message>
    <message>
        <source>Default: the sites’, or 30</source>
        <translation>默认：取站点表中的值，或 30</translation>
    </message>
    <message>
        <source>Default: 1.5</source>
        <translation>默认：1.5</translation>
    </message>
    <message>
        <source>For RSRP, of one resource element (default: what fits each model)</source>
        <translation>对于 RSRP，指单个资源单元的值（默认：各模型的拟合值）</translation>
    </message>
</context>
<context>
    <name>SurveyTables</name>
    <message>
        <source>Metric</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>分箱</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>5 %</source>
        <translation>5 %</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中值</translation>
    </message>
    <message>
        <source>95 %</source>
        <translation>95 %</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>门限</translation>
    </message>
    <message>
        <source>Meets it (%)</source>
        <translation>达标 (%)</translation>
    </message>
    <message>
        <source>At most (%)</source>
        <translation>不高于 (%)</translation>
    </message>
    <message>
        <source>At least (%)</source>
        <translation>不低于 (%)</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Tech.</source>
        <translation>制式</translation>
    </message>
    <message>
        <source>Serves</source>
        <translation>服务点数</translation>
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
        <translation>中值 (%1)</translation>
    </message>
    <message>
        <source>Quality (dB)</source>
        <translation>质量 (dB)</translation>
    </message>
    <message>
        <source>SINR (dB)</source>
        <translation>SINR (dB)</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>测到次数</translation>
    </message>
    <message>
        <source>Within %1 dB</source>
        <translation>%1 dB 以内</translation>
    </message>
    <message>
        <source>Handovers</source>
        <translation>切换次数</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题点</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>距离 (m)</translation>
    </message>
    <message>
        <source>#</source>
        <translation>#</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>At its worst</source>
        <translation>最差情况</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>长度 (m)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Error σ (dB)</source>
        <translation>误差 σ (dB)</translation>
    </message>
    <message>
        <source>Mean error (dB)</source>
        <translation>平均误差 (dB)</translation>
    </message>
    <message>
        <source>RMS error (dB)</source>
        <translation>RMS 误差 (dB)</translation>
    </message>
    <message>
        <source>EIRP that fits (dBm)</source>
        <translation>拟合 EIRP (dBm)</translation>
    </message>
    <message>
        <source>In its range</source>
        <translation>在适用范围内</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>With a position</source>
        <translation>有位置</translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation>%1 条记录</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>读作</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>Why it is skipped</source>
        <translation>跳过原因</translation>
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
        <translation>Wi-Fi RSSI</translation>
    </message>
    <message>
        <source>LoRa RSSI</source>
        <translation>LoRa RSSI</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>UMTS RSSI</source>
        <translation>UMTS RSSI</translation>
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
        <translation>未知</translation>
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
        <translation>无服务</translation>
    </message>
    <message>
        <source>Weak coverage</source>
        <translation>弱覆盖</translation>
    </message>
    <message>
        <source>Poor quality</source>
        <translation>质差</translation>
    </message>
    <message>
        <source>Pilot pollution</source>
        <translation>导频污染</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>乒乓切换</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>越区覆盖</translation>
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
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>The median of the bins.</source>
        <translation>各分箱的中值。</translation>
    </message>
    <message>
        <source>The median of the serving or best cell, one sample a row or scan.</source>
        <translation>服务小区或最强小区的中值，每行或每次扫描计一个采样点。</translation>
    </message>
    <message>
        <source>%1, median</source>
        <translation>%1 中值</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>The share whose level is not weak for its technology. No service counts as not covered.</source>
        <translation>按所属制式不属于弱覆盖的比例。无服务计为未覆盖。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题点</translation>
    </message>
    <message>
        <source>Stretches with a problem, by the thresholds that are set.</source>
        <translation>按所设门限判定存在问题的路段。</translation>
    </message>
    <message>
        <source>Path-loss exponent</source>
        <translation>路损指数</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>From each position to the next.</source>
        <translation>相邻位置之间距离的累计。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>One a row or scan.</source>
        <translation>每行或每次扫描计一个。</translation>
    </message>
    <message>
        <source>Rows read</source>
        <translation>已读取行数</translation>
    </message>
    <message>
        <source>Of a Nemo log: scans and measurements.</source>
        <translation>对于 Nemo 日志：扫描和测量记录。</translation>
    </message>
    <message>
        <source>Rows skipped</source>
        <translation>已跳过行数</translation>
    </message>
    <message>
        <source>Each is listed with its line and the reason.</source>
        <translation>每一行都列出了行号和原因。</translation>
    </message>
    <message>
        <source>With a position</source>
        <translation>有位置</translation>
    </message>
    <message>
        <source>Their own, or a track’s at their time.</source>
        <translation>自带的位置，或轨迹上同一时刻的位置。</translation>
    </message>
    <message>
        <source>One a row or scan, after the filters.</source>
        <translation>每行或每次扫描计一个，筛选之后。</translation>
    </message>
    <message>
        <source>Bins, mean in mW</source>
        <translation>分箱（按 mW 平均）</translation>
    </message>
    <message>
        <source>Bins, mean in dB</source>
        <translation>分箱（按 dB 平均）</translation>
    </message>
    <message>
        <source>Rayleigh fading puts the two means 2.5 dB apart.</source>
        <translation>瑞利衰落下两种均值相差 2.5 dB。</translation>
    </message>
    <message>
        <source>Samples in which the phone had no network.</source>
        <translation>手机脱网时的采样点。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>In UTC.</source>
        <translation>UTC 时间。</translation>
    </message>
    <message>
        <source>By the logger’s clock.</source>
        <translation>按记录设备的时钟。</translation>
    </message>
    <message>
        <source>Handovers</source>
        <translation>切换次数</translation>
    </message>
    <message>
        <source>Changes of the serving cell.</source>
        <translation>服务小区的变更次数。</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>The rows of the site table.</source>
        <translation>站点表的行数。</translation>
    </message>
    <message>
        <source>Logged pollution</source>
        <translation>日志记录的导频污染</translation>
    </message>
    <message>
        <source>%1 of %2 found</source>
        <translation>%2 个中检出 %1 个</translation>
    </message>
    <message>
        <source>Nemo’s own events that follow a scan which is polluted by the thresholds here.</source>
        <translation>Nemo 自身记录的事件中，紧随按此处门限判为导频污染的扫描之后的事件。</translation>
    </message>
    <message>
        <source>The interval is for 95 %, from a jackknife over 16 stretches of the log.</source>
        <translation>区间的置信度为 95 %，由日志的 16 个分段用刀切法求得。</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>路损指数</translation>
    </message>
    <message>
        <source>Least squares of the level against 10·log₁₀ d. %1</source>
        <translation>电平对 10·log₁₀ d 的最小二乘拟合。%1</translation>
    </message>
    <message>
        <source>Loss at 1 m</source>
        <translation>1 m 处损耗</translation>
    </message>
    <message>
        <source>Level at 1 m</source>
        <translation>1 m 处电平</translation>
    </message>
    <message>
        <source>Shadowing σ</source>
        <translation>阴影衰落 σ</translation>
    </message>
    <message>
        <source>The RMS of the residuals. %1</source>
        <translation>残差的 RMS 值。%1</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>The share of the level’s variance that distance explains.</source>
        <translation>电平方差中可由距离解释的比例。</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>距离范围</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>From the serving cell’s site.</source>
        <translation>到服务小区站点的距离。</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>分箱</translation>
    </message>
    <message>
        <source>Those with a level and a distance.</source>
        <translation>同时具有电平和距离的数据。</translation>
    </message>
    <message>
        <source>Models at</source>
        <translation>模型频率</translation>
    </message>
    <message>
        <source>The setting, or the commonest channel’s frequency.</source>
        <translation>设定值，或最常见频点的频率。</translation>
    </message>
    <message>
        <source>Over the squares of %1 that both drives went through.</source>
        <translation>按两次路测都经过的 %1 栅格统计。</translation>
    </message>
    <message>
        <source>Median before</source>
        <translation>之前的中值</translation>
    </message>
    <message>
        <source>Of all of the first log.</source>
        <translation>按第一个日志的全部数据计。</translation>
    </message>
    <message>
        <source>Median after</source>
        <translation>之后的中值</translation>
    </message>
    <message>
        <source>Of all of the second log.</source>
        <translation>按第二个日志的全部数据计。</translation>
    </message>
    <message>
        <source>Squares in common</source>
        <translation>共同栅格数</translation>
    </message>
    <message>
        <source>Mean change</source>
        <translation>平均变化</translation>
    </message>
    <message>
        <source>Up by 3 dB or more</source>
        <translation>提升 3 dB 及以上</translation>
    </message>
    <message>
        <source>Down by over 3 dB</source>
        <translation>下降超过 3 dB</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>持续 %1</translation>
    </message>
    <message>
        <source>%1 cells, with %2</source>
        <translation>%1 个小区，含 %2</translation>
    </message>
    <message>
        <source>%1× back from %2</source>
        <translation>从 %2 切回 %1 次</translation>
    </message>
    <message>
        <source>%1 from its site</source>
        <translation>距其站点 %1</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1，干扰来自 %2</translation>
    </message>
    <message>
        <source>site %1</source>
        <translation>距站点 %1</translation>
    </message>
    <message>
        <source>next %1 at %2</source>
        <translation>最强邻区 %1 电平 %2</translation>
    </message>
</context>
<context>
    <name>SweepReport</name>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Spectrum sweeps, with no samples.</source>
        <translation>扫频数据，不含采样点。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始频率</translation>
    </message>
    <message>
        <source>The lower edge of the first bin.</source>
        <translation>第一个频点的下边缘。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终止频率</translation>
    </message>
    <message>
        <source>The upper edge of the last.</source>
        <translation>最后一个频点的上边缘。</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>频点</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 个，每个 %2</translation>
    </message>
    <message>
        <source>As the file gives them.</source>
        <translation>取自文件。</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>扫频次数</translation>
    </message>
    <message>
        <source>One ends where a segment comes again.</source>
        <translation>某一频段再次出现即表示一次扫频结束。</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>From the first sweep to the last.</source>
        <translation>从第一次扫频到最后一次。</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>录制时间</translation>
    </message>
    <message>
        <source>By the recorder’s clock.</source>
        <translation>按录制设备的时钟。</translation>
    </message>
    <message>
        <source>Channel power</source>
        <translation>信道功率</translation>
    </message>
    <message>
        <source>The sum of the mean powers of its bins, over %1. The recorder’s window is not known, and is not allowed for.</source>
        <translation>%1 范围内各频点平均功率之和。录制程序所用的窗函数未知，未作修正。</translation>
    </message>
    <message>
        <source>Its highest</source>
        <translation>最高值</translation>
    </message>
    <message>
        <source>In any one sweep.</source>
        <translation>任意单次扫频中的最高值。</translation>
    </message>
    <message>
        <source>Strongest bin</source>
        <translation>最强频点</translation>
    </message>
    <message>
        <source>In the channel, and in the mean over the sweeps.</source>
        <translation>信道内，按各次扫频的均值。</translation>
    </message>
    <message>
        <source>At</source>
        <translation>位于</translation>
    </message>
    <message>
        <source>The middle of that bin.</source>
        <translation>该频点的中心。</translation>
    </message>
    <message>
        <source>Median bin</source>
        <translation>频点中值</translation>
    </message>
    <message>
        <source>The floor, where most of the channel is empty.</source>
        <translation>信道大部分空闲时即为底噪。</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Frequency (MHz)</source>
        <translation>频率 (MHz)</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>电平 (%1)</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>最大保持</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Power (%1)</source>
        <translation>功率 (%1)</translation>
    </message>
    <message>
        <source>Waterfall</source>
        <translation>瀑布图</translation>
    </message>
    <message>
        <source>not swept</source>
        <translation>未扫描</translation>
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
        <translation>录制文件或 demo:NAME；或实时数据源：soapy:ARGS、rtl_tcp://HOST:PORT、zmq://HOST:PORT、-、replay:FILE、demo:radio、demo:channel；或日志、轨迹和站点表；或矩阵、网络或探测；或工作区</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Write a report, and exit</source>
        <translation>生成报告后退出</translation>
    </message>
    <message>
        <source>a name that ends in .pdf or .html</source>
        <translation>以 .pdf 或 .html 结尾的名称</translation>
    </message>
    <message>
        <source>Its title, such as the customer and the site</source>
        <translation>报告标题，例如客户和站点</translation>
    </message>
    <message>
        <source>Leave out any of: %1</source>
        <translation>省略其中任意部分：%1</translation>
    </message>
    <message>
        <source>Print its name and its warnings as one JSON object</source>
        <translation>以一个 JSON 对象输出报告的文件名和警告</translation>
    </message>
    <message>
        <source>A report is of one recording. “fadescope-cli batch report” takes several.</source>
        <translation>一份报告只针对一个录制文件。多个文件请用“fadescope-cli batch report”。</translation>
    </message>
    <message>
        <source>--cell and --carrier are for IQ. A log takes --only-cell and --only-carrier.</source>
        <translation>--cell 和 --carrier 用于 IQ。日志请用 --only-cell 和 --only-carrier。</translation>
    </message>
    <message>
        <source>A workspace brings its own sources and settings, and takes no others.</source>
        <translation>工作区自带数据源和设置，不接受其他的。</translation>
    </message>
    <message>
        <source>This workspace starts a radio or calls a host, which only the window does, after asking.</source>
        <translation>此工作区会启动接收机或连接主机，只有窗口程序在询问后才会这样做。</translation>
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
        <translation>计划</translation>
    </message>
    <message>
        <source>512, 1024 or 2048, for 21, 45 or 96 senders (default: 512)</source>
        <translation>512、1024 或 2048，分别对应 21、45 或 96 个发送台站（默认：512）</translation>
    </message>
    <message>
        <source>Measure every pair both ways</source>
        <translation>对每对台站进行双向测量</translation>
    </message>
    <message>
        <source>802.16j uplink sounding: plan, simulate, measure, and its messages</source>
        <translation>802.16j 上行信道探测：计划、仿真、测量及相关消息</translation>
    </message>
    <message>
        <source>Examples:
  fadescope-cli sounding plan --stations 133 --fft 512
  fadescope-cli sounding simulate --network cluster --out cluster
  fadescope-cli sounding measure cluster --csv pairs.csv
  fadescope-cli sounding decode 24 01 03 09 01 18</source>
        <translation>示例：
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
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>fadescope::AnswerList</name>
    <message>
        <source>Answers</source>
        <translation>计算结果</translation>
    </message>
    <message>
        <source>How the answer is worked out</source>
        <translation>计算过程</translation>
    </message>
    <message>
        <source>Click an answer to see its formula.</source>
        <translation>单击一项结果可查看其公式。</translation>
    </message>
</context>
<context>
    <name>fadescope::Axis</name>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Frequency (%1)</source>
        <translation>频率 (%1)</translation>
    </message>
    <message>
        <source>Offset (%1)</source>
        <translation>频偏 (%1)</translation>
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
        <translation>各突发的 RSSI</translation>
    </message>
    <message>
        <source>CINR per burst</source>
        <translation>各突发的 CINR</translation>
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
        <translation>无突发</translation>
    </message>
    <message>
        <source>Not measurable: there is no noise between the bursts.</source>
        <translation>无法测量：突发之间没有噪声。</translation>
    </message>
    <message>
        <source>Burst %1 · RSSI %2 · CINR %3</source>
        <translation>突发 %1 · RSSI %2 · CINR %3</translation>
    </message>
</context>
<context>
    <name>fadescope::BurstsView</name>
    <message>
        <source>Bursts</source>
        <translation>突发</translation>
    </message>
    <message>
        <source>Burst table</source>
        <translation>突发表</translation>
    </message>
    <message>
        <source>No bursts: nothing here turns on and off above the noise. A signal that never stops is measured in the Signal view.</source>
        <translation>无突发：此处没有高于噪声且时通时断的信号。连续信号请在“信号”视图中测量。</translation>
    </message>
    <message>
        <source>Running statistics of the bursts</source>
        <translation>突发的滑动统计</translation>
    </message>
    <message>
        <source>Click a row, a box or a dot to pick a burst. Double-click a row to zoom to it.</source>
        <translation>单击行、方框或圆点可选中突发。双击行可放大到该突发。</translation>
    </message>
    <message>
        <source>Open an IQ recording or a live radio to list its bursts, each with its RSSI and CINR.</source>
        <translation>打开 IQ 录制文件或实时设备，即可列出其中的突发及各自的 RSSI 和 CINR。</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>None of the file’s annotations lies in the selection.</source>
        <translation>文件的标注均不在选区内。</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>检出的</translation>
    </message>
    <message>
        <source>Annotated in the file</source>
        <translation>文件中标注的</translation>
    </message>
</context>
<context>
    <name>fadescope::CalibrateDialog</name>
    <message>
        <source>Calibrate</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Feed a plain tone of known level, a little to one side of the centre. The point is stored for this radio, centre and gain. Retune and calibrate again for more points: levels between them are interpolated.</source>
        <translation>请在略偏离中心频率处输入一个已知电平的未调制单音。校准点按此设备、中心频率和增益保存。重新调谐并再次校准可添加更多校准点，各点之间的电平通过插值得到。</translation>
    </message>
    <message>
        <source>such as -70</source>
        <translation>如 -70</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>已保存</translation>
    </message>
    <message>
        <source>&amp;Level at the connector (dBm)</source>
        <translation>接口处电平 (dBm)(&amp;L)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Give the generator’s level, less the loss of cables and attenuators.</source>
        <translation>请输入信号发生器的电平，并扣除电缆和衰减器的损耗。</translation>
    </message>
</context>
<context>
    <name>fadescope::CalibrationSection</name>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Calibrate…</source>
        <translation>校准…</translation>
    </message>
    <message>
        <source>dBm at 0 dBFS</source>
        <translation>0 dBFS 对应的 dBm</translation>
    </message>
    <message>
        <source>such as 12</source>
        <translation>如 12</translation>
    </message>
    <message>
        <source>such as 1 V</source>
        <translation>如 1 V</translation>
    </message>
    <message>
        <source>such as 50 Ω</source>
        <translation>如 50 Ω</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Full-scale level</source>
        <translation>满量程电平</translation>
    </message>
    <message>
        <source>ADC model</source>
        <translation>ADC 模型</translation>
    </message>
    <message>
        <source>Table file</source>
        <translation>校准表文件</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>How levels relative to full scale become levels at the antenna.</source>
        <translation>如何将相对于满量程的电平换算为天线处的电平。</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>电平 (dBm)</translation>
    </message>
    <message>
        <source>The level at the antenna connector that reads 0 dBFS.</source>
        <translation>读数为 0 dBFS 时天线接口处的电平。</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>位数</translation>
    </message>
    <message>
        <source>The converter’s resolution.</source>
        <translation>转换器的分辨率。</translation>
    </message>
    <message>
        <source>Clip level</source>
        <translation>削波电平</translation>
    </message>
    <message>
        <source>The voltage at which the converter clips.</source>
        <translation>转换器开始削波的电压。</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>The converter’s input resistance.</source>
        <translation>转换器的输入电阻。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>校准表</translation>
    </message>
    <message>
        <source>A file of full-scale levels over frequency and gain.</source>
        <translation>包含各频率和增益下满量程电平的文件。</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>增益 (dB)</translation>
    </message>
    <message>
        <source>The analog gain from the antenna connector to the converter.</source>
        <translation>从天线接口到转换器的模拟增益。</translation>
    </message>
    <message>
        <source>Measure a tone of known level, and store the result for this radio</source>
        <translation>测量已知电平的单音，并为此设备保存结果</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>来自文件</translation>
    </message>
    <message>
        <source>Radio’s own</source>
        <translation>设备自有</translation>
    </message>
    <message>
        <source>0 dBFS is %1</source>
        <translation>0 dBFS 对应 %1</translation>
    </message>
    <message>
        <source>Not calibrated yet</source>
        <translation>尚未校准</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Open a Calibration Table</source>
        <translation>打开校准表</translation>
    </message>
    <message>
        <source>Calibration tables (*.json);;All files (*)</source>
        <translation>校准表 (*.json);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>fadescope::CellFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>已取消。请更改设置或重新打开此视图。</translation>
    </message>
    <message>
        <source>Searching for cells…</source>
        <translation>正在搜索小区…</translation>
    </message>
</context>
<context>
    <name>fadescope::CellSection</name>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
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
        <translation>小区带宽</translation>
    </message>
    <message>
        <source>%1 blocks</source>
        <translation>%1 个资源块</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>The air interface to search for.</source>
        <translation>要搜索的空中接口。</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>The resource blocks over which LTE is measured, from the middle of the carrier.</source>
        <translation>测量 LTE 所用的资源块，以载波中心为中心。</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>循环前缀</translation>
    </message>
    <message>
        <source>The cyclic prefix of 802.16. Mobile WiMAX has 1/8.</source>
        <translation>802.16 的循环前缀。移动 WiMAX 为 1/8。</translation>
    </message>
    <message>
        <source>Series file</source>
        <translation>序列文件</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The path of a table of 802.16 series. Of the FFT sizes 512 and 2048, only the first is built in.</source>
        <translation>802.16 序列表的路径。对于 512 和 2048 点 FFT，仅内置了第一个序列。</translation>
    </message>
    <message>
        <source>Subcarriers</source>
        <translation>子载波</translation>
    </message>
    <message>
        <source>such as 86:935:3</source>
        <translation>如 86:935:3</translation>
    </message>
    <message>
        <source>Burst RSSI of these 802.16 subcarriers, counted from the lowest: FIRST:LAST:STEP, and more after a comma.</source>
        <translation>测量这些 802.16 子载波的突发 RSSI，从最低的子载波起计数：FIRST:LAST:STEP，多组之间用英文逗号分隔。</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>0, the preamble</source>
        <translation>0，即前导</translation>
    </message>
    <message>
        <source>And of these symbols of each frame, such as 1:12.</source>
        <translation>并限于每帧的这些符号，如 1:12。</translation>
    </message>
    <message>
        <source>“%1” is no list of numbers up to %2, such as 86:935:3 or 1:12, 20.</source>
        <translation>“%1”不是由不超过 %2 的数组成的列表，如 86:935:3 或 1:12, 20。</translation>
    </message>
</context>
<context>
    <name>fadescope::CellsView</name>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Level and SINR over time, and the channel</source>
        <translation>电平和 SINR 随时间的变化，以及信道</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>随时间</translation>
    </message>
    <message>
        <source>Every level of every cell</source>
        <translation>各小区的各项电平</translation>
    </message>
    <message>
        <source>Over frequency</source>
        <translation>频域特性</translation>
    </message>
    <message>
        <source>The same for each part of the band</source>
        <translation>频带各部分的相同指标</translation>
    </message>
    <message>
        <source>Measures how this cell’s channel fades, in the Fading view</source>
        <translation>在“衰落”视图中测量此小区信道的衰落</translation>
    </message>
    <message>
        <source>Open a recording or a live radio on an LTE or 802.16 carrier to list its cells.</source>
        <translation>打开 LTE 或 802.16 载波上的录制文件或实时设备，即可列出其中的小区。</translation>
    </message>
    <message>
        <source>Fading of %1</source>
        <translation>%1 的衰落</translation>
    </message>
</context>
<context>
    <name>fadescope::ChannelSection</name>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>Whole band</source>
        <translation>整个频带</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>whole band</source>
        <translation>整个频带</translation>
    </message>
    <message>
        <source>the width</source>
        <translation>同带宽</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>RSSI, bursts, CINR and fading are measured in this band alone. Dragging on the spectrum sets it too.</source>
        <translation>仅在此频带内测量 RSSI、突发、CINR 和衰落。也可在频谱上拖动来设置。</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>频偏</translation>
    </message>
    <message>
        <source>From the recording’s centre. You may also type the radio frequency.</source>
        <translation>相对于录制文件的中心频率。也可直接输入射频频率。</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>信道间隔</translation>
    </message>
    <message>
        <source>From this channel’s centre to its neighbours’.</source>
        <translation>本信道中心到邻道中心的间隔。</translation>
    </message>
</context>
<context>
    <name>fadescope::ChartPlot</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>fadescope::ColumnsDialog</name>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Say what the columns of %1 hold. Tables with the same header will be read the same way.</source>
        <translation>请指定 %1 各列的内容。表头相同的表格将按同样的方式读取。</translation>
    </message>
    <message>
        <source>As the dates show</source>
        <translation>根据日期判断</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>As the columns show</source>
        <translation>根据各列判断</translation>
    </message>
    <message>
        <source>&amp;Dates:</source>
        <translation>日期(&amp;D)：</translation>
    </message>
    <message>
        <source>&amp;Technology:</source>
        <translation>制式(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>打开(&amp;O)</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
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
        <translation>电平</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Distance in km</source>
        <translation>距离 (km)</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>制式</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>频点</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>PCI or code</source>
        <translation>PCI 或扰码</translation>
    </message>
    <message>
        <source>Cell identity</source>
        <translation>小区标识</translation>
    </message>
    <message>
        <source>Is serving</source>
        <translation>是否服务小区</translation>
    </message>
    <message>
        <source>Neighbour %1 PCI</source>
        <translation>邻区 %1 PCI</translation>
    </message>
    <message>
        <source>Neighbour %1 level</source>
        <translation>邻区 %1 电平</translation>
    </message>
    <message>
        <source>Choose the column of the level: RSRP, RSSI, RSCP, RxLev, Level or Path loss.</source>
        <translation>请选择电平所在的列：RSRP、RSSI、RSCP、RxLev、电平或路径损耗。</translation>
    </message>
    <message>
        <source>A position needs both a latitude and a longitude.</source>
        <translation>位置需要同时有纬度和经度。</translation>
    </message>
</context>
<context>
    <name>fadescope::DriveHistory</name>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>邻区</translation>
    </message>
    <message>
        <source>Band: best cell</source>
        <translation>色带：最强小区</translation>
    </message>
    <message>
        <source>Band: serving cell</source>
        <translation>色带：服务小区</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>fadescope::Exporter</name>
    <message>
        <source>PNG pictures</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>PDF documents</source>
        <translation>PDF 文档</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>CSV 表格</translation>
    </message>
    <message>
        <source>Folders of soundings</source>
        <translation>探测数据文件夹</translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation>JSON 文件</translation>
    </message>
    <message>
        <source>SigMF recordings</source>
        <translation>SigMF 录制文件</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 文件</translation>
    </message>
    <message>
        <source>Web pages</source>
        <translation>网页</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>工作区</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>已取消。请更改设置或重新打开此视图。</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingSection</name>
    <message>
        <source>Fading</source>
        <translation>衰落</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>载波</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>突发</translation>
    </message>
    <message>
        <source>A cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>经典</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Take from</source>
        <translation>取自</translation>
    </message>
    <message>
        <source>A carrier, the mean power of a modulated signal, the RSSI of successive bursts, or the pilots of an LTE or 802.16 cell.</source>
        <translation>载波、已调信号的平均功率、连续各突发的 RSSI，或 LTE、802.16 小区的导频。</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>the strongest</source>
        <translation>最强小区</translation>
    </message>
    <message>
        <source>Its PCI, or the index of its preamble.</source>
        <translation>小区的 PCI 或前导索引。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>The table’s column of levels.</source>
        <translation>表中的电平列。</translation>
    </message>
    <message>
        <source>Row rate</source>
        <translation>行速率</translation>
    </message>
    <message>
        <source>from the times</source>
        <translation>由时间得出</translation>
    </message>
    <message>
        <source>Rows a second, in place of the table’s times.</source>
        <translation>每秒行数，用以代替表中的时间。</translation>
    </message>
    <message>
        <source>Filter width</source>
        <translation>滤波带宽</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>The band that is taken as the carrier with its Doppler spread.</source>
        <translation>视为载波及其多普勒扩展的频带。</translation>
    </message>
    <message>
        <source>Its offset</source>
        <translation>其频偏</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>That band’s middle, from the source’s centre.</source>
        <translation>该频带的中心相对于数据源中心频率的偏移。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Such as 50 km/h. With the frequency, it makes the local mean 40 wavelengths.</source>
        <translation>如 50 km/h。结合频率，可使局部均值按 40 个波长计算。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>the source’s</source>
        <translation>同数据源</translation>
    </message>
    <message>
        <source>The carrier’s frequency, which turns a Doppler shift into a speed.</source>
        <translation>载波频率，用于将多普勒频移换算为速度。</translation>
    </message>
    <message>
        <source>Local mean</source>
        <translation>局部均值</translation>
    </message>
    <message>
        <source>Off leaves the shadowing in the statistics.</source>
        <translation>关闭后，统计结果中保留阴影衰落。</translation>
    </message>
    <message>
        <source>Its window</source>
        <translation>窗长</translation>
    </message>
    <message>
        <source>The time over which the local mean is taken.</source>
        <translation>计算局部均值所用的时长。</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>The Doppler spectrum that is assumed where there are only levels.</source>
        <translation>仅有电平时假定的多普勒谱。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考信号</translation>
    </message>
    <message>
        <source>For delays: the waveform that is sent over and over. zc:LENGTH:ROOT, pn:ORDER, or the path of a file that holds one period.</source>
        <translation>用于测量时延：循环发送的波形。zc:LENGTH:ROOT、pn:ORDER，或含一个周期的文件的路径。</translation>
    </message>
</context>
<context>
    <name>fadescope::FadingView</name>
    <message>
        <source>Fading</source>
        <translation>衰落</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>The envelope with its local mean, and the two plots that say most</source>
        <translation>包络及其局部均值，以及最能说明问题的两张图</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>The Rayleigh plot, and the densities of envelope and power</source>
        <translation>瑞利图，以及包络和功率的概率密度</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>衰落统计</translation>
    </message>
    <message>
        <source>How often fades come, and how long they last</source>
        <translation>衰落的频度和持续时间</translation>
    </message>
    <message>
        <source>Doppler</source>
        <translation>多普勒</translation>
    </message>
    <message>
        <source>The Doppler spectrum and the autocorrelation</source>
        <translation>多普勒谱和自相关</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>阴影衰落</translation>
    </message>
    <message>
        <source>The local mean against a normal curve</source>
        <translation>局部均值与正态曲线的对比</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>Delay spread and coherence bandwidth, from a known waveform</source>
        <translation>由已知波形求得的时延扩展和相干带宽</translation>
    </message>
    <message>
        <source>Raw samples</source>
        <translation>原始采样</translation>
    </message>
    <message>
        <source>The envelope of all that is in the channel, whatever it is</source>
        <translation>信道内全部内容的包络，不区分信号类型</translation>
    </message>
    <message>
        <source>Open a recording, a live radio or a table of levels to see how it fades.</source>
        <translation>打开录制文件、实时设备或电平表，即可查看其衰落情况。</translation>
    </message>
    <message>
        <source>Time below the RMS level</source>
        <translation>低于 RMS 电平的时间</translation>
    </message>
    <message>
        <source>This is every sample as it is, with its noise and its pauses. Noise and OFDM follow the dashed curve with no fading at all.</source>
        <translation>这是未经处理的全部采样点，包含噪声和间歇。噪声和 OFDM 即使毫无衰落，也会与虚线吻合。</translation>
    </message>
    <message>
        <source>A table of levels has no samples.</source>
        <translation>电平表中没有采样点。</translation>
    </message>
</context>
<context>
    <name>fadescope::FigureList</name>
    <message>
        <source>&amp;Copy These Figures</source>
        <translation>复制这些结果(&amp;C)</translation>
    </message>
</context>
<context>
    <name>fadescope::FormDialog</name>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>A number is not valid. Write them like 2.4M, 100ms or -40.</source>
        <translation>有数值无效。请按 2.4M、100ms 或 -40 的形式输入。</translation>
    </message>
</context>
<context>
    <name>fadescope::GridPlot</name>
    <message>
        <source>hatched: %1</source>
        <translation>斜线：%1</translation>
    </message>
    <message>
        <source>Drag: pan</source>
        <translation>拖动：平移</translation>
    </message>
    <message>
        <source>Wheel: zoom</source>
        <translation>滚轮：缩放</translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation>没有可显示的内容。</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1，%2：%3</translation>
    </message>
</context>
<context>
    <name>fadescope::Headline</name>
    <message>
        <source>Main results</source>
        <translation>主要结果</translation>
    </message>
    <message>
        <source>%1 · clipped</source>
        <translation>%1 · 已削波</translation>
    </message>
</context>
<context>
    <name>fadescope::HistoryPlot</name>
    <message>
        <source>RSSI history</source>
        <translation>RSSI 历史</translation>
    </message>
    <message>
        <source>Envelope of the samples</source>
        <translation>采样点包络</translation>
    </message>
    <message>
        <source>RSSI (%1)</source>
        <translation>RSSI (%1)</translation>
    </message>
    <message>
        <source>Every sample is zero.</source>
        <translation>所有采样点均为零。</translation>
    </message>
    <message>
        <source>Mean over %1</source>
        <translation>%1 内的均值</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Pause to zoom</source>
        <translation>暂停后可缩放</translation>
    </message>
    <message>
        <source>Wheel: zoom · Double-click: reset</source>
        <translation>滚轮：缩放 · 双击：重置</translation>
    </message>
    <message>
        <source>Running mean</source>
        <translation>滑动均值</translation>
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
        <translation>干扰</translation>
    </message>
    <message>
        <source>Worst pairs</source>
        <translation>最差干扰对</translation>
    </message>
    <message>
        <source>PCI conflicts</source>
        <translation>PCI 冲突</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Victims against interferers, and the worst pairs</source>
        <translation>受扰方与干扰源的关系，以及最差干扰对</translation>
    </message>
    <message>
        <source>Overlapping cells whose codes clash</source>
        <translation>覆盖重叠且 PCI 冲突的小区</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>The stations, each link’s CINR, and suggested segments</source>
        <translation>各台站、各链路的 CINR 以及建议的分段</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度</translation>
    </message>
    <message>
        <source>Who sounds in which symbol and band, and what it costs</source>
        <translation>谁在哪个符号和频带上探测，以及所需开销</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>REP-REQ and REP-RSP</source>
        <translation>REP-REQ 和 REP-RSP</translation>
    </message>
    <message>
        <source>Open drive-test logs with neighbours, a recording of several cells, a table of pairs, or a network to sound, to see who interferes with whom.</source>
        <translation>打开含邻区的路测日志、含多个小区的录制文件、干扰对表或待探测的网络，即可查看谁干扰谁。</translation>
    </message>
    <message>
        <source>No pair has this measure.</source>
        <translation>没有干扰对具有此度量。</translation>
    </message>
    <message>
        <source>No two cells that overlap have PCIs that are equal, or equal modulo 3.</source>
        <translation>覆盖重叠的小区之间没有 PCI 相同或模 3 相同的情况。</translation>
    </message>
    <message>
        <source>All &amp;Pairs as CSV…</source>
        <translation>全部干扰对导出为 CSV(&amp;P)…</translation>
    </message>
    <message>
        <source>Each &amp;Band’s Levels as CSV…</source>
        <translation>各频带电平导出为 CSV(&amp;B)…</translation>
    </message>
    <message>
        <source>The &amp;Network as CSV…</source>
        <translation>网络导出为 CSV(&amp;N)…</translation>
    </message>
    <message>
        <source>The Plan and its &amp;Recordings…</source>
        <translation>计划及其录制文件(&amp;R)…</translation>
    </message>
</context>
<context>
    <name>fadescope::LessonsView</name>
    <message>
        <source>Lessons</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>答案</translation>
    </message>
    <message>
        <source> %1  %2</source>
        <translation> %1  %2</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一课</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一课</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Keep this run of the simulator. The sliders still act</source>
        <translation>保持本次仿真不变。滑块仍然有效</translation>
    </message>
    <message>
        <source>Full screen, in large type (F11). Page Up and Page Down change the lesson, and Esc ends it</source>
        <translation>全屏大字显示 (F11)。Page Up 和 Page Down 切换课程，Esc 退出</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Try: %1</source>
        <translation>试一试：%1</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>正在仿真…</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>放映</translation>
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
        <translation>实时监测(&amp;L)…</translation>
    </message>
    <message>
        <source>Live…</source>
        <translation>实时…</translation>
    </message>
    <message>
        <source>Watch a radio, a stream or the simulated radio</source>
        <translation>监测 SDR 设备、数据流或仿真设备</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Let go of the radio. Its last stretch stays open</source>
        <translation>释放设备。最后一段数据保持打开</translation>
    </message>
    <message>
        <source>Zoom into the last stretch. A recording or a log goes on</source>
        <translation>可放大查看最后一段数据。录制或日志记录继续进行</translation>
    </message>
    <message>
        <source>Reset the S&amp;tatistics</source>
        <translation>重置统计(&amp;T)</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Start the averages, the holds and the burst table afresh</source>
        <translation>重新开始平均、保持和突发表</translation>
    </message>
    <message>
        <source>Save the samples as SigMF, at once or on a trigger</source>
        <translation>将采样数据保存为 SigMF，立即开始或等待触发</translation>
    </message>
    <message>
        <source>Log RSSI, CINR and the position to a CSV file</source>
        <translation>将 RSSI、CINR 和位置记录到 CSV 文件</translation>
    </message>
    <message>
        <source>&amp;Calibrate on a Tone…</source>
        <translation>用单音校准(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Open What Was Recorded</source>
        <translation>打开刚录制的文件(&amp;O)</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>继续(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>暂停(&amp;P)</translation>
    </message>
    <message>
        <source>End the &amp;Recording</source>
        <translation>结束录制(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>录制(&amp;R)…</translation>
    </message>
    <message>
        <source>End Recording</source>
        <translation>结束录制</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>录制…</translation>
    </message>
    <message>
        <source>End the Lo&amp;g</source>
        <translation>结束记录(&amp;G)</translation>
    </message>
    <message>
        <source>Lo&amp;g Levels…</source>
        <translation>记录电平(&amp;G)…</translation>
    </message>
    <message>
        <source>End Log</source>
        <translation>结束记录</translation>
    </message>
    <message>
        <source>Log…</source>
        <translation>记录…</translation>
    </message>
    <message>
        <source>The simulated radio has a tone of −70 dBm. Set its antenna to “Generator”.</source>
        <translation>仿真接收机带有 −70 dBm 的单音信号。请将天线设为“Generator”。</translation>
    </message>
</context>
<context>
    <name>fadescope::LiveBadge</name>
    <message>
        <source>State of the live source</source>
        <translation>实时数据源的状态</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
</context>
<context>
    <name>fadescope::LogDialog</name>
    <message>
        <source>Log Levels</source>
        <translation>记录电平</translation>
    </message>
    <message>
        <source>Each interval adds a row with the channel’s RSSI and CINR to a CSV file, and the position if gpsd has one. A log that exists is added to.</source>
        <translation>每个间隔向 CSV 文件添加一行信道的 RSSI 和 CINR；若 gpsd 有位置，也一并写入。日志已存在时追加写入。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Also log the LTE or 802.16 &amp;cells</source>
        <translation>同时记录 LTE 或 802.16 小区(&amp;C)</translation>
    </message>
    <message>
        <source>no positions</source>
        <translation>不记录位置</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Interval</source>
        <translation>间隔(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;gpsd</source>
        <translation>gpsd(&amp;G)</translation>
    </message>
    <message>
        <source>The log needs a name.</source>
        <translation>请为日志指定名称。</translation>
    </message>
    <message>
        <source>The interval is %1 or more.</source>
        <translation>间隔至少为 %1。</translation>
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
        <translation>已保存 %1。按 Ctrl+Shift+O 可打开。</translation>
    </message>
    <message>
        <source>%1 Trying again…</source>
        <translation>%1 正在重试…</translation>
    </message>
    <message>
        <source>The source has stalled: no samples are coming. The plots show the last that came.</source>
        <translation>数据源已停滞：没有采样点到达。图中显示的是最后收到的数据。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Drawing the timeline</source>
        <translation>正在绘制时间轴</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Measuring the box</source>
        <translation>正在测量选框</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>正在打开</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>正在保存</translation>
    </message>
    <message>
        <source>Open a Recording or Logs</source>
        <translation>打开录制文件或日志</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Recordings (*.sigmf-meta *.sigmf *.wav *.sdriq *.iq.tar *.meta *.npy *.npz *.mat *.coco *.gz *.zst)</source>
        <translation>录制文件 (*.sigmf-meta *.sigmf *.wav *.sdriq *.iq.tar *.meta *.npy *.npz *.mat *.coco *.gz *.zst)</translation>
    </message>
    <message>
        <source>Logs, sites and tracks (*.csv *.tsv *.txt *.log *.xlsx *.nmf *.fmt *.zip *.gz *.gpx *.nmea)</source>
        <translation>日志、站点表和轨迹 (*.csv *.tsv *.txt *.log *.xlsx *.nmf *.fmt *.zip *.gz *.gpx *.nmea)</translation>
    </message>
    <message>
        <source>Matrices, networks and soundings (*.csv *.tsv *.xlsx *.json)</source>
        <translation>矩阵、网络和探测数据 (*.csv *.tsv *.xlsx *.json)</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>工作区</translation>
    </message>
    <message>
        <source>Raw IQ (*.cf32 *.cs16 *.cs8 *.cu8 *.cfile *.complex* *.raw *.bin *.iq)</source>
        <translation>原始 IQ (*.cf32 *.cs16 *.cs8 *.cu8 *.cfile *.complex* *.raw *.bin *.iq)</translation>
    </message>
    <message>
        <source>%1 – Fadescope</source>
        <translation>%1 – Fadescope</translation>
    </message>
    <message>
        <source>A window shows one recording, so only %1 is opened.</source>
        <translation>一个窗口只能显示一个录制文件，因此仅打开了 %1。</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>语言将在下次启动时更改。</translation>
    </message>
    <message>
        <source>A file is still being saved. Wait for it, or cancel it, and then close the window.</source>
        <translation>仍有文件正在保存。请等待完成或取消保存，然后再关闭窗口。</translation>
    </message>
    <message>
        <source>Measuring the cells</source>
        <translation>正在测量小区</translation>
    </message>
    <message>
        <source>Making the matrix</source>
        <translation>正在生成矩阵</translation>
    </message>
    <message>
        <source>Measuring the fading</source>
        <translation>正在测量衰落</translation>
    </message>
    <message>
        <source>Reading the logs</source>
        <translation>正在读取日志</translation>
    </message>
    <message>
        <source>Measuring the route</source>
        <translation>正在分析路线</translation>
    </message>
    <message>
        <source>Reading the sweeps</source>
        <translation>正在读取扫频数据</translation>
    </message>
    <message>
        <source>Open a Workspace</source>
        <translation>打开工作区</translation>
    </message>
    <message>
        <source>This workspace starts the live source %1. Start it?</source>
        <translation>此工作区将启动实时数据源 %1。是否启动？</translation>
    </message>
</context>
<context>
    <name>fadescope::MapPanel</name>
    <message>
        <source>Show &amp;All of the Route</source>
        <translation>显示完整路线(&amp;A)</translation>
    </message>
    <message>
        <source>Put the &amp;Site Here</source>
        <translation>将站点设在此处(&amp;S)</translation>
    </message>
</context>
<context>
    <name>fadescope::MatrixFeed</name>
    <message>
        <source>Cancelled. Change a setting, or open the view again.</source>
        <translation>已取消。请更改设置或重新打开此视图。</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Add a Table of Sites</source>
        <translation>添加站点表</translation>
    </message>
</context>
<context>
    <name>fadescope::MatrixSection</name>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Sites…</source>
        <translation>站点…</translation>
    </message>
    <message>
        <source>Base stations</source>
        <translation>基站</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>中继站</translation>
    </message>
    <message>
        <source>As clicked</source>
        <translation>手动点选</translation>
    </message>
    <message>
        <source>A table of sites gives the cells their PCIs and places</source>
        <translation>站点表为小区提供 PCI 和位置</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>度量</translation>
    </message>
    <message>
        <source>What the colours show, and what the pairs are ranked by.</source>
        <translation>颜色表示的量，也是干扰对排序的依据。</translation>
    </message>
    <message>
        <source>C/I under</source>
        <translation>C/I 低于</translation>
    </message>
    <message>
        <source>The threshold of the probability.</source>
        <translation>计算概率所用的门限。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>By cluster, cells that disturb each other lie side by side.</source>
        <translation>按簇排序时，相互干扰的小区排在一起。</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>载波</translation>
    </message>
    <message>
        <source>Only cells on one carrier interfere.</source>
        <translation>只有同一载波上的小区才会相互干扰。</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>发送方</translation>
    </message>
    <message>
        <source>The stations that send together. Click one on the Network page to change it.</source>
        <translation>同时发送的台站。在“网络”页单击台站可切换其状态。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>the table’s</source>
        <translation>取表中的值</translation>
    </message>
</context>
<context>
    <name>fadescope::Menus</name>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>实时(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>打开最近的文件(&amp;R)</translation>
    </message>
    <message>
        <source>Si&amp;mulate…</source>
        <translation>仿真(&amp;M)…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Open a &amp;Demo</source>
        <translation>打开演示(&amp;D)</translation>
    </message>
    <message>
        <source>Save &amp;Workspace…</source>
        <translation>保存工作区(&amp;W)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>报告(&amp;P)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Save Selection as SigMF…</source>
        <translation>将选区保存为 SigMF(&amp;S)…</translation>
    </message>
    <message>
        <source>All Figures as &amp;JSON…</source>
        <translation>全部结果导出为 JSON(&amp;J)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>Reset &amp;Zoom</source>
        <translation>重置缩放(&amp;Z)</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Outline &amp;Bursts</source>
        <translation>框出突发(&amp;B)</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>测量(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;All of the Recording</source>
        <translation>整个录制文件(&amp;A)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>The Stretch in &amp;View</source>
        <translation>当前可见时段(&amp;V)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>The &amp;Whole Band</source>
        <translation>整个频带(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+W</source>
        <translation>Ctrl+Shift+W</translation>
    </message>
    <message>
        <source>Marker to &amp;Highest Peak</source>
        <translation>标记移至最高峰(&amp;H)</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Delta Marker to &amp;Next Peak</source>
        <translation>差值标记移至下一峰(&amp;N)</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Clear &amp;Markers and Box</source>
        <translation>清除标记和选框(&amp;M)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Measure A&amp;gain</source>
        <translation>重新测量(&amp;G)</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>取消(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>鼠标和按键(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Fadescope</source>
        <translation>关于 Fadescope(&amp;A)</translation>
    </message>
    <message>
        <source>About Fadescope</source>
        <translation>关于 Fadescope</translation>
    </message>
    <message>
        <source>Fadescope %1 measures RSSI, bursts, CINR and fading in IQ recordings and live radios.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It uses Qt, QCustomPlot, FFTW, Highway, Boost, SoapySDR and ZeroMQ.</source>
        <translation>Fadescope %1 可测量 IQ 录制文件和实时 SDR 设备中的 RSSI、突发、CINR 和衰落。

本软件是自由软件，依据 GNU 通用公共许可证第 3 版或更高版本发布，不提供任何担保。它使用了 Qt、QCustomPlot、FFTW、Highway、Boost、SoapySDR 和 ZeroMQ。</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Simulate…</source>
        <translation>仿真…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Write a PDF or a web page of what is open, to hand on</source>
        <translation>将当前打开的内容生成可交付的 PDF 或网页</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Wheel, or + and −</source>
        <translation>滚轮，或 + 和 −</translation>
    </message>
    <message>
        <source>Zoom upright</source>
        <translation>纵向缩放</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or the wheel on the left axis</source>
        <translation>Ctrl+滚轮，或在左侧坐标轴上滚动滚轮</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Drag a zoomed plot, or the arrow keys</source>
        <translation>拖动已放大的图，或使用方向键</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>重置缩放</translation>
    </message>
    <message>
        <source>Double-click, or Home</source>
        <translation>双击，或按 Home</translation>
    </message>
    <message>
        <source>Select a stretch</source>
        <translation>选择时段</translation>
    </message>
    <message>
        <source>Drag on the timeline</source>
        <translation>在时间轴上拖动</translation>
    </message>
    <message>
        <source>Choose a channel</source>
        <translation>选择信道</translation>
    </message>
    <message>
        <source>Drag on the spectrum; with Shift when zoomed</source>
        <translation>在频谱上拖动；已放大时需按住 Shift</translation>
    </message>
    <message>
        <source>Measure a box</source>
        <translation>框选测量</translation>
    </message>
    <message>
        <source>Drag on the waterfall; with Shift when zoomed</source>
        <translation>在瀑布图上拖动；已放大时需按住 Shift</translation>
    </message>
    <message>
        <source>Marker; delta marker</source>
        <translation>标记；差值标记</translation>
    </message>
    <message>
        <source>Click; Shift+click on the spectrum</source>
        <translation>在频谱上单击；Shift+单击</translation>
    </message>
    <message>
        <source>Copy or export</source>
        <translation>复制或导出</translation>
    </message>
    <message>
        <source>Right-click a plot or a table</source>
        <translation>右键单击图或表格</translation>
    </message>
    <message>
        <source>How a figure is obtained</source>
        <translation>查看结果的求法</translation>
    </message>
    <message>
        <source>Rest the mouse on it</source>
        <translation>将鼠标悬停其上</translation>
    </message>
    <message>
        <source>Mouse and Keys</source>
        <translation>鼠标和按键</translation>
    </message>
</context>
<context>
    <name>fadescope::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>fadescope::MethodSection</name>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>Abs-mean</source>
        <translation>绝对值均值</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>突发法</translation>
    </message>
    <message>
        <source>Spectral</source>
        <translation>频谱法</translation>
    </message>
    <message>
        <source>Moments</source>
        <translation>矩估计法</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>The mean power, or IEEE 802.16’s estimate from absolute values.</source>
        <translation>平均功率，或 IEEE 802.16 基于绝对值的估计。</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Automatic takes the method that suits the signal.</source>
        <translation>“自动”会采用适合该信号的方法。</translation>
    </message>
    <message>
        <source>Averaging α</source>
        <translation>平均系数 α</translation>
    </message>
    <message>
        <source>The weight of each new report in the running mean and deviation.</source>
        <translation>每次新的上报在滑动均值和标准差中的权重。</translation>
    </message>
    <message>
        <source>Report time</source>
        <translation>上报时长</translation>
    </message>
    <message>
        <source>The time that each RSSI report covers.</source>
        <translation>每次 RSSI 上报覆盖的时间。</translation>
    </message>
    <message>
        <source>Burst gap</source>
        <translation>突发间隙</translation>
    </message>
    <message>
        <source>The longest pause inside one burst.</source>
        <translation>单个突发内部允许的最长间歇。</translation>
    </message>
</context>
<context>
    <name>fadescope::NetworkPlot</name>
    <message>
        <source>Click: send or not</source>
        <translation>单击：切换是否发送</translation>
    </message>
    <message>
        <source>Click: send or not · Shift+drag: move</source>
        <translation>单击：切换是否发送 · Shift+拖动：移动</translation>
    </message>
    <message>
        <source>Click: send or not · Drag: move</source>
        <translation>单击：切换是否发送 · 拖动：移动</translation>
    </message>
    <message>
        <source>%1 km east, %2 km north</source>
        <translation>向东 %1 km，向北 %2 km</translation>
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
        <translation>无</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另 %1 个</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>必填</translation>
    </message>
</context>
<context>
    <name>fadescope::PlanningView</name>
    <message>
        <source>Planning</source>
        <translation>规划</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Keeps the noise that is measured now, also when another source is opened.</source>
        <translation>保留当前测得的噪声，打开其他数据源后仍然有效。</translation>
    </message>
    <message>
        <source>Hot: %1. Take Again</source>
        <translation>热态：%1。重新取值</translation>
    </message>
    <message>
        <source>Take This as the Hot Capture</source>
        <translation>用作热态采集</translation>
    </message>
    <message>
        <source>Cold: %1. Take Again</source>
        <translation>冷态：%1。重新取值</translation>
    </message>
    <message>
        <source>Take This as the Cold Capture</source>
        <translation>用作冷态采集</translation>
    </message>
</context>
<context>
    <name>fadescope::Plot</name>
    <message>
        <source>Samples missing</source>
        <translation>采样点缺失</translation>
    </message>
    <message>
        <source>Drag: pan · Shift+drag: %1</source>
        <translation>拖动：平移 · Shift+拖动：%1</translation>
    </message>
    <message>
        <source>Drag: %1 · Wheel: zoom</source>
        <translation>拖动：%1 · 滚轮：缩放</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation>重置缩放(&amp;R)</translation>
    </message>
</context>
<context>
    <name>fadescope::ProbabilityPlot</name>
    <message>
        <source>Rayleigh plot of the samples</source>
        <translation>采样点的瑞利图</translation>
    </message>
    <message>
        <source>CCDF</source>
        <translation>CCDF</translation>
    </message>
    <message>
        <source>Envelope relative to its RMS level (dB)</source>
        <translation>相对于 RMS 电平的包络 (dB)</translation>
    </message>
    <message>
        <source>Power over the mean (dB)</source>
        <translation>高于均值的功率 (dB)</translation>
    </message>
    <message>
        <source>Time below this level (%)</source>
        <translation>低于此电平的时间 (%)</translation>
    </message>
    <message>
        <source>Time above this level (%)</source>
        <translation>高于此电平的时间 (%)</translation>
    </message>
    <message>
        <source>Every sample is zero.</source>
        <translation>所有采样点均为零。</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Rayleigh: 1 − exp(−ρ²)</source>
        <translation>瑞利：1 − exp(−ρ²)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Below %1 for %2 of the time</source>
        <translation>%2 的时间低于 %1</translation>
    </message>
    <message>
        <source>Above %1 for %2 of the time</source>
        <translation>%2 的时间高于 %1</translation>
    </message>
</context>
<context>
    <name>fadescope::QuantityEdit</name>
    <message>
        <source>%1: “%2” is not a number such as %3.</source>
        <translation>%1：“%2”不是形如 %3 的数。</translation>
    </message>
    <message>
        <source>%1: “%2” must be above zero, such as %3.</source>
        <translation>%1：“%2”必须大于零，如 %3。</translation>
    </message>
    <message>
        <source>%1: “%2” must be zero or more, such as %3.</source>
        <translation>%1：“%2”必须大于或等于零，如 %3。</translation>
    </message>
</context>
<context>
    <name>fadescope::RadioDialog</name>
    <message>
        <source>Go Live</source>
        <translation>实时监测</translation>
    </message>
    <message>
        <source>Choose what to watch. A radio can be tuned while it runs.</source>
        <translation>请选择要监测的数据源。SDR 设备可在运行时调谐。</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Simulated radio: a busy 868 MHz band, with no hardware</source>
        <translation>仿真设备：繁忙的 868 MHz 频段，无需硬件</translation>
    </message>
    <message>
        <source>An rtl_tcp server</source>
        <translation>rtl_tcp 服务器</translation>
    </message>
    <message>
        <source>&amp;Host and port</source>
        <translation>主机和端口(&amp;H)</translation>
    </message>
    <message>
        <source>GNU Radio, through a ZeroMQ PUB or PUSH sink</source>
        <translation>GNU Radio（通过 ZeroMQ PUB 或 PUSH sink）</translation>
    </message>
    <message>
        <source>A SoapySDR server, or a radio by its arguments</source>
        <translation>SoapySDR 服务器，或按参数指定的设备</translation>
    </message>
    <message>
        <source>&amp;Arguments</source>
        <translation>参数(&amp;A)</translation>
    </message>
    <message>
        <source>A recording, replayed at its own speed</source>
        <translation>录制文件（按原速回放）</translation>
    </message>
    <message>
        <source>Looking for radios…</source>
        <translation>正在查找设备…</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>数据源</translation>
    </message>
    <message>
        <source>&amp;Search Again</source>
        <translation>重新搜索(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Sample &amp;type</source>
        <translation>采样类型(&amp;T)</translation>
    </message>
    <message>
        <source>Sample &amp;rate</source>
        <translation>采样率(&amp;R)</translation>
    </message>
    <message>
        <source>C&amp;entre</source>
        <translation>中心频率(&amp;E)</translation>
    </message>
    <message>
        <source>No radio is plugged in, or its driver is missing.</source>
        <translation>未插入 SDR 设备，或缺少其驱动程序。</translation>
    </message>
    <message>
        <source>Radios found: %1</source>
        <translation>找到的设备：%1</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>按文件中的值</translation>
    </message>
    <message>
        <source>as the radio is set</source>
        <translation>按设备当前设置</translation>
    </message>
    <message>
        <source>such as 2.4M</source>
        <translation>如 2.4M</translation>
    </message>
    <message>
        <source>2.048 MS/s</source>
        <translation>2.048 MS/s</translation>
    </message>
    <message>
        <source>optional, such as 433.92M</source>
        <translation>可选，如 433.92M</translation>
    </message>
    <message>
        <source>Choose the recording.</source>
        <translation>请选择录制文件。</translation>
    </message>
    <message>
        <source>The address is needed.</source>
        <translation>请输入地址。</translation>
    </message>
    <message>
        <source>The stream does not say its sample rate, so it is needed.</source>
        <translation>数据流不含采样率信息，请输入采样率。</translation>
    </message>
</context>
<context>
    <name>fadescope::RadioSection</name>
    <message>
        <source>Radio</source>
        <translation>SDR 设备</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Automatic gain</source>
        <translation>自动增益</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心频率</translation>
    </message>
    <message>
        <source>The frequency in the middle of the band.</source>
        <translation>频带中心的频率。</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>The sample rate, which is the width of the band.</source>
        <translation>采样率，即频带的宽度。</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>滤波器</translation>
    </message>
    <message>
        <source>The bandwidth of the analog filter.</source>
        <translation>模拟滤波器的带宽。</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>天线</translation>
    </message>
    <message>
        <source>The input.</source>
        <translation>输入端口。</translation>
    </message>
    <message>
        <source>Clock (ppm)</source>
        <translation>时钟 (ppm)</translation>
    </message>
    <message>
        <source>The correction of the radio’s clock, in parts per million.</source>
        <translation>设备时钟的校正量，以百万分之一计。</translation>
    </message>
    <message>
        <source>AGC</source>
        <translation>AGC</translation>
    </message>
    <message>
        <source>The gain follows the signal, so levels cannot be compared or calibrated.</source>
        <translation>增益随信号变化，因此电平无法比较或校准。</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>增益 (dB)</translation>
    </message>
    <message>
        <source>Of all stages together.</source>
        <translation>各级的总增益。</translation>
    </message>
    <message>
        <source>This source is tuned elsewhere. The fields below only say how.</source>
        <translation>此数据源在别处调谐。以下各项仅用于说明其设置。</translation>
    </message>
    <message>
        <source>%1 (dB)</source>
        <translation>%1 (dB)</translation>
    </message>
    <message>
        <source>The gain of the stage %1 alone.</source>
        <translation>仅 %1 这一级的增益。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
</context>
<context>
    <name>fadescope::RecordDialog</name>
    <message>
        <source>Record</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>The whole band is saved as SigMF, at %1 MB a second. Retunes and gaps go into its metadata.</source>
        <translation>整个频带将保存为 SigMF，每秒 %1 MB。重新调谐和数据中断会记入元数据。</translation>
    </message>
    <message>
        <source>Re&amp;place the recording of that name</source>
        <translation>覆盖同名的录制文件(&amp;P)</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>不保留</translation>
    </message>
    <message>
        <source>until you stop it</source>
        <translation>直到手动停止</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>立即</translation>
    </message>
    <message>
        <source>Whenever the level is reached</source>
        <translation>每次达到电平时</translation>
    </message>
    <message>
        <source>Once, when the level is reached</source>
        <translation>首次达到电平时（仅一次）</translation>
    </message>
    <message>
        <source>The RSSI of the whole band, over 64 samples</source>
        <translation>整个频带的 RSSI，按 64 个采样点计</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>SigMF recordings (*.sigmf-meta)</source>
        <translation>SigMF 录制文件 (*.sigmf-meta)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>开始(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Level (%1)</source>
        <translation>电平 (%1)(&amp;L)</translation>
    </message>
    <message>
        <source>Keep &amp;before</source>
        <translation>触发前保留(&amp;B)</translation>
    </message>
    <message>
        <source>Keep &amp;after</source>
        <translation>触发后保留(&amp;A)</translation>
    </message>
    <message>
        <source>Len&amp;gth</source>
        <translation>时长(&amp;G)</translation>
    </message>
    <message>
        <source>The recording needs a name.</source>
        <translation>请为录制文件指定名称。</translation>
    </message>
    <message>
        <source>A recording of that name exists. Choose another name, or replace it.</source>
        <translation>已存在同名的录制文件。请换一个名称或将其覆盖。</translation>
    </message>
    <message>
        <source>The trigger needs a level.</source>
        <translation>请为触发指定电平。</translation>
    </message>
</context>
<context>
    <name>fadescope::ResultWidget</name>
    <message>
        <source>No samples are coming</source>
        <translation>没有采样点到达</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Export as &amp;PNG…</source>
        <translation>导出为 PNG(&amp;P)…</translation>
    </message>
    <message>
        <source>Export as P&amp;DF…</source>
        <translation>导出为 PDF(&amp;D)…</translation>
    </message>
    <message>
        <source>Export as CS&amp;V…</source>
        <translation>导出为 CSV(&amp;V)…</translation>
    </message>
</context>
<context>
    <name>fadescope::RouteSettings</name>
    <message>
        <source>Logs</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>列…</translation>
    </message>
    <message>
        <source>Say which column is which</source>
        <translation>指定各列的含义</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Add logs, a table of sites, or a GPX or NMEA track</source>
        <translation>添加日志、站点表，或 GPX、NMEA 轨迹</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>The drive that the other is held against.</source>
        <translation>作为对比基准的路测。</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>The map shows this one’s values less the first’s.</source>
        <translation>地图显示此次路测的值减去第一次的值。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>For the map, the plots and the path loss.</source>
        <translation>用于地图、图表和路径损耗。</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>着色依据</translation>
    </message>
    <message>
        <source>Serving cell</source>
        <translation>服务小区</translation>
    </message>
    <message>
        <source>What the map’s colours stand for.</source>
        <translation>地图颜色所代表的量。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Only this log’s samples count.</source>
        <translation>仅统计此日志的采样点。</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>制式</translation>
    </message>
    <message>
        <source>Only samples of this technology count.</source>
        <translation>仅统计此制式的采样点。</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>载波</translation>
    </message>
    <message>
        <source>Only samples on this channel count.</source>
        <translation>仅统计此频点上的采样点。</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Only samples that this cell serves count.</source>
        <translation>仅统计由此小区服务的采样点。</translation>
    </message>
    <message>
        <source>Bin by</source>
        <translation>分箱方式</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>不分箱</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>栅格</translation>
    </message>
    <message>
        <source>Bins of distance or of a grid keep a stop at a red light from dominating.</source>
        <translation>按距离或栅格分箱，可避免等红灯时的数据占比过大。</translation>
    </message>
    <message>
        <source>Bin size</source>
        <translation>分箱大小</translation>
    </message>
    <message>
        <source>5 s</source>
        <translation>5 s</translation>
    </message>
    <message>
        <source>How long a bin is.</source>
        <translation>每个分箱的时长。</translation>
    </message>
    <message>
        <source>25 m</source>
        <translation>25 m</translation>
    </message>
    <message>
        <source>How long or wide a bin is.</source>
        <translation>每个分箱的长度或宽度。</translation>
    </message>
    <message>
        <source>Mean of</source>
        <translation>平均方式</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>分贝</translation>
    </message>
    <message>
        <source>Milliwatts</source>
        <translation>毫瓦</translation>
    </message>
    <message>
        <source>Rayleigh fading puts the two 2.5 dB apart.</source>
        <translation>瑞利衰落下二者相差 2.5 dB。</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>底图</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>OpenStreetMap</source>
        <translation>OpenStreetMap</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>瓦片服务器</translation>
    </message>
    <message>
        <source>MBTiles file…</source>
        <translation>MBTiles 文件…</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>瓦片</translation>
    </message>
    <message>
        <source>A server that is asked for tiles learns where you drove.</source>
        <translation>向服务器请求瓦片会使其得知您的行车位置。</translation>
    </message>
    <message>
        <source>https://…/{z}/{x}/{y}.png</source>
        <translation>https://…/{z}/{x}/{y}.png</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>With {z}, {x} and {y}; or the path of an MBTiles file.</source>
        <translation>需含 {z}、{x} 和 {y}；或 MBTiles 文件的路径。</translation>
    </message>
    <message>
        <source>Open Map Tiles</source>
        <translation>打开地图瓦片</translation>
    </message>
    <message>
        <source>MBTiles (*.mbtiles)</source>
        <translation>MBTiles (*.mbtiles)</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>门限</translation>
    </message>
    <message>
        <source>Weak under</source>
        <translation>弱覆盖门限</translation>
    </message>
    <message>
        <source>by technology</source>
        <translation>按制式</translation>
    </message>
    <message>
        <source>Usually −110 dBm for RSRP, −100 for RSCP and RxLev, −80 for Wi-Fi and −120 for LoRa.</source>
        <translation>通常 RSRP 为 −110 dBm，RSCP 和 RxLev 为 −100，Wi-Fi 为 −80，LoRa 为 −120。</translation>
    </message>
    <message>
        <source>Strong from</source>
        <translation>强信号门限</translation>
    </message>
    <message>
        <source>15 dB over that</source>
        <translation>比上项高 15 dB</translation>
    </message>
    <message>
        <source>Poor quality is a finding only where the signal is strong.</source>
        <translation>仅在信号强的地方，质差才算作问题点。</translation>
    </message>
    <message>
        <source>Poor SINR</source>
        <translation>SINR 质差</translation>
    </message>
    <message>
        <source>0 dB</source>
        <translation>0 dB</translation>
    </message>
    <message>
        <source>Quality is poor below this.</source>
        <translation>低于此值为质差。</translation>
    </message>
    <message>
        <source>Poor RSRQ</source>
        <translation>RSRQ 质差</translation>
    </message>
    <message>
        <source>−15; Ec/No −14</source>
        <translation>−15；Ec/No −14</translation>
    </message>
    <message>
        <source>For samples without a SINR.</source>
        <translation>用于没有 SINR 的采样点。</translation>
    </message>
    <message>
        <source>Polluters</source>
        <translation>污染小区数</translation>
    </message>
    <message>
        <source>3; UMTS 4</source>
        <translation>3；UMTS 4</translation>
    </message>
    <message>
        <source>So many cells of one carrier, close to the best, are pilot pollution.</source>
        <translation>同一载波上与最强小区电平接近的小区达到此数量，即为导频污染。</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>电平差</translation>
    </message>
    <message>
        <source>6 dB</source>
        <translation>6 dB</translation>
    </message>
    <message>
        <source>How close to the best cell.</source>
        <translation>与最强小区的接近程度。</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>乒乓切换</translation>
    </message>
    <message>
        <source>A handover back to the last cell within this time.</source>
        <translation>在此时间内切回上一个小区。</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>越区覆盖</translation>
    </message>
    <message>
        <source>3; past 1 km 2</source>
        <translation>3；1 km 以外为 2</translation>
    </message>
    <message>
        <source>A cell’s distance over that of the three nearest other masts. It needs a site table.</source>
        <translation>某小区的距离与最近三个其他基站的距离之比。需要站点表。</translation>
    </message>
    <message>
        <source>Site and models</source>
        <translation>站点和模型</translation>
    </message>
    <message>
        <source>latitude, longitude</source>
        <translation>纬度, 经度</translation>
    </message>
    <message>
        <source>One site at</source>
        <translation>单站位置</translation>
    </message>
    <message>
        <source>In degrees, such as 48.15, 11.2. It takes the place of a site table.</source>
        <translation>以度为单位，如 48.15, 11.2。用以代替站点表。</translation>
    </message>
    <message>
        <source>A site needs a latitude and a longitude in degrees, such as 48.15, 11.2.</source>
        <translation>站点需要以度为单位的纬度和经度，如 48.15, 11.2。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>the channel’s</source>
        <translation>按频点</translation>
    </message>
    <message>
        <source>The planning models need it.</source>
        <translation>规划模型需要此项。</translation>
    </message>
    <message>
        <source>Mast height</source>
        <translation>天线挂高</translation>
    </message>
    <message>
        <source>the sites’, or 30 m</source>
        <translation>按站点表，或 30 m</translation>
    </message>
    <message>
        <source>For the planning models.</source>
        <translation>用于规划模型。</translation>
    </message>
    <message>
        <source>Own height</source>
        <translation>终端高度</translation>
    </message>
    <message>
        <source>1.5 m</source>
        <translation>1.5 m</translation>
    </message>
    <message>
        <source>Of the receiving antenna.</source>
        <translation>接收天线的高度。</translation>
    </message>
    <message>
        <source>EIRP</source>
        <translation>EIRP</translation>
    </message>
    <message>
        <source>what fits</source>
        <translation>取拟合值</translation>
    </message>
    <message>
        <source>For RSRP, of one resource element. Without it, each model is moved to the levels’ mean.</source>
        <translation>对于 RSRP，指单个资源单元的值。未指定时，各模型平移至电平的均值。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 logs</source>
        <translation>%1 个日志</translation>
    </message>
    <message>
        <source>%1 rows, no sites</source>
        <translation>%1 行，无站点</translation>
    </message>
    <message>
        <source>%1 rows, %2 sites</source>
        <translation>%1 行，%2 个站点</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
</context>
<context>
    <name>fadescope::RouteView</name>
    <message>
        <source>Route</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>Route map</source>
        <translation>路线地图</translation>
    </message>
    <message>
        <source>Map of the change</source>
        <translation>变化量地图</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题点</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>百分位数</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Planning models</source>
        <translation>规划模型</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>跳过的行</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The route, its history, and where the problems are</source>
        <translation>路线、历史曲线及问题点位置</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>CDF, histogram, percentiles and coverage</source>
        <translation>CDF、直方图、百分位数和覆盖率</translation>
    </message>
    <message>
        <source>A row for each cell. Double-click one to see only its samples</source>
        <translation>每个小区一行。双击某行可只看该小区的采样点</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>Level against distance, with the fit and the planning models</source>
        <translation>电平随距离的变化，以及拟合结果和规划模型</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Two drives over the same ground</source>
        <translation>同一区域的两次路测</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>How each log was read, and which rows were skipped</source>
        <translation>各日志的读取方式，以及跳过了哪些行</translation>
    </message>
    <message>
        <source>Open or drop drive-test logs, with a table of sites if you have one, to see the route and its problems.</source>
        <translation>打开或拖入路测日志（如有站点表可一并加入），即可查看路线及其问题点。</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>Run the cursor along the route</source>
        <translation>让光标沿路线移动</translation>
    </message>
    <message>
        <source>No problem is found by these thresholds.</source>
        <translation>按这些门限未发现问题。</translation>
    </message>
    <message>
        <source>Residuals to Fading</source>
        <translation>对残差作衰落分析</translation>
    </message>
    <message>
        <source>What is left of the levels when the fit is taken off</source>
        <translation>电平减去拟合值后的剩余部分</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Give the frequency to see the planning models here.</source>
        <translation>指定频率后即可在此查看规划模型。</translation>
    </message>
    <message>
        <source>After against before</source>
        <translation>前后对比</translation>
    </message>
    <message>
        <source>No row was skipped.</source>
        <translation>没有跳过任何行。</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>总计</translation>
    </message>
    <message>
        <source>(Rest the mouse here for %1 more.)</source>
        <translation>（将鼠标悬停于此可查看另外 %1 项。）</translation>
    </message>
    <message>
        <source>The two drives have no ground in common.</source>
        <translation>两次路测没有共同经过的区域。</translation>
    </message>
    <message>
        <source>A comparison needs two different logs. Add another.</source>
        <translation>对比需要两个不同的日志。请再添加一个。</translation>
    </message>
    <message>
        <source>These samples name no cell.</source>
        <translation>这些采样点未注明小区。</translation>
    </message>
    <message>
        <source>Point at the route or the history, or click a finding. The wheel zooms, and a double click shows all.</source>
        <translation>请指向路线或历史曲线，或单击一个问题点。滚轮可缩放，双击显示全部。</translation>
    </message>
    <message>
        <source>This log has no positions. Add a GPX or NMEA track to see it on a map.</source>
        <translation>此日志没有位置。添加 GPX 或 NMEA 轨迹即可在地图上查看。</translation>
    </message>
    <message>
        <source>Samples as &amp;CSV…</source>
        <translation>采样点导出为 CSV(&amp;C)…</translation>
    </message>
    <message>
        <source>Route as &amp;GeoJSON…</source>
        <translation>路线导出为 GeoJSON(&amp;G)…</translation>
    </message>
    <message>
        <source>Route as &amp;KML…</source>
        <translation>路线导出为 KML(&amp;K)…</translation>
    </message>
</context>
<context>
    <name>fadescope::SelectionSection</name>
    <message>
        <source>Selection</source>
        <translation>选区</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>0 s</source>
        <translation>0 s</translation>
    </message>
    <message>
        <source>to the end</source>
        <translation>直到末尾</translation>
    </message>
    <message>
        <source>Every view measures this stretch. Dragging on the timeline sets it too.</source>
        <translation>所有视图都测量此时段。也可在时间轴上拖动来设置。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
</context>
<context>
    <name>fadescope::SignalView</name>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Power over the mean</source>
        <translation>高于均值的功率</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>CCDF</source>
        <translation>CCDF</translation>
    </message>
    <message>
        <source>Open an IQ recording or a live radio to see its spectrum, waterfall and RSSI.</source>
        <translation>打开 IQ 录制文件或实时设备，即可查看其频谱、瀑布图和 RSSI。</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>CINR</source>
        <translation>CINR</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Running statistics</source>
        <translation>滑动统计</translation>
    </message>
    <message>
        <source>Peak table</source>
        <translation>峰值表</translation>
    </message>
    <message>
        <source>No peak stands above the noise.</source>
        <translation>没有高于噪声的峰值。</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulateDialog</name>
    <message>
        <source>Simulate</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>Send a signal through a channel. Run live, it has sliders for speed, frequency, K and SNR. Saved as SigMF, it keeps its true values. The same seed gives the same samples.</source>
        <translation>让信号通过一个信道。实时运行时，可用滑块调节速度、频率、K 和 SNR。保存为 SigMF 时会保留真值。相同的种子生成相同的采样数据。</translation>
    </message>
    <message>
        <source>Run Live</source>
        <translation>实时运行</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>单音</translation>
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
        <translation>突发</translation>
    </message>
    <message>
        <source>Sounding sequence</source>
        <translation>探测序列</translation>
    </message>
    <message>
        <source>Your recording</source>
        <translation>您的录制文件</translation>
    </message>
    <message>
        <source>LTE cells</source>
        <translation>LTE 小区</translation>
    </message>
    <message>
        <source>802.16 cells</source>
        <translation>802.16 小区</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>the recording’s</source>
        <translation>同录制文件</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>a quarter of the rate</source>
        <translation>采样率的四分之一</translation>
    </message>
    <message>
        <source>zc:LENGTH:ROOT, pn:ORDER, or the path of a file that holds one period</source>
        <translation>zc:LENGTH:ROOT、pn:ORDER，或含一个周期的文件的路径</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录制文件</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>1, 2:-6, 43:-10</source>
        <translation>1, 2:-6, 43:-10</translation>
    </message>
    <message>
        <source>The PCI or preamble index of each, and after colons its level in dB and its delay</source>
        <translation>各小区的 PCI 或前导索引，其后用英文冒号分隔电平 (dB) 和时延</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Their load</source>
        <translation>小区负载</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Length of a file</source>
        <translation>文件时长</translation>
    </message>
    <message>
        <source>60 s</source>
        <translation>60 s</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>接收机</translation>
    </message>
    <message>
        <source>SNR (dB)</source>
        <translation>SNR (dB)</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>无噪声</translation>
    </message>
    <message>
        <source>Tuning offset</source>
        <translation>调谐频偏</translation>
    </message>
    <message>
        <source>Converter bits</source>
        <translation>转换器位数</translation>
    </message>
    <message>
        <source>no rounding</source>
        <translation>不量化</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>900 MHz</source>
        <translation>900 MHz</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>the profile’s Doppler</source>
        <translation>按时延模型的多普勒</translation>
    </message>
    <message>
        <source>Fast fading</source>
        <translation>快衰落</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Rayleigh</source>
        <translation>瑞利</translation>
    </message>
    <message>
        <source>Rice</source>
        <translation>莱斯</translation>
    </message>
    <message>
        <source>Two rays</source>
        <translation>双径</translation>
    </message>
    <message>
        <source>Rice K (dB)</source>
        <translation>莱斯 K (dB)</translation>
    </message>
    <message>
        <source>the profile’s</source>
        <translation>按时延模型</translation>
    </message>
    <message>
        <source>Doppler spectrum</source>
        <translation>多普勒谱</translation>
    </message>
    <message>
        <source>Classical, or the profile’s</source>
        <translation>经典，或按时延模型</translation>
    </message>
    <message>
        <source>Classical</source>
        <translation>经典</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>Taps</source>
        <translation>抽头</translation>
    </message>
    <message>
        <source>one: flat fading</source>
        <translation>单抽头：平坦衰落</translation>
    </message>
    <message>
        <source>A standard profile; your own, such as 0:0, 100ns:-13.8; or the path of a table of delay_ns and power_db</source>
        <translation>标准时延模型；自定义抽头，如 0:0, 100ns:-13.8；或含 delay_ns 和 power_db 的表的路径</translation>
    </message>
    <message>
        <source>Shadowing σ (dB)</source>
        <translation>阴影衰落 σ (dB)</translation>
    </message>
    <message>
        <source>Its correlation</source>
        <translation>相关距离</translation>
    </message>
    <message>
        <source>20 m</source>
        <translation>20 m</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>路径损耗</translation>
    </message>
    <message>
        <source>Moving away from</source>
        <translation>远离的起始距离</translation>
    </message>
    <message>
        <source>1 km</source>
        <translation>1 km</translation>
    </message>
    <message>
        <source>Interferer, C/I (dB)</source>
        <translation>干扰源 C/I (dB)</translation>
    </message>
    <message>
        <source>Its offset</source>
        <translation>其频偏</translation>
    </message>
    <message>
        <source>0 Hz</source>
        <translation>0 Hz</translation>
    </message>
    <message>
        <source>Choose the recording to send.</source>
        <translation>请选择要发送的录制文件。</translation>
    </message>
    <message>
        <source>List up to 16 cells, such as 1, 2:-6, 43:-10:2us, with a load of up to 100 %.</source>
        <translation>最多列出 16 个小区，如 1, 2:-6, 43:-10:2us，负载不超过 100 %。</translation>
    </message>
    <message>
        <source>A converter has 2 to 24 bits.</source>
        <translation>转换器位数须为 2 至 24。</translation>
    </message>
    <message>
        <source>Shadowing goes up to 30 dB, and is correlated over 0.1 m at least.</source>
        <translation>阴影衰落最大为 30 dB，相关距离至少为 0.1 m。</translation>
    </message>
    <message>
        <source>K goes up to 60 dB, and the other ratios from −100 to 100 dB.</source>
        <translation>K 最大为 60 dB，其他比值的范围为 −100 至 100 dB。</translation>
    </message>
    <message>
        <source>The speed or the sample rate is beyond what can be simulated.</source>
        <translation>速度或采样率超出了可仿真的范围。</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulatorControl</name>
    <message>
        <source>Simulating</source>
        <translation>正在仿真</translation>
    </message>
    <message>
        <source>Save the Simulation</source>
        <translation>保存仿真</translation>
    </message>
    <message>
        <source>SigMF recordings (*.sigmf-meta)</source>
        <translation>SigMF 录制文件 (*.sigmf-meta)</translation>
    </message>
</context>
<context>
    <name>fadescope::SimulatorSection</name>
    <message>
        <source>Change…</source>
        <translation>更改…</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>仿真器</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Rice K</source>
        <translation>莱斯 K 因子</translation>
    </message>
    <message>
        <source>no direct ray</source>
        <translation>无直射径</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>无噪声</translation>
    </message>
</context>
<context>
    <name>fadescope::SoundingSection</name>
    <message>
        <source>Sounding</source>
        <translation>信道探测</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>One cell</source>
        <translation>单小区</translation>
    </message>
    <message>
        <source>19 cells</source>
        <translation>19 个小区</translation>
    </message>
    <message>
        <source>IQ</source>
        <translation>IQ</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>单向</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Three sectors with 21 relays, or 133 stations. For your own, open a table with the columns name, kind, x_m, y_m and power_dbm.</source>
        <translation>三个扇区加 21 个中继站，或 133 个台站。要使用自己的网络，请打开含 name、kind、x_m、y_m 和 power_dbm 列的表。</translation>
    </message>
    <message>
        <source>Matrix from</source>
        <translation>矩阵来源</translation>
    </message>
    <message>
        <source>The measured bands, or the stations’ REP-RSP messages, in steps of 1 dB.</source>
        <translation>实测的各频带，或各台站的 REP-RSP 消息（步长 1 dB）。</translation>
    </message>
    <message>
        <source>Plan for</source>
        <translation>计划台站数</translation>
    </message>
    <message>
        <source>The Schedule page can be for any number of stations.</source>
        <translation>“调度”页可针对任意数量的台站。</translation>
    </message>
    <message>
        <source>this network</source>
        <translation>当前网络</translation>
    </message>
    <message>
        <source>FFT</source>
        <translation>FFT</translation>
    </message>
    <message>
        <source>For 21, 45 or 96 senders in a symbol.</source>
        <translation>每个符号可容纳 21、45 或 96 个发送台站。</translation>
    </message>
    <message>
        <source>Each pair</source>
        <translation>每对台站</translation>
    </message>
    <message>
        <source>With reciprocity, one way is enough.</source>
        <translation>利用互易性时，单向即可。</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>轮数</translation>
    </message>
    <message>
        <source>How often the schedule runs in the report period.</source>
        <translation>上报周期内调度运行的次数。</translation>
    </message>
    <message>
        <source>Averaging α</source>
        <translation>平均系数 α</translation>
    </message>
    <message>
        <source>The weight of each new round.</source>
        <translation>每个新一轮结果的权重。</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>路损指数</translation>
    </message>
    <message>
        <source>Of the path loss beyond 100 m.</source>
        <translation>100 m 以外的路损指数。</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>阴影衰落</translation>
    </message>
    <message>
        <source>Its standard deviation.</source>
        <translation>阴影衰落的标准差。</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>多径</translation>
    </message>
    <message>
        <source>The taps between any two stations.</source>
        <translation>任意两个台站之间的抽头。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Another gives other shadows, echoes and noise.</source>
        <translation>换一个种子会得到不同的阴影衰落、回波和噪声。</translation>
    </message>
    <message>
        <source>%1 takes a number from 0 to %2.</source>
        <translation>%1 的取值范围为 0 至 %2。</translation>
    </message>
</context>
<context>
    <name>fadescope::SourceDialog</name>
    <message>
        <source>such as 2.4M</source>
        <translation>如 2.4M</translation>
    </message>
    <message>
        <source>optional, such as 433.92M</source>
        <translation>可选，如 433.92M</translation>
    </message>
    <message>
        <source>Remove the &amp;DC offset</source>
        <translation>去除直流偏置(&amp;D)</translation>
    </message>
    <message>
        <source>Describe the Recording</source>
        <translation>描述录制文件</translation>
    </message>
    <message>
        <source>This file has no known header, and its name gives no sample type.</source>
        <translation>此文件没有已知的文件头，文件名也未指明采样类型。</translation>
    </message>
    <message>
        <source>Its bytes look like the type below. Check that against the preview.</source>
        <translation>其内容像是下面的类型。请对照预览确认。</translation>
    </message>
    <message>
        <source>Its bytes look like none of the usual types.</source>
        <translation>其内容不像任何常见类型。</translation>
    </message>
    <message>
        <source>Neither this file nor its name gives the sample rate. Times, frequencies and the noise density depend on it.</source>
        <translation>此文件及其文件名均未给出采样率。时间、频率和噪声谱密度都取决于采样率。</translation>
    </message>
    <message>
        <source>What you enter here overrides the file and its name.</source>
        <translation>此处输入的值优先于文件及文件名中的值。</translation>
    </message>
    <message>
        <source>%1: real, with no Q</source>
        <translation>%1：实数，无 Q</translation>
    </message>
    <message>
        <source>I, then Q</source>
        <translation>先 I 后 Q</translation>
    </message>
    <message>
        <source>Q, then I (swapped)</source>
        <translation>先 Q 后 I（交换）</translation>
    </message>
    <message>
        <source>All of I, then all of Q</source>
        <translation>先全部 I，后全部 Q</translation>
    </message>
    <message>
        <source>All of Q, then all of I</source>
        <translation>先全部 Q，后全部 I</translation>
    </message>
    <message>
        <source>All of the type’s</source>
        <translation>该类型的全部位</translation>
    </message>
    <message>
        <source>The low 12 (bladeRF, Pluto)</source>
        <translation>低 12 位（bladeRF、Pluto）</translation>
    </message>
    <message>
        <source>The low %1</source>
        <translation>低 %1 位</translation>
    </message>
    <message>
        <source> bytes</source>
        <translation> 字节</translation>
    </message>
    <message>
        <source>Sample &amp;type</source>
        <translation>采样类型(&amp;T)</translation>
    </message>
    <message>
        <source>Sample &amp;rate</source>
        <translation>采样率(&amp;R)</translation>
    </message>
    <message>
        <source>C&amp;entre</source>
        <translation>中心频率(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Stream</source>
        <translation>数据流(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>顺序(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Bits in use</source>
        <translation>有效位(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Header to skip</source>
        <translation>跳过文件头(&amp;H)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>cu8: 8-bit unsigned (RTL-SDR)</source>
        <translation>cu8：8 位无符号（RTL-SDR）</translation>
    </message>
    <message>
        <source>cs8: 8-bit signed (HackRF)</source>
        <translation>cs8：8 位有符号（HackRF）</translation>
    </message>
    <message>
        <source>cs16: 16-bit signed (USRP, bladeRF, Airspy)</source>
        <translation>cs16：16 位有符号（USRP、bladeRF、Airspy）</translation>
    </message>
    <message>
        <source>cf32: 32-bit float (GNU Radio, Gqrx)</source>
        <translation>cf32：32 位浮点（GNU Radio、Gqrx）</translation>
    </message>
    <message>
        <source>There is no preview of this layout.</source>
        <translation>此数据排列方式无法预览。</translation>
    </message>
    <message>
        <source>The sample type and the rate are needed.</source>
        <translation>请指定采样类型和采样率。</translation>
    </message>
    <message>
        <source>Write numbers such as 2.4M, 250k or 1920000.</source>
        <translation>请按 2.4M、250k 或 1920000 的形式输入数值。</translation>
    </message>
    <message>
        <source>That makes %1 samples, lasting %2.</source>
        <translation>共 %1 个采样点，时长 %2。</translation>
    </message>
</context>
<context>
    <name>fadescope::SourceSection</name>
    <message>
        <source>Source</source>
        <translation>数据源</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>更改…</translation>
    </message>
    <message>
        <source>Correct the format, the sample rate or the centre</source>
        <translation>更正格式、采样率或中心频率</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>标准输入</translation>
    </message>
    <message>
        <source>Simulated radio</source>
        <translation>仿真设备</translation>
    </message>
    <message>
        <source>Replay of %1</source>
        <translation>回放 %1</translation>
    </message>
</context>
<context>
    <name>fadescope::SpectrumPlot</name>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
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
        <translation>电平 (%1)</translation>
    </message>
    <message>
        <source>Click: marker · %1</source>
        <translation>单击：标记 · %1</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>选择信道</translation>
    </message>
    <message>
        <source>RBW %1</source>
        <translation>RBW %1</translation>
    </message>
    <message>
        <source>Min hold</source>
        <translation>最小保持</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>最大保持</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>%1 · average %2</source>
        <translation>%1 · 平均 %2</translation>
    </message>
    <message>
        <source>Marker to &amp;Highest Peak</source>
        <translation>标记移至最高峰(&amp;H)</translation>
    </message>
    <message>
        <source>Delta Marker to &amp;Next Peak</source>
        <translation>差值标记移至下一峰(&amp;N)</translation>
    </message>
    <message>
        <source>Clear &amp;Markers</source>
        <translation>清除标记(&amp;M)</translation>
    </message>
    <message>
        <source>Measure the &amp;Whole Band</source>
        <translation>测量整个频带(&amp;W)</translation>
    </message>
</context>
<context>
    <name>fadescope::SpectrumSection</name>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>汉宁</translation>
    </message>
    <message>
        <source>Hamming</source>
        <translation>汉明</translation>
    </message>
    <message>
        <source>Blackman</source>
        <translation>布莱克曼</translation>
    </message>
    <message>
        <source>Blackman-Harris</source>
        <translation>布莱克曼-哈里斯</translation>
    </message>
    <message>
        <source>Flat top</source>
        <translation>平顶</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>RBW</source>
        <translation>RBW</translation>
    </message>
    <message>
        <source>The resolution bandwidth, and the FFT size that gives it.</source>
        <translation>分辨率带宽及对应的 FFT 点数。</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窗函数</translation>
    </message>
    <message>
        <source>Levels are right with each. They differ in how a strong signal leaks.</source>
        <translation>各种窗函数测得的电平都准确，区别在于强信号的频谱泄漏。</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>重叠率</translation>
    </message>
    <message>
        <source>Of successive FFT frames. More is smoother, and slower.</source>
        <translation>相邻 FFT 帧的重叠率。越大越平滑，但也越慢。</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>The highest and the lowest level that each bin had in any frame.</source>
        <translation>各频点在所有帧中出现过的最高和最低电平。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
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
        <translation>繁忙的频段</translation>
    </message>
    <message>
        <source>A data link, two sensors and a remote control, each burst with its RSSI and CINR.</source>
        <translation>一条数据链路、两个传感器和一个遥控器，每个突发都有 RSSI 和 CINR。</translation>
    </message>
    <message>
        <source>Neighbouring channels</source>
        <translation>相邻信道</translation>
    </message>
    <message>
        <source>A weak signal beside one 30 dB stronger. Drag over it on the spectrum.</source>
        <translation>一个弱信号紧邻比它强 30 dB 的信号。请在频谱上拖动选中它。</translation>
    </message>
    <message>
        <source>Rayleigh fading</source>
        <translation>瑞利衰落</translation>
    </message>
    <message>
        <source>An 880 MHz carrier with no line of sight, received in a car at 100 km/h.</source>
        <translation>非视距的 880 MHz 载波，在 100 km/h 行驶的汽车中接收。</translation>
    </message>
    <message>
        <source>LTE cells</source>
        <translation>LTE 小区</translation>
    </message>
    <message>
        <source>Three on one carrier, each with its RSRP, SINR and delay profile.</source>
        <translation>同一载波上的三个小区，各有 RSRP、SINR 和时延谱。</translation>
    </message>
    <message>
        <source>A drive test</source>
        <translation>一次路测</translation>
    </message>
    <message>
        <source>A phone’s log in a small LTE network, with its map, path loss and problems.</source>
        <translation>小型 LTE 网络中的手机日志，含地图、路径损耗和问题点。</translation>
    </message>
    <message>
        <source>A live radio</source>
        <translation>实时设备</translation>
    </message>
    <message>
        <source>To tune and record.</source>
        <translation>可调谐、可录制。</translation>
    </message>
    <message>
        <source>802.16 cells</source>
        <translation>802.16 小区</translation>
    </message>
    <message>
        <source>Three, by preamble.</source>
        <translation>三个，按前导区分。</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>干扰</translation>
    </message>
    <message>
        <source>By sounding.</source>
        <translation>通过信道探测。</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>规划</translation>
    </message>
    <message>
        <source>Path loss and budgets.</source>
        <translation>路径损耗与链路预算。</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>仿真器</translation>
    </message>
    <message>
        <source>A channel with sliders.</source>
        <translation>用滑块调节信道。</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Ten, for a projector.</source>
        <translation>共十课，适合投影。</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Watch a Radio…</source>
        <translation>监测 SDR 设备…</translation>
    </message>
    <message>
        <source>or drop files here: IQ recordings, sweeps, drive-test logs or matrices</source>
        <translation>或将文件拖到此处：IQ 录制文件、扫频数据、路测日志或矩阵</translation>
    </message>
    <message>
        <source>any that SoapySDR drives, an rtl_tcp server, or GNU Radio</source>
        <translation>SoapySDR 支持的任何设备、rtl_tcp 服务器或 GNU Radio</translation>
    </message>
    <message>
        <source>Try a demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Fadescope</source>
        <translation>Fadescope</translation>
    </message>
    <message>
        <source>RSSI, bursts, CINR and fading, measured from IQ recordings and live radios</source>
        <translation>从 IQ 录制文件和实时 SDR 设备测量 RSSI、突发、CINR 和衰落</translation>
    </message>
    <message>
        <source>Go on where you left off</source>
        <translation>从上次离开处继续</translation>
    </message>
    <message>
        <source>The last source, with its settings</source>
        <translation>上次的数据源及其设置</translation>
    </message>
</context>
<context>
    <name>fadescope::SurveyFeed</name>
    <message>
        <source>Cancelled. Change a setting to measure again.</source>
        <translation>已取消。更改设置即可重新测量。</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Add Logs, Sites or Tracks</source>
        <translation>添加日志、站点表或轨迹</translation>
    </message>
</context>
<context>
    <name>fadescope::SweepPage</name>
    <message>
        <source>choose a channel</source>
        <translation>选择信道</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>扫频</translation>
    </message>
    <message>
        <source>the lowest</source>
        <translation>最低频率</translation>
    </message>
    <message>
        <source>the highest</source>
        <translation>最高频率</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始频率</translation>
    </message>
    <message>
        <source>Its lower edge. Drag over the spectrum to set both.</source>
        <translation>信道的下边缘。在频谱上拖动可同时设置上下边缘。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终止频率</translation>
    </message>
    <message>
        <source>Its upper edge.</source>
        <translation>信道的上边缘。</translation>
    </message>
</context>
<context>
    <name>fadescope::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Selected: rows %1 to %2</source>
        <translation>已选：第 %1 至 %2 行</translation>
    </message>
    <message>
        <source>This log has no times</source>
        <translation>此日志没有时间</translation>
    </message>
    <message>
        <source>Selected: all %1</source>
        <translation>已选：全部 %1</translation>
    </message>
    <message>
        <source>Drag to measure a stretch</source>
        <translation>拖动以测量某个时段</translation>
    </message>
    <message>
        <source>Selected: %1 to %2 (%3)</source>
        <translation>已选：%1 至 %2（%3）</translation>
    </message>
    <message>
        <source>Drag its edges or its middle · Double-click: all</source>
        <translation>拖动边缘或中部 · 双击：全选</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Measure &amp;All of It</source>
        <translation>测量全部(&amp;A)</translation>
    </message>
</context>
<context>
    <name>fadescope::View</name>
    <message>
        <source>Burst %1</source>
        <translation>突发 %1</translation>
    </message>
    <message>
        <source>Your box</source>
        <translation>您的选框</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Try a Demo</source>
        <translation>试用演示</translation>
    </message>
</context>
<context>
    <name>fadescope::WatchSection</name>
    <message>
        <source>Averaging</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>最近 %1</translation>
    </message>
    <message>
        <source>Since the reset</source>
        <translation>自重置以来</translation>
    </message>
    <message>
        <source>Figures of</source>
        <translation>统计时段</translation>
    </message>
    <message>
        <source>The time that RSSI, CINR, the spectrum and the Rayleigh plot cover. The holds and the bursts count from the last reset.</source>
        <translation>RSSI、CINR、频谱和瑞利图所覆盖的时间。保持曲线和突发从上次重置起统计。</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>How far the waterfall and the RSSI history reach back.</source>
        <translation>瀑布图和 RSSI 历史可回溯的时长。</translation>
    </message>
</context>
<context>
    <name>fadescope::WaterfallPlot</name>
    <message>
        <source>Waterfall</source>
        <translation>瀑布图</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>电平 (%1)</translation>
    </message>
    <message>
        <source>RBW %1</source>
        <translation>RBW %1</translation>
    </message>
    <message>
        <source>Pause to zoom, or to measure a box</source>
        <translation>暂停后可缩放或框选测量</translation>
    </message>
    <message>
        <source>measure a box</source>
        <translation>框选测量</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>标注</translation>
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
        <translation>测量未完成，图中可能只显示了选区的一部分。按 F5 重新测量。</translation>
    </message>
</context>
</TS>
