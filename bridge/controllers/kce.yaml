# yaml-language-server: $schema=../../config/profile.schema.json
# The single-loop controller whose legacy protocol is called KCE, in Modbus mode.
# Addresses are those of the manual's long table; the option `layout` moves them to its index.
# docs/controllers/kce.md lists what is assumed.
format: 1
name: kce
version: 1.1.0
model: KCE
description: Single-loop PID temperature controller with ramp and soak programs
logic: kce
channels: 1
units: {min: 1, max: 255}
serial:
  baud: [9600, 1200, 2400, 4800, 19200, 38400, 57600, 115200]
  parity: [odd, even, none]
  stop_bits: [1, 2]
frames: {read: 8, write: 8}
identity: {SoftwareRevision: Configuration.FirmwareVersion}

enums:
  TemperatureUnit: {0: Celsius, 1: Fahrenheit, 2: Engineering}
  ControlAction: {0: Heating, 1: Cooling}
  TimeUnit: {0: HoursMinutes, 1: MinutesSeconds}
  Protocol: {0: KCE, 1: Modbus}
  Framing: {0: Odd1Stop, 1: Odd2Stop, 2: Even1Stop, 3: Even2Stop, 4: None1Stop, 5: None2Stop}
  BaudRate: {0: Baud9600, 1: Baud19200, 2: Baud38400, 3: Baud57600, 4: Baud115200}
  Retransmission:
    {0: None, 1: ProcessValue4, 2: ProcessValue20, 3: Setpoint4, 4: Setpoint20, 5: Output4, 6: Output20}
  OutputMode:
    {0: Single, 1: Dual, 2: Unused, 3: MotorValve, 4: SinglePhaseAngle, 5: ThreePhaseAngle}
  PanelLock:
    0x0000: Levels1To3
    0x1111: Levels1And2And4
    0x0100: Levels1And2
    0x0110: Level1
    0x0001: SetpointOnly
    0x0101: LockOnly
  InputType:
    {0: K1, 1: K2, 2: K3, 3: K4, 4: K5, 5: K6, 6: J1, 7: J2, 8: J3, 9: J4, 10: J5, 11: J6,
     12: R1, 13: R2, 14: S1, 15: S2, 16: B1, 17: E1, 18: E2, 19: N1, 20: N2, 21: T1, 22: T2, 23: T3,
     24: W1, 25: W2, 26: PL1, 27: PL2, 28: U1, 29: U2, 30: U3, 31: L1, 32: L2,
     33: JP1, 34: JP2, 35: JP3, 36: JP4, 37: JP5, 38: JP6,
     39: DP1, 40: DP2, 41: DP3, 42: DP4, 43: DP5, 44: DP6,
     45: JP_1, 46: JP_2, 47: JP_3, 48: JP_4, 49: JP_5, 50: JP_6,
     51: AN1, 52: AN2, 53: AN3, 54: AN4, 55: AN5}

scales:
  temperature:
    decimals: {from: Configuration.DecimalPoint}
    unit: {from: Configuration.TemperatureUnit, map: {0: °C, 1: °F, 2: ""}}
  percent: {decimals: 1, unit: "%"}

defaults: {access: rw}

