<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:ua-bridge:types:mmc</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:ua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:ua-bridge:types:mmc" Version="1.1.0" PublicationDate="2026-12-20T00:00:00Z">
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
  <UAObject NodeId="ns=1;s=urn:ua-bridge:types:mmc" ParentNodeId="i=11715" BrowseName="1:urn:ua-bridge:types:mmc">
    <DisplayName>urn:ua-bridge:types:mmc</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=11616</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">i=11715</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:mmc.NamespaceUri</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:mmc.NamespaceVersion</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:mmc.NamespacePublicationDate</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:mmc.IsNamespaceSubset</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:mmc.StaticNodeIdTypes</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:mmc.StaticNumericNodeIdRange</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=urn:ua-bridge:types:mmc.StaticStringNodeIdPattern</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:mmc.NamespaceUri" ParentNodeId="ns=1;s=urn:ua-bridge:types:mmc" BrowseName="NamespaceUri" DataType="String">
    <DisplayName>NamespaceUri</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:mmc</Reference>
    </References>
    <Value><uax:String>urn:ua-bridge:types:mmc</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:mmc.NamespaceVersion" ParentNodeId="ns=1;s=urn:ua-bridge:types:mmc" BrowseName="NamespaceVersion" DataType="String">
    <DisplayName>NamespaceVersion</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:mmc</Reference>
    </References>
    <Value><uax:String>1.1.0</uax:String></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:mmc.NamespacePublicationDate" ParentNodeId="ns=1;s=urn:ua-bridge:types:mmc" BrowseName="NamespacePublicationDate" DataType="DateTime">
    <DisplayName>NamespacePublicationDate</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:mmc</Reference>
    </References>
    <Value><uax:DateTime>2026-12-20T00:00:00Z</uax:DateTime></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:mmc.IsNamespaceSubset" ParentNodeId="ns=1;s=urn:ua-bridge:types:mmc" BrowseName="IsNamespaceSubset" DataType="Boolean">
    <DisplayName>IsNamespaceSubset</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:mmc</Reference>
    </References>
    <Value><uax:Boolean>false</uax:Boolean></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:mmc.StaticNodeIdTypes" ParentNodeId="ns=1;s=urn:ua-bridge:types:mmc" BrowseName="StaticNodeIdTypes" DataType="IdType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNodeIdTypes</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:mmc</Reference>
    </References>
    <Value><uax:ListOfInt32>
      <uax:Int32>1</uax:Int32>
    </uax:ListOfInt32></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:mmc.StaticNumericNodeIdRange" ParentNodeId="ns=1;s=urn:ua-bridge:types:mmc" BrowseName="StaticNumericNodeIdRange" DataType="NumericRange" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNumericNodeIdRange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:mmc</Reference>
    </References>
    <Value><uax:ListOfString>
    </uax:ListOfString></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=urn:ua-bridge:types:mmc.StaticStringNodeIdPattern" ParentNodeId="ns=1;s=urn:ua-bridge:types:mmc" BrowseName="StaticStringNodeIdPattern" DataType="String">
    <DisplayName>StaticStringNodeIdPattern</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=urn:ua-bridge:types:mmc</Reference>
    </References>
    <Value><uax:String></uax:String></Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=MmcControllerType" BrowseName="1:MmcControllerType">
    <DisplayName>MmcControllerType</DisplayName>
    <Description>MMC: Modular multi-channel PID controller</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.SaveToEeprom</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.UnsavedChanges</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.&lt;Channel&gt;</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:Alarms">
    <DisplayName>Alarms</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm1">
    <DisplayName>Alarm1</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm1.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm1.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm1.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm1.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm1.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm1.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm1.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm2">
    <DisplayName>Alarm2</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm2.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm2.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm2.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm2.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm2.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm2.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm2.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm3">
    <DisplayName>Alarm3</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm3.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm3.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm3.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm3.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm3.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm3.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm3.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm4">
    <DisplayName>Alarm4</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm4.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm4.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm4.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm4.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm4.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm4.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm4.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm5">
    <DisplayName>Alarm5</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm5.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm5.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm5.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm5.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm5.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm5.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm5.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm6">
    <DisplayName>Alarm6</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm6.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm6.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm6.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm6.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm6.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm6.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm6.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm7">
    <DisplayName>Alarm7</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm7.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm7.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm7.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm7.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm7.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm7.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm7.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm8">
    <DisplayName>Alarm8</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm8.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm8.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm8.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm8.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm8.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm8.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm8.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm9">
    <DisplayName>Alarm9</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm9.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm9.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm9.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm9.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm9.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm9.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm9.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm10">
    <DisplayName>Alarm10</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm10.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm10.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm10.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm10.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm10.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm10.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm10.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm11">
    <DisplayName>Alarm11</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm11.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm11.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm11.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm11.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm11.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm11.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm11.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm12">
    <DisplayName>Alarm12</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm12.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm12.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm12.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm12.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm12.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm12.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm12.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm13">
    <DisplayName>Alarm13</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm13.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm13.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm13.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm13.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm13.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm13.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm13.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm14">
    <DisplayName>Alarm14</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm14.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm14.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm14.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm14.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm14.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm14.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm14.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm15">
    <DisplayName>Alarm15</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm15.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm15.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm15.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm15.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm15.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm15.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm15.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm16">
    <DisplayName>Alarm16</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm16.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm16.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm16.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm16.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm16.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm16.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm16.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm17">
    <DisplayName>Alarm17</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm17.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm17.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm17.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm17.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm17.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm17.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm17.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm18">
    <DisplayName>Alarm18</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm18.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm18.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm18.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm18.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm18.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm18.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm18.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm19">
    <DisplayName>Alarm19</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm19.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm19.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm19.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm19.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm19.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm19.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm19.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm20">
    <DisplayName>Alarm20</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm20.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm20.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm20.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm20.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm20.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm20.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm20.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm21">
    <DisplayName>Alarm21</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm21.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm21.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm21.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm21.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm21.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm21.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm21.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm22">
    <DisplayName>Alarm22</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm22.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm22.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm22.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm22.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm22.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm22.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm22.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm23">
    <DisplayName>Alarm23</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm23.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm23.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm23.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm23.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm23.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm23.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm23.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm24">
    <DisplayName>Alarm24</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm24.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm24.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm24.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm24.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm24.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm24.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm24.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm25">
    <DisplayName>Alarm25</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm25.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm25.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm25.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm25.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm25.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm25.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm25.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm26">
    <DisplayName>Alarm26</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm26.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm26.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm26.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm26.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm26.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm26.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm26.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm27">
    <DisplayName>Alarm27</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm27.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm27.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm27.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm27.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm27.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm27.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm27.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm28">
    <DisplayName>Alarm28</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm28.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm28.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm28.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm28.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm28.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm28.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm28.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm29">
    <DisplayName>Alarm29</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm29.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm29.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm29.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm29.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm29.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm29.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm29.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm30">
    <DisplayName>Alarm30</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm30.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm30.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm30.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm30.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm30.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm30.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm30.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm31">
    <DisplayName>Alarm31</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm31.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm31.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm31.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm31.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm31.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm31.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm31.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" ParentNodeId="ns=1;s=MmcControllerType.Alarms" BrowseName="3:Alarm32">
    <DisplayName>Alarm32</DisplayName>
    <Description>An alarm that can watch any channel</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32.SourceChannel</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32.Limit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32.Type</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32.TripMode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Alarms.Alarm32.Delay</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Active" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The alarm is on (ALFG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.SourceChannel" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" BrowseName="3:SourceChannel" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SourceChannel</DisplayName>
    <Description>The channel that it watches (ALPV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Limit" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" BrowseName="3:Limit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>The value, deviation or band at which it trips (ALSP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm32.Limit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm32.Limit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Limit.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Limit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Limit.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Limit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32.Limit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>How far the value must return before it clears (ALHY)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Type" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" BrowseName="3:Type" DataType="ns=1;s=AlarmTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Type</DisplayName>
    <Description>What it watches for. Inverted types work the contact the other way round (ALFU)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.TripMode" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" BrowseName="3:TripMode" DataType="ns=1;s=AlarmModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TripMode</DisplayName>
    <Description>Whether it ignores the first trip, and whether it latches (ALMD)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Delay" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32" BrowseName="3:Delay" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Delay</DisplayName>
    <Description>Time before it trips (ALDT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm32.Delay.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcControllerType.Alarms.Alarm32.Delay.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Delay.EngineeringUnits" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Delay" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Delay.EURange" ParentNodeId="ns=1;s=MmcControllerType.Alarms.Alarm32.Delay" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcControllerType.Alarms.Alarm32.Delay</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:Operational">
    <DisplayName>Operational</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput8</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput9</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput10</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput8</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput9</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput10</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput8</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput9</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput10</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput11</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput12</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput13</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput14</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput15</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput16</Reference>
    </References>
  </UAObject>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput1" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput1">
    <DisplayName>AnalogInput1</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput1.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput1.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput1" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput2" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput2">
    <DisplayName>AnalogInput2</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput2.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput2.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput2" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput3" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput3">
    <DisplayName>AnalogInput3</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput3.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput3.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput3" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput4" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput4">
    <DisplayName>AnalogInput4</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput4.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput4.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput4" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput5" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput5">
    <DisplayName>AnalogInput5</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput5.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput5.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput5" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput5</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput6" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput6">
    <DisplayName>AnalogInput6</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput6.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput6.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput6" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput6</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput7" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput7">
    <DisplayName>AnalogInput7</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput7.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput7.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput7" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput7</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput8" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput8">
    <DisplayName>AnalogInput8</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput8.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput8.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput8" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput8</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput9" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput9">
    <DisplayName>AnalogInput9</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput9.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput9.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput9" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput9</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput10" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:AnalogInput10">
    <DisplayName>AnalogInput10</DisplayName>
    <Description>An input of the main board's 12-bit converter</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.AnalogInput10.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.AnalogInput10.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.AnalogInput10" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>In counts: the scale depends on the board (AI)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.AnalogInput10</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput1" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput1">
    <DisplayName>CurrentInput1</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput1.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput1.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput1" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput2" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput2">
    <DisplayName>CurrentInput2</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput2.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput2.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput2" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput3" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput3">
    <DisplayName>CurrentInput3</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput3.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput3.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput3" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput4" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput4">
    <DisplayName>CurrentInput4</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput4.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput4.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput4" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput5" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput5">
    <DisplayName>CurrentInput5</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput5.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput5.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput5" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput5</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput6" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput6">
    <DisplayName>CurrentInput6</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput6.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput6.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput6" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput6</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput7" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput7">
    <DisplayName>CurrentInput7</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput7.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput7.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput7" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput7</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput8" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput8">
    <DisplayName>CurrentInput8</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput8.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput8.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput8" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput8</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput9" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput9">
    <DisplayName>CurrentInput9</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput9.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput9.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput9" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput9</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput10" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:CurrentInput10">
    <DisplayName>CurrentInput10</DisplayName>
    <Description>A current transformer input</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.CurrentInput10.Value</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.CurrentInput10.Value" ParentNodeId="ns=1;s=MmcControllerType.Operational.CurrentInput10" BrowseName="3:Value" DataType="Number">
    <DisplayName>Value</DisplayName>
    <Description>As stored: the manual gives no scale (CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.CurrentInput10</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput1" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput1">
    <DisplayName>DigitalInput1</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput1.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput1.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput1" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput2" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput2">
    <DisplayName>DigitalInput2</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput2.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput2.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput2" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput3" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput3">
    <DisplayName>DigitalInput3</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput3.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput3.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput3" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput4" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput4">
    <DisplayName>DigitalInput4</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput4.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput4.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput4" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput5" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput5">
    <DisplayName>DigitalInput5</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput5.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput5.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput5" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput5</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput6" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput6">
    <DisplayName>DigitalInput6</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput6.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput6.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput6" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput6</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput7" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput7">
    <DisplayName>DigitalInput7</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput7.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput7.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput7" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput7</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput8" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput8">
    <DisplayName>DigitalInput8</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput8.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput8.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput8" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput8</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput9" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput9">
    <DisplayName>DigitalInput9</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput9.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput9.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput9" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput9</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput10" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput10">
    <DisplayName>DigitalInput10</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput10.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput10.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput10" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput10</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput11" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput11">
    <DisplayName>DigitalInput11</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput11.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput11.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput11" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput11</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput12" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput12">
    <DisplayName>DigitalInput12</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput12.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput12.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput12" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput12</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput13" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput13">
    <DisplayName>DigitalInput13</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput13.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput13.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput13" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput13</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput14" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput14">
    <DisplayName>DigitalInput14</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput14.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput14.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput14" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput14</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput15" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput15">
    <DisplayName>DigitalInput15</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput15.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput15.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput15" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput15</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput16" ParentNodeId="ns=1;s=MmcControllerType.Operational" BrowseName="3:DigitalInput16">
    <DisplayName>DigitalInput16</DisplayName>
    <Description>An input of the I/O board</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Operational.DigitalInput16.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Operational.DigitalInput16.State" ParentNodeId="ns=1;s=MmcControllerType.Operational.DigitalInput16" BrowseName="3:State" DataType="Boolean">
    <DisplayName>State</DisplayName>
    <Description>The input is on (DIFG1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Operational.DigitalInput16</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.AlarmActive" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this controller is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcControllerType.Run" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Put every channel that is in standby under automatic control</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=MmcControllerType.Commands" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Commands.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcControllerType.Commands.SaveToEeprom</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Commands.Run" ParentNodeId="ns=1;s=MmcControllerType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Put every channel that is in standby under automatic control</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcControllerType.Stop" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Put every channel in standby</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Commands.Stop" ParentNodeId="ns=1;s=MmcControllerType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Put every channel in standby</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcControllerType.SaveToEeprom" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:SaveToEeprom">
    <DisplayName>SaveToEeprom</DisplayName>
    <Description>Keep all settings and modes through a power cut</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcControllerType.Commands.SaveToEeprom" ParentNodeId="ns=1;s=MmcControllerType.Commands" BrowseName="3:SaveToEeprom" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SaveToEeprom</DisplayName>
    <Description>Keep all settings and modes through a power cut</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType.Commands</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcControllerType.UnsavedChanges" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:UnsavedChanges" DataType="Boolean">
    <DisplayName>UnsavedChanges</DisplayName>
    <Description>Something was written through this gateway and not yet saved to EEPROM</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcControllerType.&lt;Channel&gt;" ParentNodeId="ns=1;s=MmcControllerType" BrowseName="3:&lt;Channel&gt;" EventNotifier="1">
    <DisplayName>&lt;Channel&gt;</DisplayName>
    <Description>Named Channel1, Channel2 and so on</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasModellingRule">i=11508</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcControllerType</Reference>
    </References>
  </UAObject>
  <UAObjectType NodeId="ns=1;s=MmcChannelType" BrowseName="1:MmcChannelType">
    <DisplayName>MmcChannelType</DisplayName>
    <Description>A channel of the MMC</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">ns=3;s=ChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.ProcessValue</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Setpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Output</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.SensorFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Alarms</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Running</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.AutoTuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.AlarmActive</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.StartAutoTuneBelowSetpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.StopAutoTune</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;s=MmcChannelType.ProcessValue" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:ProcessValue" DataType="Double">
    <DisplayName>ProcessValue</DisplayName>
    <Description>Measured value (PV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.ProcessValue.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.ProcessValue.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.ProcessValue.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.ProcessValue" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.ProcessValue.EURange" ParentNodeId="ns=1;s=MmcChannelType.ProcessValue" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.ProcessValue</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Setpoint" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Setpoint" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Setpoint</DisplayName>
    <Description>Target value (SV)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Setpoint.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Setpoint.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Setpoint.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Setpoint" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Setpoint.EURange" ParentNodeId="ns=1;s=MmcChannelType.Setpoint" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Setpoint</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Output" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Output" DataType="Double">
    <DisplayName>Output</DisplayName>
    <Description>Output 1, as a rule heating (OUT1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Output.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Output.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Output.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Output" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Output.EURange" ParentNodeId="ns=1;s=MmcChannelType.Output" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Output</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Operational" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Operational">
    <DisplayName>Operational</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational.CoolingOutput</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational.FLAG</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational.StatusWord</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational.Error</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational.Mode</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational.ManualOutput</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Operational.ManualCoolingOutput</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.CoolingOutput" ParentNodeId="ns=1;s=MmcChannelType.Operational" BrowseName="3:CoolingOutput" DataType="Double">
    <DisplayName>CoolingOutput</DisplayName>
    <Description>Output 2, cooling (OUT2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Operational</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Operational.CoolingOutput.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Operational.CoolingOutput.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.CoolingOutput.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Operational.CoolingOutput" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Operational.CoolingOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.CoolingOutput.EURange" ParentNodeId="ns=1;s=MmcChannelType.Operational.CoolingOutput" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Operational.CoolingOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.FLAG" ParentNodeId="ns=1;s=MmcChannelType.Operational" BrowseName="3:FLAG" DataType="Number">
    <DisplayName>FLAG</DisplayName>
    <Description>As stored: the manual does not describe it (FLAG)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.StatusWord" ParentNodeId="ns=1;s=MmcChannelType.Operational" BrowseName="3:StatusWord" DataType="Number">
    <DisplayName>StatusWord</DisplayName>
    <Description>The whole word that Error and Step come from (WKNO)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.Error" ParentNodeId="ns=1;s=MmcChannelType.Operational" BrowseName="3:Error" DataType="ns=1;s=ErrorEnumeration">
    <DisplayName>Error</DisplayName>
    <Description>The error that the channel reports (WKNO)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Program">
    <DisplayName>Program</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Step</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Active</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Held</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.STAT</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.STAR</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.BAND</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment4</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment5</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment6</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment7</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment8</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Start</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Commands</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Hold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Resume</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Stop</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Step" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Step" DataType="ns=1;s=ProgramStepEnumeration">
    <DisplayName>Step</DisplayName>
    <Description>The ramp or soak that the program is in (WKNO)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.SensorFault" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:SensorFault" DataType="Boolean">
    <DisplayName>SensorFault</DisplayName>
    <Description>The input cannot be measured</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Alarms" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Alarms">
    <DisplayName>Alarms</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Alarms.MemoryError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Alarms.AutoTuneError</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Alarms.OverRange</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Alarms.UnderRange</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Alarms.MemoryError" ParentNodeId="ns=1;s=MmcChannelType.Alarms" BrowseName="3:MemoryError" DataType="Boolean">
    <DisplayName>MemoryError</DisplayName>
    <Description>The channel reports EPER</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Alarms.AutoTuneError" ParentNodeId="ns=1;s=MmcChannelType.Alarms" BrowseName="3:AutoTuneError" DataType="Boolean">
    <DisplayName>AutoTuneError</DisplayName>
    <Description>The channel reports ATER</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Alarms.OverRange" ParentNodeId="ns=1;s=MmcChannelType.Alarms" BrowseName="3:OverRange" DataType="Boolean">
    <DisplayName>OverRange</DisplayName>
    <Description>The measured value is above SetpointHighLimit</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Alarms.UnderRange" ParentNodeId="ns=1;s=MmcChannelType.Alarms" BrowseName="3:UnderRange" DataType="Boolean">
    <DisplayName>UnderRange</DisplayName>
    <Description>The measured value is below SetpointLowLimit</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Alarms</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.Mode" ParentNodeId="ns=1;s=MmcChannelType.Operational" BrowseName="3:Mode" DataType="ns=1;s=ModeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Mode</DisplayName>
    <Description>What the channel is doing (Run)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Operational</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Running" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Running" DataType="Boolean">
    <DisplayName>Running</DisplayName>
    <Description>The channel is not in standby</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.AutoTuning" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:AutoTuning" DataType="Boolean">
    <DisplayName>AutoTuning</DisplayName>
    <Description>A tune is in progress</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Active" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Active" DataType="Boolean">
    <DisplayName>Active</DisplayName>
    <Description>The program is running or held</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Held" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Held" DataType="Boolean">
    <DisplayName>Held</DisplayName>
    <Description>The program is held</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Configuration" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Configuration">
    <DisplayName>Configuration</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.RampRate</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.SoftStartTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.InputType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.ScaleLow</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.ScaleHigh</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.CutOff</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.TemperatureUnit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.DecimalPoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.ControlAction</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.SetpointLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.SetpointHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.InputFilter</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.TimeUnit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.OutputsOnFault</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.SetpointOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.SensorOffset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.PVSE</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.CycleTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.Output1HighCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.Output1LowCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.OutputHighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.OutputLowLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.CycleTime2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.Output2HighCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.Output2LowCalibration</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.Output2HighLimit</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Configuration.Output2LowLimit</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.RampRate" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:RampRate" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampRate</DisplayName>
    <Description>Rate at which a new setpoint is approached; 0 for no ramp (Ramp)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.RampRate.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.RampRate.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.RampRate.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.RampRate" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.RampRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4731188</uax:UnitId><uax:DisplayName><uax:Text>°C/s</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius per second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.RampRate.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.RampRate" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.RampRate</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SoftStartTime" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:SoftStartTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoftStartTime</DisplayName>
    <Description>Time for the output to rise to 100% after power-on; also the delay of DelayedStart (Soft)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SoftStartTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SoftStartTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SoftStartTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SoftStartTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SoftStartTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SoftStartTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SoftStartTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SoftStartTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.ManualOutput" ParentNodeId="ns=1;s=MmcChannelType.Operational" BrowseName="3:ManualOutput" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ManualOutput</DisplayName>
    <Description>Heating output in manual mode (Hout)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Operational</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Operational.ManualOutput.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Operational.ManualOutput.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.ManualOutput.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Operational.ManualOutput" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Operational.ManualOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.ManualOutput.EURange" ParentNodeId="ns=1;s=MmcChannelType.Operational.ManualOutput" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Operational.ManualOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.ManualCoolingOutput" ParentNodeId="ns=1;s=MmcChannelType.Operational" BrowseName="3:ManualCoolingOutput" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ManualCoolingOutput</DisplayName>
    <Description>Cooling output in manual mode (Cout)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Operational</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Operational.ManualCoolingOutput.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Operational.ManualCoolingOutput.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.ManualCoolingOutput.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Operational.ManualCoolingOutput" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Operational.ManualCoolingOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Operational.ManualCoolingOutput.EURange" ParentNodeId="ns=1;s=MmcChannelType.Operational.ManualCoolingOutput" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Operational.ManualCoolingOutput</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Tuning" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Tuning">
    <DisplayName>Tuning</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.ProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.IntegralTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.DerivativeTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.ManualReset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.AntiResetWindup</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.CoolingProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Hysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.CoolingHysteresis</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.DeadBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.ASP1</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.ASP2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.ASP3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set2</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set3</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set4</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.ProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:ProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand</DisplayName>
    <Description>Proportional band, as stored: the manual gives no scale (Pb1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.ProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.ProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.ProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.IntegralTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:IntegralTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime</DisplayName>
    <Description>Integral time (Ti1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.IntegralTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.IntegralTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.IntegralTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.IntegralTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.IntegralTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.IntegralTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.DerivativeTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:DerivativeTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime</DisplayName>
    <Description>Derivative time (Td1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.DerivativeTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.DerivativeTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.DerivativeTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.DerivativeTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.DerivativeTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.DerivativeTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.ManualReset" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:ManualReset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ManualReset</DisplayName>
    <Description>Manual reset, as stored (Mr1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.ManualReset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.ManualReset.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.ManualReset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.ManualReset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.AntiResetWindup" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:AntiResetWindup" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AntiResetWindup</DisplayName>
    <Description>Limit on the integral term, as stored (Ar1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.AntiResetWindup.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.AntiResetWindup.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.AntiResetWindup" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.AntiResetWindup</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.CoolingProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:CoolingProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CoolingProportionalBand</DisplayName>
    <Description>Proportional band for cooling, as stored (CPb1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.CoolingProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.CoolingProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.CoolingProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.CoolingProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Hysteresis" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:Hysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hysteresis</DisplayName>
    <Description>Hysteresis of on/off heating (Hys)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Hysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Hysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Hysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Hysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Hysteresis.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Hysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Hysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.CoolingHysteresis" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:CoolingHysteresis" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CoolingHysteresis</DisplayName>
    <Description>Hysteresis of on/off cooling (CHys)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.CoolingHysteresis.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.CoolingHysteresis.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.CoolingHysteresis.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.CoolingHysteresis" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.CoolingHysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.CoolingHysteresis.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.CoolingHysteresis" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.CoolingHysteresis</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.DeadBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:DeadBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DeadBand</DisplayName>
    <Description>Gap between heating and cooling (DB)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.DeadBand.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.DeadBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.DeadBand.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.DeadBand" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.DeadBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.DeadBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.DeadBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.DeadBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.ASP1" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:ASP1" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ASP1</DisplayName>
    <Description>As stored: not described; perhaps where PID set 2 takes over (ASP1)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.ASP2" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:ASP2" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ASP2</DisplayName>
    <Description>As stored: not described; perhaps where PID set 3 takes over (ASP2)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.ASP3" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:ASP3" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ASP3</DisplayName>
    <Description>As stored: not described; perhaps where PID set 4 takes over (ASP3)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.InputType" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:InputType" DataType="ns=1;s=InputTypeEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputType</DisplayName>
    <Description>Sensor or signal; it must suit the module's switches (Type)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.ScaleLow" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:ScaleLow" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleLow</DisplayName>
    <Description>Reading at the bottom of a linear signal (SCAL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.ScaleLow.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.ScaleLow.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.ScaleLow.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.ScaleLow" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.ScaleLow.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.ScaleLow" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.ScaleLow</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.ScaleHigh" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:ScaleHigh" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ScaleHigh</DisplayName>
    <Description>Reading at the top of a linear signal (SCAH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.ScaleHigh.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.ScaleHigh.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.ScaleHigh.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.ScaleHigh" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.ScaleHigh.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.ScaleHigh" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.ScaleHigh</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.CutOff" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:CutOff" DataType="ns=1;s=CutOffEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CutOff</DisplayName>
    <Description>The ends of the range at which a linear reading is clipped (Cut)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.TemperatureUnit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:TemperatureUnit" DataType="ns=1;s=TemperatureUnitEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TemperatureUnit</DisplayName>
    <Description>Unit of this channel's values (Unit)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.DecimalPoint" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:DecimalPoint" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DecimalPoint</DisplayName>
    <Description>Decimals of this channel's values; 2 and 3 are for linear inputs only (Dp)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.ControlAction" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:ControlAction" DataType="ns=1;s=ControlActionEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ControlAction</DisplayName>
    <Description>Whether output 1 heats or cools (Act)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointLowLimit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:SetpointLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointLowLimit</DisplayName>
    <Description>Lowest setpoint; a reading below it is an error (LoLt)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SetpointLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SetpointLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SetpointLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SetpointLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointLowLimit.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SetpointLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SetpointLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointHighLimit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:SetpointHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointHighLimit</DisplayName>
    <Description>Highest setpoint; a reading above it is an error (HiLt)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SetpointHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SetpointHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SetpointHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SetpointHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointHighLimit.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SetpointHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SetpointHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.InputFilter" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:InputFilter" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>InputFilter</DisplayName>
    <Description>Time constant that smooths the measured value (FiLt)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.InputFilter.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.InputFilter.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.InputFilter.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.InputFilter" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.InputFilter</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.InputFilter.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.InputFilter" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.InputFilter</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>99.9</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.TimeUnit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:TimeUnit" DataType="ns=1;s=TimeUnitEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>TimeUnit</DisplayName>
    <Description>Time unit of the ramp rate, the program and alarm delays (PTME)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.OutputsOnFault" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:OutputsOnFault" DataType="ns=1;s=OutputsOnFaultEnumeration" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputsOnFault</DisplayName>
    <Description>What the outputs do during an error (EROP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointOffset" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:SetpointOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SetpointOffset</DisplayName>
    <Description>Added to the target without showing in Setpoint (SPOF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SetpointOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SetpointOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointOffset.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SetpointOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SetpointOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SetpointOffset.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SetpointOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SetpointOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SensorOffset" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:SensorOffset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SensorOffset</DisplayName>
    <Description>Added to the sensor's reading (PVOF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SensorOffset.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.SensorOffset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SensorOffset.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SensorOffset" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.SensorOffset.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.SensorOffset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.SensorOffset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-30000.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.PVSE" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:PVSE" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>PVSE</DisplayName>
    <Description>As stored: the manual does not describe it (PVSE)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.CycleTime" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:CycleTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CycleTime</DisplayName>
    <Description>Period of output 1; 0 for a linear output. -4 retransmits the measured value and -5 the setpoint (01CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.CycleTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.CycleTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.CycleTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.CycleTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.CycleTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.CycleTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.CycleTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>60.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output1HighCalibration" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:Output1HighCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output1HighCalibration</DisplayName>
    <Description>Trims the top of linear output 1 (01CH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output1LowCalibration" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:Output1LowCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output1LowCalibration</DisplayName>
    <Description>Trims the bottom of linear output 1 (01CL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.OutputHighLimit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:OutputHighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputHighLimit</DisplayName>
    <Description>Greatest value of output 1 (01UH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.OutputHighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.OutputHighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.OutputHighLimit.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.OutputHighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.OutputHighLimit.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.OutputHighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.OutputHighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.OutputLowLimit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:OutputLowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OutputLowLimit</DisplayName>
    <Description>Least value of output 1 (01UL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.OutputLowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.OutputLowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.OutputLowLimit.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.OutputLowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.OutputLowLimit.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.OutputLowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.OutputLowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.CycleTime2" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:CycleTime2" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CycleTime2</DisplayName>
    <Description>Period of output 2; 0 for a linear output. -4 retransmits the measured value and -5 the setpoint (02CT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.CycleTime2.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.CycleTime2.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.CycleTime2.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.CycleTime2" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.CycleTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.CycleTime2.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.CycleTime2" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.CycleTime2</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>60.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2HighCalibration" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:Output2HighCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output2HighCalibration</DisplayName>
    <Description>Trims the top of linear output 2 (02CH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2LowCalibration" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:Output2LowCalibration" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output2LowCalibration</DisplayName>
    <Description>Trims the bottom of linear output 2 (02CL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2HighLimit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:Output2HighLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output2HighLimit</DisplayName>
    <Description>Greatest value of output 2 (02UH)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.Output2HighLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.Output2HighLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2HighLimit.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.Output2HighLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.Output2HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2HighLimit.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.Output2HighLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.Output2HighLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2LowLimit" ParentNodeId="ns=1;s=MmcChannelType.Configuration" BrowseName="3:Output2LowLimit" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Output2LowLimit</DisplayName>
    <Description>Least value of output 2 (02UL)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Configuration</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.Output2LowLimit.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Configuration.Output2LowLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2LowLimit.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Configuration.Output2LowLimit" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.Output2LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>20529</uax:UnitId><uax:DisplayName><uax:Text>%</uax:Text></uax:DisplayName><uax:Description><uax:Text>percent</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Configuration.Output2LowLimit.EURange" ParentNodeId="ns=1;s=MmcChannelType.Configuration.Output2LowLimit" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Configuration.Output2LowLimit</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>100.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.STAT" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:STAT" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>STAT</DisplayName>
    <Description>As stored: the manual does not describe it (STAT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.STAR" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:STAR" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>STAR</DisplayName>
    <Description>As stored: the manual does not describe it (STAR)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.BAND" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:BAND" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>BAND</DisplayName>
    <Description>As stored: the manual does not describe it (BAND)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Tuning.Set2" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:Set2">
    <DisplayName>Set2</DisplayName>
    <Description>A further set of PID values</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set2.ProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set2.ManualReset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set2.AntiResetWindup</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set2.CoolingProportionalBand</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.ProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2" BrowseName="3:ProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand</DisplayName>
    <Description>Proportional band, as stored: the manual gives no scale (Pb)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.ProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.ProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.ProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2" BrowseName="3:IntegralTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime</DisplayName>
    <Description>Integral time (Ti)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2" BrowseName="3:DerivativeTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime</DisplayName>
    <Description>Derivative time (Td)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.ManualReset" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2" BrowseName="3:ManualReset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ManualReset</DisplayName>
    <Description>Manual reset, as stored (Mr)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.ManualReset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.ManualReset.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.ManualReset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.ManualReset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.AntiResetWindup" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2" BrowseName="3:AntiResetWindup" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AntiResetWindup</DisplayName>
    <Description>Limit on the integral term, as stored (Ar)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.AntiResetWindup.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.AntiResetWindup.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.AntiResetWindup" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.AntiResetWindup</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.CoolingProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2" BrowseName="3:CoolingProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CoolingProportionalBand</DisplayName>
    <Description>Proportional band for cooling, as stored (CPb)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set2.CoolingProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set2.CoolingProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set2.CoolingProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set2.CoolingProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Tuning.Set3" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:Set3">
    <DisplayName>Set3</DisplayName>
    <Description>A further set of PID values</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set3.ProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set3.ManualReset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set3.AntiResetWindup</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set3.CoolingProportionalBand</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.ProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3" BrowseName="3:ProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand</DisplayName>
    <Description>Proportional band, as stored: the manual gives no scale (Pb)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.ProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.ProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.ProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3" BrowseName="3:IntegralTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime</DisplayName>
    <Description>Integral time (Ti)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3" BrowseName="3:DerivativeTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime</DisplayName>
    <Description>Derivative time (Td)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.ManualReset" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3" BrowseName="3:ManualReset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ManualReset</DisplayName>
    <Description>Manual reset, as stored (Mr)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.ManualReset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.ManualReset.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.ManualReset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.ManualReset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.AntiResetWindup" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3" BrowseName="3:AntiResetWindup" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AntiResetWindup</DisplayName>
    <Description>Limit on the integral term, as stored (Ar)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.AntiResetWindup.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.AntiResetWindup.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.AntiResetWindup" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.AntiResetWindup</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.CoolingProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3" BrowseName="3:CoolingProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CoolingProportionalBand</DisplayName>
    <Description>Proportional band for cooling, as stored (CPb)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set3.CoolingProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set3.CoolingProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set3.CoolingProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set3.CoolingProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Tuning.Set4" ParentNodeId="ns=1;s=MmcChannelType.Tuning" BrowseName="3:Set4">
    <DisplayName>Set4</DisplayName>
    <Description>A further set of PID values</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set4.ProportionalBand</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set4.ManualReset</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set4.AntiResetWindup</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Tuning.Set4.CoolingProportionalBand</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.ProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4" BrowseName="3:ProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ProportionalBand</DisplayName>
    <Description>Proportional band, as stored: the manual gives no scale (Pb)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.ProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.ProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.ProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.ProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4" BrowseName="3:IntegralTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>IntegralTime</DisplayName>
    <Description>Integral time (Ti)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.IntegralTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4" BrowseName="3:DerivativeTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>DerivativeTime</DisplayName>
    <Description>Derivative time (Td)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.DerivativeTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.ManualReset" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4" BrowseName="3:ManualReset" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ManualReset</DisplayName>
    <Description>Manual reset, as stored (Mr)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.ManualReset.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.ManualReset.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.ManualReset" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.ManualReset</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.AntiResetWindup" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4" BrowseName="3:AntiResetWindup" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AntiResetWindup</DisplayName>
    <Description>Limit on the integral term, as stored (Ar)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.AntiResetWindup.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.AntiResetWindup.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.AntiResetWindup" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.AntiResetWindup</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>-32768.0</uax:Low><uax:High>32767.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.CoolingProportionalBand" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4" BrowseName="3:CoolingProportionalBand" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>CoolingProportionalBand</DisplayName>
    <Description>Proportional band for cooling, as stored (CPb)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Tuning.Set4.CoolingProportionalBand.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Tuning.Set4.CoolingProportionalBand.EURange" ParentNodeId="ns=1;s=MmcChannelType.Tuning.Set4.CoolingProportionalBand" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Tuning.Set4.CoolingProportionalBand</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment1" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment1">
    <DisplayName>Segment1</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment1.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment1.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment1.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment1.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment1.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment1.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment1.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment1.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment1.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment1.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment1.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment1.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment1" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment1</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment2" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment2">
    <DisplayName>Segment2</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment2.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment2.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment2.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment2.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment2.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment2.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment2.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment2.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment2.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment2.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment2.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment2.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment2" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment2</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment3" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment3">
    <DisplayName>Segment3</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment3.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment3.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment3.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment3.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment3.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment3.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment3.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment3.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment3.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment3.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment3.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment3.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment3" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment3</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment4" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment4">
    <DisplayName>Segment4</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment4.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment4.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment4.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment4.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment4.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment4.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment4.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment4.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment4.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment4.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment4.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment4.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment4" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment4</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment5" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment5">
    <DisplayName>Segment5</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment5.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment5.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment5.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment5.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment5.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment5.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment5.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment5.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment5.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment5.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment5.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment5.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment5" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment5</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment6" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment6">
    <DisplayName>Segment6</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment6.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment6.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment6.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment6.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment6.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment6.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment6.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment6.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment6.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment6.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment6.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment6.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment6" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment6</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment7" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment7">
    <DisplayName>Segment7</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment7.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment7.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment7.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment7.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment7.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment7.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment7.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment7.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment7.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment7.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment7.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment7.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment7" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment7</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Segment8" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Segment8">
    <DisplayName>Segment8</DisplayName>
    <Description>One ramp and the soak after it</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment8.RampTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment8.Target</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment8.SoakTime</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment8.SF</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Segment8.LN</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.RampTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8" BrowseName="3:RampTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RampTime</DisplayName>
    <Description>Time to reach this segment's target (RT)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment8.RampTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment8.RampTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.RampTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8.RampTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.RampTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8.RampTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8.RampTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.Target" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8" BrowseName="3:Target" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Target</DisplayName>
    <Description>The setpoint that this segment ramps to and soaks at (SP)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment8.Target.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment8.Target.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.Target.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8.Target" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>4408652</uax:UnitId><uax:DisplayName><uax:Text>°C</uax:Text></uax:DisplayName><uax:Description><uax:Text>degree Celsius</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.Target.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8.Target" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8.Target</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>1000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.SoakTime" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8" BrowseName="3:SoakTime" DataType="Double" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SoakTime</DisplayName>
    <Description>Time to stay at the target (ST)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=2368</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment8.SoakTime.EngineeringUnits</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=MmcChannelType.Program.Segment8.SoakTime.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.SoakTime.EngineeringUnits" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8.SoakTime" BrowseName="EngineeringUnits" DataType="EUInformation">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=888</uax:Identifier></uax:TypeId><uax:Body><uax:EUInformation><uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri><uax:UnitId>5457219</uax:UnitId><uax:DisplayName><uax:Text>s</uax:Text></uax:DisplayName><uax:Description><uax:Text>second</uax:Text></uax:Description></uax:EUInformation></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.SoakTime.EURange" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8.SoakTime" BrowseName="EURange" DataType="Range">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8.SoakTime</Reference>
    </References>
    <Value><uax:ExtensionObject>
      <uax:TypeId><uax:Identifier>i=885</uax:Identifier></uax:TypeId><uax:Body><uax:Range><uax:Low>0.0</uax:Low><uax:High>30000.0</uax:High></uax:Range></uax:Body>
    </uax:ExtensionObject></Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.SF" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8" BrowseName="3:SF" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SF</DisplayName>
    <Description>As stored: the manual does not describe it (SF)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Segment8.LN" ParentNodeId="ns=1;s=MmcChannelType.Program.Segment8" BrowseName="3:LN" DataType="Number" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>LN</DisplayName>
    <Description>As stored: the manual does not describe it (LN)</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Segment8</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=MmcChannelType.AlarmActive" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:AlarmActive" DataType="Boolean">
    <DisplayName>AlarmActive</DisplayName>
    <Description>Any alarm of this channel is active</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.Run" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Run">
    <DisplayName>Run</DisplayName>
    <Description>Go from standby to automatic control</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=MmcChannelType.Commands" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Commands.Run</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Commands.Stop</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Commands.StartAutoTune</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Commands.StartAutoTuneBelowSetpoint</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Commands.StopAutoTune</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Commands.Run" ParentNodeId="ns=1;s=MmcChannelType.Commands" BrowseName="3:Run" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Run</DisplayName>
    <Description>Go from standby to automatic control</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.Stop" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>Go to standby, with both outputs off</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Commands.Stop" ParentNodeId="ns=1;s=MmcChannelType.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>Go to standby, with both outputs off</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.StartAutoTune" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:StartAutoTune">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune at the setpoint, from automatic or manual mode</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Commands.StartAutoTune" ParentNodeId="ns=1;s=MmcChannelType.Commands" BrowseName="3:StartAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StartAutoTune</DisplayName>
    <Description>Start a tune at the setpoint, from automatic or manual mode</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.StartAutoTuneBelowSetpoint" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:StartAutoTuneBelowSetpoint">
    <DisplayName>StartAutoTuneBelowSetpoint</DisplayName>
    <Description>Start a tune at 90% of the setpoint, from automatic or manual mode</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Commands.StartAutoTuneBelowSetpoint" ParentNodeId="ns=1;s=MmcChannelType.Commands" BrowseName="3:StartAutoTuneBelowSetpoint" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StartAutoTuneBelowSetpoint</DisplayName>
    <Description>Start a tune at 90% of the setpoint, from automatic or manual mode</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.StopAutoTune" ParentNodeId="ns=1;s=MmcChannelType" BrowseName="3:StopAutoTune">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune and go on in automatic mode</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Commands.StopAutoTune" ParentNodeId="ns=1;s=MmcChannelType.Commands" BrowseName="3:StopAutoTune" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>StopAutoTune</DisplayName>
    <Description>End a tune and go on in automatic mode</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.Program.Start" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Start">
    <DisplayName>Start</DisplayName>
    <Description>Run the program, from standby too</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;s=MmcChannelType.Program.Commands" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Commands">
    <DisplayName>Commands</DisplayName>
    <Description>A Boolean for each method beside it: writing true runs the method</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=2;i=1005</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Commands.Start</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Commands.Hold</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Commands.Resume</Reference>
      <Reference ReferenceType="HasComponent">ns=1;s=MmcChannelType.Program.Commands.Stop</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Commands.Start" ParentNodeId="ns=1;s=MmcChannelType.Program.Commands" BrowseName="3:Start" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Start</DisplayName>
    <Description>Run the program, from standby too</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.Program.Hold" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Hold">
    <DisplayName>Hold</DisplayName>
    <Description>Hold the running program</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Commands.Hold" ParentNodeId="ns=1;s=MmcChannelType.Program.Commands" BrowseName="3:Hold" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Hold</DisplayName>
    <Description>Hold the running program</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.Program.Resume" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Resume">
    <DisplayName>Resume</DisplayName>
    <Description>Go on with the held program</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Commands.Resume" ParentNodeId="ns=1;s=MmcChannelType.Program.Commands" BrowseName="3:Resume" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Resume</DisplayName>
    <Description>Go on with the held program</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=MmcChannelType.Program.Stop" ParentNodeId="ns=1;s=MmcChannelType.Program" BrowseName="3:Stop">
    <DisplayName>Stop</DisplayName>
    <Description>End the program and go to standby</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=MmcChannelType.Program.Commands.Stop" ParentNodeId="ns=1;s=MmcChannelType.Program.Commands" BrowseName="3:Stop" DataType="Boolean" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Stop</DisplayName>
    <Description>End the program and go to standby</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;s=MmcChannelType.Program.Commands</Reference>
    </References>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ModeEnumeration" BrowseName="1:ModeEnumeration">
    <DisplayName>ModeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=ModeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:ModeEnumeration">
      <Field Name="Standby" Value="0" />
      <Field Name="Automatic" Value="1" />
      <Field Name="AutoTune" Value="2" />
      <Field Name="AutoTuneBelowSetpoint" Value="3" />
      <Field Name="Manual" Value="4" />
      <Field Name="Program" Value="5" />
      <Field Name="Hold" Value="6" />
      <Field Name="DelayedStart" Value="7" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ModeEnumeration.EnumStrings" ParentNodeId="ns=1;s=ModeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ModeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Standby</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Automatic</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AutoTune</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AutoTuneBelowSetpoint</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Manual</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Program</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Hold</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DelayedStart</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ErrorEnumeration" BrowseName="1:ErrorEnumeration">
    <DisplayName>ErrorEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=ErrorEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:ErrorEnumeration">
      <Field Name="None" Value="0" />
      <Field Name="InputOpen" Value="1" />
      <Field Name="ConverterError" Value="2" />
      <Field Name="MemoryError" Value="3" />
      <Field Name="AutoTuneError" Value="4" />
      <Field Name="OverRange" Value="5" />
      <Field Name="UnderRange" Value="6" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ErrorEnumeration.EnumStrings" ParentNodeId="ns=1;s=ErrorEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ErrorEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>None</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>InputOpen</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>ConverterError</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>MemoryError</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AutoTuneError</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>OverRange</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>UnderRange</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=ProgramStepEnumeration" BrowseName="1:ProgramStepEnumeration">
    <DisplayName>ProgramStepEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=ProgramStepEnumeration.EnumValues</Reference>
    </References>
    <Definition Name="1:ProgramStepEnumeration">
      <Field Name="None" Value="0" />
      <Field Name="Ramp1" Value="80" />
      <Field Name="Soak1" Value="81" />
      <Field Name="Ramp2" Value="82" />
      <Field Name="Soak2" Value="83" />
      <Field Name="Ramp3" Value="84" />
      <Field Name="Soak3" Value="85" />
      <Field Name="Ramp4" Value="86" />
      <Field Name="Soak4" Value="87" />
      <Field Name="Ramp5" Value="88" />
      <Field Name="Soak5" Value="89" />
      <Field Name="Ramp6" Value="90" />
      <Field Name="Soak6" Value="91" />
      <Field Name="Ramp7" Value="92" />
      <Field Name="Soak7" Value="93" />
      <Field Name="Ramp8" Value="94" />
      <Field Name="Soak8" Value="95" />
      <Field Name="Held" Value="96" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ProgramStepEnumeration.EnumValues" ParentNodeId="ns=1;s=ProgramStepEnumeration" BrowseName="EnumValues" DataType="EnumValueType" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ProgramStepEnumeration</Reference>
    </References>
    <Value><uax:ListOfExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>0</uax:Value><uax:DisplayName><uax:Text>None</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>80</uax:Value><uax:DisplayName><uax:Text>Ramp1</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>81</uax:Value><uax:DisplayName><uax:Text>Soak1</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>82</uax:Value><uax:DisplayName><uax:Text>Ramp2</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>83</uax:Value><uax:DisplayName><uax:Text>Soak2</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>84</uax:Value><uax:DisplayName><uax:Text>Ramp3</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>85</uax:Value><uax:DisplayName><uax:Text>Soak3</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>86</uax:Value><uax:DisplayName><uax:Text>Ramp4</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>87</uax:Value><uax:DisplayName><uax:Text>Soak4</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>88</uax:Value><uax:DisplayName><uax:Text>Ramp5</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>89</uax:Value><uax:DisplayName><uax:Text>Soak5</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>90</uax:Value><uax:DisplayName><uax:Text>Ramp6</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>91</uax:Value><uax:DisplayName><uax:Text>Soak6</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>92</uax:Value><uax:DisplayName><uax:Text>Ramp7</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>93</uax:Value><uax:DisplayName><uax:Text>Soak7</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>94</uax:Value><uax:DisplayName><uax:Text>Ramp8</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>95</uax:Value><uax:DisplayName><uax:Text>Soak8</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
      <uax:ExtensionObject><uax:TypeId><uax:Identifier>i=7616</uax:Identifier></uax:TypeId><uax:Body><uax:EnumValueType><uax:Value>96</uax:Value><uax:DisplayName><uax:Text>Held</uax:Text></uax:DisplayName><uax:Description><uax:Text></uax:Text></uax:Description></uax:EnumValueType></uax:Body></uax:ExtensionObject>
    </uax:ListOfExtensionObject></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=InputTypeEnumeration" BrowseName="1:InputTypeEnumeration">
    <DisplayName>InputTypeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=InputTypeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:InputTypeEnumeration">
      <Field Name="J" Value="0" />
      <Field Name="K" Value="1" />
      <Field Name="T" Value="2" />
      <Field Name="E" Value="3" />
      <Field Name="B" Value="4" />
      <Field Name="R" Value="5" />
      <Field Name="S" Value="6" />
      <Field Name="N" Value="7" />
      <Field Name="C" Value="8" />
      <Field Name="Pt100Din" Value="9" />
      <Field Name="Pt100Jis" Value="10" />
      <Field Name="Milliamps" Value="11" />
      <Field Name="Millivolts" Value="12" />
      <Field Name="Volts" Value="13" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=InputTypeEnumeration.EnumStrings" ParentNodeId="ns=1;s=InputTypeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=InputTypeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>J</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>K</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>T</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>E</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>B</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>R</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>S</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>N</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>C</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Pt100Din</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Pt100Jis</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Milliamps</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Millivolts</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Volts</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=CutOffEnumeration" BrowseName="1:CutOffEnumeration">
    <DisplayName>CutOffEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=CutOffEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:CutOffEnumeration">
      <Field Name="None" Value="0" />
      <Field Name="Low" Value="1" />
      <Field Name="High" Value="2" />
      <Field Name="Both" Value="3" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=CutOffEnumeration.EnumStrings" ParentNodeId="ns=1;s=CutOffEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=CutOffEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>None</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Low</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>High</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Both</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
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
      <Field Name="Cooling" Value="0" />
      <Field Name="Heating" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=ControlActionEnumeration.EnumStrings" ParentNodeId="ns=1;s=ControlActionEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=ControlActionEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Cooling</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Heating</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=TimeUnitEnumeration" BrowseName="1:TimeUnitEnumeration">
    <DisplayName>TimeUnitEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=TimeUnitEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:TimeUnitEnumeration">
      <Field Name="Seconds" Value="0" />
      <Field Name="Minutes" Value="1" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=TimeUnitEnumeration.EnumStrings" ParentNodeId="ns=1;s=TimeUnitEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=TimeUnitEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Seconds</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Minutes</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=OutputsOnFaultEnumeration" BrowseName="1:OutputsOnFaultEnumeration">
    <DisplayName>OutputsOnFaultEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=OutputsOnFaultEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:OutputsOnFaultEnumeration">
      <Field Name="BothOff" Value="0" />
      <Field Name="Output1On" Value="1" />
      <Field Name="Output2On" Value="2" />
      <Field Name="BothOn" Value="3" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=OutputsOnFaultEnumeration.EnumStrings" ParentNodeId="ns=1;s=OutputsOnFaultEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=OutputsOnFaultEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>BothOff</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Output1On</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Output2On</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>BothOn</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=AlarmTypeEnumeration" BrowseName="1:AlarmTypeEnumeration">
    <DisplayName>AlarmTypeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=AlarmTypeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:AlarmTypeEnumeration">
      <Field Name="AlwaysOff" Value="0" />
      <Field Name="AlwaysOn" Value="1" />
      <Field Name="AbsoluteHigh" Value="2" />
      <Field Name="AbsoluteLow" Value="3" />
      <Field Name="DeviationHigh" Value="4" />
      <Field Name="DeviationLow" Value="5" />
      <Field Name="OutsideBand" Value="6" />
      <Field Name="InsideBand" Value="7" />
      <Field Name="AlwaysOffInverted" Value="8" />
      <Field Name="AlwaysOnInverted" Value="9" />
      <Field Name="AbsoluteHighInverted" Value="10" />
      <Field Name="AbsoluteLowInverted" Value="11" />
      <Field Name="DeviationHighInverted" Value="12" />
      <Field Name="DeviationLowInverted" Value="13" />
      <Field Name="OutsideBandInverted" Value="14" />
      <Field Name="InsideBandInverted" Value="15" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=AlarmTypeEnumeration.EnumStrings" ParentNodeId="ns=1;s=AlarmTypeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=AlarmTypeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>AlwaysOff</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AlwaysOn</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AbsoluteHigh</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AbsoluteLow</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DeviationHigh</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DeviationLow</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>OutsideBand</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>InsideBand</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AlwaysOffInverted</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AlwaysOnInverted</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AbsoluteHighInverted</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>AbsoluteLowInverted</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DeviationHighInverted</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>DeviationLowInverted</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>OutsideBandInverted</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>InsideBandInverted</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
  <UADataType NodeId="ns=1;s=AlarmModeEnumeration" BrowseName="1:AlarmModeEnumeration">
    <DisplayName>AlarmModeEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;s=AlarmModeEnumeration.EnumStrings</Reference>
    </References>
    <Definition Name="1:AlarmModeEnumeration">
      <Field Name="Normal" Value="0" />
      <Field Name="SkipFirst" Value="1" />
      <Field Name="Latch" Value="2" />
      <Field Name="SkipFirstAndLatch" Value="3" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;s=AlarmModeEnumeration.EnumStrings" ParentNodeId="ns=1;s=AlarmModeEnumeration" BrowseName="EnumStrings" DataType="LocalizedText" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;s=AlarmModeEnumeration</Reference>
    </References>
    <Value><uax:ListOfLocalizedText>
      <uax:LocalizedText><uax:Text>Normal</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>SkipFirst</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>Latch</uax:Text></uax:LocalizedText>
      <uax:LocalizedText><uax:Text>SkipFirstAndLatch</uax:Text></uax:LocalizedText>
    </uax:ListOfLocalizedText></Value>
  </UAVariable>
</UANodeSet>
