// node-opcua's client under remote control, so that the tests and the simulators stay in Python.
// Each line of input is a command, ["name", arguments...], and gets one line of JSON in reply.
// Whatever node-opcua logs goes to standard error.
//
//     node client.js PKI_FOLDER
const readline = require("node:readline");

console.log = console.error;
require("./no_dns");

const { OPCUACertificateManager } = require("node-opcua-certificate-manager");
const ua = require("node-opcua-client");
const { crawl } = require("./client_crawl");
const { plain, reading } = require("./client_values");

const pki = new OPCUACertificateManager({
  rootFolder: process.argv[2],
  automaticallyAcceptUnknownCertificate: false,
});
pki.referenceCounter++; // Or the first client to disconnect disposes of it.

const Both = ua.TimestampsToReturn.Both;
const connections = [];
const items = [];

const variant = ([dataType, value]) => ({ dataType, value });

async function monitor({ subscription }, target, parameters, convert) {
  const reports = [];
  const item = ua.ClientMonitoredItem.create(subscription, target, parameters, Both);
  item.on("changed", (report) => reports.push(convert(report)));
  await new Promise((resolve, reject) => {
    item.once("initialized", resolve).once("err", (text) => reject(new Error(text)));
  });
  return items.push(reports) - 1;
}

// These take the number that `connect` gave as their first argument.
const onConnection = {
  crawl: ({ session }, pageSize) => crawl(session, pageSize),

  async disconnect({ client, session }) {
    await session.close(true);
    await client.disconnect();
  },

  state: ({ session, subscription, counts }) => ({
    session: session.sessionId.toString(),
    subscription: subscription.subscriptionId,
    isReconnecting: session.isReconnecting,
    ...counts,
  }),

  // To the client this is a session that timed out, without the wait.
  forgetSession({ session }) {
    session.authenticationToken = ua.coerceNodeId("i=1");
  },

  read: async ({ session }, nodeId, attribute) =>
    reading(await session.read({ nodeId, attributeId: ua.AttributeIds[attribute] }, 0)),

  async resolve({ session }, path) {
    const result = await session.translateBrowsePath(ua.makeBrowsePath("ObjectsFolder", path));
    return result.targets.map((each) => each.targetId.toString());
  },

  async write({ session }, nodeId, value) {
    const attributeId = ua.AttributeIds.Value;
    return (await session.write({ nodeId, attributeId, value: { value: variant(value) } })).name;
  },

  // As in a call dialog, the arguments get the types that the method declares.
  async call({ session }, objectId, methodId, values) {
    const { inputArguments: declared } = await session.getArgumentDefinition(methodId);
    const inputArguments = values.map((value, n) => variant([declared[n].dataType.value, value]));
    const result = await session.call({ objectId, methodId, inputArguments });
    return [result.statusCode.name, plain(result.outputArguments ?? [])];
  },

  watch(connection, nodeId, deadband) {
    const filter = deadband && new ua.DataChangeFilter({
      trigger: ua.DataChangeTrigger.StatusValue,
      deadbandType: ua.DeadbandType[deadband[0]],
      deadbandValue: deadband[1],
    });
    const target = { nodeId, attributeId: ua.AttributeIds.Value };
    return monitor(connection, target, { samplingInterval: 0, queueSize: 100, filter }, reading);
  },

  // Selects every field that browsing the type finds, as an alarm viewer does.
  async watchEvents(connection, nodeId) {
    const fields = await ua.extractConditionFields(connection.session, "AlarmConditionType");
    const parameters = { queueSize: 1000, filter: ua.constructEventFilter(fields) };
    const target = { nodeId, attributeId: ua.AttributeIds.EventNotifier };
    const named = (values) => Object.fromEntries(fields.map((name, n) => [name, plain(values[n])]));
    return monitor(connection, target, parameters, named);
  },

  refresh: async ({ session, subscription }) =>
    (await ua.callConditionRefresh(session, subscription.subscriptionId)).name,

  async acknowledge({ session }, conditionId, eventId, comment) {
    const id = Buffer.from(eventId, "hex");
    return (await session.acknowledgeCondition(conditionId, id, comment)).name;
  },

  // addCommentCondition() looks for the method on a node, and a condition is none.
  async comment({ session }, objectId, eventId, text) {
    const inputArguments = [
      { dataType: "ByteString", value: Buffer.from(eventId, "hex") },
      { dataType: "LocalizedText", value: { text } },
    ];
    const methodId = ua.resolveNodeId(ua.MethodIds.ConditionType_AddComment);
    return (await session.call({ objectId, methodId, inputArguments })).statusCode.name;
  },

  async history({ session }, nodeId, start, end, numValuesPerNode) {
    const pages = [];
    const options = { numValuesPerNode, returnBounds: false };
    let continuationPoint;
    do {
      const node = { nodeId, continuationPoint };
      const result = await session.readHistoryValue(node, new Date(start), new Date(end), options);
      if (result.statusCode.isNotGood()) throw new Error(result.statusCode.name);
      pages.push(result.historyData.dataValues.map(reading));
      continuationPoint = result.continuationPoint;
    } while (continuationPoint?.length);
    return pages;
  },

  // The events of one type, with every field that browsing AlarmConditionType finds.
  async journal({ session }, nodeId, startTime, endTime, numValuesPerNode, type) {
    const fields = await ua.extractConditionFields(session, "AlarmConditionType");
    const filter = ua.constructEventFilter(fields, ua.ofType(type));
    const times = { startTime: new Date(startTime), endTime: new Date(endTime) };
    const historyReadDetails = new ua.ReadEventDetails({ ...times, numValuesPerNode, filter });
    const named = ({ eventFields }) => Object.fromEntries(fields.map((name, n) => [name, plain(eventFields[n])]));
    const pages = [];
    let continuationPoint;
    do {
      const request = new ua.HistoryReadRequest({ historyReadDetails, nodesToRead: [{ nodeId, continuationPoint }] });
      const [result] = (await session.historyRead(request)).results;
      if (result.statusCode.isBad()) throw new Error(result.statusCode.name);
      pages.push(result.historyData.events.map(named));
      continuationPoint = result.continuationPoint;
    } while (continuationPoint?.length);
    return pages;
  },
};