groups:
  Channel:
    parameters:
      # The long table says 0x0081; the index and the example frame say 0x0080.
      ProcessValue:
        {symbol: PV, address: 0x80, access: r, scale: temperature, counts: [-1999, 9999], quality: {logic: measurable},
         min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit, description: Measured temperature}
      Setpoint:
        {symbol: SV, address: 0, scale: temperature, counts: [-1999, 9999],
         min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit, description: Target temperature}
      Output: {symbol: OUT%, address: 0x88, access: r, scale: percent, min: 0, max: 100, description: Control output}
      Running: {when: {Operational.Switch: 1}, quality: {logic: switch_known}, description: Control is switched on}
      Operational.Switch: {address: 0xFE, access: r, description: "The register that Run, Stop and the program methods write: 0 off, 1 on. Some controllers may not let it be read"}

      Operational.Output2On: {symbol: OBIT, address: 0xF0, access: r, bit: 0, description: The OUT2 lamp is lit}
      Operational.Output1On: {symbol: OBIT, address: 0xF0, access: r, bit: 1, description: The OUT1 lamp is lit}
      Operational.Manual:    {symbol: OBIT, address: 0xF0, access: r, bit: 2, description: The output is set by hand}
      Program.Active:        {symbol: OBIT, address: 0xF0, access: r, bit: 3, description: A program runs or is held}
      Alarms.Alarm3:         {symbol: OBIT, address: 0xF0, access: r, bit: 4, alarm: Temperature alarm 3, description: Alarm 3 is active}
      Alarms.Alarm2:         {symbol: OBIT, address: 0xF0, access: r, bit: 5, alarm: Temperature alarm 2, description: Alarm 2 is active}
      Alarms.Alarm1:         {symbol: OBIT, address: 0xF0, access: r, bit: 6, alarm: Temperature alarm 1, description: Alarm 1 is active}
      AutoTuning:            {symbol: OBIT, address: 0xF0, access: r, bit: 7, description: A tune is in progress}

      Operational.ExternalOutputModbus: {symbol: OUTP, address: 0x92, access: r, poll: settings, description: "External output percentage for Modbus, as stored: the manual gives no scale"}
      Operational.ExternalOutput:       {symbol: OUTP, address: 0x95, access: r, poll: settings, description: "External output percentage, as stored: the manual gives no scale"}
      Operational.StoredSetpoint:
        {symbol: SV1, address: 10, scale: temperature, counts: [-1999, 9999], role: operator,
         min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit, description: First setpoint of the dual-setpoint function}

      Tuning.AutoTuneRequest:   {symbol: AT, address: 2, access: r, poll: settings, type: bool, description: The switch that StartAutoTune and StopAutoTune set}
      Tuning.ProportionalBand:  {symbol: P-1, address: 47, scale: percent, min: 0, max: 200, description: Proportional band; 0 selects on/off control}
      Tuning.IntegralTime:      {symbol: I-1, address: 48, unit: s, min: 0, max: 3600, description: Integral time; 0 for none}
      Tuning.DerivativeTime:    {symbol: D-1, address: 49, unit: s, min: 0, max: 900, description: Derivative time; 0 for none}
      Tuning.DeadBandTime:      {symbol: DB-1, address: 50, decimals: 1, min: 0, max: 100, description: Dead-band time; the manual gives no unit}
      Tuning.AutoTuneOffset:    {symbol: AT-L, address: 51, scale: temperature, counts: [0, 9999], max_from: Configuration.SetpointHighLimit, description: A tune runs this far from the setpoint}
      Tuning.Hysteresis:        {symbol: HYS1, address: 53, scale: temperature, counts: [0, 1000], description: Hysteresis of output 1 under on/off control}
      Tuning.ProportionalBand2: {symbol: P-2, address: 54, scale: percent, min: 0, max: 200, description: Proportional band of output 2; 0 selects on/off control}
      Tuning.IntegralTime2:     {symbol: I-2, address: 55, unit: s, min: 0, max: 3600, description: Integral time of output 2}
      Tuning.DerivativeTime2:   {symbol: D-2, address: 56, unit: s, min: 0, max: 900, description: Derivative time of output 2}
      Tuning.Hysteresis2:       {symbol: HYS2, address: 58, scale: temperature, counts: [0, 1000], description: Hysteresis of output 2 under on/off control}
      Tuning.Gap:               {symbol: GAP1, address: 59, scale: temperature, counts: [-1999, 9999], description: Gap between the setpoint and output 1's band}
      Tuning.Gap2:              {symbol: GAP2, address: 60, scale: temperature, counts: [-1999, 9999], description: Gap between the setpoint and output 2's band}

      Alarms.Alarm1Limit: {symbol: ALA1, address: 3, scale: temperature, counts: [-1999, 9999], description: Limit of alarm 1}
      Alarms.Alarm2Limit: {symbol: ALA2, address: 4, scale: temperature, counts: [-1999, 9999], description: Limit of alarm 2}
      Alarms.Alarm3Limit: {symbol: ALA3, address: 5, scale: temperature, counts: [-1999, 9999], description: Limit of alarm 3}
      Alarms.Alarm1Type:  {symbol: A1D1, address: 71, min: 0, max: 19, description: "What alarm 1 watches, by number: 0 nothing, 11 deviation high, 8 and 18 system failure, 9 ramp, 19 soak timer"}
      Alarms.Alarm1Time:  {symbol: A1T1, address: 72, min: 0, max: 9959, time_digits: true, description: "Timer of alarm 1, as the panel's digits: 130 is 01.30"}
      Alarms.Alarm2Type:  {symbol: A2D2, address: 73, min: 0, max: 19, description: "What alarm 2 watches, numbered as for alarm 1"}
      Alarms.Alarm2Time:  {symbol: A2T2, address: 74, min: 0, max: 9959, time_digits: true, description: "Timer of alarm 2, as the panel's digits"}
      Alarms.Alarm3Type:  {symbol: A3D3, address: 75, min: 0, max: 19, description: "What alarm 3 watches, numbered as for alarm 1"}
      Alarms.Alarm3Time:  {symbol: A3T3, address: 76, min: 0, max: 9959, time_digits: true, description: "Timer of alarm 3, as the panel's digits"}
      Alarms.Hysteresis:  {symbol: HYSA, address: 77, scale: temperature, counts: [0, 9999], description: Hysteresis of all alarms}
      Alarms.Alarm1Reversed: {symbol: STAL, address: 78, bit: 0, description: Alarm 1 acts in reverse}
      Alarms.Alarm2Reversed: {symbol: STAL, address: 78, bit: 4, description: Alarm 2 acts in reverse}
      Alarms.Alarm3Reversed: {symbol: STAL, address: 78, bit: 8, description: Alarm 3 acts in reverse}
      Alarms.TimersDelay:    {symbol: STAL, address: 78, bit: 12, description: "An alarm's timer delays it. If false, the timer ends it"}

      Configuration.OutputLimit:       {symbol: OUTP, address: 1, scale: percent, min: 0, max: 100, description: Limit on the output}
      Configuration.RATE:              {symbol: RATE, address: 6, description: "Output ratio, as stored: the manual gives neither its scale nor its range"}
      Configuration.RampRate:          {symbol: RAMP, address: 7, decimals: 0, description: "Heating ramp, as stored: the manual gives neither its scale nor its range"}
      Configuration.OutputLowLimit:    {symbol: OUTL, address: 8, scale: percent, min: 0, max: 100, description: Low end of the output}
      Configuration.OutputHighLimit:   {symbol: OUTH, address: 9, scale: percent, min: 0, max: 100, description: High end of the output}
      Configuration.CycleTime:         {symbol: CY-1, address: 52, unit: s, min: 0, max: 150, description: Period of output 1; 0 for a current output}
      Configuration.CycleTime2:        {symbol: CY-2, address: 57, unit: s, min: 0, max: 150, description: Period of output 2}
      Configuration.InputType:         {symbol: INPT, address: 62, enum: InputType, factory: 1, description: Sensor type and range}
      Configuration.InputLowCalibration:  {symbol: INLO, address: 63, min: -1999, max: 9999, calibration: true, description: "Low point of a linear input, as stored"}
      Configuration.InputHighCalibration: {symbol: INHI, address: 64, min: 0, max: 9999, calibration: true, description: "High point of a linear input, as stored"}
      Configuration.DecimalPoint:      {symbol: DP, address: 65, min: 0, max: 3, factory: 1, description: Decimals of all temperatures}
      Configuration.TemperatureUnit:   {symbol: C-F, address: 66, enum: TemperatureUnit, factory: 0, description: Unit of all temperatures}
      Configuration.SetpointLowLimit:  {symbol: PVLO, address: 67, scale: temperature, counts: [-1999, 9999], factory: 0, description: Bottom of the range and lowest setpoint}
      Configuration.SetpointHighLimit: {symbol: PVHI, address: 68, scale: temperature, counts: [-1999, 9999], factory: 4000, description: Top of the range and highest setpoint}
      Configuration.Input2LowCalibration:   {symbol: 2NLO, address: 69, min: -1999, max: 9999, calibration: true, description: "Low point of the remote input, as stored"}
      Configuration.Input2HighCalibration:  {symbol: 2NHI, address: 70, min: -1999, max: 9999, calibration: true, description: "High point of the remote input, as stored"}
      Configuration.Output1LowCalibration:  {symbol: LO01, address: 79, min: 0, max: 9999, calibration: true, description: Low point of output 1}
      Configuration.Output1HighCalibration: {symbol: HI01, address: 80, min: 0, max: 9999, calibration: true, description: High point of output 1}
      Configuration.Output2LowCalibration:  {symbol: LO02, address: 81, min: 0, max: 9999, calibration: true, description: Low point of output 2}
      Configuration.Output2HighCalibration: {symbol: HI02, address: 82, min: 0, max: 9999, calibration: true, description: High point of output 2}
      Configuration.RetransmissionLowCalibration:  {symbol: LO03, address: 83, min: 0, max: 9999, calibration: true, description: Low point of the retransmission output}
      Configuration.RetransmissionHighCalibration: {symbol: HI03, address: 84, min: 0, max: 9999, calibration: true, description: High point of the retransmission output}
      Configuration.ValveTravelTime:   {symbol: R-Y, address: 85, min: 5, max: 9999, description: "Running time of a motor valve, as stored. With preheating, the temperature for full output"}
      Configuration.SetpointOffset:    {symbol: SVOS, address: 90, scale: temperature, min: -100, max: 100, counts: [-1000, 1000], description: Added to the setpoint}
      Configuration.SensorOffset:      {symbol: PVOS, address: 91, scale: temperature, min: -100, max: 100, counts: [-1000, 1000], description: Correction of the reading at the low end}
      Configuration.SensorHighOffset:  {symbol: PVHS, address: 92, scale: temperature, min: -50, max: 50, counts: [-500, 500], description: Correction of the reading at the high end}
      Configuration.SoftwareFilter:    {symbol: S-F, address: 93, min: 0, max: 5000, description: Smoothing; the manual puts it on the measured value in one place and on output 1 in another}
      Configuration.ControlAction:     {symbol: H-C, address: 94, enum: ControlAction, description: Whether the output heats or cools}
      Configuration.Retransmission:    {symbol: AS, address: 95, enum: Retransmission, description: What the retransmission output carries}
      Configuration.InputFilter:       {symbol: FILT, address: 96, min: 0, max: 5000, description: Smoothing of the measured value}
      Configuration.Input2Type:        {symbol: INP2, address: 107, min: 0, max: 5, description: "Signal of the remote input, by number: 1 is 4-20 mA"}
      Configuration.OutputMode:        {symbol: OUTY, address: 108, enum: OutputMode, description: What the outputs drive}

      Program.STRI:            {symbol: STRI, address: 11, min: 1, max: 8, description: "A program selection that the manual does not explain"}
      Program.Group:           {symbol: PRON, address: 12, min: 0, max: 2, only_when: {Program.Active: false}, description: The group that runs and that the segments show}
      Program.CurrentSegment:  {symbol: SET, address: 13, access: r, poll: settings, min: 0, max: 15, description: "The segment at work, counted through both groups"}
      Program.TimeLeft:        {symbol: TIMR, address: 14, access: r, poll: settings, description: "Time left in the segment, as the panel's digits: 130 is 01.30"}
      Program.WorkingSetpoint: {address: 0x98, access: r, poll: settings, scale: temperature, counts: [-1999, 9999], description: The setpoint as the program moves it}
      Program.WaitBand:        {symbol: W-T, address: 86, scale: temperature, counts: [0, 9999], description: "A segment waits until the temperature is this near; 0 for no wait. With preheating, the output limit"}
      Program.Repeat:                  {symbol: SET8, address: 104, bit: 0, description: The program starts again at its end}
      Program.ResumeAfterPowerFailure: {symbol: SET8, address: 104, bit: 4, description: The program keeps its place through a power cut}
      Program.StartFromProcessValue:   {symbol: SET8, address: 104, bit: 8, description: The first segment starts at the measured value}
      Program.StartAtPowerOn:          {symbol: SET8, address: 104, bit: 12, description: The first group starts at power-on}

    groups:
      Program.Segment:
        description: One segment of the group that Program.Group selects
        count: 8
        stride: 4
        # Naming the group keeps a write to it apart from writes to the segments that it selects.
        defaults: {only_when: {Program.Group: [0, 1, 2]}}
        parameters:
          Target:
            {symbol: SV0n, address: 15, scale: temperature, counts: [-1999, 9999],
             min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit, description: Temperature at the segment's end}
          Time:        {symbol: TM0n, address: 16, min: 0, max: 9959, time_digits: true, description: "Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30"}
          OutputLimit: {symbol: OUTn, address: 17, bit: 0, width: 10, scale: percent, min: 0, max: 100, description: Limit on the output during the segment}
          Event:       {symbol: EVn, address: 18, bit: 10, width: 6, description: "Event outputs during the segment, by number"}

    commands:
      Run:  {logic: run, done: {Running: true}, description: Switch control on}
      Stop: {logic: stop, description: Switch control off}
      StartAutoTune: {logic: tune, write: Tuning.AutoTuneRequest, value: 1, done: {AutoTuning: true}, confirm: 2s, description: Start a tune on the running controller}
      StopAutoTune:  {write: Tuning.AutoTuneRequest, value: 0, done: {Tuning.AutoTuneRequest: false, AutoTuning: false}, confirm: 2s, description: End a tune}
      Program.Start:  {role: operator, logic: start, address: 0xFE, value: 2, done: {Program.Active: true}, confirm: 2s, description: "Start the selected group unless a program is under way, and switch control on"}
      Program.Stop:   {role: operator, address: 0xFE, value: 3, done: {Program.Active: false}, confirm: 2s, description: End the program}
      Program.Hold:   {role: operator, logic: hold, address: 0xFE, value: 4, only_when: {Program.Active: true}, description: Hold the program where it is}
      Program.Resume: {role: operator, logic: resume, only_when: {Program.Active: true}, description: Let a held program go on}
      Program.Skip:   {role: operator, logic: skip, only_when: {Program.Active: true}, confirm: 2s, description: Go to the next segment}

# The lock and the SET words are four hexadecimal digits, each 0 or 1.
parameters:
  Configuration.PanelLock: {symbol: LCK, address: 61, enum: PanelLock, lock: true, description: What the front panel may change}
  Configuration.Panel.ShowOutputLimits:       {symbol: SET1, address: 97, bit: 0, description: "Show OUTP, OUTL and OUTH"}
  Configuration.Panel.ShowAutoTune:           {symbol: SET1, address: 97, bit: 4, description: Show AT}
  Configuration.Panel.ShowAlarm1:             {symbol: SET1, address: 97, bit: 8, description: Show the settings of alarm 1}
  Configuration.Panel.ShowAlarm2:             {symbol: SET1, address: 97, bit: 12, description: Show the settings of alarm 2}
  Configuration.Panel.ShowAlarm3:             {symbol: SET2, address: 98, bit: 0, description: Show the settings of alarm 3}
  Configuration.Panel.ShowInputScaling:       {symbol: SET2, address: 98, bit: 4, description: "Show INLO, INHI and DP"}
  Configuration.Panel.ShowSetpointLimits:     {symbol: SET2, address: 98, bit: 8, description: Show PVLO and PVHI}
  Configuration.Panel.ShowInput2Scaling:      {symbol: SET2, address: 98, bit: 12, description: Show 2NLO and 2NHI}
  Configuration.SET3Digit1:                   {symbol: SET3, address: 99, bit: 0, description: The manual gives this digit no meaning}
  Configuration.Panel.ShowSoakTimer:          {symbol: SET3, address: 99, bit: 4, description: The setpoint display shows the soak timer}
  Configuration.TimerCountsUp:                {symbol: SET3, address: 99, bit: 8, description: The timer counts up instead of down}
  Configuration.Panel.ManualKeyDisabled:      {symbol: SET3, address: 99, bit: 12, description: The A/M key does nothing}
  Configuration.OnOffSwitchEnabled:           {symbol: SET4, address: 100, bit: 0, lock: true, description: Control can be switched on and off by key and over the line}
  Configuration.DualSetpoint:                 {symbol: SET4, address: 100, bit: 4, description: The dual-setpoint function is on}
  Configuration.Panel.ShowAlarmHysteresis:    {symbol: SET4, address: 100, bit: 8, description: Show HYSA}
  Configuration.Panel.ShowOutput1Calibration: {symbol: SET4, address: 100, bit: 12, description: Show LO01 and HI01}
  Configuration.Panel.ShowOutput2Calibration: {symbol: SET5, address: 101, bit: 0, description: Show LO02 and HI02}
  Configuration.Panel.ShowRetransmissionCalibration: {symbol: SET5, address: 101, bit: 4, description: Show LO03 and HI03}
  Configuration.Panel.ShowValveAndWait:       {symbol: SET5, address: 101, bit: 8, description: "Show R-Y, W-T and STAL"}
  Configuration.Panel.ShowSerialSettings:     {symbol: SET5, address: 101, bit: 12, description: "Show ID, BAUD and STOP"}
  Configuration.Panel.ShowOffsets:            {symbol: SET6, address: 102, bit: 0, description: "Show PVOS, PVHS and SVOS"}
  Configuration.Protocol:                     {symbol: SET6, address: 102, bit: 4, access: r, poll: settings, enum: Protocol, description: Protocol of the serial port}
  Configuration.Panel.ShowUnitAndAction:      {symbol: SET6, address: 102, bit: 8, description: Show C-F and H-C}
  Configuration.Panel.ShowFilters:            {symbol: SET6, address: 102, bit: 12, description: Show the filters and the retransmission}
  Configuration.SET7Digit1:                   {symbol: SET7, address: 103, bit: 0, description: The manual gives this digit no meaning}
  Configuration.SET7Digit2:                   {symbol: SET7, address: 103, bit: 4, description: The manual gives this digit no meaning}
  Configuration.AutoTuneAtPowerOn:            {symbol: SET7, address: 103, bit: 8, description: A tune starts at each power-on}
  Configuration.Panel.HideProcessValue:       {symbol: SET7, address: 103, bit: 12, description: The display shows the setpoint alone}
  Configuration.Panel.StayOnPage:             {symbol: SET9, address: 105, bit: 0, description: The display does not return to PV and SV after a minute}
  Configuration.TimeUnit:                     {symbol: SET9, address: 105, bit: 4, enum: TimeUnit, description: Unit of the segments' and the alarms' times}
  Configuration.TimerFromPowerOn:             {symbol: SET9, address: 105, bit: 8, description: The timer starts at power-on instead of at the alarm temperature}
  Configuration.KeepModbusWrites:             {symbol: SET9, address: 105, bit: 12, factory: 0, description: Values written over Modbus survive a power cut}
  Configuration.TtlCommunication:             {symbol: SET0, address: 106, bit: 0, access: r, poll: settings, description: The TTL serial port is on}
  Configuration.Panel.ShowRate:               {symbol: SET0, address: 106, bit: 4, description: Show RATE in place of ALA3}
  Configuration.SET0Digit3:                   {symbol: SET0, address: 106, bit: 8, description: The manual gives this digit no meaning}
  Configuration.ValveNormallyClosed:          {symbol: SET0, address: 106, bit: 12, description: The motor valve's output uses the break contact}

  Configuration.ModbusAddress:   {symbol: ID, address: 87, access: r, poll: settings, description: The controller's own address}
  Configuration.Framing:         {symbol: STOP, address: 88, access: r, poll: settings, enum: Framing, description: Parity and stop bits}
  Configuration.BaudRate:        {symbol: BAUD, address: 89, access: r, poll: settings, enum: BaudRate, description: Speed of the serial port}
  Configuration.FirmwareVersion: {symbol: VER, address: 0xFF, access: r, poll: settings, description: Firmware version}

commands:
  Run:  {each: Run, description: Switch control on}
  Stop: {each: Stop, description: Switch control off}

options:
  layout:
    table: {}
    index:
      SetpointLowLimit: {address: 66}
      SetpointHighLimit: {address: 67}
      Input2LowCalibration: {address: 68}
      Input2HighCalibration: {address: 69}
      Alarm1Type: {address: 70}
      Alarm1Time: {address: 71}
      Alarm2Type: {address: 72}
      Alarm2Time: {address: 73}
      Alarm3Type: {address: 74}
      Alarm3Time: {address: 75}
      Alarms.Hysteresis: {address: 76}
      Output1LowCalibration: {address: 77}
      Output1HighCalibration: {address: 78}
      Output2LowCalibration: {address: 79}
      Output2HighCalibration: {address: 80}
      RetransmissionLowCalibration: {address: 81}
      RetransmissionHighCalibration: {address: 82}
      ValveTravelTime: {address: 83}
      WaitBand: {address: 84}
      Alarm1Reversed: {address: 85}
      Alarm2Reversed: {address: 85}
      Alarm3Reversed: {address: 85}
      TimersDelay: {address: 85}
      ModbusAddress: {address: 86}
      Framing: {address: 87}
      BaudRate: {address: 88}
      SetpointOffset: {address: 89}
      SensorOffset: {address: 90}
      TemperatureUnit: {address: 91}
      SoftwareFilter: {address: 92}
      SensorHighOffset: {address: 93}
      # The index calls these three SV2, SET0 (again) and INP2, so a write might hit another setting.
      STRI: {access: r, poll: settings}
      Input2Type: {access: r, poll: settings}
      OutputMode: {access: r, poll: settings}
  # Where the range code, and not DP, sets the decimals.
  decimals:
    dp: {}
    0: {scales.temperature: {decimals: 0}}
    1: {scales.temperature: {decimals: 1}}
    2: {scales.temperature: {decimals: 2}}
    3: {scales.temperature: {decimals: 3}}
  pv_address:
    0x80: {}
    0x81: {ProcessValue: {address: 0x81}}
  # For a controller that answers a read of 0x00FE with something other than its state.
  switch:
    readable: {}
    write_only:
      Operational.Switch: {poll: settings}
