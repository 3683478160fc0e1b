// Tests for the mock-extended packages that only the `extended` entries pass, and not `mocker`'s option of that name.
module.exports = ({ test, expect }, library) => {
  const { mock, mockDeep, stub, calledWithFn } = library;
  const { any, anyFunction, anyNumber, anyObject, anyString, isA, matches, Matcher } = library;
  const settings = library.VitestMockExtended ?? library.JestMockExtended;

  require('./old-suite.cjs')({ test, expect }, library);

  test('a later default takes the place of the stubs', () => {
    const price = calledWithFn();
    price.calledWith('tea').mockReturnValue(3);
    price.mockImplementation(price.getMockImplementation());
    expect([price('tea'), price('rum')]).toEqual([3, undefined]);
    expect(price.mockReturnValue(0)('tea')).toBe(0);
  });

  test('matchers work in calledWith and in assertions', () => {
    const { on } = mock();
    const even = new Matcher((count) => count % 2 === 0, 'even');
    on.calledWith(anyString(), anyNumber(), anyObject()).mockReturnValue(true);
    expect([on('a', 2, {}), on('a', NaN, {}), on('a', 1, null)]).toEqual([true, undefined, undefined]);
    on(() => {}, new Date(), 4);
    expect(on).toHaveBeenLastCalledWith(anyFunction(), isA(Date), even);
    expect(on).not.toHaveBeenCalledWith(
      matches((first) => first === 'b'),
      any(),
      any(),
    );
  });

  test('a name is not in a mock until it is read', () => {
    const node = mock({ name: 'a', meta: {} });
    expect(['versions' in node, 'k' in node.meta]).toEqual([false, false]);
    node.versions;
    expect(Object.keys(node)).toEqual(['name', 'meta', '_isMockObject', 'versions']);
  });

  test('the values and the mock are one object', () => {
    const values = { open: false };
    const door = mock(values);
    values.open = true;
    door.locked = false;
    expect([door.open, values.locked]).toEqual([true, false]);
  });

  test('any name but then is a spy, and that can be configured', async () => {
    const element = await mock();
    for (const name of ['nodeType', 'tagName', '__esModule']) expect(element[name]).not.toHaveBeenCalled();
    settings.configure({ ignoreProps: ['schedule'] });
    expect([typeof mock().then, element.schedule]).toEqual(['function', undefined]);
    settings.resetConfig();
    expect([element.then, typeof element.schedule]).toEqual([undefined, 'function']);
  });

  test('assertions work on the members of a deep mock', () => {
    const db = mockDeep();
    db.user.find(1);
    expect(db.user.find).toHaveBeenCalledWith(1);
    expect(db.user.calls.all).toBeUndefined();
  });

  test('a class can be given, and a stub takes any call', () => {
    class Mailer {}
    expect(mock(Mailer).send.mockReturnValue('sent')()).toBe('sent');
    expect(stub().send()).toBeUndefined();
  });
};
