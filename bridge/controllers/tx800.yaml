# yaml-language-server: $schema=../../config/profile.schema.json
# TX-800 series (TX2 to TX8), by its compact map. That map is a table of rows, each as long as the
# controller has channels, so an address is 0x4000 + row * channels + (channel - 1).
# docs/controllers/tx800.md lists what is assumed.
format: 1
name: tx800
version: 1.1.0
model: TX-800
description: Multi-loop PID temperature controller
logic: tx800
channels: [2, 4, 6, 8]
units: {min: 1, max: 254}
serial:
  baud: [9600, 1200, 2400, 4800, 14400, 19200, 28800, 38400]
  parity: none
  stop_bits: [1, 2]
frames: {read: 19, write: 17, gap: 20ms}  # what fits the 40-byte data field

enums:
  TemperatureUnit: {0: Celsius, 1: Fahrenheit}
  ControlAction: {0: Heating, 1: Cooling}
  AlarmType:
    0: None
    1: DeviationHigh
    2: DeviationLow
    3: OutsideBand
    4: InsideBand
    5: AbsoluteHigh
    6: AbsoluteLow

scales:
  # The status word comes in the same reply as the measured value, so the two cannot disagree.
  measured:
    decimals: {from: Operational.TenthsShown}
    unit: {from: Operational.FahrenheitShown, map: {0: °C, 1: °F}}
  temperature:
    decimals: {from: Configuration.DecimalPoint}
    unit: &degrees {from: Configuration.TemperatureUnit, map: {0: °C, 1: °F}}
  tenths: {decimals: 1, unit: *degrees}

defaults: {address: 0x4000, access: rw}

