# yaml-language-server: $schema=../../config/profile.schema.json
# US-9256P-ACCU3 climate chamber controller. Channel 1 is temperature and channel 2 humidity.
# The windows onto programs, alarm history and the clock are reached by methods alone.
# docs/controllers/us9256p.md lists what is assumed.
format: 1
name: us9256p
model: US-9256P-ACCU3
description: Temperature and humidity controller for test chambers
logic: us9256p
channels: {min: 1, max: 2, default: 2}
units: {min: 1, max: 99}
serial: {baud: 19200, parity: even, stop_bits: 1}
frames: {read: 36, write: 123}  # the longest read that the manual shows
identity: {Model: Configuration.ModelName, SoftwareRevision: Configuration.FirmwareVersion}

reserved:  # the addresses marked -W
  - {from: 100}
  - {from: 500, to: 503}
  - {from: 2402, to: 2403}
  - {from: 2600, to: 2601}
  - {from: 2604}
  - {from: 2607}
  - {from: 2741}
  - {from: 4500}
  - {from: 4572, to: 4573}
  - {from: 4600}
  - {from: 5112}
  - {from: 5200}

enums:
  State:
    {0: Stopped, 1: Running, 2: Held, 3: Scheduled, 4: Waiting, 5: Tuning, 6: Interrupted, 7: Ended, 10: Completed}
  ControlMode: {0: FixedSetpoint, 1: Program}
  ControlType: {0: TemperatureAndHumidity, 1: Temperature}
  HumidityBasis: {0: WetBulb, 1: RelativeHumidity}
  TemperatureAction: {0: Heating, 1: Cooling}
  HumidityAction: {0: Humidifying, 1: Dehumidifying}
  ControlSensor: {0: Sensor1, 1: Sensor2, 2: Sensor3, 3: Sensor4, 4: Sensor5, 5: Average, 6: AverageOfChosen}
  StartMode: {0: Immediate, 1: Scheduled}
  Quantity: {0: Temperature, 1: Humidity}
  SensorError: {0: None, 1: WireB, 2: WireA}
  Restart: {0: Interrupt, 1: ColdStart, 2: HotStart}
  PowerFailure: {0: None, 1: Interrupted, 2: ColdStart, 3: HotStart}

scales:
  measured: {decimals: 2, unit: °C}
  measured_humidity: {decimals: 2, unit: "%RH"}
  temperature: {decimals: 1, unit: °C}
  humidity: {decimals: 1, unit: "%RH"}

# The manual's "RAM" keeps its content; only rows marked "EEP" need SaveToEeprom.
defaults: {poll: settings, needs_save: false}

