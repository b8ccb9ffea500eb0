# yaml-language-server: $schema=../../config/profile.schema.json
# Yudian AI-8x88, by manual V9.31. Each channel parameter is a run of 96 registers. Channels take
# their input and output settings from one of four groups each.
# docs/controllers/ai8x88.md lists what is assumed.
format: 1
name: ai8x88
version: 1.1.0
manufacturer: Yudian
model: AI-8x88
description: Multi-loop PID controller, up to 96 channels with expansion modules
logic: ai8x88
channels: {min: 1, max: 96}
units: {min: 1, max: 88}
serial:
  baud: [9600, 4800, 14400, 19200, 28800, 38400, 57600, 76800, 115200]
  parity: [none, even]
  stop_bits: [1, 2]
frames: {read: 32, write: 16}
reserved:
  - {from: 0x04E0, to: 0x05FF}
  - {from: 0x06F0, to: 0x07FF}
  - {from: 0x0838, to: 0x083F}
  - {from: 0x0861, to: 0x088F}
  - {from: 0x0900, to: 0xFFFF}
identity:
  SerialNumber: [Configuration.SerialNumberHigh, Configuration.SerialNumberLow]

enums:
  Mode: {
    0: Pid, 1: AutoTune, 2: OnOff, 3: Manual, 4: Stopped,
    101: CascadeFrom1, 102: CascadeFrom2, 103: CascadeFrom3, 104: CascadeFrom4, 105: CascadeFrom5,
    106: CascadeFrom6, 107: CascadeFrom7, 108: CascadeFrom8, 109: CascadeFrom9, 110: CascadeFrom10,
    111: CascadeFrom11, 112: CascadeFrom12, 113: CascadeFrom13, 114: CascadeFrom14, 115: CascadeFrom15,
    116: CascadeFrom16, 117: CascadeFrom17, 118: CascadeFrom18, 119: CascadeFrom19, 120: CascadeFrom20,
    121: CascadeFrom21, 122: CascadeFrom22, 123: CascadeFrom23, 124: CascadeFrom24, 125: CascadeFrom25,
    126: CascadeFrom26, 127: CascadeFrom27, 128: CascadeFrom28, 129: CascadeFrom29, 130: CascadeFrom30,
    131: CascadeFrom31, 132: CascadeFrom32, 133: CascadeFrom33, 134: CascadeFrom34, 135: CascadeFrom35,
    136: CascadeFrom36, 137: CascadeFrom37, 138: CascadeFrom38, 139: CascadeFrom39, 140: CascadeFrom40,
    141: CascadeFrom41, 142: CascadeFrom42, 143: CascadeFrom43, 144: CascadeFrom44, 145: CascadeFrom45,
    146: CascadeFrom46, 147: CascadeFrom47, 148: CascadeFrom48, 149: CascadeFrom49, 150: CascadeFrom50,
    151: CascadeFrom51, 152: CascadeFrom52, 153: CascadeFrom53, 154: CascadeFrom54, 155: CascadeFrom55,
    156: CascadeFrom56, 157: CascadeFrom57, 158: CascadeFrom58, 159: CascadeFrom59, 160: CascadeFrom60,
    161: CascadeFrom61, 162: CascadeFrom62, 163: CascadeFrom63, 164: CascadeFrom64, 165: CascadeFrom65,
    166: CascadeFrom66, 167: CascadeFrom67, 168: CascadeFrom68, 169: CascadeFrom69, 170: CascadeFrom70,
    171: CascadeFrom71, 172: CascadeFrom72, 173: CascadeFrom73, 174: CascadeFrom74, 175: CascadeFrom75,
    176: CascadeFrom76, 177: CascadeFrom77, 178: CascadeFrom78, 179: CascadeFrom79, 180: CascadeFrom80,
    181: CascadeFrom81, 182: CascadeFrom82, 183: CascadeFrom83, 184: CascadeFrom84, 185: CascadeFrom85,
    186: CascadeFrom86, 187: CascadeFrom87, 188: CascadeFrom88, 189: CascadeFrom89, 190: CascadeFrom90,
    191: CascadeFrom91, 192: CascadeFrom92, 193: CascadeFrom93, 194: CascadeFrom94, 195: CascadeFrom95,
    196: CascadeFrom96,
    201: Follow1, 202: Follow2, 203: Follow3, 204: Follow4, 205: Follow5, 206: Follow6, 207: Follow7,
    208: Follow8, 209: Follow9, 210: Follow10, 211: Follow11, 212: Follow12, 213: Follow13, 214: Follow14,
    215: Follow15, 216: Follow16}
  RunState: {0: Running, 1: RunningAlternative, 15: RunningUntilPowerCut, 9655: Stopped}
  InputType: {
    0: K, 1: S, 2: R, 3: T, 4: E, 5: J, 6: B, 7: N, 8: WRe3WRe25, 9: WRe5WRe26, 12: F2Pyrometer,
    13: THundredths, 17: KHundredths, 18: JHundredths, 21: Pt100, 22: Pt100Hundredths, 23: Pt1000,
    25: Millivolts0To75, 28: Millivolts0To20, 29: Millivolts0To50OrMilliamps0To20, 30: Millivolts0To60,
    35: MillivoltsPlusMinus10, 36: MillivoltsPlusMinus37_5, 38: Millivolts10To50OrMilliamps4To20,
    39: Millivolts15To75}
  ControlAction: {0: Heating, 1: Cooling}
  LinearOutputRange: {0: Milliamps4To20OrVolts2To10, 1: Milliamps0To20OrVolts0To10}
  MainsFrequency: {0: Hertz50, 1: Hertz60}
  Parity: {0: None, 1: Even}
  SamplingTime: {0: Automatic, 1: Milliseconds20, 2: Milliseconds40, 3: Milliseconds80}