groups:
  Channel:
    parameters:
      ProcessValue:
        {symbol: PV, row: 0, access: r, scale: measured, description: Measured temperature,
         min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit,
         sentinels: {15555: sensor_failure, 18888: out_of_range, 16666: out_of_range, -16666: out_of_range}}
      Setpoint:
        {symbol: SV, row: 2, scale: temperature, description: Target temperature,
         min_from: Configuration.SetpointLowLimit, max_from: Configuration.SetpointHighLimit}
      SensorFault: {when: {ProcessValue: 15555}, alarm: Sensor fault, severity: 800, description: The input reports an error}
      Alarms.OverRange:  {when: {ProcessValue: 18888}, alarm: Measured value above the range, description: The measured value is above the measuring range}
      Alarms.UnderRange: {when: {ProcessValue: [16666, -16666]}, alarm: Measured value below the range, description: The measured value is below the measuring range}

      Output:                      {symbol: LED, row: 1, access: r, bit: 8, width: 8, unit: "%", min: 0, max: 100, description: Heating output}
      Operational.OutputOn:        {symbol: LED, row: 1, access: r, bit: 0, description: The output is on at this moment}
      Alarms.Alarm1:               {symbol: LED, row: 1, access: r, bit: 1, alarm: Temperature alarm 1, description: Alarm 1 is active}
      Alarms.Alarm2:               {symbol: LED, row: 1, access: r, bit: 2, alarm: Temperature alarm 2, description: Alarm 2 is active}
      Running:                     {symbol: LED, row: 1, access: r, bit: 3, description: Control is switched on}
      AutoTuning:                  {symbol: LED, row: 1, access: r, bit: 4, description: A tune is in progress}
      Operational.FahrenheitShown: {symbol: LED, row: 1, access: r, bit: 5, factory: 0, description: The measured value is in °F}
      Operational.TenthsShown:     {symbol: LED, row: 1, access: r, bit: 6, factory: 0, description: The measured value has one decimal}

      Alarms.Alarm1LowLimit:   {symbol: AL1, row: 3, scale: temperature, counts: [-500, 4000], description: Lower limit of alarm 1}
      Alarms.Alarm1HighLimit:  {symbol: AH1, row: 4, scale: temperature, counts: [-500, 4000], description: Upper limit of alarm 1}
      Alarms.Alarm2LowLimit:   {symbol: AL2, row: 5, scale: temperature, counts: [-500, 4000], description: Lower limit of alarm 2}
      Alarms.Alarm2HighLimit:  {symbol: AH2, row: 6, scale: temperature, counts: [-500, 4000], description: Upper limit of alarm 2}
      Tuning.ProportionalBand: {symbol: P, row: 7, scale: temperature, counts: [0, 9999], description: Proportional band; 0 selects on/off control}
      Tuning.IntegralTime:     {symbol: I, row: 8, unit: s, min: 0, max: 9999, description: "Integral time; 0 selects PD control. Under on/off control, the dead band's upper edge in tenths of a degree"}
      # The two-channel table prints this row at the address of the one above.
      Tuning.DerivativeTime:   {symbol: D, row: 9, unit: s, min: 0, max: 9999, description: "Derivative time. Under on/off control, the dead band's lower edge in tenths of a degree"}
      Configuration.SensorOffset: {symbol: PB, row: 10, scale: temperature, counts: [-500, 4000], description: Added to the sensor's reading}
      Alarms.Alarm1Hysteresis: {symbol: FH1, row: 11, scale: tenths, counts: [-500, 4000], description: Hysteresis of alarm 1}
      Alarms.Alarm2Hysteresis: {symbol: FH2, row: 12, scale: tenths, counts: [-500, 4000], description: Hysteresis of alarm 2}
      Alarms.Alarm1Type:       {symbol: SA, row: 13, digit: 0, enum: AlarmType, description: What alarm 1 watches}
      Alarms.Alarm2Type:       {symbol: SA, row: 13, digit: 1, enum: AlarmType, description: What alarm 2 watches}
      Alarms.Alarm2AtPowerOn:  {symbol: EA, row: 14, digit: 0, type: bool, description: Alarm 2 may trip straight after power-on}
      Alarms.Alarm1AtPowerOn:  {symbol: EA, row: 14, digit: 1, type: bool, description: Alarm 1 may trip straight after power-on}
      Configuration.ControlAction: {symbol: EA, row: 14, digit: 2, enum: ControlAction, description: Whether the output heats or cools}
      Operational.OutputEnabled:   {symbol: SST, row: 15, type: bool, role: operator, description: The switch that Run and Stop set}
      Tuning.AutoTuneLevel:    {symbol: ATU, row: 16, unit: "%", min: 0, max: 100, description: "A tune runs at this share of the setpoint, against overshoot"}
      Tuning.AutoTuneRequest:  {symbol: AT, row: 17, access: r, poll: settings, type: bool, description: The switch that StartAutoTune and StopAutoTune set}
      Tuning.Hysteresis:       {symbol: HY, row: 18, decimals: 0, description: "On/off hysteresis, as stored: the manual gives neither its scale nor its range"}
      Tuning.AntiResetWindup:  {symbol: AR, row: 19, unit: "%", min: 0, max: 100, description: "Limit on the integral term. With no integral time, the manual reset in degrees"}
      Configuration.OutputHighLimit:   {symbol: OPH, row: 20, unit: "%", min: 30, max: 100, description: Greatest output}
      Configuration.OutputLowLimit:    {symbol: OPL, row: 21, unit: "%", min: 0, max: 30, description: Least output}
      Configuration.InputFilter:       {symbol: FILT, row: 22, min: 0, max: 250, description: Smoothing of the measured value; more is steadier and slower}
      Configuration.SetpointHighLimit: {symbol: SVH, row: 23, scale: temperature, counts: [-500, 4000], factory: 300, description: Highest setpoint}
      Configuration.SetpointLowLimit:  {symbol: SVL, row: 24, scale: temperature, counts: [-500, 4000], factory: 0, description: Lowest setpoint}
      Configuration.RangeHighLimit:    {symbol: RH, row: 25, scale: temperature, counts: [-500, 4000], description: Top of the measuring range}
      Configuration.RangeLowLimit:     {symbol: RL, row: 26, scale: temperature, counts: [-500, 4000], description: Bottom of the measuring range}
      Configuration.SoftStartOutput:   {symbol: BUF, row: 27, unit: "%", min: 0, max: 30, description: Output during the soft start}
      Configuration.SoftStartTime:     {symbol: BUT, row: 28, unit: s, min: 0, max: 9999, description: Length of the soft start after power-on; 0 for none}
      Configuration.RampRate:
        {symbol: SPR, row: 29, min: 0, max: 9999, description: "Heating ramp; 0 for none. The manual marks it as not yet in effect",
         unit: {from: Configuration.TemperatureUnit, map: {0: °C/min, 1: °F/min}}}
    commands:
      Run:  {write: Operational.OutputEnabled, value: 1, description: Switch control on}
      Stop: {write: Operational.OutputEnabled, value: 0, description: Switch control and the output off}
      StartAutoTune:
        {write: Tuning.AutoTuneRequest, value: 1, only_when: {Operational.OutputEnabled: true},
         done: {Tuning.AutoTuneRequest: true, Operational.OutputEnabled: true},
         description: Start a tune on the running channel}
      StopAutoTune: {write: Tuning.AutoTuneRequest, value: 0, description: End a tune and keep the earlier PID values}

# These follow the last row.
parameters:
  Configuration.CycleTime:       {symbol: T, row: 30, address: 0x4000, unit: s, min: 1, max: 100, description: Period of the time-proportioning output}
  Configuration.InputType:       {symbol: SN, row: 30, address: 0x4001, min: 0, max: 18, description: "Sensor type, by number: the manual lacks the list"}
  Configuration.TemperatureUnit: {symbol: UINT, row: 30, address: 0x4002, enum: TemperatureUnit, factory: 0, description: Unit of all temperatures}
  Configuration.DecimalPoint:    {symbol: DP, row: 30, address: 0x4003, min: 0, max: 1, factory: 0, description: Decimals of all temperatures}
  Configuration.DisplayDamping:  {symbol: STDT, row: 30, address: 0x4004, scale: tenths, counts: [0, 250], description: Changes smaller than this are kept off the display}
  Configuration.PHOF:            {symbol: PHOF, row: 30, address: 0x4005, description: "Deviation at which heating is cut off, as stored: the manual gives neither its scale nor its range"}

commands:
  Run:  {each: Run, description: Switch control on for every channel}
  Stop: {each: Stop, description: Switch control and the output off for every channel}
