# yaml-language-server: $schema=../../config/profile.schema.json
# Vertex MMC. A channel's settings lie 0x80 apart and its live values 0x10 apart. Writes stay in RAM
# until SaveToEeprom; that goes for the mode too, so every write counts as unsaved.
# docs/controllers/mmc.md lists what is assumed.
format: 1
name: mmc
version: 1.1.0
manufacturer: Vertex
model: MMC
description: Modular multi-channel PID controller
logic: mmc
channels: {min: 4, max: 32}
units: {min: 1, max: 9}
serial:
  baud: [9600, 19200, 38400, 115200]
  parity: none
  stop_bits: [2, 1]
frames: {read: 125, write: 123}
# The last two words of each alarm's block.
reserved: [
  {from: 0x1006, to: 0x1007}, {from: 0x100E, to: 0x100F}, {from: 0x1016, to: 0x1017},
  {from: 0x101E, to: 0x101F}, {from: 0x1026, to: 0x1027}, {from: 0x102E, to: 0x102F},
  {from: 0x1036, to: 0x1037}, {from: 0x103E, to: 0x103F}, {from: 0x1046, to: 0x1047},
  {from: 0x104E, to: 0x104F}, {from: 0x1056, to: 0x1057}, {from: 0x105E, to: 0x105F},
  {from: 0x1066, to: 0x1067}, {from: 0x106E, to: 0x106F}, {from: 0x1076, to: 0x1077},
  {from: 0x107E, to: 0x107F}, {from: 0x1086, to: 0x1087}, {from: 0x108E, to: 0x108F},
  {from: 0x1096, to: 0x1097}, {from: 0x109E, to: 0x109F}, {from: 0x10A6, to: 0x10A7},
  {from: 0x10AE, to: 0x10AF}, {from: 0x10B6, to: 0x10B7}, {from: 0x10BE, to: 0x10BF},
  {from: 0x10C6, to: 0x10C7}, {from: 0x10CE, to: 0x10CF}, {from: 0x10D6, to: 0x10D7},
  {from: 0x10DE, to: 0x10DF}, {from: 0x10E6, to: 0x10E7}, {from: 0x10EE, to: 0x10EF},
  {from: 0x10F6, to: 0x10F7}, {from: 0x10FE, to: 0x10FF}]

options:
  # The manual gives the alarm flags at two addresses.
  alarm_flags:
    first: {}
    second:
      Alarms.Alarm.Active: {address: 0x1331, stride: 2}
  # It does not say which function code reads the read-only registers.
  live_table:
    input: {}
    holding:
      ProcessValue: &holding {table: holding}
      Output: *holding
      Operational.CoolingOutput: *holding
      Operational.FLAG: *holding
      Operational.StatusWord: *holding
      Operational.Error: *holding
      Program.Step: *holding
      Alarms.Alarm.Active: *holding
      Operational.AnalogInput.Value: *holding
      Operational.CurrentInput.Value: *holding
      Operational.DigitalInput.State: *holding

enums:
  Mode: {0: Standby, 1: Automatic, 2: AutoTune, 3: AutoTuneBelowSetpoint, 4: Manual, 5: Program, 6: Hold, 7: DelayedStart}
  Error: {0: None, 1: InputOpen, 2: ConverterError, 3: MemoryError, 4: AutoTuneError, 5: OverRange, 6: UnderRange}
  ProgramStep: {
    0: None,
    0x50: Ramp1, 0x51: Soak1, 0x52: Ramp2, 0x53: Soak2, 0x54: Ramp3, 0x55: Soak3, 0x56: Ramp4, 0x57: Soak4,
    0x58: Ramp5, 0x59: Soak5, 0x5A: Ramp6, 0x5B: Soak6, 0x5C: Ramp7, 0x5D: Soak7, 0x5E: Ramp8, 0x5F: Soak8,
    0x60: Held}
  InputType: {0: J, 1: K, 2: T, 3: E, 4: B, 5: R, 6: S, 7: N, 8: C, 9: Pt100Din, 10: Pt100Jis, 11: Milliamps, 12: Millivolts, 13: Volts}
  CutOff: {0: None, 1: Low, 2: High, 3: Both}
  TemperatureUnit: {0: Celsius, 1: Fahrenheit, 2: Engineering}
  ControlAction: {0: Cooling, 1: Heating}
  TimeUnit: {0: Seconds, 1: Minutes}
  OutputsOnFault: {0: BothOff, 1: Output1On, 2: Output2On, 3: BothOn}
  AlarmType: {
    0: AlwaysOff, 1: AlwaysOn, 2: AbsoluteHigh, 3: AbsoluteLow, 4: DeviationHigh, 5: DeviationLow,
    6: OutsideBand, 7: InsideBand,
    8: AlwaysOffInverted, 9: AlwaysOnInverted, 10: AbsoluteHighInverted, 11: AbsoluteLowInverted,
    12: DeviationHighInverted, 13: DeviationLowInverted, 14: OutsideBandInverted, 15: InsideBandInverted}
  AlarmMode: {0: Normal, 1: SkipFirst, 2: Latch, 3: SkipFirstAndLatch}