scales:
  # The input type sets the scale; dPt is for the panel only.
  input:
    decimals: {from: InputType, map: &hundredths {13: 2, 17: 2, 18: 2, 22: 2}, else: 1}
    unit:
      from: InputType
      map: &thermometers {0: °C, 1: °C, 2: °C, 3: °C, 4: °C, 5: °C, 6: °C, 7: °C, 8: °C, 9: °C,
                          12: °C, 13: °C, 17: °C, 18: °C, 21: °C, 22: °C, 23: °C}
      else: ""
  # A channel that is off has no input type, and is given tenths. Groups 5 to 9 have no scale.
  measured:
    decimals: &decimals
      from: Configuration.InputGroup
      map:
        0: 1
        1: &grouped {from: Configuration.InputGroup.InputType, via: Configuration.InputGroup, map: *hundredths, else: 1}
        2: *grouped
        3: *grouped
        4: *grouped
    unit: &unit {from: Configuration.InputGroup.InputType, via: Configuration.InputGroup, map: *thermometers, else: ""}
  # On a channel that follows another's output, P is the ratio in tenths of a percent.
  band:
    decimals:
      from: Operational.Mode
      map: &ratio {201: 1, 202: 1, 203: 1, 204: 1, 205: 1, 206: 1, 207: 1, 208: 1,
            209: 1, 210: 1, 211: 1, 212: 1, 213: 1, 214: 1, 215: 1, 216: 1}
      else: *decimals
    unit:
      from: Operational.Mode
      map: {201: "%", 202: "%", 203: "%", 204: "%", 205: "%", 206: "%", 207: "%", 208: "%",
            209: "%", 210: "%", 211: "%", 212: "%", 213: "%", 214: "%", 215: "%", 216: "%"}
      else: *unit
  # Of the channels that use the value, if they agree.
  shared:     {decimals: {logic: decimals, else: 1}, unit: {logic: unit, else: °C}}
  sharedRate: {decimals: {logic: decimals, else: 1}, unit: {logic: rate_unit, else: °C/min}}

options:
  # The manual lacks input type 22. Other Yudian models give it two decimals, a real AI-8288 one.
  type22_decimals:
    2: {}
    1:
      scales.input: {decimals: {from: InputType, map: &without22 {13: 2, 17: 2, 18: 2}, else: 1}}
      scales.measured:
        decimals: &decimals22
          from: Configuration.InputGroup
          map:
            0: 1
            1: &grouped22 {from: Configuration.InputGroup.InputType, via: Configuration.InputGroup, map: *without22, else: 1}
            2: *grouped22
            3: *grouped22
            4: *grouped22
      scales.band: {decimals: {from: Operational.Mode, map: *ratio, else: *decimals22}}

defaults: {access: rw}

