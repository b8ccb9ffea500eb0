<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:ua-bridge:types:kce</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:ua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:ua-bridge:types:kce" Version="1.1.0" PublicationDate="2026-12-20T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" PublicationDate="2018-05-15T00:00:00Z" />
      <RequiredModel ModelUri="http://opcfoundation.org/UA/DI/" Version="1.04.0" PublicationDate="2022-11-03T00:00:00Z" />
      <RequiredModel ModelUri="urn:ua-bridge:types" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z" />
    </Model>
  </Models>
  <Aliases>
    <Alias Alias="Boolean">i=1</Alias>
    <Alias Alias="DateTime">i=13</Alias>
    <Alias Alias="Double">i=11</Alias>
    <Alias Alias="EUInformation">i=887</Alias>
    <Alias Alias="EnumValueType">i=7594</Alias>
    <Alias Alias="HasComponent">i=47</Alias>
    <Alias Alias="HasModellingRule">i=37</Alias>
    <Alias Alias="HasProperty">i=46</Alias>
    <Alias Alias="HasSubtype">i=45</Alias>
    <Alias Alias="HasTypeDefinition">i=40</Alias>
    <Alias Alias="IdType">i=256</Alias>
    <Alias Alias="LocalizedText">i=21</Alias>
    <Alias Alias="Number">i=26</Alias>
    <Alias Alias="NumericRange">i=291</Alias>
    <Alias Alias="Range">i=884</Alias>
    <Alias Alias="String">i=12</Alias>
  </Aliases>
  <UAObject NodeId="ns=1;s=urn:ua-bridge:types:kce" ParentNodeId="i=11715" BrowseName="1:urn:ua-bridge:types:kce">
    <DisplayName>urn:ua-bridge:types:kce</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=11616</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">i=11715</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:kce.NamespaceUri</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:kce.NamespaceVersion</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:kce.NamespacePublicationDate</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:kce.IsNamespaceSubset</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:kce.StaticNodeIdTypes</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:kce.StaticNumericNodeIdRange</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:kce.StaticStringNodeIdPattern</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:kce.NamespaceUri" ParentNodeId="ns=1;s=urn:ua-bridge:types:kce" BrowseName="NamespaceUri" DataType="String">
    <DisplayName>NamespaceUri</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:kce</Reference>
    </References>
    <Value><uax:String>urn:ua-bridge:types:kce</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:kce.NamespaceVersion" ParentNodeId="ns=1;s=urn:ua-bridge:types:kce" BrowseName="NamespaceVersion" DataType="String">
    <DisplayName>NamespaceVersion</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:kce</Reference>
    </References>
    <Value><uax:String>1.1.0</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:kce.NamespacePublicationDate" ParentNodeId="ns=1;s=urn:ua-bridge:types:kce" BrowseName="NamespacePublicationDate" DataType="DateTime">
    <DisplayName>NamespacePublicationDate</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:kce</Reference>
    </References>
    <Value><uax:DateTime>2026-12-20T00:00:00Z</uax:DateTime></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:kce.IsNamespaceSubset" ParentNodeId="ns=1;s=urn:ua-bridge:types:kce" BrowseName="IsNamespaceSubset" DataType="Boolean">
    <DisplayName>IsNamespaceSubset</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:kce</Reference>
    </References>
    <Value><uax:Boolean>false</uax:Boolean></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:kce.StaticNodeIdTypes" ParentNodeId="ns=1;s=urn:ua-bridge:types:kce" BrowseName="StaticNodeIdTypes" DataType="IdType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNodeIdTypes</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:kce</Reference>
    </References>
    <Value><uax:ListOfInt32>
      <uax:Int32>1</uax:Int32>
    </uax:ListOfInt32></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:kce.StaticNumericNodeIdRange" ParentNodeId="ns=1;s=urn:ua-bridge:types:kce" BrowseName="StaticNumericNodeIdRange" DataType="NumericRange" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNumericNodeIdRange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:kce</Reference>
    </References>
    <Value><uax:ListOfString>
    </uax:ListOfString></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:kce.StaticStringNodeIdPattern" ParentNodeId="ns=1;s=urn:ua-bridge:types:kce" BrowseName="StaticStringNodeIdPattern" DataType="String">
    <DisplayName>StaticStringNodeIdPattern</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:kce</Reference>
    </References>
    <Value><uax:String></uax:String></Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=KceControllerType" BrowseName="1:KceControllerType">
    <DisplayName>KceControllerType</DisplayName>
    <Description>KCE: Single-loop PID temperature controller with ramp and soak programs</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.&lt;Channel&gt;</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=KceControllerType.Configuration" ParentNodeId="ns=1;s=KceControllerType" BrowseName="3:Configuration">
    <DisplayName>Configuration</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.PanelLock</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.SET3Digit1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.TimerCountsUp</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.OnOffSwitchEnabled</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.DualSetpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Protocol</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.SET7Digit1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.SET7Digit2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.AutoTuneAtPowerOn</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.TimeUnit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.TimerFromPowerOn</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.KeepModbusWrites</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.TtlCommunication</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.SET0Digit3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.ValveNormallyClosed</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.ModbusAddress</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Framing</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.BaudRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.FirmwareVersion</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.PanelLock" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:PanelLock" DataType="ns=1;s=PanelLockEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>PanelLock</DisplayName>
    <Description>What the front panel may change (LCK)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceControllerType.Configuration.Panel" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:Panel">
    <DisplayName>Panel</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowOutputLimits</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowAlarm1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowAlarm2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowAlarm3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowInputScaling</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowSetpointLimits</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowInput2Scaling</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowSoakTimer</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ManualKeyDisabled</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowAlarmHysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowOutput1Calibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowOutput2Calibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowRetransmissionCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowValveAndWait</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowSerialSettings</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowOffsets</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowUnitAndAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowFilters</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.HideProcessValue</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.StayOnPage</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Configuration.Panel.ShowRate</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowOutputLimits" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowOutputLimits" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowOutputLimits</DisplayName>
    <Description>Show OUTP, OUTL and OUTH (SET1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowAutoTune" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowAutoTune</DisplayName>
    <Description>Show AT (SET1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowAlarm1" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowAlarm1" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowAlarm1</DisplayName>
    <Description>Show the settings of alarm 1 (SET1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowAlarm2" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowAlarm2" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowAlarm2</DisplayName>
    <Description>Show the settings of alarm 2 (SET1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowAlarm3" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowAlarm3" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowAlarm3</DisplayName>
    <Description>Show the settings of alarm 3 (SET2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowInputScaling" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowInputScaling" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowInputScaling</DisplayName>
    <Description>Show INLO, INHI and DP (SET2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowSetpointLimits" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowSetpointLimits" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowSetpointLimits</DisplayName>
    <Description>Show PVLO and PVHI (SET2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowInput2Scaling" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowInput2Scaling" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowInput2Scaling</DisplayName>
    <Description>Show 2NLO and 2NHI (SET2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.SET3Digit1" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:SET3Digit1" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SET3Digit1</DisplayName>
    <Description>The manual gives this digit no meaning (SET3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowSoakTimer" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowSoakTimer" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowSoakTimer</DisplayName>
    <Description>The setpoint display shows the soak timer (SET3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.TimerCountsUp" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:TimerCountsUp" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TimerCountsUp</DisplayName>
    <Description>The timer counts up instead of down (SET3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ManualKeyDisabled" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ManualKeyDisabled" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ManualKeyDisabled</DisplayName>
    <Description>The A/M key does nothing (SET3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.OnOffSwitchEnabled" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:OnOffSwitchEnabled" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OnOffSwitchEnabled</DisplayName>
    <Description>Control can be switched on and off by key and over the line (SET4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.DualSetpoint" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:DualSetpoint" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DualSetpoint</DisplayName>
    <Description>The dual-setpoint function is on (SET4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowAlarmHysteresis" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowAlarmHysteresis" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowAlarmHysteresis</DisplayName>
    <Description>Show HYSA (SET4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowOutput1Calibration" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowOutput1Calibration" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowOutput1Calibration</DisplayName>
    <Description>Show LO01 and HI01 (SET4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowOutput2Calibration" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowOutput2Calibration" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowOutput2Calibration</DisplayName>
    <Description>Show LO02 and HI02 (SET5)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowRetransmissionCalibration" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowRetransmissionCalibration" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowRetransmissionCalibration</DisplayName>
    <Description>Show LO03 and HI03 (SET5)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowValveAndWait" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowValveAndWait" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowValveAndWait</DisplayName>
    <Description>Show R-Y, W-T and STAL (SET5)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowSerialSettings" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowSerialSettings" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowSerialSettings</DisplayName>
    <Description>Show ID, BAUD and STOP (SET5)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowOffsets" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowOffsets" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowOffsets</DisplayName>
    <Description>Show PVOS, PVHS and SVOS (SET6)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Protocol" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:Protocol" DataType="ns=1;s=ProtocolEnumeration">
    <DisplayName>Protocol</DisplayName>
    <Description>Protocol of the serial port (SET6)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowUnitAndAction" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowUnitAndAction" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowUnitAndAction</DisplayName>
    <Description>Show C-F and H-C (SET6)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowFilters" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowFilters" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowFilters</DisplayName>
    <Description>Show the filters and the retransmission (SET6)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.SET7Digit1" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:SET7Digit1" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SET7Digit1</DisplayName>
    <Description>The manual gives this digit no meaning (SET7)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.SET7Digit2" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:SET7Digit2" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SET7Digit2</DisplayName>
    <Description>The manual gives this digit no meaning (SET7)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.AutoTuneAtPowerOn" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:AutoTuneAtPowerOn" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AutoTuneAtPowerOn</DisplayName>
    <Description>A tune starts at each power-on (SET7)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.HideProcessValue" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:HideProcessValue" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HideProcessValue</DisplayName>
    <Description>The display shows the setpoint alone (SET7)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.StayOnPage" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:StayOnPage" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StayOnPage</DisplayName>
    <Description>The display does not return to PV and SV after a minute (SET9)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.TimeUnit" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:TimeUnit" DataType="ns=1;s=TimeUnitEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TimeUnit</DisplayName>
    <Description>Unit of the segments' and the alarms' times (SET9)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.TimerFromPowerOn" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:TimerFromPowerOn" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TimerFromPowerOn</DisplayName>
    <Description>The timer starts at power-on instead of at the alarm temperature (SET9)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.KeepModbusWrites" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:KeepModbusWrites" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>KeepModbusWrites</DisplayName>
    <Description>Values written over Modbus survive a power cut (SET9)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.TtlCommunication" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:TtlCommunication" DataType="Boolean">
    <DisplayName>TtlCommunication</DisplayName>
    <Description>The TTL serial port is on (SET0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Panel.ShowRate" ParentNodeId="ns=1;s=KceControllerType.Configuration.Panel" BrowseName="3:ShowRate" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ShowRate</DisplayName>
    <Description>Show RATE in place of ALA3 (SET0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration.Panel</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.SET0Digit3" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:SET0Digit3" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SET0Digit3</DisplayName>
    <Description>The manual gives this digit no meaning (SET0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.ValveNormallyClosed" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:ValveNormallyClosed" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ValveNormallyClosed</DisplayName>
    <Description>The motor valve's output uses the break contact (SET0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.ModbusAddress" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:ModbusAddress" DataType="Number">
    <DisplayName>ModbusAddress</DisplayName>
    <Description>The controller's own address (ID)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.Framing" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:Framing" DataType="ns=1;s=FramingEnumeration">
    <DisplayName>Framing</DisplayName>
    <Description>Parity and stop bits (STOP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.BaudRate" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:BaudRate" DataType="ns=1;s=BaudRateEnumeration">
    <DisplayName>BaudRate</DisplayName>
    <Description>Speed of the serial port (BAUD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.Configuration.FirmwareVersion" ParentNodeId="ns=1;s=KceControllerType.Configuration" BrowseName="3:FirmwareVersion" DataType="Number">
    <DisplayName>FirmwareVersion</DisplayName>
    <Description>Firmware version (VER)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceControllerType.AlarmActive" ParentNodeId="ns=1;s=KceControllerType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this controller is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceControllerType.Run" ParentNodeId="ns=1;s=KceControllerType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=KceControllerType.Commands" ParentNodeId="ns=1;s=KceControllerType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceControllerType.Commands.Stop</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceControllerType.Commands.Run" ParentNodeId="ns=1;s=KceControllerType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceControllerType.Stop" ParentNodeId="ns=1;s=KceControllerType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control off</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceControllerType.Commands.Stop" ParentNodeId="ns=1;s=KceControllerType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control off</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceControllerType.&lt;Channel&gt;" ParentNodeId="ns=1;s=KceControllerType" BrowseName="3:&lt;Channel&gt;" EventNotifier="1">
    <DisplayName>&lt;Channel&gt;</DisplayName>
    <Description>Named Channel1, Channel2 and so on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasModellingRule">i=11508</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceControllerType</Reference>
    </References>
  </UAObject>
  <UAObjectType NodeId="ns=1;s=KceChannelType" BrowseName="1:KceChannelType">
    <DisplayName>KceChannelType</DisplayName>
    <Description>A channel of the KCE</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.ProcessValue</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Setpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Output</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Running</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.AutoTuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.StopAutoTune</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;s=KceChannelType.ProcessValue" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:ProcessValue" DataType="Double">
    <DisplayName>ProcessValue</DisplayName>
    <Description>Measured temperature (PV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.ProcessValue.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.ProcessValue.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.ProcessValue.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.ProcessValue" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.ProcessValue.EURange" ParentNodeId="ns=1;s=KceChannelType.ProcessValue" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Setpoint" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Setpoint" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Setpoint</DisplayName>
    <Description>Target temperature (SV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Setpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Setpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Setpoint.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Setpoint" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Setpoint.EURange" ParentNodeId="ns=1;s=KceChannelType.Setpoint" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Output" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Output" DataType="Double">
    <DisplayName>Output</DisplayName>
    <Description>Control output (OUT%)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Output.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Output.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Output.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Output" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Output.EURange" ParentNodeId="ns=1;s=KceChannelType.Output" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Running" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Running" DataType="Boolean">
    <DisplayName>Running</DisplayName>
    <Description>Control is switched on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Operational" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Operational">
    <DisplayName>Operational</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational.Switch</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational.Output2On</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational.Output1On</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational.Manual</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational.ExternalOutputModbus</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational.ExternalOutput</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Operational.StoredSetpoint</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.Switch" ParentNodeId="ns=1;s=KceChannelType.Operational" BrowseName="3:Switch" DataType="Number">
    <DisplayName>Switch</DisplayName>
    <Description>The register that Run, Stop and the program methods write: 0 off, 1 on. Some controllers may not let it be read</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.Output2On" ParentNodeId="ns=1;s=KceChannelType.Operational" BrowseName="3:Output2On" DataType="Boolean">
    <DisplayName>Output2On</DisplayName>
    <Description>The OUT2 lamp is lit (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.Output1On" ParentNodeId="ns=1;s=KceChannelType.Operational" BrowseName="3:Output1On" DataType="Boolean">
    <DisplayName>Output1On</DisplayName>
    <Description>The OUT1 lamp is lit (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.Manual" ParentNodeId="ns=1;s=KceChannelType.Operational" BrowseName="3:Manual" DataType="Boolean">
    <DisplayName>Manual</DisplayName>
    <Description>The output is set by hand (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Program">
    <DisplayName>Program</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.STRI</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Group</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.CurrentSegment</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.TimeLeft</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.WorkingSetpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.WaitBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Repeat</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.ResumeAfterPowerFailure</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.StartFromProcessValue</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.StartAtPowerOn</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment8</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Start</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Hold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Resume</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Skip</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Active" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>A program runs or is held (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Alarms" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Alarms">
    <DisplayName>Alarms</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm1Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm2Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm3Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm1Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm1Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm2Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm2Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm3Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm3Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm1Reversed</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm2Reversed</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.Alarm3Reversed</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Alarms.TimersDelay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm3" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm3" DataType="Boolean">
    <DisplayName>Alarm3</DisplayName>
    <Description>Alarm 3 is active (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm2" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm2" DataType="Boolean">
    <DisplayName>Alarm2</DisplayName>
    <Description>Alarm 2 is active (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm1" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm1" DataType="Boolean">
    <DisplayName>Alarm1</DisplayName>
    <Description>Alarm 1 is active (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.AutoTuning" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:AutoTuning" DataType="Boolean">
    <DisplayName>AutoTuning</DisplayName>
    <Description>A tune is in progress (OBIT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.ExternalOutputModbus" ParentNodeId="ns=1;s=KceChannelType.Operational" BrowseName="3:ExternalOutputModbus" DataType="Number">
    <DisplayName>ExternalOutputModbus</DisplayName>
    <Description>External output percentage for Modbus, as stored: the manual gives no scale (OUTP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.ExternalOutput" ParentNodeId="ns=1;s=KceChannelType.Operational" BrowseName="3:ExternalOutput" DataType="Number">
    <DisplayName>ExternalOutput</DisplayName>
    <Description>External output percentage, as stored: the manual gives no scale (OUTP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.StoredSetpoint" ParentNodeId="ns=1;s=KceChannelType.Operational" BrowseName="3:StoredSetpoint" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StoredSetpoint</DisplayName>
    <Description>First setpoint of the dual-setpoint function (SV1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Operational</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Operational.StoredSetpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Operational.StoredSetpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.StoredSetpoint.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Operational.StoredSetpoint" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Operational.StoredSetpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Operational.StoredSetpoint.EURange" ParentNodeId="ns=1;s=KceChannelType.Operational.StoredSetpoint" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Operational.StoredSetpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Tuning" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Tuning">
    <DisplayName>Tuning</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.AutoTuneRequest</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.ProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.IntegralTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.DerivativeTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.DeadBandTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.AutoTuneOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.ProportionalBand2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.IntegralTime2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.DerivativeTime2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.Hysteresis2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.Gap</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Tuning.Gap2</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.AutoTuneRequest" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:AutoTuneRequest" DataType="Boolean">
    <DisplayName>AutoTuneRequest</DisplayName>
    <Description>The switch that StartAutoTune and StopAutoTune set (AT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:ProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand</DisplayName>
    <Description>Proportional band; 0 selects on/off control (P-1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.ProportionalBand.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.ProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.IntegralTime" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:IntegralTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime</DisplayName>
    <Description>Integral time; 0 for none (I-1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.IntegralTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.IntegralTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.IntegralTime.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.IntegralTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.IntegralTime.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.IntegralTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3600.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:DerivativeTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime</DisplayName>
    <Description>Derivative time; 0 for none (D-1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.DerivativeTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.DerivativeTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>900.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DeadBandTime" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:DeadBandTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeadBandTime</DisplayName>
    <Description>Dead-band time; the manual gives no unit (DB-1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.DeadBandTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DeadBandTime.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.DeadBandTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.DeadBandTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.AutoTuneOffset" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:AutoTuneOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AutoTuneOffset</DisplayName>
    <Description>A tune runs this far from the setpoint (AT-L)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.AutoTuneOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.AutoTuneOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.AutoTuneOffset.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.AutoTuneOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.AutoTuneOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.AutoTuneOffset.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.AutoTuneOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.AutoTuneOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Hysteresis" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Hysteresis of output 1 under on/off control (HYS1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Hysteresis.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand2" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:ProportionalBand2" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand2</DisplayName>
    <Description>Proportional band of output 2; 0 selects on/off control (P-2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.ProportionalBand2.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.ProportionalBand2.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand2.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand2" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.ProportionalBand2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand2.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.ProportionalBand2" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.ProportionalBand2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.IntegralTime2" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:IntegralTime2" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime2</DisplayName>
    <Description>Integral time of output 2 (I-2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.IntegralTime2.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.IntegralTime2.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.IntegralTime2.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.IntegralTime2" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.IntegralTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.IntegralTime2.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.IntegralTime2" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.IntegralTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3600.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime2" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:DerivativeTime2" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime2</DisplayName>
    <Description>Derivative time of output 2 (D-2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.DerivativeTime2.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.DerivativeTime2.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime2.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime2" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.DerivativeTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime2.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.DerivativeTime2" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.DerivativeTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>900.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Hysteresis2" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:Hysteresis2" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis2</DisplayName>
    <Description>Hysteresis of output 2 under on/off control (HYS2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Hysteresis2.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Hysteresis2.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Hysteresis2.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.Hysteresis2" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Hysteresis2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Hysteresis2.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.Hysteresis2" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Hysteresis2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Gap" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:Gap" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Gap</DisplayName>
    <Description>Gap between the setpoint and output 1's band (GAP1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Gap.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Gap.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Gap.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.Gap" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Gap</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Gap.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.Gap" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Gap</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-199.9</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Gap2" ParentNodeId="ns=1;s=KceChannelType.Tuning" BrowseName="3:Gap2" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Gap2</DisplayName>
    <Description>Gap between the setpoint and output 2's band (GAP2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Gap2.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Tuning.Gap2.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Gap2.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Tuning.Gap2" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Gap2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Tuning.Gap2.EURange" ParentNodeId="ns=1;s=KceChannelType.Tuning.Gap2" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Tuning.Gap2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-199.9</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm1Limit" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm1Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1Limit</DisplayName>
    <Description>Limit of alarm 1 (ALA1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Alarm1Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Alarm1Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm1Limit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Alarms.Alarm1Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Alarm1Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm1Limit.EURange" ParentNodeId="ns=1;s=KceChannelType.Alarms.Alarm1Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Alarm1Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-199.9</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm2Limit" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm2Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2Limit</DisplayName>
    <Description>Limit of alarm 2 (ALA2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Alarm2Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Alarm2Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm2Limit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Alarms.Alarm2Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Alarm2Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm2Limit.EURange" ParentNodeId="ns=1;s=KceChannelType.Alarms.Alarm2Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Alarm2Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-199.9</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm3Limit" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm3Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm3Limit</DisplayName>
    <Description>Limit of alarm 3 (ALA3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Alarm3Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Alarm3Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm3Limit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Alarms.Alarm3Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Alarm3Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm3Limit.EURange" ParentNodeId="ns=1;s=KceChannelType.Alarms.Alarm3Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Alarm3Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-199.9</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm1Type" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm1Type" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1Type</DisplayName>
    <Description>What alarm 1 watches, by number: 0 nothing, 11 deviation high, 8 and 18 system failure, 9 ramp, 19 soak timer (A1D1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm1Time" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm1Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1Time</DisplayName>
    <Description>Timer of alarm 1, as the panel's digits: 130 is 01.30 (A1T1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm2Type" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm2Type" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2Type</DisplayName>
    <Description>What alarm 2 watches, numbered as for alarm 1 (A2D2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm2Time" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm2Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2Time</DisplayName>
    <Description>Timer of alarm 2, as the panel's digits (A2T2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm3Type" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm3Type" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm3Type</DisplayName>
    <Description>What alarm 3 watches, numbered as for alarm 1 (A3D3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm3Time" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm3Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm3Time</DisplayName>
    <Description>Timer of alarm 3, as the panel's digits (A3T3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Hysteresis" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Hysteresis of all alarms (HYSA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Alarms.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Alarms.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Hysteresis.EURange" ParentNodeId="ns=1;s=KceChannelType.Alarms.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Alarms.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm1Reversed" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm1Reversed" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1Reversed</DisplayName>
    <Description>Alarm 1 acts in reverse (STAL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm2Reversed" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm2Reversed" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2Reversed</DisplayName>
    <Description>Alarm 2 acts in reverse (STAL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.Alarm3Reversed" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:Alarm3Reversed" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm3Reversed</DisplayName>
    <Description>Alarm 3 acts in reverse (STAL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Alarms.TimersDelay" ParentNodeId="ns=1;s=KceChannelType.Alarms" BrowseName="3:TimersDelay" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TimersDelay</DisplayName>
    <Description>An alarm's timer delays it. If false, the timer ends it (STAL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Configuration" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Configuration">
    <DisplayName>Configuration</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.RATE</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.RampRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.OutputLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.OutputHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.CycleTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.CycleTime2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.InputType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.InputLowCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.InputHighCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.DecimalPoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.TemperatureUnit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.SetpointLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.SetpointHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Input2LowCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Input2HighCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Output1LowCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Output1HighCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Output2LowCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Output2HighCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.RetransmissionLowCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.RetransmissionHighCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.ValveTravelTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.SetpointOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.SensorOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.SensorHighOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.SoftwareFilter</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.ControlAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Retransmission</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.InputFilter</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.Input2Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Configuration.OutputMode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output (OUTP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.RATE" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:RATE" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RATE</DisplayName>
    <Description>Output ratio, as stored: the manual gives neither its scale nor its range (RATE)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.RampRate" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:RampRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampRate</DisplayName>
    <Description>Heating ramp, as stored: the manual gives neither its scale nor its range (RAMP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.RampRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.RampRate.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.RampRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.RampRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputLowLimit" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:OutputLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLowLimit</DisplayName>
    <Description>Low end of the output (OUTL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.OutputLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.OutputLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.OutputLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputLowLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.OutputLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputHighLimit" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:OutputHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputHighLimit</DisplayName>
    <Description>High end of the output (OUTH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.OutputHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.OutputHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.OutputHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputHighLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.OutputHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.CycleTime" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:CycleTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CycleTime</DisplayName>
    <Description>Period of output 1; 0 for a current output (CY-1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.CycleTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.CycleTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.CycleTime.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.CycleTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.CycleTime.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.CycleTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>150.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.CycleTime2" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:CycleTime2" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CycleTime2</DisplayName>
    <Description>Period of output 2 (CY-2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.CycleTime2.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.CycleTime2.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.CycleTime2.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.CycleTime2" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.CycleTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.CycleTime2.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.CycleTime2" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.CycleTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>150.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.InputType" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:InputType" DataType="ns=1;s=InputTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputType</DisplayName>
    <Description>Sensor type and range (INPT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.InputLowCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:InputLowCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputLowCalibration</DisplayName>
    <Description>Low point of a linear input, as stored (INLO)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.InputHighCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:InputHighCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputHighCalibration</DisplayName>
    <Description>High point of a linear input, as stored (INHI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.DecimalPoint" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:DecimalPoint" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DecimalPoint</DisplayName>
    <Description>Decimals of all temperatures (DP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.TemperatureUnit" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:TemperatureUnit" DataType="ns=1;s=TemperatureUnitEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TemperatureUnit</DisplayName>
    <Description>Unit of all temperatures (C-F)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointLowLimit" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:SetpointLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointLowLimit</DisplayName>
    <Description>Bottom of the range and lowest setpoint (PVLO)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SetpointLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SetpointLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.SetpointLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SetpointLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointLowLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.SetpointLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SetpointLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-199.9</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointHighLimit" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:SetpointHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointHighLimit</DisplayName>
    <Description>Top of the range and highest setpoint (PVHI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SetpointHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SetpointHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.SetpointHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SetpointHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointHighLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.SetpointHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SetpointHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Input2LowCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Input2LowCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Input2LowCalibration</DisplayName>
    <Description>Low point of the remote input, as stored (2NLO)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Input2HighCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Input2HighCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Input2HighCalibration</DisplayName>
    <Description>High point of the remote input, as stored (2NHI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Output1LowCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Output1LowCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output1LowCalibration</DisplayName>
    <Description>Low point of output 1 (LO01)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Output1HighCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Output1HighCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output1HighCalibration</DisplayName>
    <Description>High point of output 1 (HI01)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Output2LowCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Output2LowCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output2LowCalibration</DisplayName>
    <Description>Low point of output 2 (LO02)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Output2HighCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Output2HighCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output2HighCalibration</DisplayName>
    <Description>High point of output 2 (HI02)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.RetransmissionLowCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:RetransmissionLowCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RetransmissionLowCalibration</DisplayName>
    <Description>Low point of the retransmission output (LO03)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.RetransmissionHighCalibration" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:RetransmissionHighCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RetransmissionHighCalibration</DisplayName>
    <Description>High point of the retransmission output (HI03)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.ValveTravelTime" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:ValveTravelTime" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ValveTravelTime</DisplayName>
    <Description>Running time of a motor valve, as stored. With preheating, the temperature for full output (R-Y)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointOffset" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:SetpointOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointOffset</DisplayName>
    <Description>Added to the setpoint (SVOS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SetpointOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SetpointOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointOffset.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.SetpointOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SetpointOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SetpointOffset.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.SetpointOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SetpointOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-100.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SensorOffset" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:SensorOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SensorOffset</DisplayName>
    <Description>Correction of the reading at the low end (PVOS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SensorOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SensorOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SensorOffset.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.SensorOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SensorOffset.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.SensorOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-100.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SensorHighOffset" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:SensorHighOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SensorHighOffset</DisplayName>
    <Description>Correction of the reading at the high end (PVHS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SensorHighOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Configuration.SensorHighOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SensorHighOffset.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Configuration.SensorHighOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SensorHighOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SensorHighOffset.EURange" ParentNodeId="ns=1;s=KceChannelType.Configuration.SensorHighOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Configuration.SensorHighOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-50.0</uax:Low><uax:High>50.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.SoftwareFilter" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:SoftwareFilter" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoftwareFilter</DisplayName>
    <Description>Smoothing; the manual puts it on the measured value in one place and on output 1 in another (S-F)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.ControlAction" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:ControlAction" DataType="ns=1;s=ControlActionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlAction</DisplayName>
    <Description>Whether the output heats or cools (H-C)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Retransmission" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Retransmission" DataType="ns=1;s=RetransmissionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Retransmission</DisplayName>
    <Description>What the retransmission output carries (AS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.InputFilter" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:InputFilter" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputFilter</DisplayName>
    <Description>Smoothing of the measured value (FILT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.Input2Type" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:Input2Type" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Input2Type</DisplayName>
    <Description>Signal of the remote input, by number: 1 is 4-20 mA (INP2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Configuration.OutputMode" ParentNodeId="ns=1;s=KceChannelType.Configuration" BrowseName="3:OutputMode" DataType="ns=1;s=OutputModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputMode</DisplayName>
    <Description>What the outputs drive (OUTY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.STRI" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:STRI" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>STRI</DisplayName>
    <Description>A program selection that the manual does not explain (STRI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Group" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Group" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Group</DisplayName>
    <Description>The group that runs and that the segments show (PRON)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.CurrentSegment" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:CurrentSegment" DataType="Number">
    <DisplayName>CurrentSegment</DisplayName>
    <Description>The segment at work, counted through both groups (SET)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.TimeLeft" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:TimeLeft" DataType="Number">
    <DisplayName>TimeLeft</DisplayName>
    <Description>Time left in the segment, as the panel's digits: 130 is 01.30 (TIMR)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.WorkingSetpoint" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:WorkingSetpoint" DataType="Double">
    <DisplayName>WorkingSetpoint</DisplayName>
    <Description>The setpoint as the program moves it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.WorkingSetpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.WorkingSetpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.WorkingSetpoint.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.WorkingSetpoint" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.WorkingSetpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.WorkingSetpoint.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.WorkingSetpoint" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.WorkingSetpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-199.9</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.WaitBand" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:WaitBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>WaitBand</DisplayName>
    <Description>A segment waits until the temperature is this near; 0 for no wait. With preheating, the output limit (W-T)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.WaitBand.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.WaitBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.WaitBand.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.WaitBand" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.WaitBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.WaitBand.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.WaitBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.WaitBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>999.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Repeat" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Repeat" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Repeat</DisplayName>
    <Description>The program starts again at its end (SET8)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.ResumeAfterPowerFailure" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:ResumeAfterPowerFailure" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ResumeAfterPowerFailure</DisplayName>
    <Description>The program keeps its place through a power cut (SET8)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.StartFromProcessValue" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:StartFromProcessValue" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StartFromProcessValue</DisplayName>
    <Description>The first segment starts at the measured value (SET8)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.StartAtPowerOn" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:StartAtPowerOn" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StartAtPowerOn</DisplayName>
    <Description>The first group starts at power-on (SET8)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment1" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment1">
    <DisplayName>Segment1</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment1.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment1.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment1.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment1.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment1.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment1.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment1.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment1.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment1.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment1.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment1.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment1.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment1.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment1" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment2" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment2">
    <DisplayName>Segment2</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment2.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment2.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment2.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment2.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment2.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment2.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment2.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment2.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment2.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment2.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment2.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment2.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment2.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment2" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment3" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment3">
    <DisplayName>Segment3</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment3.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment3.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment3.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment3.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment3.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment3.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment3.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment3.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment3.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment3.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment3.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment3.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment3.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment3" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment4" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment4">
    <DisplayName>Segment4</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment4.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment4.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment4.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment4.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment4.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment4.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment4.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment4.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment4.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment4.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment4.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment4.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment4.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment4" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment5" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment5">
    <DisplayName>Segment5</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment5.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment5.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment5.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment5.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment5.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment5.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment5.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment5.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment5</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment5.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment5.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment5.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment5.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment5.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment5" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment5</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment6" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment6">
    <DisplayName>Segment6</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment6.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment6.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment6.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment6.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment6.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment6.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment6.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment6.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment6</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment6.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment6.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment6.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment6.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment6.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment6" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment6</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment7" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment7">
    <DisplayName>Segment7</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment7.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment7.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment7.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment7.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment7.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment7.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment7.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment7.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment7</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment7.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment7.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment7.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment7.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment7.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment7" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment7</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Segment8" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Segment8">
    <DisplayName>Segment8</DisplayName>
    <Description>One segment of the group that Program.Group selects</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment8.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment8.Time</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment8.OutputLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Segment8.Event</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.Target" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>Temperature at the segment's end (SV0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment8.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment8.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.Target.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment8.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.Target.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment8.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.Time" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8" BrowseName="3:Time" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Time</DisplayName>
    <Description>Length, as the panel's digits in Configuration.TimeUnit: 130 is 01.30 (TM0n)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.OutputLimit" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8" BrowseName="3:OutputLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimit</DisplayName>
    <Description>Limit on the output during the segment (OUTn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment8.OutputLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=KceChannelType.Program.Segment8.OutputLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.OutputLimit.EngineeringUnits" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8.OutputLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment8.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.OutputLimit.EURange" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8.OutputLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=KceChannelType.Program.Segment8.OutputLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Segment8.Event" ParentNodeId="ns=1;s=KceChannelType.Program.Segment8" BrowseName="3:Event" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Event</DisplayName>
    <Description>Event outputs during the segment, by number (EVn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Segment8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=KceChannelType.AlarmActive" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this channel is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.Run" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=KceChannelType.Commands" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Commands.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Commands.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Commands.StopAutoTune</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Commands.Run" ParentNodeId="ns=1;s=KceChannelType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.Stop" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control off</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceChannelType.Commands.Stop" ParentNodeId="ns=1;s=KceChannelType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control off</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.StartAutoTune" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:StartAutoTune">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune on the running controller</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceChannelType.Commands.StartAutoTune" ParentNodeId="ns=1;s=KceChannelType.Commands" BrowseName="3:StartAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune on the running controller</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.StopAutoTune" ParentNodeId="ns=1;s=KceChannelType" BrowseName="3:StopAutoTune">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceChannelType.Commands.StopAutoTune" ParentNodeId="ns=1;s=KceChannelType.Commands" BrowseName="3:StopAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.Program.Start" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Start">
    <DisplayName>Start</DisplayName>
    <Description>Start the selected group unless a program is under way, and switch control on</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=KceChannelType.Program.Commands" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Commands.Start</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Commands.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Commands.Hold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Commands.Resume</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=KceChannelType.Program.Commands.Skip</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Commands.Start" ParentNodeId="ns=1;s=KceChannelType.Program.Commands" BrowseName="3:Start" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Start</DisplayName>
    <Description>Start the selected group unless a program is under way, and switch control on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.Program.Stop" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>End the program</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Commands.Stop" ParentNodeId="ns=1;s=KceChannelType.Program.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>End the program</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.Program.Hold" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Hold">
    <DisplayName>Hold</DisplayName>
    <Description>Hold the program where it is</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Commands.Hold" ParentNodeId="ns=1;s=KceChannelType.Program.Commands" BrowseName="3:Hold" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hold</DisplayName>
    <Description>Hold the program where it is</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.Program.Resume" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Resume">
    <DisplayName>Resume</DisplayName>
    <Description>Let a held program go on</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Commands.Resume" ParentNodeId="ns=1;s=KceChannelType.Program.Commands" BrowseName="3:Resume" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Resume</DisplayName>
    <Description>Let a held program go on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=KceChannelType.Program.Skip" ParentNodeId="ns=1;s=KceChannelType.Program" BrowseName="3:Skip">
    <DisplayName>Skip</DisplayName>
    <Description>Go to the next segment</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=KceChannelType.Program.Commands.Skip" ParentNodeId="ns=1;s=KceChannelType.Program.Commands" BrowseName="3:Skip" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Skip</DisplayName>
    <Description>Go to the next segment</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=KceChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UADataType NodeId="ns=1;s=TemperatureUnitEnumeration" BrowseName="1:TemperatureUnitEnumeration">
    <DisplayName>TemperatureUnitEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=TemperatureUnitEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:TemperatureUnitEnumeration">
      <Field Name="Celsius" Value="0" />
      <Field Name="Fahrenheit" Value="1" />
      <Field Name="Engineering" Value="2" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=TemperatureUnitEnumeration.EnumStrings" ParentNodeId="ns=1;s=TemperatureUnitEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=TemperatureUnitEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Celsius</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Fahrenheit</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Engineering</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ControlActionEnumeration" BrowseName="1:ControlActionEnumeration">
    <DisplayName>ControlActionEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=ControlActionEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:ControlActionEnumeration">
      <Field Name="Heating" Value="0" />
      <Field Name="Cooling" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ControlActionEnumeration.EnumStrings" ParentNodeId="ns=1;s=ControlActionEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ControlActionEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Heating</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Cooling</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=TimeUnitEnumeration" BrowseName="1:TimeUnitEnumeration">
    <DisplayName>TimeUnitEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=TimeUnitEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:TimeUnitEnumeration">
      <Field Name="HoursMinutes" Value="0" />
      <Field Name="MinutesSeconds" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=TimeUnitEnumeration.EnumStrings" ParentNodeId="ns=1;s=TimeUnitEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=TimeUnitEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>HoursMinutes</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>MinutesSeconds</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ProtocolEnumeration" BrowseName="1:ProtocolEnumeration">
    <DisplayName>ProtocolEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=ProtocolEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:ProtocolEnumeration">
      <Field Name="KCE" Value="0" />
      <Field Name="Modbus" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ProtocolEnumeration.EnumStrings" ParentNodeId="ns=1;s=ProtocolEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ProtocolEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>KCE</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Modbus</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=FramingEnumeration" BrowseName="1:FramingEnumeration">
    <DisplayName>FramingEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=FramingEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:FramingEnumeration">
      <Field Name="Odd1Stop" Value="0" />
      <Field Name="Odd2Stop" Value="1" />
      <Field Name="Even1Stop" Value="2" />
      <Field Name="Even2Stop" Value="3" />
      <Field Name="None1Stop" Value="4" />
      <Field Name="None2Stop" Value="5" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=FramingEnumeration.EnumStrings" ParentNodeId="ns=1;s=FramingEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=FramingEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Odd1Stop</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Odd2Stop</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Even1Stop</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Even2Stop</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>None1Stop</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>None2Stop</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=BaudRateEnumeration" BrowseName="1:BaudRateEnumeration">
    <DisplayName>BaudRateEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=BaudRateEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:BaudRateEnumeration">
      <Field Name="Baud9600" Value="0" />
      <Field Name="Baud19200" Value="1" />
      <Field Name="Baud38400" Value="2" />
      <Field Name="Baud57600" Value="3" />
      <Field Name="Baud115200" Value="4" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=BaudRateEnumeration.EnumStrings" ParentNodeId="ns=1;s=BaudRateEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=BaudRateEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Baud9600</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Baud19200</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Baud38400</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Baud57600</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Baud115200</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=RetransmissionEnumeration" BrowseName="1:RetransmissionEnumeration">
    <DisplayName>RetransmissionEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=RetransmissionEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:RetransmissionEnumeration">
      <Field Name="None" Value="0" />
      <Field Name="ProcessValue4" Value="1" />
      <Field Name="ProcessValue20" Value="2" />
      <Field Name="Setpoint4" Value="3" />
      <Field Name="Setpoint20" Value="4" />
      <Field Name="Output4" Value="5" />
      <Field Name="Output20" Value="6" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=RetransmissionEnumeration.EnumStrings" ParentNodeId="ns=1;s=RetransmissionEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=RetransmissionEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>None</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>ProcessValue4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>ProcessValue20</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Setpoint4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Setpoint20</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Output4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Output20</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=OutputModeEnumeration" BrowseName="1:OutputModeEnumeration">
    <DisplayName>OutputModeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=OutputModeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:OutputModeEnumeration">
      <Field Name="Single" Value="0" />
      <Field Name="Dual" Value="1" />
      <Field Name="Unused" Value="2" />
      <Field Name="MotorValve" Value="3" />
      <Field Name="SinglePhaseAngle" Value="4" />
      <Field Name="ThreePhaseAngle" Value="5" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=OutputModeEnumeration.EnumStrings" ParentNodeId="ns=1;s=OutputModeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=OutputModeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Single</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Dual</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Unused</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>MotorValve</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>SinglePhaseAngle</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>ThreePhaseAngle</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=PanelLockEnumeration" BrowseName="1:PanelLockEnumeration">
    <DisplayName>PanelLockEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=PanelLockEnumeration.EnumValues</Reference>
    </References>
    <Definition Name="1:PanelLockEnumeration">
      <Field Name="Levels1To3" Value="0" />
      <Field Name="SetpointOnly" Value="1" />
      <Field Name="Levels1And2" Value="256" />
      <Field Name="LockOnly" Value="257" />
      <Field Name="Level1" Value="272" />
      <Field Name="Levels1And2And4" Value="4369" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=PanelLockEnumeration.EnumValues" ParentNodeId="ns=1;s=PanelLockEnumeration" BrowseName="EnumValues" DataType="EnumValueType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=PanelLockEnumeration</Reference>
    </References>
    <Value><uax:ListOfExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>0</uax:Value><uax:DisplayName><uax:Text>Levels1To3</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>1</uax:Value><uax:DisplayName><uax:Text>SetpointOnly</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>256</uax:Value><uax:DisplayName><uax:Text>Levels1And2</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>257</uax:Value><uax:DisplayName><uax:Text>LockOnly</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>272</uax:Value><uax:DisplayName><uax:Text>Level1</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>4369</uax:Value><uax:DisplayName><uax:Text>Levels1And2And4</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
    </uax:ListOfExtensionObject></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=InputTypeEnumeration" BrowseName="1:InputTypeEnumeration">
    <DisplayName>InputTypeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=InputTypeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:InputTypeEnumeration">
      <Field Name="K1" Value="0" />
      <Field Name="K2" Value="1" />
      <Field Name="K3" Value="2" />
      <Field Name="K4" Value="3" />
      <Field Name="K5" Value="4" />
      <Field Name="K6" Value="5" />
      <Field Name="J1" Value="6" />
      <Field Name="J2" Value="7" />
      <Field Name="J3" Value="8" />
      <Field Name="J4" Value="9" />
      <Field Name="J5" Value="10" />
      <Field Name="J6" Value="11" />
      <Field Name="R1" Value="12" />
      <Field Name="R2" Value="13" />
      <Field Name="S1" Value="14" />
      <Field Name="S2" Value="15" />
      <Field Name="B1" Value="16" />
      <Field Name="E1" Value="17" />
      <Field Name="E2" Value="18" />
      <Field Name="N1" Value="19" />
      <Field Name="N2" Value="20" />
      <Field Name="T1" Value="21" />
      <Field Name="T2" Value="22" />
      <Field Name="T3" Value="23" />
      <Field Name="W1" Value="24" />
      <Field Name="W2" Value="25" />
      <Field Name="PL1" Value="26" />
      <Field Name="PL2" Value="27" />
      <Field Name="U1" Value="28" />
      <Field Name="U2" Value="29" />
      <Field Name="U3" Value="30" />
      <Field Name="L1" Value="31" />
      <Field Name="L2" Value="32" />
      <Field Name="JP1" Value="33" />
      <Field Name="JP2" Value="34" />
      <Field Name="JP3" Value="35" />
      <Field Name="JP4" Value="36" />
      <Field Name="JP5" Value="37" />
      <Field Name="JP6" Value="38" />
      <Field Name="DP1" Value="39" />
      <Field Name="DP2" Value="40" />
      <Field Name="DP3" Value="41" />
      <Field Name="DP4" Value="42" />
      <Field Name="DP5" Value="43" />
      <Field Name="DP6" Value="44" />
      <Field Name="JP_1" Value="45" />
      <Field Name="JP_2" Value="46" />
      <Field Name="JP_3" Value="47" />
      <Field Name="JP_4" Value="48" />
      <Field Name="JP_5" Value="49" />
      <Field Name="JP_6" Value="50" />
      <Field Name="AN1" Value="51" />
      <Field Name="AN2" Value="52" />
      <Field Name="AN3" Value="53" />
      <Field Name="AN4" Value="54" />
      <Field Name="AN5" Value="55" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=InputTypeEnumeration.EnumStrings" ParentNodeId="ns=1;s=InputTypeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=InputTypeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>K1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>K2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>K3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>K4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>K5</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>K6</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>J1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>J2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>J3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>J4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>J5</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>J6</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>R1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>R2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>S1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>S2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>B1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>E1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>E2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>N1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>N2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>T1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>T2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>T3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>W1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>W2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>PL1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>PL2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>U1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>U2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>U3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>L1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>L2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP5</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP6</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DP1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DP2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DP3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DP4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DP5</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DP6</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP_1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP_2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP_3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP_4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP_5</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>JP_6</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AN1</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AN2</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AN3</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AN4</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AN5</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
</UANodeSet>
