<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:ua-bridge:types:ai8x88</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:ua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:ua-bridge:types:ai8x88" Version="1.1.0" PublicationDate="2026-12-20T00:00:00Z">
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
  <UAObject NodeId="ns=1;s=urn:ua-bridge:types:ai8x88" ParentNodeId="i=11715" BrowseName="1:urn:ua-bridge:types:ai8x88">
    <DisplayName>urn:ua-bridge:types:ai8x88</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=11616</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">i=11715</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:ai8x88.NamespaceUri</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:ai8x88.NamespaceVersion</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:ai8x88.NamespacePublicationDate</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:ai8x88.IsNamespaceSubset</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:ai8x88.StaticNodeIdTypes</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:ai8x88.StaticNumericNodeIdRange</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:ai8x88.StaticStringNodeIdPattern</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:ai8x88.NamespaceUri" ParentNodeId="ns=1;s=urn:ua-bridge:types:ai8x88" BrowseName="NamespaceUri" DataType="String">
    <DisplayName>NamespaceUri</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:ai8x88</Reference>
    </References>
    <Value><uax:String>urn:ua-bridge:types:ai8x88</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:ai8x88.NamespaceVersion" ParentNodeId="ns=1;s=urn:ua-bridge:types:ai8x88" BrowseName="NamespaceVersion" DataType="String">
    <DisplayName>NamespaceVersion</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:ai8x88</Reference>
    </References>
    <Value><uax:String>1.1.0</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:ai8x88.NamespacePublicationDate" ParentNodeId="ns=1;s=urn:ua-bridge:types:ai8x88" BrowseName="NamespacePublicationDate" DataType="DateTime">
    <DisplayName>NamespacePublicationDate</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:ai8x88</Reference>
    </References>
    <Value><uax:DateTime>2026-12-20T00:00:00Z</uax:DateTime></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:ai8x88.IsNamespaceSubset" ParentNodeId="ns=1;s=urn:ua-bridge:types:ai8x88" BrowseName="IsNamespaceSubset" DataType="Boolean">
    <DisplayName>IsNamespaceSubset</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:ai8x88</Reference>
    </References>
    <Value><uax:Boolean>false</uax:Boolean></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:ai8x88.StaticNodeIdTypes" ParentNodeId="ns=1;s=urn:ua-bridge:types:ai8x88" BrowseName="StaticNodeIdTypes" DataType="IdType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNodeIdTypes</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:ai8x88</Reference>
    </References>
    <Value><uax:ListOfInt32>
      <uax:Int32>1</uax:Int32>
    </uax:ListOfInt32></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:ai8x88.StaticNumericNodeIdRange" ParentNodeId="ns=1;s=urn:ua-bridge:types:ai8x88" BrowseName="StaticNumericNodeIdRange" DataType="NumericRange" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNumericNodeIdRange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:ai8x88</Reference>
    </References>
    <Value><uax:ListOfString>
    </uax:ListOfString></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:ai8x88.StaticStringNodeIdPattern" ParentNodeId="ns=1;s=urn:ua-bridge:types:ai8x88" BrowseName="StaticStringNodeIdPattern" DataType="String">
    <DisplayName>StaticStringNodeIdPattern</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:ai8x88</Reference>
    </References>
    <Value><uax:String></uax:String></Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=Ai8x88ControllerType" BrowseName="1:Ai8x88ControllerType">
    <DisplayName>Ai8x88ControllerType</DisplayName>
    <Description>AI-8x88: Multi-loop PID controller, up to 96 channels with expansion modules</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.ResetAlarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.&lt;Channel&gt;</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:Operational">
    <DisplayName>Operational</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.RunState</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.AllStopped</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput8</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.RunState" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:RunState" DataType="ns=1;s=RunStateEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RunState</DisplayName>
    <Description>The switch that the controller's Run and Stop set (Srun)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.AllStopped" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:AllStopped" DataType="Boolean">
    <DisplayName>AllStopped</DisplayName>
    <Description>Every channel is stopped, whatever its mode</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Alarms" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:Alarms">
    <DisplayName>Alarms</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.SystemFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.CommonAlarm</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.HighIsDeviation</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.LowIsDeviation</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.DeviationHighIsAbsolute</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.DeviationLowIsAbsolute</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.LowIsHigh</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.SystemFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:SystemFault" DataType="Boolean">
    <DisplayName>SystemFault</DisplayName>
    <Description>An internal fault, such as damaged memory</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonAlarm" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:CommonAlarm" DataType="Boolean">
    <DisplayName>CommonAlarm</DisplayName>
    <Description>Some channel has an alarm; the alarm lamp is lit</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:CommonOutputs">
    <DisplayName>CommonOutputs</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.InputError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.High</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.Low</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.DeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.DeviationLow</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.InputError" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs" BrowseName="3:InputError" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputError</DisplayName>
    <Description>Any channel's input error drives a common output (ALAL.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.High" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs" BrowseName="3:High" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>High</DisplayName>
    <Description>Any channel's high alarm drives a common output (ALAL.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.Low" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs" BrowseName="3:Low" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Low</DisplayName>
    <Description>Any channel's low alarm drives a common output (ALAL.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.DeviationHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs" BrowseName="3:DeviationHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHigh</DisplayName>
    <Description>Any channel's high deviation alarm drives a common output (ALAL.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs.DeviationLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs" BrowseName="3:DeviationLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLow</DisplayName>
    <Description>Any channel's low deviation alarm drives a common output (ALAL.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.CommonOutputs</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:ChannelOutputs">
    <DisplayName>ChannelOutputs</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.LastChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.FirstChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.InputError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.High</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.Low</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.DeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.DeviationLow</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.LastChannel" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" BrowseName="3:LastChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LastChannel</DisplayName>
    <Description>Last channel with alarm outputs of its own (ALCH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.FirstChannel" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" BrowseName="3:FirstChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>FirstChannel</DisplayName>
    <Description>First channel with alarm outputs of its own (ALCH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.InputError" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" BrowseName="3:InputError" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputError</DisplayName>
    <Description>Each channel's input error has an output of its own (ALbt.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.High" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" BrowseName="3:High" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>High</DisplayName>
    <Description>Each channel's high alarm has an output of its own (ALbt.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.Low" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" BrowseName="3:Low" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Low</DisplayName>
    <Description>Each channel's low alarm has an output of its own (ALbt.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.DeviationHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" BrowseName="3:DeviationHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHigh</DisplayName>
    <Description>Each channel's high deviation alarm has an output of its own (ALbt.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs.DeviationLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs" BrowseName="3:DeviationLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLow</DisplayName>
    <Description>Each channel's low deviation alarm has an output of its own (ALbt.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.ChannelOutputs</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:NormallyClosed">
    <DisplayName>NormallyClosed</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.InputError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.High</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.Low</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.DeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.DeviationLow</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.InputError" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed" BrowseName="3:InputError" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputError</DisplayName>
    <Description>The output of the input error opens on alarm (Nonc.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.High" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed" BrowseName="3:High" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>High</DisplayName>
    <Description>The output of the high alarm opens on alarm (Nonc.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.Low" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed" BrowseName="3:Low" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Low</DisplayName>
    <Description>The output of the low alarm opens on alarm (Nonc.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.DeviationHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed" BrowseName="3:DeviationHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHigh</DisplayName>
    <Description>The output of the high deviation alarm opens on alarm (Nonc.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed.DeviationLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed" BrowseName="3:DeviationLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLow</DisplayName>
    <Description>The output of the low deviation alarm opens on alarm (Nonc.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms.NormallyClosed</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.HighIsDeviation" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:HighIsDeviation" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HighIsDeviation</DisplayName>
    <Description>HighLimit counts from the setpoint (AFA.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.LowIsDeviation" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:LowIsDeviation" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LowIsDeviation</DisplayName>
    <Description>LowLimit counts from the setpoint (AFA.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.DeviationHighIsAbsolute" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:DeviationHighIsAbsolute" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHighIsAbsolute</DisplayName>
    <Description>DeviationHighLimit is a plain high limit (AFA.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.DeviationLowIsAbsolute" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:DeviationLowIsAbsolute" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLowIsAbsolute</DisplayName>
    <Description>DeviationLowLimit is a plain low limit (AFA.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Alarms.LowIsHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Alarms" BrowseName="3:LowIsHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LowIsHigh</DisplayName>
    <Description>LowLimit is a second high limit (AFA.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:Configuration">
    <DisplayName>Configuration</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.ExpansionInputs</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.ControlLoops</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.CycleTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.PidScheduling</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.LinearOutputRange</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.SensorBackup</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.RampFromProcessValue</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.MainsFrequency</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InvertOutputStates</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.SamplingTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.PanelDecimalPoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.ModbusAddress</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.BaudRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Parity</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Func</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.ModelCode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.SerialNumberHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.SerialNumberLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Lock</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.ExpansionInputs" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:ExpansionInputs" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ExpansionInputs</DisplayName>
    <Description>Inputs expected from expansion modules; a missing one is an input error (Adn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.ControlLoops" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:ControlLoops" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlLoops</DisplayName>
    <Description>Channels under control; each takes 10 ms of the control period (Ctn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.CycleTime" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:CycleTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CycleTime</DisplayName>
    <Description>Control period (CtI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.CycleTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.CycleTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.CycleTime.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.CycleTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.CycleTime.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.CycleTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.2</uax:Low><uax:High>5.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.PidScheduling" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:PidScheduling" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>PidScheduling</DisplayName>
    <Description>Channels 1 to 16 pick their PID values by setpoint, five sets each, from the registers of channels 17 to 96 (AFB.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.LinearOutputRange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:LinearOutputRange" DataType="ns=1;s=LinearOutputRangeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LinearOutputRange</DisplayName>
    <Description>Signal range of the linear outputs (AFC.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.SensorBackup" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:SensorBackup" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SensorBackup</DisplayName>
    <Description>The sensor backup function is on (AFC.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.RampFromProcessValue" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:RampFromProcessValue" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampFromProcessValue</DisplayName>
    <Description>A new setpoint starts its ramp at the measured value; for four channels at most (AFC.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.MainsFrequency" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:MainsFrequency" DataType="ns=1;s=MainsFrequencyEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>MainsFrequency</DisplayName>
    <Description>The hum that the inputs reject (AFC.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InvertOutputStates" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:InvertOutputStates" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InvertOutputStates</DisplayName>
    <Description>A DigitalOutput's State is false while it is on (AFC.5)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.SamplingTime" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:SamplingTime" DataType="ns=1;s=SamplingTimeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SamplingTime</DisplayName>
    <Description>Time spent on each input of the main unit (EAF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:ControlHysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlHysteresis</DisplayName>
    <Description>Hysteresis of on/off control and tuning, for output groups that select it (EHYS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.ControlHysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.PanelDecimalPoint" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:PanelDecimalPoint" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>PanelDecimalPoint</DisplayName>
    <Description>Decimals on the front panel; no value here depends on it (dPt)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.ModbusAddress" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:ModbusAddress" DataType="Number">
    <DisplayName>ModbusAddress</DisplayName>
    <Description>The controller's address on the line (Addr)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.BaudRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:BaudRate" DataType="Double">
    <DisplayName>BaudRate</DisplayName>
    <Description>Speed of the line in baud (bAud)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.BaudRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.BaudRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.BaudRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.BaudRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-3276800.0</uax:Low><uax:High>3276700.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Parity" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:Parity" DataType="ns=1;s=ParityEnumeration">
    <DisplayName>Parity</DisplayName>
    <Description>Parity on the line (AFC.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Func" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:Func" DataType="Number">
    <DisplayName>Func</DisplayName>
    <Description>Working mode of the unit, as stored: not usable in this firmware (Func)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.ModelCode" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:ModelCode" DataType="Number">
    <DisplayName>ModelCode</DisplayName>
    <Description>Differs between models, such as 8848 or 8586</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.SerialNumberHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:SerialNumberHigh" DataType="Number">
    <DisplayName>SerialNumberHigh</DisplayName>
    <Description>First four digits of the serial number</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.SerialNumberLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:SerialNumberLow" DataType="Number">
    <DisplayName>SerialNumberLow</DisplayName>
    <Description>Last four digits of the serial number</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:Lock">
    <DisplayName>Lock</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Lock.Code</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Lock.SharedSettings</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Lock.SingleWrites</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Lock.BlockWrites</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock.Code" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock" BrowseName="3:Code" DataType="Number">
    <DisplayName>Code</DisplayName>
    <Description>The whole lock word, as on the panel (Loc)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Lock</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock.SharedSettings" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock" BrowseName="3:SharedSettings" DataType="Boolean">
    <DisplayName>SharedSettings</DisplayName>
    <Description>Writes to group and controller settings are ignored (Loc.5)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Lock</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock.SingleWrites" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock" BrowseName="3:SingleWrites" DataType="Boolean">
    <DisplayName>SingleWrites</DisplayName>
    <Description>Writes of one register are ignored (Loc.6)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Lock</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock.BlockWrites" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Lock" BrowseName="3:BlockWrites" DataType="Boolean">
    <DisplayName>BlockWrites</DisplayName>
    <Description>Writes of several registers are ignored (Loc.7)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Lock</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:InputGroup1">
    <DisplayName>InputGroup1</DisplayName>
    <Description>Input settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.InputType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.InputFilter</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.InputType" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1" BrowseName="3:InputType" DataType="ns=1;s=InputTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputType</DisplayName>
    <Description>Sensor or signal; it must suit the input module (InP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1" BrowseName="3:ScaleLow" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleLow</DisplayName>
    <Description>Reading at the bottom of a linear signal (ScL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1" BrowseName="3:ScaleHigh" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleHigh</DisplayName>
    <Description>Reading at the top of a linear signal (ScH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1.InputFilter" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1" BrowseName="3:InputFilter" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputFilter</DisplayName>
    <Description>0 for none, 1 for a median, more for smoothing over that many samples (FIL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:InputGroup2">
    <DisplayName>InputGroup2</DisplayName>
    <Description>Input settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.InputType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.InputFilter</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.InputType" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2" BrowseName="3:InputType" DataType="ns=1;s=InputTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputType</DisplayName>
    <Description>Sensor or signal; it must suit the input module (InP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2" BrowseName="3:ScaleLow" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleLow</DisplayName>
    <Description>Reading at the bottom of a linear signal (ScL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2" BrowseName="3:ScaleHigh" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleHigh</DisplayName>
    <Description>Reading at the top of a linear signal (ScH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2.InputFilter" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2" BrowseName="3:InputFilter" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputFilter</DisplayName>
    <Description>0 for none, 1 for a median, more for smoothing over that many samples (FIL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:InputGroup3">
    <DisplayName>InputGroup3</DisplayName>
    <Description>Input settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.InputType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.InputFilter</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.InputType" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3" BrowseName="3:InputType" DataType="ns=1;s=InputTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputType</DisplayName>
    <Description>Sensor or signal; it must suit the input module (InP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3" BrowseName="3:ScaleLow" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleLow</DisplayName>
    <Description>Reading at the bottom of a linear signal (ScL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3" BrowseName="3:ScaleHigh" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleHigh</DisplayName>
    <Description>Reading at the top of a linear signal (ScH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3.InputFilter" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3" BrowseName="3:InputFilter" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputFilter</DisplayName>
    <Description>0 for none, 1 for a median, more for smoothing over that many samples (FIL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:InputGroup4">
    <DisplayName>InputGroup4</DisplayName>
    <Description>Input settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.InputType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.InputFilter</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.InputType" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4" BrowseName="3:InputType" DataType="ns=1;s=InputTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputType</DisplayName>
    <Description>Sensor or signal; it must suit the input module (InP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4" BrowseName="3:ScaleLow" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleLow</DisplayName>
    <Description>Reading at the bottom of a linear signal (ScL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4" BrowseName="3:ScaleHigh" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleHigh</DisplayName>
    <Description>Reading at the top of a linear signal (ScH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4.InputFilter" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4" BrowseName="3:InputFilter" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputFilter</DisplayName>
    <Description>0 for none, 1 for a median, more for smoothing over that many samples (FIL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.InputGroup4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:OutputGroup1">
    <DisplayName>OutputGroup1</DisplayName>
    <Description>Output and alarm settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchInputError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchDeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchDeviationLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.ControlAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.UseControlHysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LowLimitOnFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.IgnoreLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.HighAlarmAsFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:DeviationHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHighLimit</DisplayName>
    <Description>Limit of the high deviation alarm (dHA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:DeviationLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLowLimit</DisplayName>
    <Description>Limit of the low deviation alarm (dLA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchInputError" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:LatchInputError" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchInputError</DisplayName>
    <Description>The input error stays active until it is reset (AAF.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:LatchHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchHigh</DisplayName>
    <Description>The high alarm stays active until it is reset (AAF.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:LatchLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchLow</DisplayName>
    <Description>The low alarm stays active until it is reset (AAF.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchDeviationHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:LatchDeviationHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationHigh</DisplayName>
    <Description>The high deviation alarm stays active until it is reset (AAF.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LatchDeviationLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:LatchDeviationLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationLow</DisplayName>
    <Description>The low deviation alarm stays active until it is reset (AAF.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Hysteresis of alarms, on/off control and tuning (HYS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:OutputLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLowLimit</DisplayName>
    <Description>Least output, or the output on a fault (OPL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:OutputHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputHighLimit</DisplayName>
    <Description>Greatest output (OPH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>105.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:OutputLimitThreshold" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimitThreshold</DisplayName>
    <Description>OutputHighLimit applies only below this measured value (OHE)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.ControlAction" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:ControlAction" DataType="ns=1;s=ControlActionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlAction</DisplayName>
    <Description>Whether the output heats or cools (Act.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.UseControlHysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:UseControlHysteresis" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>UseControlHysteresis</DisplayName>
    <Description>On/off control and tuning take the controller's ControlHysteresis (Act.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.LowLimitOnFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:LowLimitOnFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LowLimitOnFault</DisplayName>
    <Description>An input error gives OutputLowLimit instead of no output (Act.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.IgnoreLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:IgnoreLowLimit" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IgnoreLowLimit</DisplayName>
    <Description>The least output is 0, whatever OutputLowLimit holds (Act.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.HighAlarmAsFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:HighAlarmAsFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HighAlarmAsFault</DisplayName>
    <Description>The high alarm forces the output as an input error does (Act.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:RampUpRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampUpRate</DisplayName>
    <Description>Fastest rise of the working setpoint; 0 for no limit (SrH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1" BrowseName="3:RampDownRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampDownRate</DisplayName>
    <Description>Fastest fall of the working setpoint; 0 for no limit (SrL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup1.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:OutputGroup2">
    <DisplayName>OutputGroup2</DisplayName>
    <Description>Output and alarm settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchInputError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchDeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchDeviationLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.ControlAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.UseControlHysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LowLimitOnFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.IgnoreLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.HighAlarmAsFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:DeviationHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHighLimit</DisplayName>
    <Description>Limit of the high deviation alarm (dHA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:DeviationLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLowLimit</DisplayName>
    <Description>Limit of the low deviation alarm (dLA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchInputError" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:LatchInputError" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchInputError</DisplayName>
    <Description>The input error stays active until it is reset (AAF.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:LatchHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchHigh</DisplayName>
    <Description>The high alarm stays active until it is reset (AAF.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:LatchLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchLow</DisplayName>
    <Description>The low alarm stays active until it is reset (AAF.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchDeviationHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:LatchDeviationHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationHigh</DisplayName>
    <Description>The high deviation alarm stays active until it is reset (AAF.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LatchDeviationLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:LatchDeviationLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationLow</DisplayName>
    <Description>The low deviation alarm stays active until it is reset (AAF.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Hysteresis of alarms, on/off control and tuning (HYS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:OutputLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLowLimit</DisplayName>
    <Description>Least output, or the output on a fault (OPL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:OutputHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputHighLimit</DisplayName>
    <Description>Greatest output (OPH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>105.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:OutputLimitThreshold" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimitThreshold</DisplayName>
    <Description>OutputHighLimit applies only below this measured value (OHE)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.ControlAction" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:ControlAction" DataType="ns=1;s=ControlActionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlAction</DisplayName>
    <Description>Whether the output heats or cools (Act.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.UseControlHysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:UseControlHysteresis" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>UseControlHysteresis</DisplayName>
    <Description>On/off control and tuning take the controller's ControlHysteresis (Act.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.LowLimitOnFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:LowLimitOnFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LowLimitOnFault</DisplayName>
    <Description>An input error gives OutputLowLimit instead of no output (Act.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.IgnoreLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:IgnoreLowLimit" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IgnoreLowLimit</DisplayName>
    <Description>The least output is 0, whatever OutputLowLimit holds (Act.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.HighAlarmAsFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:HighAlarmAsFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HighAlarmAsFault</DisplayName>
    <Description>The high alarm forces the output as an input error does (Act.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:RampUpRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampUpRate</DisplayName>
    <Description>Fastest rise of the working setpoint; 0 for no limit (SrH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2" BrowseName="3:RampDownRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampDownRate</DisplayName>
    <Description>Fastest fall of the working setpoint; 0 for no limit (SrL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup2.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:OutputGroup3">
    <DisplayName>OutputGroup3</DisplayName>
    <Description>Output and alarm settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchInputError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchDeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchDeviationLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.ControlAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.UseControlHysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LowLimitOnFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.IgnoreLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.HighAlarmAsFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:DeviationHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHighLimit</DisplayName>
    <Description>Limit of the high deviation alarm (dHA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:DeviationLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLowLimit</DisplayName>
    <Description>Limit of the low deviation alarm (dLA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchInputError" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:LatchInputError" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchInputError</DisplayName>
    <Description>The input error stays active until it is reset (AAF.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:LatchHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchHigh</DisplayName>
    <Description>The high alarm stays active until it is reset (AAF.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:LatchLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchLow</DisplayName>
    <Description>The low alarm stays active until it is reset (AAF.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchDeviationHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:LatchDeviationHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationHigh</DisplayName>
    <Description>The high deviation alarm stays active until it is reset (AAF.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LatchDeviationLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:LatchDeviationLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationLow</DisplayName>
    <Description>The low deviation alarm stays active until it is reset (AAF.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Hysteresis of alarms, on/off control and tuning (HYS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:OutputLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLowLimit</DisplayName>
    <Description>Least output, or the output on a fault (OPL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:OutputHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputHighLimit</DisplayName>
    <Description>Greatest output (OPH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>105.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:OutputLimitThreshold" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimitThreshold</DisplayName>
    <Description>OutputHighLimit applies only below this measured value (OHE)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.ControlAction" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:ControlAction" DataType="ns=1;s=ControlActionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlAction</DisplayName>
    <Description>Whether the output heats or cools (Act.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.UseControlHysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:UseControlHysteresis" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>UseControlHysteresis</DisplayName>
    <Description>On/off control and tuning take the controller's ControlHysteresis (Act.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.LowLimitOnFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:LowLimitOnFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LowLimitOnFault</DisplayName>
    <Description>An input error gives OutputLowLimit instead of no output (Act.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.IgnoreLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:IgnoreLowLimit" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IgnoreLowLimit</DisplayName>
    <Description>The least output is 0, whatever OutputLowLimit holds (Act.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.HighAlarmAsFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:HighAlarmAsFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HighAlarmAsFault</DisplayName>
    <Description>The high alarm forces the output as an input error does (Act.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:RampUpRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampUpRate</DisplayName>
    <Description>Fastest rise of the working setpoint; 0 for no limit (SrH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3" BrowseName="3:RampDownRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampDownRate</DisplayName>
    <Description>Fastest fall of the working setpoint; 0 for no limit (SrL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup3.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:OutputGroup4">
    <DisplayName>OutputGroup4</DisplayName>
    <Description>Output and alarm settings, shared by the channels that select this group</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchInputError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchDeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchDeviationLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.ControlAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.UseControlHysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LowLimitOnFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.IgnoreLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.HighAlarmAsFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:DeviationHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationHighLimit</DisplayName>
    <Description>Limit of the high deviation alarm (dHA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:DeviationLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeviationLowLimit</DisplayName>
    <Description>Limit of the low deviation alarm (dLA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.DeviationLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchInputError" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:LatchInputError" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchInputError</DisplayName>
    <Description>The input error stays active until it is reset (AAF.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:LatchHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchHigh</DisplayName>
    <Description>The high alarm stays active until it is reset (AAF.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:LatchLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchLow</DisplayName>
    <Description>The low alarm stays active until it is reset (AAF.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchDeviationHigh" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:LatchDeviationHigh" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationHigh</DisplayName>
    <Description>The high deviation alarm stays active until it is reset (AAF.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LatchDeviationLow" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:LatchDeviationLow" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LatchDeviationLow</DisplayName>
    <Description>The low deviation alarm stays active until it is reset (AAF.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Hysteresis of alarms, on/off control and tuning (HYS)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:OutputLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLowLimit</DisplayName>
    <Description>Least output, or the output on a fault (OPL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:OutputHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputHighLimit</DisplayName>
    <Description>Greatest output (OPH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>105.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:OutputLimitThreshold" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLimitThreshold</DisplayName>
    <Description>OutputHighLimit applies only below this measured value (OHE)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.OutputLimitThreshold</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.ControlAction" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:ControlAction" DataType="ns=1;s=ControlActionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlAction</DisplayName>
    <Description>Whether the output heats or cools (Act.0)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.UseControlHysteresis" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:UseControlHysteresis" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>UseControlHysteresis</DisplayName>
    <Description>On/off control and tuning take the controller's ControlHysteresis (Act.1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.LowLimitOnFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:LowLimitOnFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LowLimitOnFault</DisplayName>
    <Description>An input error gives OutputLowLimit instead of no output (Act.2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.IgnoreLowLimit" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:IgnoreLowLimit" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IgnoreLowLimit</DisplayName>
    <Description>The least output is 0, whatever OutputLowLimit holds (Act.3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.HighAlarmAsFault" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:HighAlarmAsFault" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HighAlarmAsFault</DisplayName>
    <Description>The high alarm forces the output as an input error does (Act.4)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:RampUpRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampUpRate</DisplayName>
    <Description>Fastest rise of the working setpoint; 0 for no limit (SrH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampUpRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4" BrowseName="3:RampDownRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampDownRate</DisplayName>
    <Description>Fastest fall of the working setpoint; 0 for no limit (SrL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731187</uax:UnitId><uax:DisplayName><uax:Text>°C/min</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per minute</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate.EURange" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.OutputGroup4.RampDownRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration" BrowseName="3:Correction">
    <DisplayName>Correction</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry8</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry9</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry10</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry11</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry12</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry13</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry14</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry15</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry16</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry17</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry18</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry19</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry20</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry21</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry22</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry23</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry24</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry25</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry26</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry27</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry28</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry29</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry30</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry31</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry32</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry33</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry34</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry35</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry36</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry37</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry38</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry39</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry40</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry41</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry42</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry43</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry44</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry45</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry46</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry47</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry48</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry49</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry50</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry51</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry52</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry53</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry54</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry55</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry56</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry57</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry58</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry59</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry60</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry61</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry62</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry63</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry64</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry65</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry66</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry67</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry68</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry69</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry70</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry71</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry72</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry73</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry74</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry75</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry76</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry77</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry78</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry79</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry80</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry81</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry82</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry83</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry84</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry85</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry86</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry87</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry88</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry89</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry90</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry91</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry92</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry93</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry94</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry95</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry96</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry97</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry98</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry99</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry100</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry1" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry1">
    <DisplayName>Entry1</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry1.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry1.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry1" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry2" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry2">
    <DisplayName>Entry2</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry2.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry2.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry2" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry3" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry3">
    <DisplayName>Entry3</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry3.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry3.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry3" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry4" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry4">
    <DisplayName>Entry4</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry4.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry4.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry4" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry5" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry5">
    <DisplayName>Entry5</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry5.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry5.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry5" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry5</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry6" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry6">
    <DisplayName>Entry6</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry6.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry6.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry6" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry6</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry7" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry7">
    <DisplayName>Entry7</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry7.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry7.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry7" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry7</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry8" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry8">
    <DisplayName>Entry8</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry8.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry8.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry8" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry8</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry9" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry9">
    <DisplayName>Entry9</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry9.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry9.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry9" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry9</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry10" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry10">
    <DisplayName>Entry10</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry10.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry10.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry10" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry10</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry11" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry11">
    <DisplayName>Entry11</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry11.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry11.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry11" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry11</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry12" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry12">
    <DisplayName>Entry12</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry12.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry12.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry12" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry12</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry13" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry13">
    <DisplayName>Entry13</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry13.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry13.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry13" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry13</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry14" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry14">
    <DisplayName>Entry14</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry14.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry14.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry14" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry14</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry15" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry15">
    <DisplayName>Entry15</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry15.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry15.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry15" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry15</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry16" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry16">
    <DisplayName>Entry16</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry16.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry16.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry16" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry16</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry17" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry17">
    <DisplayName>Entry17</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry17.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry17.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry17" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry17</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry18" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry18">
    <DisplayName>Entry18</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry18.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry18.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry18" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry18</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry19" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry19">
    <DisplayName>Entry19</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry19.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry19.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry19" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry19</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry20" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry20">
    <DisplayName>Entry20</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry20.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry20.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry20" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry20</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry21" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry21">
    <DisplayName>Entry21</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry21.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry21.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry21" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry21</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry22" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry22">
    <DisplayName>Entry22</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry22.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry22.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry22" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry22</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry23" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry23">
    <DisplayName>Entry23</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry23.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry23.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry23" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry23</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry24" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry24">
    <DisplayName>Entry24</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry24.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry24.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry24" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry24</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry25" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry25">
    <DisplayName>Entry25</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry25.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry25.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry25" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry25</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry26" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry26">
    <DisplayName>Entry26</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry26.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry26.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry26" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry26</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry27" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry27">
    <DisplayName>Entry27</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry27.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry27.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry27" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry27</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry28" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry28">
    <DisplayName>Entry28</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry28.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry28.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry28" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry28</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry29" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry29">
    <DisplayName>Entry29</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry29.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry29.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry29" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry29</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry30" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry30">
    <DisplayName>Entry30</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry30.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry30.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry30" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry30</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry31" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry31">
    <DisplayName>Entry31</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry31.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry31.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry31" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry31</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry32" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry32">
    <DisplayName>Entry32</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry32.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry32.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry32" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry32</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry33" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry33">
    <DisplayName>Entry33</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry33.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry33.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry33" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry33</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry34" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry34">
    <DisplayName>Entry34</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry34.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry34.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry34" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry34</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry35" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry35">
    <DisplayName>Entry35</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry35.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry35.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry35" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry35</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry36" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry36">
    <DisplayName>Entry36</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry36.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry36.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry36" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry36</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry37" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry37">
    <DisplayName>Entry37</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry37.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry37.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry37" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry37</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry38" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry38">
    <DisplayName>Entry38</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry38.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry38.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry38" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry38</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry39" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry39">
    <DisplayName>Entry39</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry39.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry39.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry39" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry39</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry40" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry40">
    <DisplayName>Entry40</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry40.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry40.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry40" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry40</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry41" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry41">
    <DisplayName>Entry41</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry41.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry41.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry41" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry41</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry42" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry42">
    <DisplayName>Entry42</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry42.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry42.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry42" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry42</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry43" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry43">
    <DisplayName>Entry43</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry43.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry43.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry43" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry43</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry44" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry44">
    <DisplayName>Entry44</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry44.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry44.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry44" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry44</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry45" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry45">
    <DisplayName>Entry45</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry45.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry45.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry45" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry45</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry46" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry46">
    <DisplayName>Entry46</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry46.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry46.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry46" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry46</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry47" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry47">
    <DisplayName>Entry47</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry47.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry47.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry47" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry47</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry48" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry48">
    <DisplayName>Entry48</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry48.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry48.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry48" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry48</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry49" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry49">
    <DisplayName>Entry49</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry49.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry49.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry49" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry49</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry50" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry50">
    <DisplayName>Entry50</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry50.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry50.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry50" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry50</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry51" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry51">
    <DisplayName>Entry51</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry51.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry51.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry51" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry51</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry52" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry52">
    <DisplayName>Entry52</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry52.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry52.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry52" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry52</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry53" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry53">
    <DisplayName>Entry53</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry53.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry53.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry53" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry53</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry54" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry54">
    <DisplayName>Entry54</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry54.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry54.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry54" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry54</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry55" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry55">
    <DisplayName>Entry55</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry55.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry55.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry55" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry55</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry56" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry56">
    <DisplayName>Entry56</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry56.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry56.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry56" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry56</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry57" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry57">
    <DisplayName>Entry57</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry57.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry57.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry57" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry57</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry58" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry58">
    <DisplayName>Entry58</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry58.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry58.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry58" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry58</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry59" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry59">
    <DisplayName>Entry59</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry59.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry59.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry59" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry59</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry60" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry60">
    <DisplayName>Entry60</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry60.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry60.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry60" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry60</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry61" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry61">
    <DisplayName>Entry61</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry61.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry61.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry61" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry61</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry62" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry62">
    <DisplayName>Entry62</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry62.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry62.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry62" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry62</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry63" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry63">
    <DisplayName>Entry63</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry63.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry63.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry63" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry63</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry64" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry64">
    <DisplayName>Entry64</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry64.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry64.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry64" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry64</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry65" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry65">
    <DisplayName>Entry65</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry65.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry65.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry65" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry65</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry66" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry66">
    <DisplayName>Entry66</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry66.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry66.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry66" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry66</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry67" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry67">
    <DisplayName>Entry67</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry67.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry67.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry67" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry67</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry68" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry68">
    <DisplayName>Entry68</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry68.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry68.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry68" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry68</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry69" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry69">
    <DisplayName>Entry69</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry69.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry69.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry69" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry69</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry70" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry70">
    <DisplayName>Entry70</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry70.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry70.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry70" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry70</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry71" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry71">
    <DisplayName>Entry71</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry71.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry71.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry71" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry71</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry72" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry72">
    <DisplayName>Entry72</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry72.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry72.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry72" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry72</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry73" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry73">
    <DisplayName>Entry73</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry73.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry73.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry73" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry73</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry74" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry74">
    <DisplayName>Entry74</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry74.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry74.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry74" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry74</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry75" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry75">
    <DisplayName>Entry75</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry75.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry75.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry75" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry75</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry76" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry76">
    <DisplayName>Entry76</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry76.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry76.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry76" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry76</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry77" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry77">
    <DisplayName>Entry77</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry77.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry77.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry77" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry77</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry78" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry78">
    <DisplayName>Entry78</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry78.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry78.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry78" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry79" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry79">
    <DisplayName>Entry79</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry79.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry79.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry79" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry79</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry80" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry80">
    <DisplayName>Entry80</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry80.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry80.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry80" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry81" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry81">
    <DisplayName>Entry81</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry81.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry81.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry81" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry81</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry82" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry82">
    <DisplayName>Entry82</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry82.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry82.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry82" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry82</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry83" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry83">
    <DisplayName>Entry83</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry83.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry83.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry83" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry83</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry84" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry84">
    <DisplayName>Entry84</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry84.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry84.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry84" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry84</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry85" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry85">
    <DisplayName>Entry85</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry85.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry85.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry85" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry85</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry86" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry86">
    <DisplayName>Entry86</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry86.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry86.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry86" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry86</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry87" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry87">
    <DisplayName>Entry87</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry87.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry87.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry87" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry87</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry88" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry88">
    <DisplayName>Entry88</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry88.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry88.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry88" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry88</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry89" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry89">
    <DisplayName>Entry89</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry89.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry89.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry89" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry89</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry90" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry90">
    <DisplayName>Entry90</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry90.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry90.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry90" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry90</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry91" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry91">
    <DisplayName>Entry91</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry91.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry91.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry91" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry91</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry92" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry92">
    <DisplayName>Entry92</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry92.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry92.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry92" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry92</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry93" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry93">
    <DisplayName>Entry93</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry93.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry93.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry93" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry93</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry94" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry94">
    <DisplayName>Entry94</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry94.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry94.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry94" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry94</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry95" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry95">
    <DisplayName>Entry95</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry95.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry95.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry95" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry95</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry96" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry96">
    <DisplayName>Entry96</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry96.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry96.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry96" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry96</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry97" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry97">
    <DisplayName>Entry97</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry97.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry97.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry97" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry97</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry98" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry98">
    <DisplayName>Entry98</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry98.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry98.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry98" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry98</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry99" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry99">
    <DisplayName>Entry99</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry99.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry99.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry99" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry99</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry100" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction" BrowseName="3:Entry100">
    <DisplayName>Entry100</DisplayName>
    <Description>One word of the table of input correction and output limit curves</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry100.d</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry100.d" ParentNodeId="ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry100" BrowseName="3:d" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>d</DisplayName>
    <Description>As stored: the manual does not give the table's layout (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Configuration.Correction.Entry100</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput1" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput1">
    <DisplayName>DigitalOutput1</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput1.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput1.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput1" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput2" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput2">
    <DisplayName>DigitalOutput2</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput2.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput2.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput2" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput3" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput3">
    <DisplayName>DigitalOutput3</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput3.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput3.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput3" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput4" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput4">
    <DisplayName>DigitalOutput4</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput4.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput4.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput4" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput5" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput5">
    <DisplayName>DigitalOutput5</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput5.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput5.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput5" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput5</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput6" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput6">
    <DisplayName>DigitalOutput6</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput6.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput6.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput6" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput6</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput7" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput7">
    <DisplayName>DigitalOutput7</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput7.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput7.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput7" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput7</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput8" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational" BrowseName="3:DigitalOutput8">
    <DisplayName>DigitalOutput8</DisplayName>
    <Description>One of the main unit's outputs O1 to O8</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput8.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput8.State" ParentNodeId="ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput8" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>True while the output is on; the reverse if InvertOutputStates is set</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Operational.DigitalOutput8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.AlarmActive" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this controller is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ControllerType.Run" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Lift the global stop. Channels that were stopped one by one stay stopped</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.Commands" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Commands.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ControllerType.Commands.ResetAlarms</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Commands.Run" ParentNodeId="ns=1;s=Ai8x88ControllerType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Lift the global stop. Channels that were stopped one by one stay stopped</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ControllerType.Stop" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Stop every channel at once; each keeps its mode</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Commands.Stop" ParentNodeId="ns=1;s=Ai8x88ControllerType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Stop every channel at once; each keeps its mode</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ControllerType.ResetAlarms" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:ResetAlarms">
    <DisplayName>ResetAlarms</DisplayName>
    <Description>Release every channel's latched alarms. One whose cause persists stays active</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Ai8x88ControllerType.Commands.ResetAlarms" ParentNodeId="ns=1;s=Ai8x88ControllerType.Commands" BrowseName="3:ResetAlarms" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ResetAlarms</DisplayName>
    <Description>Release every channel's latched alarms. One whose cause persists stays active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ControllerType.&lt;Channel&gt;" ParentNodeId="ns=1;s=Ai8x88ControllerType" BrowseName="3:&lt;Channel&gt;" EventNotifier="1">
    <DisplayName>&lt;Channel&gt;</DisplayName>
    <Description>Named Channel1, Channel2 and so on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasModellingRule">i=11508</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ControllerType</Reference>
    </References>
  </UAObject>
  <UAObjectType NodeId="ns=1;s=Ai8x88ChannelType" BrowseName="1:Ai8x88ChannelType">
    <DisplayName>Ai8x88ChannelType</DisplayName>
    <Description>A channel of the AI-8x88</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.ProcessValue</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Setpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Output</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.SensorFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.AutoTuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Running</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.StopAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.ResetAlarms</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.ProcessValue" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:ProcessValue" DataType="Double">
    <DisplayName>ProcessValue</DisplayName>
    <Description>Measured value (PV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.ProcessValue.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.ProcessValue.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.ProcessValue.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.ProcessValue" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.ProcessValue.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.ProcessValue" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Setpoint" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Setpoint" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Setpoint</DisplayName>
    <Description>Target value. Under cascade control, the target at full output of the outer loop (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Setpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Setpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Setpoint.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Setpoint" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Setpoint.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Setpoint" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Output" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Output" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output</DisplayName>
    <Description>Control output, writable in manual mode. On/off control shows 100.2 for on (OP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Output.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Output.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Output.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Output" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Output.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Output" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.SensorFault" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:SensorFault" DataType="Boolean">
    <DisplayName>SensorFault</DisplayName>
    <Description>The input is open, out of range or cut off (orAL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ChannelType.Alarms" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Alarms">
    <DisplayName>Alarms</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Alarms.High</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Alarms.Low</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Alarms.DeviationHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Alarms.DeviationLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Alarms.HighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Alarms.LowLimit</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.High" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms" BrowseName="3:High" DataType="Boolean">
    <DisplayName>High</DisplayName>
    <Description>The alarm of HighLimit is active (HA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.Low" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms" BrowseName="3:Low" DataType="Boolean">
    <DisplayName>Low</DisplayName>
    <Description>The alarm of LowLimit is active (LA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.DeviationHigh" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms" BrowseName="3:DeviationHigh" DataType="Boolean">
    <DisplayName>DeviationHigh</DisplayName>
    <Description>The alarm of the output group's DeviationHighLimit is active (dHA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.DeviationLow" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms" BrowseName="3:DeviationLow" DataType="Boolean">
    <DisplayName>DeviationLow</DisplayName>
    <Description>The alarm of the output group's DeviationLowLimit is active (dLA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.AutoTuning" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:AutoTuning" DataType="Boolean">
    <DisplayName>AutoTuning</DisplayName>
    <Description>A tune is in progress</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ChannelType.Operational" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Operational">
    <DisplayName>Operational</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Operational.Stopped</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Operational.Mode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Operational.Stopped" ParentNodeId="ns=1;s=Ai8x88ChannelType.Operational" BrowseName="3:Stopped" DataType="Boolean">
    <DisplayName>Stopped</DisplayName>
    <Description>The channel reports that its control is stopped</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Running" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Running" DataType="Boolean">
    <DisplayName>Running</DisplayName>
    <Description>Neither the channel nor the whole controller is stopped, and ControlLoops includes it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Operational.Mode" ParentNodeId="ns=1;s=Ai8x88ChannelType.Operational" BrowseName="3:Mode" DataType="ns=1;s=ModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Mode</DisplayName>
    <Description>How the output is set. Cascade and follow modes name the leading channel (At)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint" ParentNodeId="ns=1;s=Ai8x88ChannelType.Operational" BrowseName="3:WorkingSetpoint" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>WorkingSetpoint</DisplayName>
    <Description>The target in effect, after ramp or cascade. A write sets where a ramp starts (SV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Operational</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Operational.WorkingSetpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ChannelType.Tuning" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Tuning">
    <DisplayName>Tuning</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning" BrowseName="3:ProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand</DisplayName>
    <Description>Proportional band. In a follow mode, the share of the leading channel's output (P)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning" BrowseName="3:IntegralTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime</DisplayName>
    <Description>Integral time (I)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning" BrowseName="3:DerivativeTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime</DisplayName>
    <Description>Derivative time. The panel shows more than 327.67 s as a negative number (d)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>655.35</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.HighLimit" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms" BrowseName="3:HighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HighLimit</DisplayName>
    <Description>Limit of the high alarm; a deviation if HighIsDeviation is set (HA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Alarms.HighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Alarms.HighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.HighLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms.HighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms.HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.HighLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms.HighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms.HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.LowLimit" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms" BrowseName="3:LowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LowLimit</DisplayName>
    <Description>Limit of the low alarm. Under cascade control, also the target at zero output of the outer loop (LA)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Alarms.LowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Alarms.LowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.LowLimit.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms.LowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms.LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Alarms.LowLimit.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Alarms.LowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Alarms.LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Ai8x88ChannelType.Configuration" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Configuration">
    <DisplayName>Configuration</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Configuration.InputGroup</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Configuration.CorrectionEntry</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Configuration.OutputGroup</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Configuration.Pn</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Configuration.InputGroup" ParentNodeId="ns=1;s=Ai8x88ChannelType.Configuration" BrowseName="3:InputGroup" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputGroup</DisplayName>
    <Description>The input group in use; 0 switches the input off (In)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Configuration.CorrectionEntry" ParentNodeId="ns=1;s=Ai8x88ChannelType.Configuration" BrowseName="3:CorrectionEntry" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CorrectionEntry</DisplayName>
    <Description>Where this input's curve starts in the correction table; 0 for none (In)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset" ParentNodeId="ns=1;s=Ai8x88ChannelType.Configuration" BrowseName="3:SensorOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SensorOffset</DisplayName>
    <Description>Added to the reading. With the input off, the value that the loop controls on (Sc)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset.EngineeringUnits" ParentNodeId="ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset.EURange" ParentNodeId="ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=Ai8x88ChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-999.0</uax:Low><uax:High>3200.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Configuration.OutputGroup" ParentNodeId="ns=1;s=Ai8x88ChannelType.Configuration" BrowseName="3:OutputGroup" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputGroup</DisplayName>
    <Description>The output group in use; 0 means group 1 (On)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Configuration.Pn" ParentNodeId="ns=1;s=Ai8x88ChannelType.Configuration" BrowseName="3:Pn" DataType="Number">
    <DisplayName>Pn</DisplayName>
    <Description>Spare; must stay 0 (Pn)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.AlarmActive" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this channel is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ChannelType.Run" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Return a stopped channel to its earlier mode</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=Ai8x88ChannelType.Commands" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Commands.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Commands.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Commands.StopAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=Ai8x88ChannelType.Commands.ResetAlarms</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Commands.Run" ParentNodeId="ns=1;s=Ai8x88ChannelType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Return a stopped channel to its earlier mode</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ChannelType.Stop" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control and the output off</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Commands.Stop" ParentNodeId="ns=1;s=Ai8x88ChannelType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Switch control and the output off</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ChannelType.StartAutoTune" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:StartAutoTune">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune on the running channel</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Commands.StartAutoTune" ParentNodeId="ns=1;s=Ai8x88ChannelType.Commands" BrowseName="3:StartAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune on the running channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ChannelType.StopAutoTune" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:StopAutoTune">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune and return to the earlier mode</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Commands.StopAutoTune" ParentNodeId="ns=1;s=Ai8x88ChannelType.Commands" BrowseName="3:StopAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune and return to the earlier mode</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Ai8x88ChannelType.ResetAlarms" ParentNodeId="ns=1;s=Ai8x88ChannelType" BrowseName="3:ResetAlarms">
    <DisplayName>ResetAlarms</DisplayName>
    <Description>Release this channel's latched alarms. One whose cause persists stays active</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Ai8x88ChannelType.Commands.ResetAlarms" ParentNodeId="ns=1;s=Ai8x88ChannelType.Commands" BrowseName="3:ResetAlarms" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ResetAlarms</DisplayName>
    <Description>Release this channel's latched alarms. One whose cause persists stays active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=Ai8x88ChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ModeEnumeration" BrowseName="1:ModeEnumeration">
    <DisplayName>ModeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=ModeEnumeration.EnumValues</Reference>
    </References>
    <Definition Name="1:ModeEnumeration">
      <Field Name="Pid" Value="0" />
      <Field Name="AutoTune" Value="1" />
      <Field Name="OnOff" Value="2" />
      <Field Name="Manual" Value="3" />
      <Field Name="Stopped" Value="4" />
      <Field Name="CascadeFrom1" Value="101" />
      <Field Name="CascadeFrom2" Value="102" />
      <Field Name="CascadeFrom3" Value="103" />
      <Field Name="CascadeFrom4" Value="104" />
      <Field Name="CascadeFrom5" Value="105" />
      <Field Name="CascadeFrom6" Value="106" />
      <Field Name="CascadeFrom7" Value="107" />
      <Field Name="CascadeFrom8" Value="108" />
      <Field Name="CascadeFrom9" Value="109" />
      <Field Name="CascadeFrom10" Value="110" />
      <Field Name="CascadeFrom11" Value="111" />
      <Field Name="CascadeFrom12" Value="112" />
      <Field Name="CascadeFrom13" Value="113" />
      <Field Name="CascadeFrom14" Value="114" />
      <Field Name="CascadeFrom15" Value="115" />
      <Field Name="CascadeFrom16" Value="116" />
      <Field Name="CascadeFrom17" Value="117" />
      <Field Name="CascadeFrom18" Value="118" />
      <Field Name="CascadeFrom19" Value="119" />
      <Field Name="CascadeFrom20" Value="120" />
      <Field Name="CascadeFrom21" Value="121" />
      <Field Name="CascadeFrom22" Value="122" />
      <Field Name="CascadeFrom23" Value="123" />
      <Field Name="CascadeFrom24" Value="124" />
      <Field Name="CascadeFrom25" Value="125" />
      <Field Name="CascadeFrom26" Value="126" />
      <Field Name="CascadeFrom27" Value="127" />
      <Field Name="CascadeFrom28" Value="128" />
      <Field Name="CascadeFrom29" Value="129" />
      <Field Name="CascadeFrom30" Value="130" />
      <Field Name="CascadeFrom31" Value="131" />
      <Field Name="CascadeFrom32" Value="132" />
      <Field Name="CascadeFrom33" Value="133" />
      <Field Name="CascadeFrom34" Value="134" />
      <Field Name="CascadeFrom35" Value="135" />
      <Field Name="CascadeFrom36" Value="136" />
      <Field Name="CascadeFrom37" Value="137" />
      <Field Name="CascadeFrom38" Value="138" />
      <Field Name="CascadeFrom39" Value="139" />
      <Field Name="CascadeFrom40" Value="140" />
      <Field Name="CascadeFrom41" Value="141" />
      <Field Name="CascadeFrom42" Value="142" />
      <Field Name="CascadeFrom43" Value="143" />
      <Field Name="CascadeFrom44" Value="144" />
      <Field Name="CascadeFrom45" Value="145" />
      <Field Name="CascadeFrom46" Value="146" />
      <Field Name="CascadeFrom47" Value="147" />
      <Field Name="CascadeFrom48" Value="148" />
      <Field Name="CascadeFrom49" Value="149" />
      <Field Name="CascadeFrom50" Value="150" />
      <Field Name="CascadeFrom51" Value="151" />
      <Field Name="CascadeFrom52" Value="152" />
      <Field Name="CascadeFrom53" Value="153" />
      <Field Name="CascadeFrom54" Value="154" />
      <Field Name="CascadeFrom55" Value="155" />
      <Field Name="CascadeFrom56" Value="156" />
      <Field Name="CascadeFrom57" Value="157" />
      <Field Name="CascadeFrom58" Value="158" />
      <Field Name="CascadeFrom59" Value="159" />
      <Field Name="CascadeFrom60" Value="160" />
      <Field Name="CascadeFrom61" Value="161" />
      <Field Name="CascadeFrom62" Value="162" />
      <Field Name="CascadeFrom63" Value="163" />
      <Field Name="CascadeFrom64" Value="164" />
      <Field Name="CascadeFrom65" Value="165" />
      <Field Name="CascadeFrom66" Value="166" />
      <Field Name="CascadeFrom67" Value="167" />
      <Field Name="CascadeFrom68" Value="168" />
      <Field Name="CascadeFrom69" Value="169" />
      <Field Name="CascadeFrom70" Value="170" />
      <Field Name="CascadeFrom71" Value="171" />
      <Field Name="CascadeFrom72" Value="172" />
      <Field Name="CascadeFrom73" Value="173" />
      <Field Name="CascadeFrom74" Value="174" />
      <Field Name="CascadeFrom75" Value="175" />
      <Field Name="CascadeFrom76" Value="176" />
      <Field Name="CascadeFrom77" Value="177" />
      <Field Name="CascadeFrom78" Value="178" />
      <Field Name="CascadeFrom79" Value="179" />
      <Field Name="CascadeFrom80" Value="180" />
      <Field Name="CascadeFrom81" Value="181" />
      <Field Name="CascadeFrom82" Value="182" />
      <Field Name="CascadeFrom83" Value="183" />
      <Field Name="CascadeFrom84" Value="184" />
      <Field Name="CascadeFrom85" Value="185" />
      <Field Name="CascadeFrom86" Value="186" />
      <Field Name="CascadeFrom87" Value="187" />
      <Field Name="CascadeFrom88" Value="188" />
      <Field Name="CascadeFrom89" Value="189" />
      <Field Name="CascadeFrom90" Value="190" />
      <Field Name="CascadeFrom91" Value="191" />
      <Field Name="CascadeFrom92" Value="192" />
      <Field Name="CascadeFrom93" Value="193" />
      <Field Name="CascadeFrom94" Value="194" />
      <Field Name="CascadeFrom95" Value="195" />
      <Field Name="CascadeFrom96" Value="196" />
      <Field Name="Follow1" Value="201" />
      <Field Name="Follow2" Value="202" />
      <Field Name="Follow3" Value="203" />
      <Field Name="Follow4" Value="204" />
      <Field Name="Follow5" Value="205" />
      <Field Name="Follow6" Value="206" />
      <Field Name="Follow7" Value="207" />
      <Field Name="Follow8" Value="208" />
      <Field Name="Follow9" Value="209" />
      <Field Name="Follow10" Value="210" />
      <Field Name="Follow11" Value="211" />
      <Field Name="Follow12" Value="212" />
      <Field Name="Follow13" Value="213" />
      <Field Name="Follow14" Value="214" />
      <Field Name="Follow15" Value="215" />
      <Field Name="Follow16" Value="216" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ModeEnumeration.EnumValues" ParentNodeId="ns=1;s=ModeEnumeration" BrowseName="EnumValues" DataType="EnumValueType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ModeEnumeration</Reference>
    </References>
    <Value><uax:ListOfExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>0</uax:Value><uax:DisplayName><uax:Text>Pid</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>1</uax:Value><uax:DisplayName><uax:Text>AutoTune</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>2</uax:Value><uax:DisplayName><uax:Text>OnOff</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>3</uax:Value><uax:DisplayName><uax:Text>Manual</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>4</uax:Value><uax:DisplayName><uax:Text>Stopped</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>101</uax:Value><uax:DisplayName><uax:Text>CascadeFrom1</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>102</uax:Value><uax:DisplayName><uax:Text>CascadeFrom2</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>103</uax:Value><uax:DisplayName><uax:Text>CascadeFrom3</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>104</uax:Value><uax:DisplayName><uax:Text>CascadeFrom4</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>105</uax:Value><uax:DisplayName><uax:Text>CascadeFrom5</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>106</uax:Value><uax:DisplayName><uax:Text>CascadeFrom6</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>107</uax:Value><uax:DisplayName><uax:Text>CascadeFrom7</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>108</uax:Value><uax:DisplayName><uax:Text>CascadeFrom8</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>109</uax:Value><uax:DisplayName><uax:Text>CascadeFrom9</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>110</uax:Value><uax:DisplayName><uax:Text>CascadeFrom10</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>111</uax:Value><uax:DisplayName><uax:Text>CascadeFrom11</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>112</uax:Value><uax:DisplayName><uax:Text>CascadeFrom12</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>113</uax:Value><uax:DisplayName><uax:Text>CascadeFrom13</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>114</uax:Value><uax:DisplayName><uax:Text>CascadeFrom14</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>115</uax:Value><uax:DisplayName><uax:Text>CascadeFrom15</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>116</uax:Value><uax:DisplayName><uax:Text>CascadeFrom16</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>117</uax:Value><uax:DisplayName><uax:Text>CascadeFrom17</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>118</uax:Value><uax:DisplayName><uax:Text>CascadeFrom18</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>119</uax:Value><uax:DisplayName><uax:Text>CascadeFrom19</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>120</uax:Value><uax:DisplayName><uax:Text>CascadeFrom20</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>121</uax:Value><uax:DisplayName><uax:Text>CascadeFrom21</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>122</uax:Value><uax:DisplayName><uax:Text>CascadeFrom22</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>123</uax:Value><uax:DisplayName><uax:Text>CascadeFrom23</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>124</uax:Value><uax:DisplayName><uax:Text>CascadeFrom24</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>125</uax:Value><uax:DisplayName><uax:Text>CascadeFrom25</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>126</uax:Value><uax:DisplayName><uax:Text>CascadeFrom26</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>127</uax:Value><uax:DisplayName><uax:Text>CascadeFrom27</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>128</uax:Value><uax:DisplayName><uax:Text>CascadeFrom28</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>129</uax:Value><uax:DisplayName><uax:Text>CascadeFrom29</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>130</uax:Value><uax:DisplayName><uax:Text>CascadeFrom30</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>131</uax:Value><uax:DisplayName><uax:Text>CascadeFrom31</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>132</uax:Value><uax:DisplayName><uax:Text>CascadeFrom32</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>133</uax:Value><uax:DisplayName><uax:Text>CascadeFrom33</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>134</uax:Value><uax:DisplayName><uax:Text>CascadeFrom34</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>135</uax:Value><uax:DisplayName><uax:Text>CascadeFrom35</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>136</uax:Value><uax:DisplayName><uax:Text>CascadeFrom36</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>137</uax:Value><uax:DisplayName><uax:Text>CascadeFrom37</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>138</uax:Value><uax:DisplayName><uax:Text>CascadeFrom38</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>139</uax:Value><uax:DisplayName><uax:Text>CascadeFrom39</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>140</uax:Value><uax:DisplayName><uax:Text>CascadeFrom40</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>141</uax:Value><uax:DisplayName><uax:Text>CascadeFrom41</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>142</uax:Value><uax:DisplayName><uax:Text>CascadeFrom42</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>143</uax:Value><uax:DisplayName><uax:Text>CascadeFrom43</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>144</uax:Value><uax:DisplayName><uax:Text>CascadeFrom44</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>145</uax:Value><uax:DisplayName><uax:Text>CascadeFrom45</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>146</uax:Value><uax:DisplayName><uax:Text>CascadeFrom46</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>147</uax:Value><uax:DisplayName><uax:Text>CascadeFrom47</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>148</uax:Value><uax:DisplayName><uax:Text>CascadeFrom48</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>149</uax:Value><uax:DisplayName><uax:Text>CascadeFrom49</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>150</uax:Value><uax:DisplayName><uax:Text>CascadeFrom50</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>151</uax:Value><uax:DisplayName><uax:Text>CascadeFrom51</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>152</uax:Value><uax:DisplayName><uax:Text>CascadeFrom52</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>153</uax:Value><uax:DisplayName><uax:Text>CascadeFrom53</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>154</uax:Value><uax:DisplayName><uax:Text>CascadeFrom54</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>155</uax:Value><uax:DisplayName><uax:Text>CascadeFrom55</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>156</uax:Value><uax:DisplayName><uax:Text>CascadeFrom56</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>157</uax:Value><uax:DisplayName><uax:Text>CascadeFrom57</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>158</uax:Value><uax:DisplayName><uax:Text>CascadeFrom58</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>159</uax:Value><uax:DisplayName><uax:Text>CascadeFrom59</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>160</uax:Value><uax:DisplayName><uax:Text>CascadeFrom60</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>161</uax:Value><uax:DisplayName><uax:Text>CascadeFrom61</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>162</uax:Value><uax:DisplayName><uax:Text>CascadeFrom62</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>163</uax:Value><uax:DisplayName><uax:Text>CascadeFrom63</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>164</uax:Value><uax:DisplayName><uax:Text>CascadeFrom64</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>165</uax:Value><uax:DisplayName><uax:Text>CascadeFrom65</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>166</uax:Value><uax:DisplayName><uax:Text>CascadeFrom66</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>167</uax:Value><uax:DisplayName><uax:Text>CascadeFrom67</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>168</uax:Value><uax:DisplayName><uax:Text>CascadeFrom68</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>169</uax:Value><uax:DisplayName><uax:Text>CascadeFrom69</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>170</uax:Value><uax:DisplayName><uax:Text>CascadeFrom70</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>171</uax:Value><uax:DisplayName><uax:Text>CascadeFrom71</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>172</uax:Value><uax:DisplayName><uax:Text>CascadeFrom72</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>173</uax:Value><uax:DisplayName><uax:Text>CascadeFrom73</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>174</uax:Value><uax:DisplayName><uax:Text>CascadeFrom74</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>175</uax:Value><uax:DisplayName><uax:Text>CascadeFrom75</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>176</uax:Value><uax:DisplayName><uax:Text>CascadeFrom76</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>177</uax:Value><uax:DisplayName><uax:Text>CascadeFrom77</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>178</uax:Value><uax:DisplayName><uax:Text>CascadeFrom78</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>179</uax:Value><uax:DisplayName><uax:Text>CascadeFrom79</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>180</uax:Value><uax:DisplayName><uax:Text>CascadeFrom80</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>181</uax:Value><uax:DisplayName><uax:Text>CascadeFrom81</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>182</uax:Value><uax:DisplayName><uax:Text>CascadeFrom82</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>183</uax:Value><uax:DisplayName><uax:Text>CascadeFrom83</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>184</uax:Value><uax:DisplayName><uax:Text>CascadeFrom84</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>185</uax:Value><uax:DisplayName><uax:Text>CascadeFrom85</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>186</uax:Value><uax:DisplayName><uax:Text>CascadeFrom86</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>187</uax:Value><uax:DisplayName><uax:Text>CascadeFrom87</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>188</uax:Value><uax:DisplayName><uax:Text>CascadeFrom88</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>189</uax:Value><uax:DisplayName><uax:Text>CascadeFrom89</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>190</uax:Value><uax:DisplayName><uax:Text>CascadeFrom90</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>191</uax:Value><uax:DisplayName><uax:Text>CascadeFrom91</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>192</uax:Value><uax:DisplayName><uax:Text>CascadeFrom92</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>193</uax:Value><uax:DisplayName><uax:Text>CascadeFrom93</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>194</uax:Value><uax:DisplayName><uax:Text>CascadeFrom94</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>195</uax:Value><uax:DisplayName><uax:Text>CascadeFrom95</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>196</uax:Value><uax:DisplayName><uax:Text>CascadeFrom96</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>201</uax:Value><uax:DisplayName><uax:Text>Follow1</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>202</uax:Value><uax:DisplayName><uax:Text>Follow2</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>203</uax:Value><uax:DisplayName><uax:Text>Follow3</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>204</uax:Value><uax:DisplayName><uax:Text>Follow4</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>205</uax:Value><uax:DisplayName><uax:Text>Follow5</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>206</uax:Value><uax:DisplayName><uax:Text>Follow6</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>207</uax:Value><uax:DisplayName><uax:Text>Follow7</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>208</uax:Value><uax:DisplayName><uax:Text>Follow8</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>209</uax:Value><uax:DisplayName><uax:Text>Follow9</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>210</uax:Value><uax:DisplayName><uax:Text>Follow10</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>211</uax:Value><uax:DisplayName><uax:Text>Follow11</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>212</uax:Value><uax:DisplayName><uax:Text>Follow12</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>213</uax:Value><uax:DisplayName><uax:Text>Follow13</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>214</uax:Value><uax:DisplayName><uax:Text>Follow14</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>215</uax:Value><uax:DisplayName><uax:Text>Follow15</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>216</uax:Value><uax:DisplayName><uax:Text>Follow16</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
    </uax:ListOfExtensionObject></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=RunStateEnumeration" BrowseName="1:RunStateEnumeration">
    <DisplayName>RunStateEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=RunStateEnumeration.EnumValues</Reference>
    </References>
    <Definition Name="1:RunStateEnumeration">
      <Field Name="Running" Value="0" />
      <Field Name="RunningAlternative" Value="1" />
      <Field Name="RunningUntilPowerCut" Value="15" />
      <Field Name="Stopped" Value="9655" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=RunStateEnumeration.EnumValues" ParentNodeId="ns=1;s=RunStateEnumeration" BrowseName="EnumValues" DataType="EnumValueType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=RunStateEnumeration</Reference>
    </References>
    <Value><uax:ListOfExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>0</uax:Value><uax:DisplayName><uax:Text>Running</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>1</uax:Value><uax:DisplayName><uax:Text>RunningAlternative</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>15</uax:Value><uax:DisplayName><uax:Text>RunningUntilPowerCut</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>9655</uax:Value><uax:DisplayName><uax:Text>Stopped</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
    </uax:ListOfExtensionObject></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=InputTypeEnumeration" BrowseName="1:InputTypeEnumeration">
    <DisplayName>InputTypeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=InputTypeEnumeration.EnumValues</Reference>
    </References>
    <Definition Name="1:InputTypeEnumeration">
      <Field Name="K" Value="0" />
      <Field Name="S" Value="1" />
      <Field Name="R" Value="2" />
      <Field Name="T" Value="3" />
      <Field Name="E" Value="4" />
      <Field Name="J" Value="5" />
      <Field Name="B" Value="6" />
      <Field Name="N" Value="7" />
      <Field Name="WRe3WRe25" Value="8" />
      <Field Name="WRe5WRe26" Value="9" />
      <Field Name="F2Pyrometer" Value="12" />
      <Field Name="THundredths" Value="13" />
      <Field Name="KHundredths" Value="17" />
      <Field Name="JHundredths" Value="18" />
      <Field Name="Pt100" Value="21" />
      <Field Name="Pt100Hundredths" Value="22" />
      <Field Name="Pt1000" Value="23" />
      <Field Name="Millivolts0To75" Value="25" />
      <Field Name="Millivolts0To20" Value="28" />
      <Field Name="Millivolts0To50OrMilliamps0To20" Value="29" />
      <Field Name="Millivolts0To60" Value="30" />
      <Field Name="MillivoltsPlusMinus10" Value="35" />
      <Field Name="MillivoltsPlusMinus37_5" Value="36" />
      <Field Name="Millivolts10To50OrMilliamps4To20" Value="38" />
      <Field Name="Millivolts15To75" Value="39" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=InputTypeEnumeration.EnumValues" ParentNodeId="ns=1;s=InputTypeEnumeration" BrowseName="EnumValues" DataType="EnumValueType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=InputTypeEnumeration</Reference>
    </References>
    <Value><uax:ListOfExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>0</uax:Value><uax:DisplayName><uax:Text>K</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>1</uax:Value><uax:DisplayName><uax:Text>S</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>2</uax:Value><uax:DisplayName><uax:Text>R</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>3</uax:Value><uax:DisplayName><uax:Text>T</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>4</uax:Value><uax:DisplayName><uax:Text>E</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>5</uax:Value><uax:DisplayName><uax:Text>J</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>6</uax:Value><uax:DisplayName><uax:Text>B</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>7</uax:Value><uax:DisplayName><uax:Text>N</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>8</uax:Value><uax:DisplayName><uax:Text>WRe3WRe25</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>9</uax:Value><uax:DisplayName><uax:Text>WRe5WRe26</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>12</uax:Value><uax:DisplayName><uax:Text>F2Pyrometer</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>13</uax:Value><uax:DisplayName><uax:Text>THundredths</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>17</uax:Value><uax:DisplayName><uax:Text>KHundredths</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>18</uax:Value><uax:DisplayName><uax:Text>JHundredths</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>21</uax:Value><uax:DisplayName><uax:Text>Pt100</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>22</uax:Value><uax:DisplayName><uax:Text>Pt100Hundredths</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>23</uax:Value><uax:DisplayName><uax:Text>Pt1000</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>25</uax:Value><uax:DisplayName><uax:Text>Millivolts0To75</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>28</uax:Value><uax:DisplayName><uax:Text>Millivolts0To20</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>29</uax:Value><uax:DisplayName><uax:Text>Millivolts0To50OrMilliamps0To20</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>30</uax:Value><uax:DisplayName><uax:Text>Millivolts0To60</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>35</uax:Value><uax:DisplayName><uax:Text>MillivoltsPlusMinus10</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>36</uax:Value><uax:DisplayName><uax:Text>MillivoltsPlusMinus37_5</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>38</uax:Value><uax:DisplayName><uax:Text>Millivolts10To50OrMilliamps4To20</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>39</uax:Value><uax:DisplayName><uax:Text>Millivolts15To75</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
    </uax:ListOfExtensionObject></Value>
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
  <UADataType NodeId="ns=1;s=LinearOutputRangeEnumeration" BrowseName="1:LinearOutputRangeEnumeration">
    <DisplayName>LinearOutputRangeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=LinearOutputRangeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:LinearOutputRangeEnumeration">
      <Field Name="Milliamps4To20OrVolts2To10" Value="0" />
      <Field Name="Milliamps0To20OrVolts0To10" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=LinearOutputRangeEnumeration.EnumStrings" ParentNodeId="ns=1;s=LinearOutputRangeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=LinearOutputRangeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Milliamps4To20OrVolts2To10</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Milliamps0To20OrVolts0To10</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=MainsFrequencyEnumeration" BrowseName="1:MainsFrequencyEnumeration">
    <DisplayName>MainsFrequencyEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MainsFrequencyEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:MainsFrequencyEnumeration">
      <Field Name="Hertz50" Value="0" />
      <Field Name="Hertz60" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=MainsFrequencyEnumeration.EnumStrings" ParentNodeId="ns=1;s=MainsFrequencyEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MainsFrequencyEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Hertz50</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Hertz60</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ParityEnumeration" BrowseName="1:ParityEnumeration">
    <DisplayName>ParityEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=ParityEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:ParityEnumeration">
      <Field Name="None" Value="0" />
      <Field Name="Even" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ParityEnumeration.EnumStrings" ParentNodeId="ns=1;s=ParityEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ParityEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>None</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Even</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=SamplingTimeEnumeration" BrowseName="1:SamplingTimeEnumeration">
    <DisplayName>SamplingTimeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=SamplingTimeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:SamplingTimeEnumeration">
      <Field Name="Automatic" Value="0" />
      <Field Name="Milliseconds20" Value="1" />
      <Field Name="Milliseconds40" Value="2" />
      <Field Name="Milliseconds80" Value="3" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=SamplingTimeEnumeration.EnumStrings" ParentNodeId="ns=1;s=SamplingTimeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=SamplingTimeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Automatic</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Milliseconds20</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Milliseconds40</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Milliseconds80</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
</UANodeSet>
