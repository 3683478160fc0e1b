// Tests as a project would have written them for the mock-extended packages, which must pass these too.
module.exports = ({ test, expect }, { mock, mockDeep, mockFn, mockReset, any, captor }) => {
  test('nested values are mocks', () => {
    const shop = mock({ till: { cash: 5 }, items: [{ id: 1 }] });
    shop.till.open.mockReturnValue('open');
    expect([shop.till.cash, shop.till.open(), shop.items[0].weigh()]).toEqual([5, 'open', undefined]);
    mock(shop).price.mockReturnValue(3);
    expect(shop.price()).toBe(3);
  });

  test('calledWith names the first arguments', () => {
    const [price, currency] = [mockFn(), captor()];
    price.calledWith('tea').mockReturnValue(3);
    price.calledWith('rum', currency, any()).mockReturnValue(9);
    expect([price('tea', 'EUR'), price('rum', 'USD'), currency.value]).toEqual([3, 9, 'USD']);
    mockReset(price);
    expect(price('tea')).toBeUndefined();
  });

  test('a fallback answers the rest', () => {
    const db = mockDeep({ fallbackMockImplementation: () => 'fallback' }, { version: 2 });
    db.user.find.calledWith(1).mockReturnValue('Ada');
    expect([db.version, db.user.find(1), db.user.find(2)]).toEqual([2, 'Ada', 'fallback']);
  });
};