parameters:
  Operational.State: {address: 5500, poll: process, enum: State, description: What the chamber is doing}

  Channel1.ProcessValue:
    {address: 5321, poll: process, scale: measured, min: -220, max: 270, description: Measured temperature,
     quality: {from: Operational.SensorBreak, map: &broken {1: sensor_failure, 2: sensor_failure}}}
  Channel1.Setpoint:    {address: 2300, access: rw, scale: temperature, min: -200, max: 250, description: Target temperature under fixed-setpoint control}
  Channel1.Output:      {address: 5408, poll: process, unit: "%", min: 0, max: 100, description: Temperature PID output (voltage)}
  Channel1.Running:     {when: {Operational.State: &controlling [1, 2, 4, 5]}, description: Temperature is being controlled}
  Channel1.AutoTuning:  {when: {Operational.State: 5, Operational.TunedQuantity: 0}, description: The temperature loop is being tuned}
  Channel1.SensorFault: {when: {Operational.SensorBreak: [1, 2]}, alarm: Temperature sensor broken, severity: 800, description: The temperature sensor in use is broken}
  Channel1.Operational.SensorBreak:     {symbol: TEMP SENSOR BREAK, address: 5315, poll: process, enum: SensorError, description: Error of the temperature sensor in use}
  Channel1.Operational.LinearOutput:    {address: 5409, unit: "%", min: 0, max: 100, description: Temperature PID output (current)}
  Channel1.Operational.WorkingSetpoint: {address: 5505, poll: process, scale: measured, min: -200, max: 250, description: The setpoint as a ramp or a program moves it}
  Channel1.Operational.Target:          {address: 5508, poll: process, scale: measured, min: -200, max: 250, description: Where the working setpoint is heading}
  Channel1.Configuration.RampRate:      {address: 2302, access: rw, decimals: 1, unit: °C/min, min: 0, max: 99.9, only_when: &stopped {Operational.State: 0}, description: Ramp to the setpoint; 0 for none}
  Channel1.Configuration.CycleTime:     {address: 1200, access: rw, needs_save: true, unit: s, min: 1, max: 99, description: Period of the temperature output}
  Channel1.Configuration.ControlAction: {address: 1300, access: rw, needs_save: true, enum: TemperatureAction, only_when: *stopped, description: What Output (voltage) does}
  Channel1.Configuration.LinearAction:  {address: 1302, access: rw, needs_save: true, enum: TemperatureAction, only_when: *stopped, description: What LinearOutput (current) does}
  Channel1.Configuration.WaitBand:      {address: 2750, access: rw, needs_save: true, scale: temperature, min: 0, max: 9.9, description: A wait ends once the temperature is this near}

  Channel2.ProcessValue:
    {address: 5323, poll: process, scale: measured_humidity, min: 0, max: 100, description: Measured humidity,
     quality: [&dry {from: Configuration.ControlType, map: {1: out_of_service}}, {from: Operational.SensorBreak, map: *broken},
               {from: Operational.HumidityHidden, map: {1: out_of_service}}]}
  Channel2.Setpoint:    {address: 2301, access: rw, scale: humidity, min: 0, max: 100, description: Target humidity under fixed-setpoint control; 0 for no humidity control}
  Channel2.Output:      {address: 5410, poll: process, unit: "%", min: 0, max: 100, description: Humidity PID output (voltage)}
  Channel2.Running:     {when: {Operational.State: *controlling, Operational.ControlPossible: true}, description: Humidity is being controlled}
  Channel2.AutoTuning:  {when: {Operational.State: 5, Operational.TunedQuantity: 1}, description: The humidity loop is being tuned}
  Channel2.SensorFault: {when: {Operational.SensorBreak: [1, 2], Configuration.ControlType: 0}, alarm: Humidity sensor broken, severity: 800, description: The humidity sensor in use is broken}
  Channel2.Operational.SensorBreak:     {symbol: HUMI SENSOR BREAK, address: 5316, poll: process, enum: SensorError, description: Error of the humidity sensor in use}
  Channel2.Operational.LinearOutput:    {address: 5411, unit: "%", min: 0, max: 100, description: Humidity PID output (current)}
  Channel2.Operational.ControlPossible: {address: 5502, poll: process, type: bool, invert: true, description: Humidity can be controlled at present}
  Channel2.Operational.WorkingSetpoint: {address: 5506, poll: process, scale: measured_humidity, min: 0, max: 100, description: The setpoint as a ramp or a program moves it}
  Channel2.Operational.WetBulbSetpoint: {address: 5507, scale: measured, min: -200, max: 250, quality: *dry, description: The wet-bulb temperature that gives the working setpoint}
  Channel2.Operational.Target:          {address: 5509, poll: process, scale: measured_humidity, min: 0, max: 100, description: Where the working setpoint is heading}
  Channel2.Operational.HumidityHidden:  {address: 5533, poll: process, type: bool, description: The panel shows no humidity under the present conditions}
  Channel2.Operational.WetBulbHidden:   {address: 5534, type: bool, description: The panel shows no wet-bulb temperature under the present conditions}
  Channel2.Operational.WetBulbTemperature:
    {address: 5322, scale: measured, min: -220, max: 270, description: The wet-bulb temperature that goes with the measured humidity,
     quality: [*dry, {from: Operational.SensorBreak, map: *broken}, {from: Operational.WetBulbHidden, map: {1: out_of_service}}]}
  Channel2.Configuration.RampRate:      {address: 2303, access: rw, decimals: 1, unit: "%RH/min", min: 0, max: 99.9, only_when: *stopped, description: Ramp to the setpoint; 0 for none}
  Channel2.Configuration.Basis:         {address: 1100, access: rw, needs_save: true, enum: HumidityBasis, only_when: *stopped, description: What the humidity loop controls}
  Channel2.Configuration.CycleTime:     {address: 1201, access: rw, needs_save: true, unit: s, min: 1, max: 99, description: Period of the humidity output}
  Channel2.Configuration.ControlAction: {address: 1301, access: rw, needs_save: true, enum: HumidityAction, only_when: *stopped, description: What Output (voltage) does}
  Channel2.Configuration.LinearAction:  {address: 1303, access: rw, needs_save: true, enum: HumidityAction, only_when: *stopped, description: What LinearOutput (current) does}
  Channel2.Configuration.WaitBand:      {address: 2751, access: rw, needs_save: true, scale: humidity, min: 0, max: 9.9, description: A wait ends once the humidity is this near}

  Configuration.ModbusAddress:      {address: 50, description: Own address on the RS-485 port}
  Configuration.Rs232Address:       {address: 51, description: Own address on the RS-232C port}
  Configuration.ControlType:        {address: 1000, access: rw, needs_save: true, enum: ControlType, factory: 0, only_when: *stopped, description: Whether humidity is controlled as well}
  Configuration.ReturnToAmbient:    {address: 1650, access: rw, type: bool, only_when: *stopped, description: A test ends by returning to room temperature}
  Configuration.AmbientLowLimit:    {address: 1651, access: rw, scale: temperature, min: 0, max: 50, max_from: AmbientHighLimit, factory: 150, only_when: *stopped, description: Lower edge of room temperature}
  Configuration.AmbientHighLimit:   {address: 1652, access: rw, scale: temperature, min: 0, max: 50, min_from: AmbientLowLimit, factory: 350, only_when: *stopped, description: Upper edge of room temperature}
  Configuration.ControlSensor:      {address: 2002, access: rw, needs_save: true, enum: ControlSensor, description: The sensor that temperature-only control follows}
  Configuration.PowerFailureAction: {address: 4650, access: rw, needs_save: true, enum: Restart, description: What a test does when power returns}
  Configuration.ModelName:          {symbol: TYPE, address: 5000, type: text, length: 10, description: Model name}
  Configuration.FirmwareVersion:    {symbol: ROM VERSION, address: 5010, type: text, length: 10, description: Firmware version}

  Operational.ControlMode:      {address: 2000, access: rw, needs_save: true, enum: ControlMode, only_when: *stopped, description: Whether Run follows the setpoints or a program}
  Operational.StartMode:        {address: 2100, access: rw, needs_save: true, enum: StartMode, description: Whether Run starts at once or at the scheduled time}
  Operational.Schedule.Month:   {address: 2101, access: rw, min: 1, max: 12, backup: false, description: Month of a scheduled start}
  Operational.Schedule.Day:     {address: 2102, access: rw, min: 1, max: 31, backup: false, description: Day of a scheduled start}
  Operational.Schedule.Hour:    {address: 2103, access: rw, min: 0, max: 23, backup: false, description: Hour of a scheduled start}
  Operational.Schedule.Minute:  {address: 2104, access: rw, min: 0, max: 59, backup: false, description: Minute of a scheduled start}
  Operational.TimedTest:        {address: 2304, access: rw, type: bool, description: A fixed-setpoint test ends after TestTime}
  Operational.TestTime:         {address: 2305, access: rw, type: uint32, unit: min, min: 0, max: 599999, description: Length of a timed test}
  Operational.WaitForSetpoint:  {address: 2307, access: rw, type: bool, description: A fixed-setpoint test waits until it is within the wait bands}
  Operational.WaitHours:        {address: 2308, access: rw, unit: h, min: 0, max: 99, description: "Wait time, the hours"}
  Operational.WaitMinutes:      {address: 2309, access: rw, unit: min, min: 0, max: 59, description: "Wait time, the minutes"}
  Operational.PowerFailure:     {address: 4651, poll: process, enum: PowerFailure, description: "Whether power has failed, and what the test did then"}
  Operational.Clock.Year:       {address: 5100, min: 0, max: 99, description: "The chamber's local time: years since 2000"}
  Operational.Clock.Month:      {address: 5101, min: 1, max: 12, description: "The chamber's local time: month"}
  Operational.Clock.Day:        {address: 5102, min: 1, max: 31, description: "The chamber's local time: day"}
  Operational.Clock.Hour:       {address: 5103, min: 0, max: 23, description: "The chamber's local time: hour"}
  Operational.Clock.Minute:     {address: 5104, min: 0, max: 59, description: "The chamber's local time: minute"}
  Operational.Clock.Second:     {address: 5105, min: 0, max: 59, description: "The chamber's local time: second"}
  Operational.PowerOnTime.Days:    {address: 5250, unit: d, min: 0, max: 1999, description: "Time under power, the days"}
  Operational.PowerOnTime.Hours:   {address: 5251, unit: h, min: 0, max: 23, description: "Time under power, the hours"}
  Operational.PowerOnTime.Seconds: {address: 5252, unit: s, min: 0, max: 3599, description: "Time under power, the seconds"}
  Operational.ActiveMode:       {address: 5501, poll: process, enum: ControlMode, description: The control mode in effect}
  Operational.TotalControlTime: {address: 5510, type: uint32, unit: min, min: 0, max: 5999999, description: Time spent controlling}
  Operational.TimeLeft:         {address: 5512, poll: process, type: uint32, unit: min, min: 0, max: 599999, description: Time left in the test}
  Operational.PidZone:          {address: 5514, poll: process, min: 0, max: 8, description: The set of PID values in use}
  Operational.TunedQuantity:    {address: 5532, poll: process, enum: Quantity, description: What a tune in progress is for}
  Operational.ElapsedTime:      {address: 5535, type: uint32, unit: min, description: "Time since the test began, skipped time included"}

  # The five inputs. Under temperature-only control all of them are temperatures.
  Operational.Sensor1.Value: {address: 5330, scale: measured, min: -220, max: 270, quality: &error {from: Error, map: *broken}, description: "Dry bulb (Pt100), corrected"}
  Operational.Sensor2.Value: {address: 5331, scale: measured, min: -220, max: 270, quality: *error, description: "Wet bulb (Pt100), corrected"}
  Operational.Sensor3.Value: {address: 5332, scale: measured, min: -220, max: 270, quality: *error, description: "Temperature transmitter, corrected"}
  Operational.Sensor4.Value:
    {address: 5333, decimals: 2, unit: {from: Configuration.ControlType, map: {0: "%RH", 1: °C}}, min: -220, max: 270,
     quality: *error, description: "Humidity transmitter, corrected"}
  Operational.Sensor5.Value: {address: 5334, scale: measured, min: -220, max: 270, quality: *error, description: "Specimen (Pt100), corrected"}

  Program.Number:        {address: 2001, access: rw, needs_save: true, min: 0, max: 999, only_when: *stopped, description: The program that a start runs}
  Program.Active:        {when: {Operational.State: *controlling, Operational.ActiveMode: 1}, description: A program runs or is held}
  Program.Held:          {when: {Operational.State: 2}, description: The program is held}
  Program.StepsUsed:     {address: 2420, min: 0, max: 1500, description: "Steps in all programs together, of 1,500"}
  Program.CurrentNumber: {address: 5503, poll: process, min: 0, max: 999, description: The program at work}
  Program.CurrentStep:   {address: 5504, poll: process, min: 0, max: 1499, description: "The step at work, from 0"}
  Program.RepeatsLeft:   {address: 5515, poll: process, min: 0, max: 9999, description: Passes left through the whole program}
  Program.CurrentLoop:   {address: 5531, poll: process, min: 0, max: 4, description: "The loop at work; 0 is Loop1"}

  Alarms.Serious:      {address: 4554, poll: process, type: bool, alarm: Serious fault; the chamber will not start, severity: 900, description: A fault input that is classed as serious is active}
  Alarms.SensorBreak:  {symbol: SENSOR BREAK, address: 5317, poll: process, type: bool, alarm: A control sensor is broken, severity: 800, description: A sensor in use is broken}
  Alarms.PowerFailure: {when: {Operational.PowerFailure: [1, 2, 3]}, alarm: Power failed, severity: 500, description: Power failed; ResetPowerFailure clears it}
  Alarms.Fault1:  {address: 4550, poll: process, type: uint32, bit: 0, alarm: Fault input 1, description: Fault input 1 is active}
  Alarms.Fault2:  {address: 4550, poll: process, type: uint32, bit: 1, alarm: Fault input 2, description: Fault input 2 is active}
  Alarms.Fault3:  {address: 4550, poll: process, type: uint32, bit: 2, alarm: Fault input 3, description: Fault input 3 is active}
  Alarms.Fault4:  {address: 4550, poll: process, type: uint32, bit: 3, alarm: Fault input 4, description: Fault input 4 is active}
  Alarms.Fault5:  {address: 4550, poll: process, type: uint32, bit: 4, alarm: Fault input 5, description: Fault input 5 is active}
  Alarms.Fault6:  {address: 4550, poll: process, type: uint32, bit: 5, alarm: Fault input 6, description: Fault input 6 is active}
  Alarms.Fault7:  {address: 4550, poll: process, type: uint32, bit: 6, alarm: Fault input 7, description: Fault input 7 is active}
  Alarms.Fault8:  {address: 4550, poll: process, type: uint32, bit: 7, alarm: Fault input 8, description: Fault input 8 is active}
  Alarms.Fault9:  {address: 4550, poll: process, type: uint32, bit: 8, alarm: Fault input 9, description: Fault input 9 is active}
  Alarms.Fault10: {address: 4550, poll: process, type: uint32, bit: 9, alarm: Fault input 10, description: Fault input 10 is active}
  Alarms.Fault11: {address: 4550, poll: process, type: uint32, bit: 10, alarm: Fault input 11, description: Fault input 11 is active}
  Alarms.Fault12: {address: 4550, poll: process, type: uint32, bit: 11, alarm: Fault input 12, description: Fault input 12 is active}
  Alarms.Fault13: {address: 4550, poll: process, type: uint32, bit: 12, alarm: Fault input 13, description: Fault input 13 is active}
  Alarms.Fault14: {address: 4550, poll: process, type: uint32, bit: 13, alarm: Fault input 14, description: Fault input 14 is active}
  Alarms.Fault15: {address: 4550, poll: process, type: uint32, bit: 14, alarm: Fault input 15, description: Fault input 15 is active}
  Alarms.Fault16: {address: 4550, poll: process, type: uint32, bit: 15, alarm: Fault input 16, description: Fault input 16 is active}
  Alarms.Fault17: {address: 4550, poll: process, type: uint32, bit: 16, alarm: Fault input 17, description: Fault input 17 is active}
  Alarms.Fault18: {address: 4550, poll: process, type: uint32, bit: 17, alarm: Fault input 18, description: Fault input 18 is active}
  Alarms.Fault19: {address: 4550, poll: process, type: uint32, bit: 18, alarm: Fault input 19, description: Fault input 19 is active}
  Alarms.Fault20: {address: 4550, poll: process, type: uint32, bit: 19, alarm: Fault input 20, description: Fault input 20 is active}
  Alarms.Fault21: {address: 4550, poll: process, type: uint32, bit: 20, alarm: Fault input 21, description: Fault input 21 is active}
  Alarms.Fault22: {address: 4550, poll: process, type: uint32, bit: 21, alarm: Fault input 22, description: Fault input 22 is active}
  Alarms.HistoryLength: {address: 4570, min: 0, max: 20, description: Records in the alarm history}

