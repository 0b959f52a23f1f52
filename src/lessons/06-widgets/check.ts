import { events, Message } from "cellwork";
import { assert, runTest, test } from "cellwork/testing";
import App from "./app.ts";

test("A card posts a message of your own", async () => {
  const pilot = await runTest(App);
  const builtIn: unknown[] = Object.values(events);
  let isHeard = false;
  pilot.app.screen.on(Message, (message) => {
    isHeard ||= !builtIn.includes(message.constructor);
  });
  await pilot.clickText("Tea");
  assert(isHeard, "After a click on Tea, expected a message of your own class to bubble up from the card.");
});

test("The reply gives each drink's price", async () => {
  const pilot = await runTest(App);
  for (const [name, price] of Object.entries({ Cocoa: 4, Tea: 2, Coffee: 3 })) {
    await pilot.clickText(name);
    assert(pilot.find(`${name} is $${price}`), `After a click on ${name}, expected "${name} is $${price}".`);
  }
});