const commands = {
  async trust(der) {
    await pki.initialize();
    await pki.trustCertificate(Buffer.from(der, "hex"));
  },

  async connect(url, { policy, user, password, ...options }) {
    const client = ua.OPCUAClient.create({
      applicationName: "interop",
      clientCertificateManager: pki,
      securityMode: policy === "None" ? "None" : "SignAndEncrypt",
      securityPolicy: ua.SecurityPolicy[policy],
      connectionStrategy: { initialDelay: 50, maxDelay: 200, maxRetry: -1 },
      defaultTransactionTimeout: 60_000,
      ...options,
    });
    const counts = { repairs: 0, renewals: 0 };
    client.on("connection_reestablished", () => counts.repairs++);
    client.on("security_token_renewed", () => counts.renewals++);
    try {
      await client.connect(url);
      const login = user && { type: ua.UserTokenType.UserName, userName: user, password };
      const session = await client.createSession(login ?? undefined);
      const subscription = await session.createSubscription2({
        requestedPublishingInterval: 50,
        requestedMaxKeepAliveCount: 10,
        requestedLifetimeCount: 6000,
        publishingEnabled: true,
      });
      return connections.push({ client, session, subscription, counts }) - 1;
    } catch (error) {
      await client.disconnect();
      throw error;
    }
  },

  reports: (item) => items[item],
};

async function main() {
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const [name, ...rest] = JSON.parse(line);
    let reply;
    try {
      const run = commands[name] ?? ((n, ...more) => onConnection[name](connections[n], ...more));
      reply = { result: (await run(...rest)) ?? null };
    } catch (error) {
      reply = { error: error.stack };
    }
    process.stdout.write(`${JSON.stringify(reply)}\n`);
  }
  process.exit(0);
}

main();