groups:
  Channel:
    parameters:
      ProcessValue:
        symbol: PV
        address: 0x0600
        access: r
        scale: measured
        counts: &span [-9990, 32000]
        description: Measured value
        quality:  # A faulted input still gives a plausible number.
          - {from: Configuration.InputGroup, map: {0: out_of_service}}
          - {from: SensorFault, map: {1: sensor_failure}}
      Setpoint: {symbol: SP, address: 0x0000, scale: measured, counts: *span, description: "Target value. Under cascade control, the target at full output of the outer loop"}
      Output:
        {symbol: OP, address: 0x0360, poll: process, factor: 0.00390625, unit: "%", min: 0, max: 100,
         only_when: {Operational.Mode: 3}, backup: false, description: "Control output, writable in manual mode. On/off control shows 100.2 for on"}

      # Two channels share each status word, the odd one in the high byte.
      SensorFault:          {symbol: orAL, address: 0x0680, access: r, bit: [8, 0], alarm: Sensor fault or input out of range, severity: 800, description: "The input is open, out of range or cut off"}
      Alarms.High:          {symbol: HA, address: 0x0680, access: r, bit: [9, 1], alarm: High alarm, description: The alarm of HighLimit is active}
      Alarms.Low:           {symbol: LA, address: 0x0680, access: r, bit: [10, 2], alarm: Low alarm, description: The alarm of LowLimit is active}
      Alarms.DeviationHigh: {symbol: dHA, address: 0x0680, access: r, bit: [11, 3], alarm: Too far above the setpoint, description: The alarm of the output group's DeviationHighLimit is active}
      Alarms.DeviationLow:  {symbol: dLA, address: 0x0680, access: r, bit: [12, 4], alarm: Too far below the setpoint, description: The alarm of the output group's DeviationLowLimit is active}
      # 0 while tuning, as the manual's prose says; its bit table has it the other way round.
      AutoTuning:           {address: 0x06C0, access: r, bit: [8, 0], invert: true, description: A tune is in progress}
      Operational.Stopped:  {address: 0x06C0, access: r, bit: [9, 1], description: The channel reports that its control is stopped}
      Running:
        {when: {Operational.Stopped: false, Operational.AllStopped: false}, channels_in_use: Configuration.ControlLoops,
         description: "Neither the channel nor the whole controller is stopped, and ControlLoops includes it"}

      Operational.Mode:            {symbol: At, address: 0x0300, enum: Mode, factory: 0, description: "How the output is set. Cascade and follow modes name the leading channel"}
      Operational.WorkingSetpoint: {symbol: SV, address: 0x0480, scale: measured, counts: *span, backup: false, description: "The target in effect, after ramp or cascade. A write sets where a ramp starts"}
      Tuning.ProportionalBand:     {symbol: P, address: 0x0060, scale: band, counts: [0, 32000], description: "Proportional band. In a follow mode, the share of the leading channel's output"}
      Tuning.IntegralTime:         {symbol: I, address: 0x00C0, decimals: 1, unit: s, min: 0, max: 3200, description: Integral time}
      Tuning.DerivativeTime:       {symbol: d, address: 0x0120, type: uint16, decimals: 2, unit: s, description: "Derivative time. The panel shows more than 327.67 s as a negative number"}
      Alarms.HighLimit:            {symbol: HA, address: 0x03C0, scale: measured, counts: *span, description: "Limit of the high alarm; a deviation if HighIsDeviation is set"}
      Alarms.LowLimit:             {symbol: LA, address: 0x0420, scale: measured, counts: *span, description: "Limit of the low alarm. Under cascade control, also the target at zero output of the outer loop"}
      Configuration.InputGroup:      {symbol: In, address: 0x0180, digit: 0, min: 0, max: 4, factory: 1, description: "The input group in use; 0 switches the input off"}
      Configuration.CorrectionEntry: {symbol: In, address: 0x0180, digit: 1, width: 2, min: 0, max: 95, description: "Where this input's curve starts in the correction table; 0 for none"}
      Configuration.SensorOffset:    {symbol: Sc, address: 0x01E0, scale: measured, counts: *span, description: "Added to the reading. With the input off, the value that the loop controls on"}
      Configuration.OutputGroup:     {symbol: "On", address: 0x0240, digit: 0, min: 0, max: 4, factory: 0, description: "The output group in use; 0 means group 1"}
      # The manual misprints the first address as 0x029F.
      Configuration.Pn:              {symbol: Pn, address: 0x02A0, access: r, poll: settings, description: Spare; must stay 0}
    commands:
      Run:           {logic: run, done: {Running: true}, description: Return a stopped channel to its earlier mode}
      Stop:          {logic: stop, description: Switch control and the output off}
      StartAutoTune: {logic: start_tune, done: {Operational.Mode: 1}, description: Start a tune on the running channel}
      StopAutoTune:  {logic: stop_tune, description: End a tune and return to the earlier mode}
      ResetAlarms:   {logic: reset_alarms, description: Release this channel's latched alarms. One whose cause persists stays active}

  Configuration.InputGroup:
    count: 4
    description: Input settings, shared by the channels that select this group
    parameters:
      InputType:   {symbol: InP, address: 0x0800, enum: InputType, factory: 0, description: Sensor or signal; it must suit the input module}
      ScaleLow:    {symbol: ScL, address: 0x0804, scale: input, counts: *span, description: Reading at the bottom of a linear signal}
      ScaleHigh:   {symbol: ScH, address: 0x0808, scale: input, counts: *span, description: Reading at the top of a linear signal}
      InputFilter: {symbol: FIL, address: 0x080C, min: 0, max: 100, description: "0 for none, 1 for a median, more for smoothing over that many samples"}

  Configuration.OutputGroup:
    count: 4
    description: Output and alarm settings, shared by the channels that select this group
    parameters:
      DeviationHighLimit: {symbol: dHA, address: 0x0810, scale: shared, counts: *span, description: Limit of the high deviation alarm}
      DeviationLowLimit:  {symbol: dLA, address: 0x0814, scale: shared, counts: *span, description: Limit of the low deviation alarm}
      LatchInputError:    {symbol: AAF.0, address: 0x0818, bit: 0, description: The input error stays active until it is reset}
      LatchHigh:          {symbol: AAF.1, address: 0x0818, bit: 1, description: The high alarm stays active until it is reset}
      LatchLow:           {symbol: AAF.2, address: 0x0818, bit: 2, description: The low alarm stays active until it is reset}
      LatchDeviationHigh: {symbol: AAF.3, address: 0x0818, bit: 3, description: The high deviation alarm stays active until it is reset}
      LatchDeviationLow:  {symbol: AAF.4, address: 0x0818, bit: 4, description: The low deviation alarm stays active until it is reset}
      Hysteresis:           {symbol: HYS, address: 0x081C, scale: shared, counts: [0, 32000], description: "Hysteresis of alarms, on/off control and tuning"}
      OutputLowLimit:       {symbol: OPL, address: 0x0820, unit: "%", min: 0, max: 100, description: "Least output, or the output on a fault"}
      OutputHighLimit:      {symbol: OPH, address: 0x0824, unit: "%", min: 0, max: 105, description: Greatest output}
      OutputLimitThreshold: {symbol: OHE, address: 0x0828, scale: shared, counts: *span, description: OutputHighLimit applies only below this measured value}
      ControlAction:        {symbol: Act.0, address: 0x082C, bit: 0, enum: ControlAction, description: Whether the output heats or cools}
      UseControlHysteresis: {symbol: Act.1, address: 0x082C, bit: 1, description: On/off control and tuning take the controller's ControlHysteresis}
      LowLimitOnFault:      {symbol: Act.2, address: 0x082C, bit: 2, description: An input error gives OutputLowLimit instead of no output}
      IgnoreLowLimit:       {symbol: Act.3, address: 0x082C, bit: 3, description: "The least output is 0, whatever OutputLowLimit holds"}
      HighAlarmAsFault:     {symbol: Act.4, address: 0x082C, bit: 4, description: The high alarm forces the output as an input error does}
      RampUpRate:           {symbol: SrH, address: 0x0830, scale: sharedRate, counts: [0, 32000], description: Fastest rise of the working setpoint; 0 for no limit}
      RampDownRate:         {symbol: SrL, address: 0x0834, scale: sharedRate, counts: [0, 32000], description: Fastest fall of the working setpoint; 0 for no limit}

  Configuration.Correction.Entry:
    count: 100
    description: One word of the table of input correction and output limit curves
    parameters:
      d: {symbol: d, address: 0x0898, description: "As stored: the manual does not give the table's layout"}

  Operational.DigitalOutput:
    count: 8
    description: One of the main unit's outputs O1 to O8
    parameters:
      State: {address: 0x0851, access: r, poll: slow, bit: [0, 1, 2, 3, 4, 5, 6, 7], description: "True while the output is on; the reverse if InvertOutputStates is set"}

parameters:
  # Running depends on it. It shares a frame with the status at 0x0851, which rarely changes too.
  Operational.RunState:   {symbol: Srun, address: 0x0845, enum: RunState, poll: slow, description: The switch that the controller's Run and Stop set}
  Operational.AllStopped: {when: {Operational.RunState: 9655}, description: "Every channel is stopped, whatever its mode"}
  Alarms.SystemFault:     {address: 0x0851, access: r, poll: slow, bit: 8, alarm: Controller system fault, severity: 900, description: "An internal fault, such as damaged memory"}
  Alarms.CommonAlarm:     {address: 0x0851, access: r, poll: slow, bit: 9, description: Some channel has an alarm; the alarm lamp is lit}

  Alarms.CommonOutputs.InputError:    {symbol: ALAL.0, address: 0x0847, bit: 0, description: Any channel's input error drives a common output}
  Alarms.CommonOutputs.High:          {symbol: ALAL.1, address: 0x0847, bit: 1, description: Any channel's high alarm drives a common output}
  Alarms.CommonOutputs.Low:           {symbol: ALAL.2, address: 0x0847, bit: 2, description: Any channel's low alarm drives a common output}
  Alarms.CommonOutputs.DeviationHigh: {symbol: ALAL.3, address: 0x0847, bit: 3, description: Any channel's high deviation alarm drives a common output}
  Alarms.CommonOutputs.DeviationLow:  {symbol: ALAL.4, address: 0x0847, bit: 4, description: Any channel's low deviation alarm drives a common output}
  Alarms.ChannelOutputs.LastChannel:  {symbol: ALCH, address: 0x0848, digit: 0, width: 2, min: 0, max: 96, description: Last channel with alarm outputs of its own}
  Alarms.ChannelOutputs.FirstChannel: {symbol: ALCH, address: 0x0848, digit: 2, width: 2, min: 0, max: 96, description: First channel with alarm outputs of its own}
  Alarms.ChannelOutputs.InputError:    {symbol: ALbt.0, address: 0x0849, bit: 0, description: Each channel's input error has an output of its own}
  Alarms.ChannelOutputs.High:          {symbol: ALbt.1, address: 0x0849, bit: 1, description: Each channel's high alarm has an output of its own}
  Alarms.ChannelOutputs.Low:           {symbol: ALbt.2, address: 0x0849, bit: 2, description: Each channel's low alarm has an output of its own}
  Alarms.ChannelOutputs.DeviationHigh: {symbol: ALbt.3, address: 0x0849, bit: 3, description: Each channel's high deviation alarm has an output of its own}
  Alarms.ChannelOutputs.DeviationLow:  {symbol: ALbt.4, address: 0x0849, bit: 4, description: Each channel's low deviation alarm has an output of its own}
  Alarms.NormallyClosed.InputError:    {symbol: Nonc.0, address: 0x084D, bit: 0, description: The output of the input error opens on alarm}
  Alarms.NormallyClosed.High:          {symbol: Nonc.1, address: 0x084D, bit: 1, description: The output of the high alarm opens on alarm}
  Alarms.NormallyClosed.Low:           {symbol: Nonc.2, address: 0x084D, bit: 2, description: The output of the low alarm opens on alarm}
  Alarms.NormallyClosed.DeviationHigh: {symbol: Nonc.3, address: 0x084D, bit: 3, description: The output of the high deviation alarm opens on alarm}
  Alarms.NormallyClosed.DeviationLow:  {symbol: Nonc.4, address: 0x084D, bit: 4, description: The output of the low deviation alarm opens on alarm}
  Alarms.HighIsDeviation:         {symbol: AFA.0, address: 0x084A, bit: 0, description: HighLimit counts from the setpoint}
  Alarms.LowIsDeviation:          {symbol: AFA.1, address: 0x084A, bit: 1, description: LowLimit counts from the setpoint}
  Alarms.DeviationHighIsAbsolute: {symbol: AFA.2, address: 0x084A, bit: 2, description: DeviationHighLimit is a plain high limit}
  Alarms.DeviationLowIsAbsolute:  {symbol: AFA.3, address: 0x084A, bit: 3, description: DeviationLowLimit is a plain low limit}
  Alarms.LowIsHigh:               {symbol: AFA.4, address: 0x084A, bit: 4, description: LowLimit is a second high limit}

  Configuration.ExpansionInputs:   {symbol: Adn, address: 0x0842, min: 0, max: 96, description: Inputs expected from expansion modules; a missing one is an input error}
  Configuration.ControlLoops:      {symbol: Ctn, address: 0x0844, poll: slow, min: 1, max: 96, description: Channels under control; each takes 10 ms of the control period}
  Configuration.CycleTime:         {symbol: CtI, address: 0x0846, decimals: 1, unit: s, min: 0.2, max: 5, description: Control period}
  Configuration.PidScheduling:     {symbol: AFB.1, address: 0x084B, bit: 1, description: "Channels 1 to 16 pick their PID values by setpoint, five sets each, from the registers of channels 17 to 96"}
  Configuration.LinearOutputRange: {symbol: AFC.1, address: 0x084C, bit: 1, enum: LinearOutputRange, description: Signal range of the linear outputs}
  Configuration.SensorBackup:      {symbol: AFC.2, address: 0x084C, bit: 2, description: The sensor backup function is on}
  Configuration.RampFromProcessValue: {symbol: AFC.3, address: 0x084C, bit: 3, description: A new setpoint starts its ramp at the measured value; for four channels at most}
  Configuration.MainsFrequency:    {symbol: AFC.4, address: 0x084C, bit: 4, enum: MainsFrequency, description: The hum that the inputs reject}
  Configuration.InvertOutputStates: {symbol: AFC.5, address: 0x084C, bit: 5, description: A DigitalOutput's State is false while it is on}
  Configuration.SamplingTime:      {symbol: EAF, address: 0x084E, bit: 0, width: 2, enum: SamplingTime, description: Time spent on each input of the main unit}
  Configuration.ControlHysteresis: {symbol: EHYS, address: 0x084F, scale: shared, counts: [0, 32000], description: "Hysteresis of on/off control and tuning, for output groups that select it"}
  Configuration.PanelDecimalPoint: {symbol: dPt, address: 0x0850, min: 0, max: 3, description: Decimals on the front panel; no value here depends on it}

  Configuration.ModbusAddress:    {symbol: Addr, address: 0x0840, access: r, poll: settings, description: The controller's address on the line}
  Configuration.BaudRate:         {symbol: bAud, address: 0x0841, access: r, poll: settings, factor: 100, description: Speed of the line in baud}
  Configuration.Parity:           {symbol: AFC.0, address: 0x084C, access: r, poll: settings, bit: 0, enum: Parity, description: Parity on the line}
  Configuration.Func:             {symbol: Func, address: 0x0843, access: r, poll: settings, description: "Working mode of the unit, as stored: not usable in this firmware"}
  Configuration.ModelCode:        {address: 0x0853, access: r, poll: settings, type: uint16, description: "Differs between models, such as 8848 or 8586"}
  Configuration.SerialNumberHigh: {address: 0x0854, access: r, poll: settings, type: uint16, description: First four digits of the serial number}
  Configuration.SerialNumberLow:  {address: 0x0855, access: r, poll: settings, type: uint16, description: Last four digits of the serial number}
  # Read-only, since a lock set over Modbus would block the write that lifts it, and Stop too.
  Configuration.Lock.Code:           {symbol: Loc, address: 0x0852, access: r, poll: settings, description: "The whole lock word, as on the panel"}
  Configuration.Lock.SharedSettings: {symbol: Loc.5, address: 0x0852, access: r, poll: settings, bit: 5, description: Writes to group and controller settings are ignored}
  Configuration.Lock.SingleWrites:   {symbol: Loc.6, address: 0x0852, access: r, poll: settings, bit: 6, description: Writes of one register are ignored}
  Configuration.Lock.BlockWrites:    {symbol: Loc.7, address: 0x0852, access: r, poll: settings, bit: 7, description: Writes of several registers are ignored}

commands:
  Run:         {logic: run_all, description: Lift the global stop. Channels that were stopped one by one stay stopped}
  Stop:        {logic: stop_all, description: Stop every channel at once; each keeps its mode}
  ResetAlarms: {logic: reset_alarms, description: Release every channel's latched alarms. One whose cause persists stays active}