groups:
  Alarms.Past.Fault:
    description: One fault input
    count: 22
    parameters:
      Occurred:
        {address: 4552, type: uint32, description: The chamber remembers this fault,
         bit: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21]}
  Operational.Sensor:
    description: One measuring input
    count: 5
    parameters:
      Counts: {symbol: A/D COUNT, address: 5300, type: uint16, description: The converter's raw reading}
      Error:  {symbol: ERROR FLAG, address: 5305, enum: SensorError, description: "Which wire is broken; for a transmitter, either code is just a fault"}
  Operational.DigitalInput:
    description: One contact input
    count: 24
    parameters:
      State:
        {address: 5400, type: uint32, description: The input is on,
         bit: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23]}
  Operational.DigitalOutput:
    description: One contact output
    count: 32
    parameters:
      State:
        {address: 5402, type: uint32, description: The output is on,
         bit: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
               16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31]}
  Operational.AnalogOutput:
    description: "1 temperature control, 2 humidity control, 3 measured temperature, 4 measured humidity"
    count: 4
    parameters:
      Value: {address: 5404, unit: "%", min: 0, max: 100, description: Share of the output's span}
  Program.Loop:
    description: A range of steps that the running program repeats
    count: 5
    stride: 3
    # These bridge the gap, so that the state and the tuned quantity come in one reply.
    defaults: {poll: process}
    parameters:
      RepeatsLeft: {address: 5516, min: 0, max: 9999, description: Passes left through the loop}
      FirstStep:   {address: 5517, min: 0, max: 1499, description: The loop's first step}
      LastStep:    {address: 5518, min: 0, max: 1499, description: The loop's last step}
  Program.TimeSignal:
    description: A timing pattern that a step can give to a time-signal output
    count: 8
    first: 2
    stride: 5
    defaults: {access: rw}
    parameters:
      DelayHours:   {symbol: ON DELAY, address: 2800, unit: h, min: 0, max: 99, description: "Delay before it comes on, the hours"}
      DelayMinutes: {symbol: ON DELAY, address: 2801, unit: min, min: 0, max: 59, description: "Delay before it comes on, the minutes"}
      CutHours:     {symbol: CUT TIME, address: 2802, unit: h, min: 0, max: 99, description: "Time until it is cut off, the hours"}
      CutMinutes:   {symbol: CUT TIME, address: 2803, unit: min, min: 0, max: 59, description: "Time until it is cut off, the minutes"}
      CutEnabled:   {symbol: CUT ON/OFF, address: 2804, type: bool, description: The cut time applies}

commands:
  # 500, 501 and 503 toggle, so `done` and `only_when` carry the whole table of states.
  Run:
    {logic: start, address: 500, value: 1, confirm: 3s, description: Start a test in the selected control mode,
     done: {Operational.State: [1, 2, 3, 4, 5]},
     only_when: {Operational.State: 0, Alarms.SensorBreak: false, Alarms.Serious: false}}
  Stop:
    {logic: stop, address: 500, value: 1, confirm: 3s, description: End the test or cancel its scheduled start,
     done: {Operational.State: 0}, only_when: {Operational.State: [1, 2, 3, 4, 5, 7, 10]}}
  Program.Start:
    {role: operator, logic: start, address: 500, value: 1, confirm: 3s, description: Start the selected program; the control mode must be Program,
     done: {Operational.State: [1, 2, 3, 4, 5], Operational.ActiveMode: 1},
     only_when: {Operational.State: 0, Operational.ActiveMode: 1, Alarms.SensorBreak: false, Alarms.Serious: false}}
  Program.Stop: {role: operator, logic: stop_program, description: End a program; a fixed-setpoint test goes on}
  Program.Hold:
    {role: operator, logic: toggle, address: 501, value: 1, confirm: 3s, description: Hold the program where it is,
     done: {Operational.State: 2}, only_when: &advancing {Operational.State: [1, 4], Operational.ActiveMode: 1}}
  Program.Resume:
    {role: operator, logic: toggle, address: 501, value: 1, confirm: 3s, description: Let a held program go on,
     done: *advancing, only_when: {Operational.State: 2}}
  Program.Skip:
    {role: operator, logic: skip, address: 502, value: 1, confirm: 3s, only_when: *advancing, description: Go to the next step}
  Channel1.StartAutoTune:
    {logic: toggle, address: 503, value: 1, confirm: 3s, description: Tune the temperature loop of the running chamber,
     done: {AutoTuning: true}, only_when: {Operational.State: [1, 2, 4]}}
  Channel2.StartAutoTune:
    {logic: toggle, address: 503, value: 2, confirm: 3s, description: Tune the humidity loop of the running chamber,
     done: {AutoTuning: true}, only_when: {Operational.State: [1, 2, 4], Configuration.ControlType: 0}}
  Channel1.StopAutoTune: {logic: toggle, address: 503, value: 0, confirm: 3s, done: {AutoTuning: false}, description: End a tune of the temperature loop}
  Channel2.StopAutoTune: {logic: toggle, address: 503, value: 0, confirm: 3s, done: {AutoTuning: false}, description: End a tune of the humidity loop}

  SaveToEeprom:      {address: 100, value: 1, description: Keep the settings through a power cut}
  ResetAlarms:       {address: 4500, value: 1, description: Reset the alarms whose cause has gone}
  ResetPowerFailure: {role: operator, address: 4600, value: 1, done: {Operational.PowerFailure: 0}, confirm: 3s, description: Clear the report of a power failure}
  ResetPowerOnTime:
    {address: 5200, value: 1, confirm: 3s, description: Set the time under power to zero,
     done: {Operational.PowerOnTime.Days: 0, Operational.PowerOnTime.Hours: 0, Operational.PowerOnTime.Seconds: [0, 1, 2, 3, 4]}}
  SetClock:
    logic: set_clock
    description: Set the chamber's clock to this moment, in the gateway's time zone
    only_when: {Operational.State: [0, 1, 2, 4, 5, 6, 7, 10]}  # A jump could set off a scheduled start.
    inputs:
      Time: {type: time, description: "The present time, in the years 2000 to 2099"}
  ReadAlarmHistory:
    role: operator
    logic: read_alarm_history
    description: The last 20 alarms, the newest first
    outputs:
      History: {type: text, description: "JSON: a list of records with fault, time (local) and serious"}
  DeleteAlarmRecord:
    logic: delete_alarm_record
    description: Remove one record from the alarm history; older ones move up
    inputs:
      Position: {type: uint16, description: "0 is the newest"}

  ListPrograms:
    role: operator
    logic: list_programs
    description: Which programs have steps
    outputs:
      Numbers: {type: uint16, array: true, description: Their numbers}
  ReadProgram:
    role: operator
    logic: read_program
    description: A whole program, in the form that WriteProgram takes
    inputs:
      Number: &number {type: uint16, description: "The program, 0 to 999"}
    outputs:
      Program: {type: text, description: JSON}
      StepsBefore: {type: uint16, description: Steps in the programs with lower numbers}
  WriteProgram:
    logic: write_program
    description: Replace a whole program, and read it back
    inputs:
      Number: *number
      Program: {type: text, description: 'JSON, such as {"steps": [{"temperature": 85, "humidity": 60, "minutes": 90}]}'}
  DeleteProgram:
    logic: delete_program
    description: Remove all steps of a program
    inputs:
      Number: *number
  CopyProgram:
    logic: copy_program
    description: Replace one program with a copy of another
    inputs:
      Source: *number
      Target: *number
  InsertStep:
    logic: insert_step
    description: Put one new step into a program
    inputs:
      Number: *number
      Position: &position {type: uint16, description: "Insert before this step, from 0; the count of steps appends"}
      Step: {type: text, description: 'JSON, such as {"temperature": 85, "humidity": 60, "minutes": 90}'}
  CopySteps:
    logic: copy_steps
    description: Insert a copy of some steps into the same program
    inputs:
      Number: *number
      First: &first {type: uint16, description: "The first step, from 0"}
      Last: &last {type: uint16, description: The last step}
      Position: *position
  DeleteSteps:
    logic: delete_steps
    description: Remove some steps from a program
    inputs:
      Number: *number
      First: *first
      Last: *last
