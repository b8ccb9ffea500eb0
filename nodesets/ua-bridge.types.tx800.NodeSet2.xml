<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:ua-bridge:types:tx800</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:ua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:ua-bridge:types:tx800" Version="1.1.0" PublicationDate="2026-12-20T00:00:00Z">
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
  <UAObject NodeId="ns=1;s=urn:ua-bridge:types:tx800" ParentNodeId="i=11715" BrowseName="1:urn:ua-bridge:types:tx800">
    <DisplayName>urn:ua-bridge:types:tx800</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=11616</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">i=11715</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:tx800.NamespaceUri</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:tx800.NamespaceVersion</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:tx800.NamespacePublicationDate</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:tx800.IsNamespaceSubset</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:tx800.StaticNodeIdTypes</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:tx800.StaticNumericNodeIdRange</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:tx800.StaticStringNodeIdPattern</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:tx800.NamespaceUri" ParentNodeId="ns=1;s=urn:ua-bridge:types:tx800" BrowseName="NamespaceUri" DataType="String">
    <DisplayName>NamespaceUri</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:tx800</Reference>
    </References>
    <Value><uax:String>urn:ua-bridge:types:tx800</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:tx800.NamespaceVersion" ParentNodeId="ns=1;s=urn:ua-bridge:types:tx800" BrowseName="NamespaceVersion" DataType="String">
    <DisplayName>NamespaceVersion</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:tx800</Reference>
    </References>
    <Value><uax:String>1.1.0</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:tx800.NamespacePublicationDate" ParentNodeId="ns=1;s=urn:ua-bridge:types:tx800" BrowseName="NamespacePublicationDate" DataType="DateTime">
    <DisplayName>NamespacePublicationDate</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:tx800</Reference>
    </References>
    <Value><uax:DateTime>2026-12-20T00:00:00Z</uax:DateTime></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:tx800.IsNamespaceSubset" ParentNodeId="ns=1;s=urn:ua-bridge:types:tx800" BrowseName="IsNamespaceSubset" DataType="Boolean">
    <DisplayName>IsNamespaceSubset</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:tx800</Reference>
    </References>
    <Value><uax:Boolean>false</uax:Boolean></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:tx800.StaticNodeIdTypes" ParentNodeId="ns=1;s=urn:ua-bridge:types:tx800" BrowseName="StaticNodeIdTypes" DataType="IdType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNodeIdTypes</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:tx800</Reference>
    </References>
    <Value><uax:ListOfInt32>
      <uax:Int32>1</uax:Int32>
    </uax:ListOfInt32></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:tx800.StaticNumericNodeIdRange" ParentNodeId="ns=1;s=urn:ua-bridge:types:tx800" BrowseName="StaticNumericNodeIdRange" DataType="NumericRange" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNumericNodeIdRange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:tx800</Reference>
    </References>
    <Value><uax:ListOfString>
    </uax:ListOfString></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:tx800.StaticStringNodeIdPattern" ParentNodeId="ns=1;s=urn:ua-bridge:types:tx800" BrowseName="StaticStringNodeIdPattern" DataType="String">
    <DisplayName>StaticStringNodeIdPattern</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:tx800</Reference>
    </References>
    <Value><uax:String></uax:String></Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=Tx800ControllerType" BrowseName="1:Tx800ControllerType">
    <DisplayName>Tx800ControllerType</DisplayName>
    <Description>TX-800: Multi-loop PID temperature controller</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.&lt;Channel&gt;</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=Tx800ControllerType.Configuration" ParentNodeId="ns=1;s=Tx800ControllerType" BrowseName="3:Configuration">
    <DisplayName>Configuration</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Configuration.CycleTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Configuration.InputType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Configuration.TemperatureUnit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Configuration.DecimalPoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Configuration.DisplayDamping</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Configuration.PHOF</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.CycleTime" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration" BrowseName="3:CycleTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CycleTime</DisplayName>
    <Description>Period of the time-proportioning output (T)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ControllerType.Configuration.CycleTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ControllerType.Configuration.CycleTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.CycleTime.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration.CycleTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ControllerType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.CycleTime.EURange" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration.CycleTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ControllerType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>1.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.InputType" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration" BrowseName="3:InputType" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputType</DisplayName>
    <Description>Sensor type, by number: the manual lacks the list (SN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.TemperatureUnit" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration" BrowseName="3:TemperatureUnit" DataType="ns=1;s=TemperatureUnitEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TemperatureUnit</DisplayName>
    <Description>Unit of all temperatures (UINT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.DecimalPoint" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration" BrowseName="3:DecimalPoint" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DecimalPoint</DisplayName>
    <Description>Decimals of all temperatures (DP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.DisplayDamping" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration" BrowseName="3:DisplayDamping" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DisplayDamping</DisplayName>
    <Description>Changes smaller than this are kept off the display (STDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ControllerType.Configuration.DisplayDamping.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ControllerType.Configuration.DisplayDamping.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.DisplayDamping.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration.DisplayDamping" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ControllerType.Configuration.DisplayDamping</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.DisplayDamping.EURange" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration.DisplayDamping" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ControllerType.Configuration.DisplayDamping</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>25.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Configuration.PHOF" ParentNodeId="ns=1;s=Tx800ControllerType.Configuration" BrowseName="3:PHOF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>PHOF</DisplayName>
    <Description>Deviation at which heating is cut off, as stored: the manual gives neither its scale nor its range (PHOF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.AlarmActive" ParentNodeId="ns=1;s=Tx800ControllerType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this controller is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Tx800ControllerType.Run" ParentNodeId="ns=1;s=Tx800ControllerType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on for every channel</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=Tx800ControllerType.Commands" ParentNodeId="ns=1;s=Tx800ControllerType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ControllerType.Commands.Stop</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Commands.Run" ParentNodeId="ns=1;s=Tx800ControllerType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on for every channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Tx800ControllerType.Stop" ParentNodeId="ns=1;s=Tx800ControllerType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control and the output off for every channel</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Tx800ControllerType.Commands.Stop" ParentNodeId="ns=1;s=Tx800ControllerType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control and the output off for every channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Tx800ControllerType.&lt;Channel&gt;" ParentNodeId="ns=1;s=Tx800ControllerType" BrowseName="3:&lt;Channel&gt;" EventNotifier="1">
    <DisplayName>&lt;Channel&gt;</DisplayName>
    <Description>Named Channel1, Channel2 and so on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasModellingRule">i=11508</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ControllerType</Reference>
    </References>
  </UAObject>
  <UAObjectType NodeId="ns=1;s=Tx800ChannelType" BrowseName="1:Tx800ChannelType">
    <DisplayName>Tx800ChannelType</DisplayName>
    <Description>A channel of the TX-800</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.ProcessValue</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Setpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.SensorFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Output</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Running</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.AutoTuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.StopAutoTune</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.ProcessValue" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:ProcessValue" DataType="Double">
    <DisplayName>ProcessValue</DisplayName>
    <Description>Measured temperature (PV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.ProcessValue.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.ProcessValue.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.ProcessValue.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.ProcessValue" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.ProcessValue.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.ProcessValue" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>300.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Setpoint" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Setpoint" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Setpoint</DisplayName>
    <Description>Target temperature (SV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Setpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Setpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Setpoint.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Setpoint" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Setpoint.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Setpoint" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>300.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.SensorFault" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:SensorFault" DataType="Boolean">
    <DisplayName>SensorFault</DisplayName>
    <Description>The input reports an error</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Tx800ChannelType.Alarms" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Alarms">
    <DisplayName>Alarms</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.OverRange</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.UnderRange</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm1Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm2Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm2AtPowerOn</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Alarms.Alarm1AtPowerOn</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.OverRange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:OverRange" DataType="Boolean">
    <DisplayName>OverRange</DisplayName>
    <Description>The measured value is above the measuring range</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.UnderRange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:UnderRange" DataType="Boolean">
    <DisplayName>UnderRange</DisplayName>
    <Description>The measured value is below the measuring range</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Output" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Output" DataType="Double">
    <DisplayName>Output</DisplayName>
    <Description>Heating output (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Output.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Output.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Output.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Output" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Output.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Output" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Tx800ChannelType.Operational" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Operational">
    <DisplayName>Operational</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Operational.OutputOn</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Operational.FahrenheitShown</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Operational.TenthsShown</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Operational.OutputEnabled</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Operational.OutputOn" ParentNodeId="ns=1;s=Tx800ChannelType.Operational" BrowseName="3:OutputOn" DataType="Boolean">
    <DisplayName>OutputOn</DisplayName>
    <Description>The output is on at this moment (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm1" DataType="Boolean">
    <DisplayName>Alarm1</DisplayName>
    <Description>Alarm 1 is active (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm2" DataType="Boolean">
    <DisplayName>Alarm2</DisplayName>
    <Description>Alarm 2 is active (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Running" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Running" DataType="Boolean">
    <DisplayName>Running</DisplayName>
    <Description>Control is switched on (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.AutoTuning" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:AutoTuning" DataType="Boolean">
    <DisplayName>AutoTuning</DisplayName>
    <Description>A tune is in progress (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Operational.FahrenheitShown" ParentNodeId="ns=1;s=Tx800ChannelType.Operational" BrowseName="3:FahrenheitShown" DataType="Boolean">
    <DisplayName>FahrenheitShown</DisplayName>
    <Description>The measured value is in °F (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Operational.TenthsShown" ParentNodeId="ns=1;s=Tx800ChannelType.Operational" BrowseName="3:TenthsShown" DataType="Boolean">
    <DisplayName>TenthsShown</DisplayName>
    <Description>The measured value has one decimal (LED)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm1LowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1LowLimit</DisplayName>
    <Description>Lower limit of alarm 1 (AL1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm1LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm1HighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1HighLimit</DisplayName>
    <Description>Upper limit of alarm 1 (AH1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm1HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm2LowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2LowLimit</DisplayName>
    <Description>Lower limit of alarm 2 (AL2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm2LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm2HighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2HighLimit</DisplayName>
    <Description>Upper limit of alarm 2 (AH2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm2HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Tx800ChannelType.Tuning" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Tuning">
    <DisplayName>Tuning</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning.ProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning.IntegralTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning.DerivativeTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning.AutoTuneRequest</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.ProportionalBand" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning" BrowseName="3:ProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand</DisplayName>
    <Description>Proportional band; 0 selects on/off control (P)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.ProportionalBand.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.ProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.ProportionalBand.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.ProportionalBand" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.ProportionalBand.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.ProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>9999.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.IntegralTime" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning" BrowseName="3:IntegralTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime</DisplayName>
    <Description>Integral time; 0 selects PD control. Under on/off control, the dead band's upper edge in tenths of a degree (I)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.IntegralTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.IntegralTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.IntegralTime.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.IntegralTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.IntegralTime.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.IntegralTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>9999.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.DerivativeTime" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning" BrowseName="3:DerivativeTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime</DisplayName>
    <Description>Derivative time. Under on/off control, the dead band's lower edge in tenths of a degree (D)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.DerivativeTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.DerivativeTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.DerivativeTime.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.DerivativeTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.DerivativeTime.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.DerivativeTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>9999.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Tx800ChannelType.Configuration" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Configuration">
    <DisplayName>Configuration</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.SensorOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.ControlAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.InputFilter</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.SoftStartTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Configuration.RampRate</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SensorOffset" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:SensorOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SensorOffset</DisplayName>
    <Description>Added to the sensor's reading (PB)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SensorOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SensorOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SensorOffset.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SensorOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SensorOffset.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SensorOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm1Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1Hysteresis</DisplayName>
    <Description>Hysteresis of alarm 1 (FH1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm1Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-50.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm2Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2Hysteresis</DisplayName>
    <Description>Hysteresis of alarm 2 (FH2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Alarms.Alarm2Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-50.0</uax:Low><uax:High>400.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1Type" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm1Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1Type</DisplayName>
    <Description>What alarm 1 watches (SA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2Type" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm2Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2Type</DisplayName>
    <Description>What alarm 2 watches (SA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm2AtPowerOn" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm2AtPowerOn" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm2AtPowerOn</DisplayName>
    <Description>Alarm 2 may trip straight after power-on (EA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Alarms.Alarm1AtPowerOn" ParentNodeId="ns=1;s=Tx800ChannelType.Alarms" BrowseName="3:Alarm1AtPowerOn" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Alarm1AtPowerOn</DisplayName>
    <Description>Alarm 1 may trip straight after power-on (EA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.ControlAction" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:ControlAction" DataType="ns=1;s=ControlActionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlAction</DisplayName>
    <Description>Whether the output heats or cools (EA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Operational.OutputEnabled" ParentNodeId="ns=1;s=Tx800ChannelType.Operational" BrowseName="3:OutputEnabled" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputEnabled</DisplayName>
    <Description>The switch that Run and Stop set (SST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning" BrowseName="3:AutoTuneLevel" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AutoTuneLevel</DisplayName>
    <Description>A tune runs at this share of the setpoint, against overshoot (ATU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.AutoTuneLevel</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.AutoTuneRequest" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning" BrowseName="3:AutoTuneRequest" DataType="Boolean">
    <DisplayName>AutoTuneRequest</DisplayName>
    <Description>The switch that StartAutoTune and StopAutoTune set (AT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Tuning</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.Hysteresis" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>On/off hysteresis, as stored: the manual gives neither its scale nor its range (HY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.Hysteresis.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning" BrowseName="3:AntiResetWindup" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AntiResetWindup</DisplayName>
    <Description>Limit on the integral term. With no integral time, the manual reset in degrees (AR)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Tuning.AntiResetWindup</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:OutputHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputHighLimit</DisplayName>
    <Description>Greatest output (OPH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>30.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:OutputLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLowLimit</DisplayName>
    <Description>Least output (OPL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.InputFilter" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:InputFilter" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputFilter</DisplayName>
    <Description>Smoothing of the measured value; more is steadier and slower (FILT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:SetpointHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointHighLimit</DisplayName>
    <Description>Highest setpoint (SVH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SetpointHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:SetpointLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointLowLimit</DisplayName>
    <Description>Lowest setpoint (SVL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SetpointLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>300.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:RangeHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RangeHighLimit</DisplayName>
    <Description>Top of the measuring range (RH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.RangeHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:RangeLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RangeLowLimit</DisplayName>
    <Description>Bottom of the measuring range (RL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.RangeLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-500.0</uax:Low><uax:High>4000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:SoftStartOutput" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoftStartOutput</DisplayName>
    <Description>Output during the soft start (BUF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SoftStartOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartTime" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:SoftStartTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoftStartTime</DisplayName>
    <Description>Length of the soft start after power-on; 0 for none (BUT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SoftStartTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.SoftStartTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartTime.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SoftStartTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartTime.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.SoftStartTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.SoftStartTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>9999.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RampRate" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration" BrowseName="3:RampRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampRate</DisplayName>
    <Description>Heating ramp; 0 for none. The manual marks it as not yet in effect (SPR)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.RampRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Tx800ChannelType.Configuration.RampRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RampRate.EngineeringUnits" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.RampRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.RampRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Configuration.RampRate.EURange" ParentNodeId="ns=1;s=Tx800ChannelType.Configuration.RampRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Tx800ChannelType.Configuration.RampRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>9999.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.AlarmActive" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this channel is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Tx800ChannelType.Run" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=Tx800ChannelType.Commands" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Commands.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Commands.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Tx800ChannelType.Commands.StopAutoTune</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Commands.Run" ParentNodeId="ns=1;s=Tx800ChannelType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Switch control on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Tx800ChannelType.Stop" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control and the output off</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Commands.Stop" ParentNodeId="ns=1;s=Tx800ChannelType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control and the output off</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Tx800ChannelType.StartAutoTune" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:StartAutoTune">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune on the running channel</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Commands.StartAutoTune" ParentNodeId="ns=1;s=Tx800ChannelType.Commands" BrowseName="3:StartAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune on the running channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Tx800ChannelType.StopAutoTune" ParentNodeId="ns=1;s=Tx800ChannelType" BrowseName="3:StopAutoTune">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune and keep the earlier PID values</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Tx800ChannelType.Commands.StopAutoTune" ParentNodeId="ns=1;s=Tx800ChannelType.Commands" BrowseName="3:StopAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune and keep the earlier PID values</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Tx800ChannelType.Commands</Reference>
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
  <UADataType NodeId="ns=1;s=AlarmTypeEnumeration" BrowseName="1:AlarmTypeEnumeration">
    <DisplayName>AlarmTypeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=AlarmTypeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:AlarmTypeEnumeration">
      <Field Name="None" Value="0" />
      <Field Name="DeviationHigh" Value="1" />
      <Field Name="DeviationLow" Value="2" />
      <Field Name="OutsideBand" Value="3" />
      <Field Name="InsideBand" Value="4" />
      <Field Name="AbsoluteHigh" Value="5" />
      <Field Name="AbsoluteLow" Value="6" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=AlarmTypeEnumeration.EnumStrings" ParentNodeId="ns=1;s=AlarmTypeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=AlarmTypeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>None</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DeviationHigh</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DeviationLow</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>OutsideBand</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>InsideBand</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AbsoluteHigh</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AbsoluteLow</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
</UANodeSet>