scales:
  temperature:
    decimals: &decimals {from: Configuration.DecimalPoint}
    unit: {from: Configuration.TemperatureUnit, map: &degrees {0: °C, 1: °F, 2: ""}}
  rate:
    decimals: *decimals
    unit:
      from: Configuration.TimeUnit
      map:
        0: {from: Configuration.TemperatureUnit, map: {0: °C/s, 1: °F/s, 2: ""}}
        1: {from: Configuration.TemperatureUnit, map: {0: °C/min, 1: °F/min, 2: ""}}
  time: {unit: {from: Configuration.TimeUnit, map: &times {0: s, 1: min}}}
  percent: {decimals: 1, unit: "%"}
  # An alarm whose source is not one of the channels has no scale.
  source:
    decimals: {from: Channel.Configuration.DecimalPoint, via: SourceChannel}
    unit: {from: Channel.Configuration.TemperatureUnit, via: SourceChannel, map: *degrees}

defaults: {access: rw}

groups:
  Channel:
    stride: 0x80
    parameters:
      ProcessValue:
        {symbol: PV, address: 0x1130, table: input, stride: 0x10, access: r, scale: temperature, description: Measured value,
         min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit,
         quality: {from: Operational.Error, map: {1: sensor_failure, 2: sensor_failure, 3: device_failure, 5: out_of_range, 6: out_of_range}}}
      Setpoint:
        {symbol: SV, address: 0x00, scale: temperature, description: Target value,
         min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit}
      Output:                    {symbol: OUT1, address: 0x1131, table: input, stride: 0x10, access: r, scale: percent, min: 0, max: 100, description: "Output 1, as a rule heating"}
      Operational.CoolingOutput: {symbol: OUT2, address: 0x1132, table: input, stride: 0x10, access: r, scale: percent, min: 0, max: 100, description: "Output 2, cooling"}
      Operational.FLAG:          {symbol: FLAG, address: 0x1133, table: input, stride: 0x10, access: r, type: uint16, description: "As stored: the manual does not describe it"}
      Operational.StatusWord:    {symbol: WKNO, address: 0x1134, table: input, stride: 0x10, access: r, type: uint16, description: The whole word that Error and Step come from}
      Operational.Error:         {symbol: WKNO, address: 0x1134, table: input, stride: 0x10, access: r, bit: 12, width: 4, enum: Error, description: The error that the channel reports}
      Program.Step:              {symbol: WKNO, address: 0x1134, table: input, stride: 0x10, access: r, bit: 4, width: 8, enum: ProgramStep, description: The ramp or soak that the program is in}

      SensorFault:          {when: {Operational.Error: [1, 2]}, alarm: Sensor open or input converter at fault, severity: 800, description: The input cannot be measured}
      Alarms.MemoryError:   {when: {Operational.Error: 3}, alarm: Controller memory error, severity: 900, description: The channel reports EPER}
      Alarms.AutoTuneError: {when: {Operational.Error: 4}, alarm: Auto-tune failed, severity: 500, description: The channel reports ATER}
      Alarms.OverRange:     {when: {Operational.Error: 5}, alarm: Measured value above the range, description: The measured value is above SetpointHighLimit}
      Alarms.UnderRange:    {when: {Operational.Error: 6}, alarm: Measured value below the range, description: The measured value is below SetpointLowLimit}

      # A setting, since each channel's mode takes a frame of its own. The driver has it read with
      # the process values while it may change by itself.
      Operational.Mode: {symbol: Run, address: 0x05, enum: Mode, description: What the channel is doing}
      Running:          {when: {Operational.Mode: 0}, invert: true, description: The channel is not in standby}
      AutoTuning:       {when: {Operational.Mode: [2, 3]}, description: A tune is in progress}
      Program.Active:   {when: {Operational.Mode: [5, 6]}, description: The program is running or held}
      Program.Held:     {when: {Operational.Mode: 6}, description: The program is held}

      Configuration.RampRate:          {symbol: Ramp, address: 0x01, scale: rate, counts: [0, 30000], description: Rate at which a new setpoint is approached; 0 for no ramp}
      Configuration.SoftStartTime:     {symbol: Soft, address: 0x02, unit: s, min: 0, max: 30000, description: "Time for the output to rise to 100% after power-on; also the delay of DelayedStart"}
      Operational.ManualOutput:        {symbol: Hout, address: 0x03, scale: percent, min: 0, max: 100, role: operator, backup: false, description: Heating output in manual mode}
      Operational.ManualCoolingOutput: {symbol: Cout, address: 0x04, scale: percent, min: 0, max: 100, role: operator, backup: false, description: Cooling output in manual mode}

      # The manual lists the PID registers without unit or range.
      Tuning.ProportionalBand:        {symbol: Pb1, address: 0x06, decimals: 0, counts: &positive [0, 30000], description: "Proportional band, as stored: the manual gives no scale"}
      Tuning.IntegralTime:            {symbol: Ti1, address: 0x07, unit: s, counts: *positive, description: Integral time}
      Tuning.DerivativeTime:          {symbol: Td1, address: 0x08, unit: s, counts: *positive, description: Derivative time}
      Tuning.ManualReset:             {symbol: Mr1, address: 0x09, decimals: 0, description: "Manual reset, as stored"}
      Tuning.AntiResetWindup:         {symbol: Ar1, address: 0x0A, decimals: 0, description: "Limit on the integral term, as stored"}
      Tuning.CoolingProportionalBand: {symbol: CPb1, address: 0x0B, decimals: 0, counts: *positive, description: "Proportional band for cooling, as stored"}
      Tuning.Hysteresis:              {symbol: Hys, address: 0x0D, scale: temperature, counts: *positive, description: Hysteresis of on/off heating}
      Tuning.CoolingHysteresis:       {symbol: CHys, address: 0x0E, scale: temperature, counts: *positive, description: Hysteresis of on/off cooling}
      Tuning.DeadBand:                {symbol: DB, address: 0x0F, scale: temperature, counts: &signed [-30000, 30000], description: Gap between heating and cooling}
      Tuning.ASP1:                    {symbol: ASP1, address: 0x0C, description: "As stored: not described; perhaps where PID set 2 takes over"}
      Tuning.ASP2:                    {symbol: ASP2, address: 0x16, description: "As stored: not described; perhaps where PID set 3 takes over"}
      Tuning.ASP3:                    {symbol: ASP3, address: 0x1D, description: "As stored: not described; perhaps where PID set 4 takes over"}

      Configuration.InputType:       {symbol: Type, address: 0x24, enum: InputType, description: Sensor or signal; it must suit the module's switches}
      Configuration.ScaleLow:        {symbol: SCAL, address: 0x25, scale: temperature, counts: *positive, description: Reading at the bottom of a linear signal}
      Configuration.ScaleHigh:       {symbol: SCAH, address: 0x26, scale: temperature, counts: *positive, description: Reading at the top of a linear signal}
      Configuration.CutOff:          {symbol: Cut, address: 0x27, enum: CutOff, description: The ends of the range at which a linear reading is clipped}
      Configuration.TemperatureUnit: {symbol: Unit, address: 0x28, enum: TemperatureUnit, factory: 0, description: Unit of this channel's values}
      Configuration.DecimalPoint:    {symbol: Dp, address: 0x29, min: 0, max: 3, factory: 0, description: Decimals of this channel's values; 2 and 3 are for linear inputs only}
      Configuration.ControlAction:   {symbol: Act, address: 0x2A, enum: ControlAction, description: Whether output 1 heats or cools}
      Configuration.SetpointLowLimit:  {symbol: LoLt, address: 0x2B, scale: temperature, counts: *signed, factory: 0, description: Lowest setpoint; a reading below it is an error}
      Configuration.SetpointHighLimit: {symbol: HiLt, address: 0x2C, scale: temperature, counts: *signed, factory: 1000, description: Highest setpoint; a reading above it is an error}
      Configuration.InputFilter:     {symbol: FiLt, address: 0x2D, decimals: 1, unit: s, min: 0, max: 99.9, description: Time constant that smooths the measured value}
      Configuration.TimeUnit:        {symbol: PTME, address: 0x2E, enum: TimeUnit, factory: 0, description: "Time unit of the ramp rate, the program and alarm delays"}
      Configuration.OutputsOnFault:  {symbol: EROP, address: 0x2F, enum: OutputsOnFault, description: What the outputs do during an error}
      Configuration.SetpointOffset:  {symbol: SPOF, address: 0x30, scale: temperature, counts: *signed, description: Added to the target without showing in Setpoint}
      Configuration.SensorOffset:    {symbol: PVOF, address: 0x31, scale: temperature, counts: *signed, description: Added to the sensor's reading}
      Configuration.PVSE:            {symbol: PVSE, address: 0x32, description: "As stored: the manual does not describe it"}

      Configuration.CycleTime:              {symbol: 01CT, address: 0x33, unit: s, min: 0, max: 60, description: "Period of output 1; 0 for a linear output. -4 retransmits the measured value and -5 the setpoint"}
      Configuration.Output1HighCalibration: {symbol: 01CH, address: 0x34, min: 0, max: 8000, calibration: true, description: Trims the top of linear output 1}
      Configuration.Output1LowCalibration:  {symbol: 01CL, address: 0x35, min: 0, max: 8000, calibration: true, description: Trims the bottom of linear output 1}
      Configuration.OutputHighLimit:        {symbol: 01UH, address: 0x36, scale: percent, min: 0, max: 100, description: Greatest value of output 1}
      Configuration.OutputLowLimit:         {symbol: 01UL, address: 0x37, scale: percent, min: 0, max: 100, description: Least value of output 1}
      Configuration.CycleTime2:             {symbol: 02CT, address: 0x38, unit: s, min: 0, max: 60, description: "Period of output 2; 0 for a linear output. -4 retransmits the measured value and -5 the setpoint"}
      Configuration.Output2HighCalibration: {symbol: 02CH, address: 0x39, min: 0, max: 8000, calibration: true, description: Trims the top of linear output 2}
      Configuration.Output2LowCalibration:  {symbol: 02CL, address: 0x3A, min: 0, max: 8000, calibration: true, description: Trims the bottom of linear output 2}
      Configuration.Output2HighLimit:       {symbol: 02UH, address: 0x3B, scale: percent, min: 0, max: 100, description: Greatest value of output 2}
      Configuration.Output2LowLimit:        {symbol: 02UL, address: 0x3C, scale: percent, min: 0, max: 100, description: Least value of output 2}

      Program.STAT: {symbol: STAT, address: 0x3D, description: "As stored: the manual does not describe it"}
      Program.STAR: {symbol: STAR, address: 0x3E, description: "As stored: the manual does not describe it"}
      Program.BAND: {symbol: BAND, address: 0x3F, description: "As stored: the manual does not describe it"}
    groups:
      Tuning.Set:
        first: 2
        count: 3
        stride: 7
        description: A further set of PID values
        parameters:
          ProportionalBand:        {symbol: Pb, address: 0x10, decimals: 0, counts: *positive, description: "Proportional band, as stored: the manual gives no scale"}
          IntegralTime:            {symbol: Ti, address: 0x11, unit: s, counts: *positive, description: Integral time}
          DerivativeTime:          {symbol: Td, address: 0x12, unit: s, counts: *positive, description: Derivative time}
          ManualReset:             {symbol: Mr, address: 0x13, decimals: 0, description: "Manual reset, as stored"}
          AntiResetWindup:         {symbol: Ar, address: 0x14, decimals: 0, description: "Limit on the integral term, as stored"}
          CoolingProportionalBand: {symbol: CPb, address: 0x15, decimals: 0, counts: *positive, description: "Proportional band for cooling, as stored"}
      Program.Segment:
        count: 8
        stride: 5
        description: One ramp and the soak after it
        parameters:
          RampTime: {symbol: RT, address: 0x40, scale: time, counts: *positive, description: Time to reach this segment's target}
          Target:
            {symbol: SP, address: 0x41, scale: temperature, description: The setpoint that this segment ramps to and soaks at,
             min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit}
          SoakTime: {symbol: ST, address: 0x42, scale: time, counts: *positive, description: Time to stay at the target}
          SF:       {symbol: SF, address: 0x43, description: "As stored: the manual does not describe it"}
          LN:       {symbol: LN, address: 0x44, description: "As stored: the manual does not describe it"}
    commands:
      Run:  {write: Operational.Mode, value: 1, done: {Running: true}, description: Go from standby to automatic control}
      Stop: {write: Operational.Mode, value: 0, description: "Go to standby, with both outputs off"}
      StartAutoTune:
        {write: Operational.Mode, value: 2, done: {AutoTuning: true}, only_when: {Operational.Mode: [1, 4]},
         description: "Start a tune at the setpoint, from automatic or manual mode"}
      StartAutoTuneBelowSetpoint:
        {write: Operational.Mode, value: 3, only_when: {Operational.Mode: [1, 4]},
         description: "Start a tune at 90% of the setpoint, from automatic or manual mode"}
      StopAutoTune: {write: Operational.Mode, value: 1, done: {AutoTuning: false}, description: End a tune and go on in automatic mode}
      Program.Start:  {write: Operational.Mode, value: 5, only_when: {Operational.Mode: [0, 1, 4, 7]}, role: operator, description: "Run the program, from standby too"}
      Program.Hold:   {write: Operational.Mode, value: 6, only_when: {Operational.Mode: 5}, role: operator, description: Hold the running program}
      Program.Resume: {write: Operational.Mode, value: 5, only_when: {Operational.Mode: 6}, role: operator, description: Go on with the held program}
      Program.Stop:   {write: Operational.Mode, value: 0, done: {Program.Active: false}, role: operator, description: End the program and go to standby}

  Alarms.Alarm:
    count: 32
    stride: 8
    description: An alarm that can watch any channel
    parameters:
      Active:
        {symbol: ALFG, address: 0x110E, table: input, stride: 1, access: r, alarm: Process alarm, description: The alarm is on,
         bit: &sixteen [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]}
      SourceChannel: {symbol: ALPV, address: 0x1000, min: 0, max: 32, factory: 1, description: The channel that it watches}
      Limit:         {symbol: ALSP, address: 0x1001, scale: source, counts: *signed, description: "The value, deviation or band at which it trips"}
      Hysteresis:    {symbol: ALHY, address: 0x1002, scale: source, counts: *positive, description: How far the value must return before it clears}
      Type:          {symbol: ALFU, address: 0x1003, enum: AlarmType, description: What it watches for. Inverted types work the contact the other way round}
      TripMode:      {symbol: ALMD, address: 0x1004, enum: AlarmMode, description: "Whether it ignores the first trip, and whether it latches"}
      Delay:
        {symbol: ALDT, address: 0x1005, counts: *positive, description: Time before it trips,
         unit: {from: Channel.Configuration.TimeUnit, via: SourceChannel, map: *times}}

  # These need expansion boards, so they stay out of the process cycle.
  Operational.AnalogInput:
    count: 10
    description: An input of the main board's 12-bit converter
    parameters:
      Value: {symbol: AI, address: 0x1335, table: input, access: r, poll: settings, description: "In counts: the scale depends on the board"}
  Operational.CurrentInput:
    count: 10
    description: A current transformer input
    parameters:
      Value: {symbol: CT, address: 0x133F, table: input, access: r, poll: settings, description: "As stored: the manual gives no scale"}
  Operational.DigitalInput:
    count: 16
    description: An input of the I/O board
    parameters:
      State: {symbol: DIFG1, address: 0x1349, table: input, access: r, poll: settings, bit: *sixteen, description: The input is on}

commands:
  Run:  {each: Run, description: Put every channel that is in standby under automatic control}
  Stop: {each: Stop, description: Put every channel in standby}
  SaveToEeprom: {address: 0, table: coil, value: 1, description: Keep all settings and modes through a power cut}
